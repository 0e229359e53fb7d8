import type { LuaTable } from "../table.ts";
import { isTruthy, type LuaValue, typeName } from "../values.ts";
import type { LuaVm } from "../vm.ts";
import { type Arguments, functionAt, integerAt, NOTHING, stringAt, tableAt } from "./arguments.ts";

export function openTable(vm: LuaVm): void {
  const { meter } = vm;
  const each = (args: Arguments, pairs: LuaValue[][]) => {
    for (const pair of pairs) {
      const [result] = vm.callInline(functionAt(args, 1), pair);
      if (result !== undefined) return result;
    }
    return NOTHING;
  };
  const entriesOf = (args: Arguments) => {
    const entries = tableAt(args, 0).entries();
    meter.spend(entries.length);
    return entries;
  };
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
        const table = tableAt(args, 0);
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
      getn: (args) => tableAt(args, 0).length,
      maxn: (args) =>
        entriesOf(args).reduce((max, [key]) => typeof key === "number" && key > max ? key : max, 0),
      foreach: (args) => each(args, entriesOf(args)),
      foreachi: (args) => each(args, tableAt(args, 0).items().map((value, i) => [i + 1, value])),
      move(args) {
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
    }),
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

/**
 * Quicksort with a median of three, making the same comparisons as 5.1. It is not stable, and
 * modules' lists come out with their equal items in the order that the real client gives.
 */
function sort(vm: LuaVm, table: LuaTable, comparator: LuaValue): void {
  const items = Array.from({ length: table.length }, (_, i) => table.get(i + 1));
  const general = comparator ?? vm.compileShared("=sort", "local a, b = ... return a < b");
  const less = (a: LuaValue, b: LuaValue) => {
    vm.meter.spend(1);
    const isPlain = typeof a === typeof b && (typeof a === "number" || typeof a === "string");
    return isPlain && !comparator ? a < b! : isTruthy(vm.callInline(general, [a, b])[0]);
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
  sortRange(0, items.length - 1);
  items.forEach((item, i) => table.set(i + 1, item));
}
