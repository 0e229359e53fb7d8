import { textOf } from "../../base/text/bytes.ts";
import { ArgumentError, LuaError, PlacelessError } from "../errors.ts";
import { ALL_RESULTS, type RawFunction } from "../fengari/internals.ts";
import { ldo } from "../fengari/load.ts";
import { callThen } from "../fengari/nesting.ts";
import { frameAt, placeOf } from "../frames.ts";
import { LibraryGuard } from "../guard.ts";
import { formatNumber, parseNumber } from "../numbers.ts";
import { LuaTable } from "../table.ts";
import { fromSlot, isTruthy, LuaUserdata, type LuaValue, toSlot, typeName } from "../values.ts";
import type { LuaVm, Native } from "../vm.ts";
import {
  anyAt,
  type Arguments,
  integerAt,
  isText,
  metatableAt,
  NOTHING,
  optionAt,
  stringAt,
  tableAt,
} from "./arguments.ts";
import { chunkFunctions } from "./chunks.ts";

const MAX_UNPACKED = 8000;
const COLLECTOR_OPTIONS = [
  "collect",
  "count",
  "isrunning",
  "restart",
  "setpause",
  "setstepmul",
  "step",
  "stop",
] as const;

/** Lua's `tostring`. */
export function stringify(vm: LuaVm, value: LuaValue): LuaValue {
  if (typeof value === "string") return value;
  const custom = vm.metatableOf(value)?.get("__tostring");
  if (custom !== undefined) return vm.callInline(custom, [value])[0];
  if (typeof value === "number") return formatNumber(value);
  if (value === undefined || typeof value === "boolean") return String(value ?? "nil");
  return `${typeName(value)}: ${vm.libraryState.addressOf(value)}`;
}

/** The function itself, in which a `__tostring` may yield. */
function yieldingToString(vm: LuaVm): RawFunction {
  const plain = vm.native("tostring", (args) => stringify(vm, anyAt(args, 0)), true);
  const results: RawFunction = (L) => L.top - L.ci.funcOff - 1;
  return (L) => {
    const first = L.ci.funcOff + 1;
    const value = L.top > first ? fromSlot(L.stack[first]) : undefined;
    const custom = typeof value === "object" ? vm.metatableOf(value)?.get("__tostring") : undefined;
    if (custom === undefined) return plain(L);
    ldo.adjust_top(L, first);
    vm.push(L, [custom, value]);
    callThen(L, first, ALL_RESULTS, results);
    return results(L);
  };
}

export function openBase(vm: LuaVm): void {
  const { globals } = vm;
  const tostring = yieldingToString(vm);
  globals.set("_G", globals);
  globals.set("_VERSION", "Lua 5.1");
  globals.set("tostring", tostring);
  vm.library({ ...iteration(vm), ...metatables(vm), ...chunkFunctions(vm) }, globals);
  vm.library({
    type: (args) => typeName(anyAt(args, 0)),
    tonumber: toNumber,
    print(args) {
      const convert = globals.get("tostring");
      const parts = args.map((arg) => {
        const part = convert === tostring ? stringify(vm, arg) : vm.callInline(convert, [arg])[0];
        if (isText(part)) return stringAt([part], 0);
        throw new Error("'tostring' must return a string to 'print'");
      });
      vm.meter.allowString(parts.reduce((sum, part) => sum + part.length, 0));
      vm.libraryState.output.endLine(parts.join("\t"));
      return NOTHING;
    },
    assert(args) {
      if (isTruthy(anyAt(args, 0))) return args;
      throw raising(vm, args.length > 1 ? args[1] : "assertion failed!", 1);
    },
    error(args) {
      throw raising(vm, args[0], integerAt(args, 1, 1));
    },
    select(args) {
      if (typeof args[0] === "string" && args[0][0] === "#") return args.length - 1;
      const index = integerAt(args, 0);
      if (index === 0 || index <= -args.length) throw new ArgumentError(0, "index out of range");
      return args.slice(index);
    },
    unpack(args) {
      const table = tableAt(args, 0);
      const first = integerAt(args, 1, 1);
      const last = integerAt(args, 2, table.length);
      if (last - first >= MAX_UNPACKED) throw new Error("too many results to unpack");
      const values: LuaValue[] = [];
      for (let i = first; i <= last; i++) values.push(table.get(i));
      vm.meter.spend(values.length);
      return values;
    },
    collectgarbage: (args) => collectGarbage(vm, args),
    gcinfo: () => Math.floor(kilobytesInUse(vm)),
  }, globals);
}

/** An error whose text, if it has one, starts with the place of the function at `level`. */
function raising(vm: LuaVm, value: LuaValue, level: number): LuaError {
  if (!isText(value) || level <= 0) return LuaError.raising(value);
  const cause = textOf(stringAt([value], 0));
  const seen = placeOf(frameAt(vm.thread, level));
  // After `return error(…)` LuaJIT has lost the line, and we have not.
  const place = level === 1 ? placeOf(vm.thread.ci.previous!) : seen;
  if (!place) return LuaError.raising(stringAt([value], 0));
  return LuaError.raising(vm.messageFor({ place, cause }, { place: seen, cause }));
}

/** JavaScript collects the garbage, when it chooses to. */
function collectGarbage(vm: LuaVm, args: Arguments): LuaValue {
  const { collector } = vm.libraryState;
  const option = optionAt(args, 0, COLLECTOR_OPTIONS, "collect");
  if (option === "count") return kilobytesInUse(vm);
  if (option === "step") return true;
  if (option === "isrunning") return collector.isRunning;
  if (option === "setpause" || option === "setstepmul") {
    const before = collector[option];
    collector[option] = integerAt(args, 1, 0);
    return before;
  }
  collector.isRunning = option !== "stop";
  return 0;
}

function kilobytesInUse(vm: LuaVm): number {
  vm.meter.spend(1000);
  return vm.meter.measureHeap().total / 1024;
}

function toNumber(args: Arguments): number | undefined {
  const value = anyAt(args, 0);
  const base = integerAt(args, 1, 10);
  if (base === 10) {
    if (typeof value === "string") return parseNumber(value);
    return typeof value === "number" ? value : undefined;
  }
  if (base < 2 || base > 36) throw new ArgumentError(1, "base out of range");
  const text = stringAt(args, 0).trim().toLowerCase();
  const form = base === 16 ? /^([+-]?)(?:0x)?(\w+)$/ : /^([+-]?)(\w+)$/;
  const [, sign, digits] = form.exec(text) ?? [];
  if (!digits || [...digits].some((digit) => !(parseInt(digit, 36) < base))) return undefined;
  return parseInt(sign + digits, base);
}

function iteration(vm: LuaVm): Record<string, Native> {
  const next = vm.native("next", (args) => {
    const pair = tableAt(args, 0).next(args[1]);
    if (pair === null) throw new PlacelessError("invalid key to 'next'");
    return pair;
  }, true);
  const nextItem = vm.native("(for generator)", (args) => {
    const index = integerAt(args, 1) + 1;
    const value = tableAt(args, 0).get(index);
    return value === undefined ? NOTHING : [index, value];
  }, true);
  const subjectOf = (args: Arguments) => {
    anyAt(args, 0);
    return tableAt(args, 0);
  };
  vm.globals.set("next", next);
  return {
    pairs: (args) => [next, subjectOf(args), undefined],
    ipairs: (args) => [nextItem, subjectOf(args), 0],
  };
}

/** A sandboxed module cannot change the metatable of a library. */
export function changeMetatable(vm: LuaVm, value: LuaValue, metatable: LuaTable | undefined): void {
  const guard = value instanceof LuaTable ? value.guard : undefined;
  if (guard instanceof LibraryGuard && !guard.admitsCaller) {
    throw new Error("cannot change a protected metatable");
  }
  vm.setMetatable(value, metatable);
}

function metatables(vm: LuaVm): Record<string, Native> {
  return {
    getmetatable(args) {
      const metatable = vm.metatableOf(anyAt(args, 0));
      return metatable?.get("__metatable") ?? metatable;
    },
    setmetatable(args) {
      const table = tableAt(args, 0);
      const metatable = metatableAt(args, 1);
      if (table.metatable?.get("__metatable") !== undefined) {
        throw new Error("cannot change a protected metatable");
      }
      changeMetatable(vm, table, metatable);
      return table;
    },
    rawget: (args) => fromSlot(tableAt(args, 0).slotSeen(anyAt(args, 1))),
    rawset(args) {
      const table = tableAt(args, 0);
      const key = anyAt(args, 1);
      if (key === undefined) throw new PlacelessError("table index is nil");
      if (key !== key) throw new PlacelessError("table index is NaN");
      table.assign(key, toSlot(anyAt(args, 2)));
      return table;
    },
    rawequal: (args) => anyAt(args, 0) === anyAt(args, 1),
    newproxy([like]) {
      if (!isTruthy(like)) return new LuaUserdata(undefined);
      if (like === true) return new LuaUserdata(undefined, new LuaTable());
      if (like instanceof LuaUserdata && like.payload === undefined && like.metatable) {
        return new LuaUserdata(undefined, like.metatable);
      }
      throw new ArgumentError(0, "boolean or proxy expected");
    },
  };
}
