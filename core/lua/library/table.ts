import { NIL, type RawFunction } from "../fengari/internals.ts";
import { ldebug } from "../fengari/load.ts";
import { callThen } from "../fengari/nesting.ts";
import { LuaTable } from "../table.ts";
import { isTruthy, type LuaValue, toSlot, typeName } from "../values.ts";
import type { LuaVm, Native } from "../vm.ts";
import { type Arguments, functionAt, integerAt, NOTHING, stringAt, tableAt } from "./arguments.ts";

/** LuaJIT's additions, which appear once `require("table.new")` and so on ask for them. */
export const TABLE_EXTENSIONS: Record<string, Native> = {
  new(args) {
    integerAt(args, 0);
    integerAt(args, 1);
    return new LuaTable();
  },
  clear(args) {
    const table = tableAt(args, 0);
    if (!table.guard) table.clear();
    else for (const [key] of table.entries()) table.assign(key, toSlot(undefined));
    return NOTHING;
  },
};

/** The arguments of a function that LuaJIT has in Lua, where a missing one is nil. */
function padded(args: Arguments, count: number): Arguments {
  return args.length >= count ? args : Array.from({ length: count }, (_, i) => args[i]);
}

/** `foreach` or `foreachi`, whose callback may yield. The stack holds the table, it, and the key. */
function visiting(
  vm: LuaVm,
  name: string,
  next: (table: LuaTable, key: LuaValue) => LuaValue[] | undefined | null,
): RawFunction {
  const check = vm.native(name, (args) => {
    const all = padded(args, 2);
    return [tableAt(all, 0), functionAt(all, 1), undefined, undefined];
  }, true);
  const visitRest: RawFunction = (L) => {
    while (L.stack[L.top - 1].type === NIL) {
      const [table, callback, key] = vm.pop(L, L.top - 4);
      const pair = next(table as LuaTable, key);
      if (!pair) return 0;
      if (--vm.meter.fuel <= 0) vm.meter.checkInstruction(L);
      vm.push(L, [table, callback, pair[0], callback, ...pair]);
      callThen(L, L.top - 3, 1, visitRest);
    }
    return 1;
  };
  return (L) => {
    check(L);
    return visitRest(L);
  };
}

function nextListed(table: LuaTable, key: LuaValue): LuaValue[] | undefined {
  const index = Number(key ?? 0) + 1;
  return index <= table.length ? [index, table.get(index)] : undefined;
}

export function openTable(vm: LuaVm): void {
  const { meter } = vm;
  const entriesOf = (args: Arguments) => {
    const entries = tableAt(args, 0).entries();
    meter.spend(entries.length);
    return entries;
  };
  const visitors = LuaTable.of({
    foreach: visiting(vm, "foreach", (table, key) => table.next(key)),
    foreachi: visiting(vm, "foreachi", nextListed),
  });
  vm.globals.set(
    "table",
    vm.library({
      insert(args) {
        const table = tableAt(args, 0);
        if (args.length === 2) table.set(table.length + 1, args[1]);
        else if (args.length === 3) insertAt(vm, table, integerAt(args, 1), args[2]);
        else throw new Error("wrong number of arguments to 'insert'");
        return NOTHING;
      },
      remove(args) {
        const table = tableAt(padded(args, 1), 0);
        const index = integerAt(args, 1, table.length);
        if (index < 1 || index > table.length) return NOTHING;
        meter.spend((table.length - index) >> 6);
        return table.removeAt(index);
      },
      concat(args) {
        const table = tableAt(args, 0);
        const gap = stringAt(args, 1, "");
        const pieces: string[] = [];
        let length = -gap.length;
        for (
          let i = integerAt(args, 2, 1), last = integerAt(args, 3, table.length);
          i <= last;
          i++
        ) {
          const value = table.get(i);
          if (typeof value !== "string" && typeof value !== "number") {
            throw new Error(
              `invalid value (${typeName(value)}) at index ${i} in table for 'concat'`,
            );
          }
          pieces.push(stringAt([value], 0));
          length += gap.length + pieces.at(-1)!.length;
        }
        meter.spend(pieces.length);
        meter.allowString(length);
        return pieces.join(gap);
      },
      sort(args) {
        sort(vm, tableAt(args, 0), args[1] === undefined ? undefined : functionAt(args, 1));
        return NOTHING;
      },
      getn: (args) => tableAt(padded(args, 1), 0).length,
      maxn: (args) =>
        entriesOf(args).reduce((max, [key]) => typeof key === "number" && key > max ? key : max, 0),
      move(given) {
        const args = padded(given, 4);
        const source = tableAt(args, 0);
        const first = integerAt(args, 1);
        const last = integerAt(args, 2);
        const shift = integerAt(args, 3) - first;
        const target = args[4] === undefined ? source : tableAt(args, 4);
        for (let step = 0; step <= last - first; step++) {
          const index = shift > 0 && source === target ? last - step : first + step;
          meter.spend(1);
          target.set(index + shift, source.get(index));
        }
        return target;
      },
    }, visitors),
  );
}

function insertAt(vm: LuaVm, table: LuaTable, index: number, value: LuaValue): void {
  if (index >= 1 && index <= table.length) {
    vm.meter.spend((table.length - index) >> 6);
    return table.insertAt(index, value);
  }
  for (let i = table.length + 1; i > index; i--) {
    vm.meter.spend(1);
    table.set(i, table.get(i - 1));
  }
  table.set(index, value);
}

function isLessByMetamethod(vm: LuaVm, a: LuaValue, b: LuaValue): boolean {
  const handler = vm.metatableOf(a)?.get("__lt");
  const isShared = typeName(a) === typeName(b) && handler === vm.metatableOf(b)?.get("__lt");
  if (handler !== undefined && isShared) return isTruthy(vm.callInline(handler, [a, b])[0]);
  return ldebug.luaG_ordererror(vm.thread, toSlot(a), toSlot(b));
}

/**
 * Quicksort with a median of three, making the same comparisons as 5.1. It is not stable, and
 * modules' lists come out with their equal items in the order that the real client gives.
 */
function sort(vm: LuaVm, table: LuaTable, comparator: LuaValue): void {
  const items = Array.from({ length: table.length }, (_, i) => table.get(i + 1));
  const less = (a: LuaValue, b: LuaValue) => {
    vm.meter.spend(1);
    if (comparator) return isTruthy(vm.callInline(comparator, [a, b])[0]);
    const isPlain = typeof a === typeof b && (typeof a === "number" || typeof a === "string");
    return isPlain ? a < b! : isLessByMetamethod(vm, a, b);
  };
  const swap = (i: number, j: number) => [items[i], items[j]] = [items[j], items[i]];
  const invalid = () => new Error("invalid order function for sorting");
  const sortRange = (low: number, high: number) => {
    while (low < high) {
      if (less(items[high], items[low])) swap(low, high);
      if (high - low === 1) return;
      const middle = (low + high) >> 1;
      if (less(items[middle], items[low])) swap(middle, low);
      else if (less(items[high], items[middle])) swap(middle, high);
      if (high - low === 2) return;
      const pivot = items[middle];
      swap(middle, high - 1);
      let i = low;
      let j = high - 1;
      while (true) {
        while (less(items[++i], pivot)) if (i >= high) throw invalid();
        while (less(pivot, items[--j])) if (j <= low) throw invalid();
        if (j < i) break;
        swap(i, j);
      }
      swap(high - 1, i);
      if (i - low < high - i) {
        sortRange(low, i - 1);
        low = i + 1;
      } else {
        sortRange(i + 1, high);
        high = i - 1;
      }
    }
  };
  try {
    sortRange(0, items.length - 1);
  } finally {
    items.forEach((item, i) => table.set(i + 1, item));
  }
}
