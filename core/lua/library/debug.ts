/** The part of `debug` that keeps the sandbox: no upvalues, hooks or registry, and no `setlocal`. */
import type { Bytes } from "../../base/text/bytes.ts";
import { environmentOf } from "../compile.ts";
import { ArgumentError } from "../errors.ts";
import type { CallInfo, LuaThread, Proto } from "../fengari/internals.ts";
import {
  closureOf,
  currentLine,
  frameAt,
  functionOf,
  hasTailCalled,
  nameOf,
  shortSource,
  traceback,
} from "../frames.ts";
import { LuaTable } from "../table.ts";
import {
  fromSlot,
  isClosure,
  isFunction,
  isThread,
  LuaUserdata,
  type LuaValue,
} from "../values.ts";
import type { LuaVm } from "../vm.ts";
import {
  anyAt,
  type Arguments,
  integerAt,
  isText,
  metatableAt,
  stringAt,
  tableAt,
} from "./arguments.ts";
import { changeMetatable } from "./base.ts";
import { changeEnvironment } from "./chunks.ts";

interface Subject {
  readonly thread: LuaThread;
  readonly frame: CallInfo | undefined;
  readonly func: LuaValue;
  readonly proto: Proto | undefined;
}

/** The fields of `getinfo`, by the letter that asks for them. */
const FIELDS: Record<string, (subject: Subject) => Record<string, LuaValue>> = {
  S: ({ proto }) => proto ? sourceOf(proto) : NATIVE_SOURCE,
  l: ({ frame }) => ({ currentline: frame ? currentLine(frame) : -1 }),
  u: ({ proto }) => ({
    nups: proto ? proto.upvalues.length - 1 : 0,
    nparams: proto?.numparams ?? 0,
    isvararg: proto?.is_vararg ?? true,
  }),
  n({ thread, frame }) {
    const called = frame && !hasTailCalled(frame.previous) ? nameOf(thread, frame) : undefined;
    return { name: called?.name, namewhat: called?.kind ?? "" };
  },
  f: ({ func }) => ({ func }),
  L: ({ proto }) => ({ activelines: proto && activeLines(proto) }),
};

const NATIVE_SOURCE = {
  source: "=[C]",
  short_src: "[C]",
  what: "C",
  linedefined: -1,
  lastlinedefined: -1,
};

/** Code from the cache has its lines only once `code` has been read. */
function bodyOf(proto: Proto): Pick<Proto, "code" | "lineinfo"> {
  const { code, lineinfo } = proto;
  return { code, lineinfo };
}

function sourceOf(proto: Proto): Record<string, LuaValue> {
  const isMain = proto.linedefined === 0;
  return {
    source: proto.source.bytes,
    short_src: shortSource(proto),
    what: isMain ? "main" : "Lua",
    linedefined: proto.linedefined,
    lastlinedefined: isMain ? bodyOf(proto).lineinfo.at(-1) : proto.lastlinedefined,
  };
}

function activeLines(proto: Proto): LuaTable {
  const { lineinfo, code } = bodyOf(proto);
  const lines = new LuaTable();
  // LuaJIT adds no return of its own after the author's.
  const endsTwice = code.at(-2)?.opcode === code.at(-1)!.opcode;
  for (const line of endsTwice ? lineinfo.slice(0, -1) : lineinfo) lines.set(line, true);
  return lines;
}

function localName(proto: Proto, number: number, pc: number): Bytes | undefined {
  const active = proto.locvars.filter(({ startpc, endpc }) => startpc <= pc && pc < endpc);
  return active[number - 1]?.varname.bytes;
}

/** A negative number counts the extra arguments. */
function localOf({ stack }: LuaThread, frame: CallInfo, number: number): LuaValue[] | undefined {
  const proto = closureOf(frame)?.p;
  // The host's own Lua holds things that modules must not reach.
  if (!proto?.account) return undefined;
  if (number < 0) {
    const slot = frame.funcOff + proto.numparams - number;
    return slot < frame.l_base ? ["(*vararg)", fromSlot(stack[slot])] : undefined;
  }
  const name = localName(proto, number, frame.l_savedpc - 1);
  return name === undefined ? undefined : [name, fromSlot(stack[frame.l_base + number - 1])];
}

export function openDebug(vm: LuaVm): void {
  /** The thread that is meant, and the index of the argument after it. */
  const split = ([first]: Arguments) =>
    isThread(first) ? { thread: first, at: 1 } : { thread: vm.thread, at: 0 };
  const debug = vm.library({
    traceback(args) {
      const { thread, at } = split(args);
      const hasMessage = args.length > at;
      if (hasMessage && !isText(args[at])) return args[at];
      vm.meter.spend(50);
      const head = hasMessage ? `${stringAt(args, at)}\n` : "";
      vm.meter.allowString(head.length, 0);
      const level = integerAt(args, at + 1, thread === vm.thread ? 1 : 0);
      const lostFrames = level > 0 && hasTailCalled(thread.ci.previous) ? 1 : 0;
      return head + traceback(thread, level + lostFrames);
    },
    getinfo(args) {
      const { thread, at } = split(args);
      const letters = new Set(stringAt(args, at + 1, "flnSu"));
      const isLevel = isText(args[at]);
      if (!isLevel && !isFunction(args[at])) {
        throw new ArgumentError(at, "function or level expected");
      }
      const frame = isLevel ? frameAt(thread, integerAt(args, at)) : undefined;
      if (isLevel && !frame) return undefined;
      const func = frame ? functionOf(frame) : args[at];
      const subject = { thread, frame, func, proto: isClosure(func) ? func.p : undefined };
      const fields = {};
      for (const letter of letters) {
        if (!(letter in FIELDS)) throw new ArgumentError(at + 1, "invalid option");
        Object.assign(fields, FIELDS[letter](subject));
      }
      return LuaTable.of(fields);
    },
    getlocal(args) {
      const { thread, at } = split(args);
      const func = args[at];
      const number = integerAt(args, at + 1);
      if (isFunction(func)) return isClosure(func) ? localName(func.p, number, 0) : undefined;
      const frame = frameAt(thread, integerAt(args, at));
      if (!frame) throw new ArgumentError(at, "level out of range");
      return localOf(thread, frame, number);
    },
    getmetatable: (args) => vm.metatableOf(anyAt(args, 0)),
    setmetatable(args) {
      const [value] = args;
      const metatable = metatableAt(args, 1);
      const isHosts = value instanceof LuaUserdata && value.payload !== undefined;
      if (isHosts || typeof value === "string") {
        throw new Error("cannot change a protected metatable");
      }
      changeMetatable(vm, value, metatable);
      return true;
    },
    getfenv(args) {
      const value = anyAt(args, 0);
      if (isClosure(value)) return environmentOf(value);
      if (isThread(value) && value !== vm.thread) return value.environment;
      return isFunction(value) || isThread(value) ? vm.environment : undefined;
    },
    setfenv(args) {
      const [value] = args;
      const environment = tableAt(args, 1);
      if (!isThread(value)) return changeEnvironment(vm, value, environment);
      if (value === vm.thread) vm.environment = environment;
      else value.environment = environment;
      return value;
    },
    gethook: () => [undefined, "", 0],
  });
  vm.globals.set("debug", debug);
}
