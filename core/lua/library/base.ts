import { type Bytes, textOf } from "../../base/text/bytes.ts";
import { environmentOf, setEnvironment } from "../compile.ts";
import { ArgumentError, LuaError } from "../errors.ts";
import { frameAt, functionOf, placeOf } from "../frames.ts";
import { LibraryGuard } from "../guard.ts";
import { formatNumber, parseNumber } from "../numbers.ts";
import { LuaTable } from "../table.ts";
import {
  fromSlot,
  isClosure,
  isFunction,
  isTruthy,
  LuaUserdata,
  type LuaValue,
  toSlot,
  typeName,
} from "../values.ts";
import type { LuaVm, Native } from "../vm.ts";
import {
  anyAt,
  type Arguments,
  functionAt,
  integerAt,
  NOTHING,
  stringAt,
  tableAt,
  wrongType,
} from "./arguments.ts";

const MAX_UNPACKED = 8000;

export type Stringify = (value: LuaValue) => LuaValue;

/** Lua's `tostring`. Objects are numbered as they are first shown, so output is repeatable. */
export function createStringify(vm: LuaVm): Stringify {
  const numbers = new WeakMap<object, number>();
  let count = 0;
  return (value) => {
    if (typeof value === "string") return value;
    if (typeof value === "number") return formatNumber(value);
    if (value === undefined || typeof value === "boolean") return String(value ?? "nil");
    const custom = vm.metatableOf(value)?.get("__tostring");
    if (custom !== undefined) return vm.callInline(custom, [value])[0];
    if (!numbers.has(value)) numbers.set(value, ++count);
    return `${typeName(value)}: 0x${numbers.get(value)!.toString(16).padStart(8, "0")}`;
  };
}

export function openBase(vm: LuaVm, stringify: Stringify, print: (line: Bytes) => void): void {
  const { globals } = vm;
  globals.set("_G", globals);
  globals.set("_VERSION", "Lua 5.1");
  vm.library({ ...iteration(vm), ...metatables(vm), ...chunks(vm) }, globals);
  vm.library({
    type: (args) => typeName(anyAt(args, 0)),
    tostring: (args) => stringify(anyAt(args, 0)),
    tonumber: toNumber,
    print(args) {
      const parts = args.map(stringify).map((part) => {
        if (typeof part === "string" || typeof part === "number") return stringAt([part], 0);
        throw new Error("'tostring' must return a string to 'print'");
      });
      vm.meter.allowString(parts.reduce((sum, part) => sum + part.length, 0));
      print(parts.join("\t"));
      return NOTHING;
    },
    assert(args) {
      if (isTruthy(anyAt(args, 0))) return args;
      const message = args[1] ?? "assertion failed!";
      throw typeof message === "string" ? new Error(textOf(message)) : LuaError.raising(message);
    },
    error(args) {
      const [value] = args;
      const level = integerAt(args, 1, 1);
      const isText = typeof value === "string" || typeof value === "number";
      const place = isText && level > 0 ? placeOf(frameAt(vm.thread, level)) : undefined;
      if (!place) throw LuaError.raising(value);
      throw LuaError.raising(vm.messageFor({ place, cause: textOf(stringAt(args, 0)) }));
    },
    select(args) {
      if (args[0] === "#") return args.length - 1;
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
    // JavaScript collects the garbage, when it chooses to.
    collectgarbage(args) {
      const option = stringAt(args, 0, "collect");
      if (option === "count") return kilobytesInUse(vm);
      if (option === "step" || option === "isrunning") return true;
      if (["collect", "stop", "restart", "setpause", "setstepmul"].includes(option)) return 0;
      throw new ArgumentError(0, `invalid option '${textOf(option)}'`);
    },
    gcinfo: () => Math.floor(kilobytesInUse(vm)),
  }, globals);
}

function kilobytesInUse(vm: LuaVm): number {
  vm.meter.spend(1000);
  return vm.meter.measureHeap().total / 1024;
}

function toNumber(args: Arguments): number | undefined {
  const value = anyAt(args, 0);
  const base = integerAt(args, 1, 10);
  if (base === 10) {
    return typeof value === "number"
      ? value
      : typeof value === "string"
      ? parseNumber(value)
      : undefined;
  }
  if (base < 2 || base > 36) throw new ArgumentError(1, "base out of range");
  const text = stringAt(args, 0).trim().toLowerCase();
  const [, sign, digits] = (base === 16 ? /^([+-]?)(?:0x)?(\w+)$/ : /^([+-]?)(\w+)$/).exec(text) ??
    [];
  if (!digits || [...digits].some((digit) => !(parseInt(digit, 36) < base))) return undefined;
  return parseInt(sign + digits, base);
}

function iteration(vm: LuaVm): Record<string, Native> {
  const next = vm.native("next", (args) => {
    const pair = tableAt(args, 0).next(args[1]);
    if (pair === null) throw new Error("invalid key to 'next'");
    return pair;
  });
  const nextItem = vm.native("(for generator)", (args) => {
    const index = integerAt(args, 1) + 1;
    const value = tableAt(args, 0).get(index);
    return value === undefined ? NOTHING : [index, value];
  });
  vm.globals.set("next", next);
  return {
    pairs: (args) => [next, tableAt(args, 0), undefined],
    ipairs: (args) => [nextItem, tableAt(args, 0), 0],
  };
}

function metatables(vm: LuaVm): Record<string, Native> {
  return {
    getmetatable(args) {
      const metatable = vm.metatableOf(anyAt(args, 0));
      return metatable?.get("__metatable") ?? metatable;
    },
    setmetatable(args) {
      const table = tableAt(args, 0);
      const metatable = args[1];
      if (args.length < 2 || !(metatable === undefined || metatable instanceof LuaTable)) {
        throw wrongType(args, 1, "nil or table");
      }
      const isOthers = table.guard instanceof LibraryGuard && !table.guard.admitsCaller;
      if (isOthers || table.metatable?.get("__metatable") !== undefined) {
        throw new Error("cannot change a protected metatable");
      }
      table.metatable = metatable ?? null;
      return table;
    },
    rawget: (args) => fromSlot(tableAt(args, 0).slotSeen(anyAt(args, 1))),
    rawset(args) {
      const table = tableAt(args, 0);
      const key = anyAt(args, 1);
      if (key === undefined) throw new Error("table index is nil");
      if (key !== key) throw new Error("table index is NaN");
      table.assign(key, toSlot(anyAt(args, 2)));
      return table;
    },
    rawequal: (args) => anyAt(args, 0) === anyAt(args, 1),
    newproxy([like]) {
      const metatable = like === true ? new LuaTable() : vm.metatableOf(like);
      return new LuaUserdata(undefined, metatable);
    },
  };
}

function chunks(vm: LuaVm): Record<string, Native> {
  /** The function meant by a first argument that may be a stack level. Undefined for level 0. */
  const target = (args: Arguments, level?: number) => {
    if (isFunction(args[0])) return args[0];
    const wanted = integerAt(args, 0, level);
    const frame = frameAt(vm.thread, wanted);
    if (!frame) throw new ArgumentError(0, "invalid level");
    return wanted === 0 ? undefined : functionOf(frame);
  };
  const readPieces = (args: Arguments) => {
    let source = "";
    for (let piece; (piece = vm.call(functionAt(args, 0))[0]);) {
      source += stringAt([piece], 0);
      vm.meter.allowString(source.length, 256);
    }
    return source;
  };
  const load: Native = (args) => {
    try {
      const source = isFunction(args[0]) ? readPieces(args) : stringAt(args, 0);
      const name = stringAt(args, 1, isFunction(args[0]) ? "=(load)" : source.slice(0, 200));
      return vm.compile(source, name, undefined, args[3] instanceof LuaTable ? args[3] : undefined);
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
      return [undefined, error.value];
    }
  };
  return {
    load,
    loadstring: load,
    getfenv(args) {
      const callee = target(args, 1);
      return isClosure(callee) ? environmentOf(callee) : vm.environment;
    },
    setfenv(args) {
      const callee = target(args);
      const environment = tableAt(args, 1);
      if (callee === undefined) {
        vm.environment = environment;
        return NOTHING;
      }
      if (!isClosure(callee) || (!callee.p.account && vm.caller()?.sandboxed)) {
        throw new Error("'setfenv' cannot change environment of given object");
      }
      setEnvironment(callee, environment);
      return callee;
    },
  };
}
