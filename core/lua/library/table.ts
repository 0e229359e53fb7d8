import type { Bytes } from "../../base/text/bytes.ts";
import { NIL, type RawFunction } from "../fengari/internals.ts";
import { callThen } from "../fengari/nesting.ts";
import { LuaTable } from "../table.ts";
import { type LuaValue, toSlot, typeName } from "../values.ts";
import type { LuaVm, Native } from "../vm.ts";
import {
  type Arguments,
  functionAt,
  integerAt,
  isText,
  NOTHING,
  stringAt,
  tableAt,
} from "./arguments.ts";
import { sort } from "./sort.ts";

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
  const library = LuaTable.of({
    foreach: visiting(vm, "foreach", (table, key) => table.next(key)),
    foreachi: visiting(vm, "foreachi", nextListed),
  });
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
      vm.meter.spend((table.length - index) >> 6);
      return table.removeAt(index);
    },
    concat: (args) => concat(vm, args),
    sort(args) {
      sort(vm, tableAt(args, 0), args[1] === undefined ? undefined : functionAt(args, 1));
      return NOTHING;
    },
    getn: (args) => tableAt(padded(args, 1), 0).length,
    maxn(args) {
      const entries = tableAt(args, 0).entries();
      vm.meter.spend(entries.length);
      return entries.reduce((max, [key]) => typeof key === "number" && key > max ? key : max, 0);
    },
    move: (args) => move(vm, padded(args, 4)),
  }, library);
  vm.globals.set("table", library);
}

function concat({ meter }: LuaVm, args: Arguments): Bytes {
  const table = tableAt(args, 0);
  const gap = stringAt(args, 1, "");
  const first = integerAt(args, 2, 1);
  const last = integerAt(args, 3, table.length);
  const pieces: Bytes[] = [];
  let length = -gap.length;
  for (let i = first; i <= last; i++) {
    const value = table.get(i);
    if (!isText(value)) {
      throw new Error(`invalid value (${typeName(value)}) at index ${i} in table for 'concat'`);
    }
    const piece = stringAt([value], 0);
    pieces.push(piece);
    length += gap.length + piece.length;
  }
  meter.spend(pieces.length);
  meter.allowString(length);
  return pieces.join(gap);
}

function move({ meter }: LuaVm, args: Arguments): LuaTable {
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
