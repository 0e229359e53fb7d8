/** Reading the call stack. */
import type { Place, Problem } from "../base/problems/problem.ts";
import { type Bytes, fromArray, textOf, toArray } from "../base/text/bytes.ts";
import type { CallInfo, LuaClosure, LuaThread, Proto } from "./fengari/internals.ts";
import { defs, ldebug, lopcodes } from "./fengari/load.ts";
import { chunkName } from "./fengari/wording.ts";
import { fromSlot, isClosure, type LuaFunction } from "./values.ts";

const { OP_TAILCALL, OP_TFORCALL } = lopcodes.OpCodesI;
const TRACEBACK_ENDS = 10;

/** The calls under way in a thread, innermost first. */
export function framesOf(thread: LuaThread): CallInfo[] {
  const frames: CallInfo[] = [];
  for (let frame = thread.ci; frame !== thread.base_ci; frame = frame.previous!) frames.push(frame);
  return frames;
}

function opcodeOf(frame: CallInfo | null): number | undefined {
  return frame && closureOf(frame) ? frame.l_code[frame.l_savedpc - 1]?.opcode : undefined;
}

/** Whether it has ended in a call to a native function. LuaJIT would have dropped its frame. */
export function hasTailCalled(frame: CallInfo | null): boolean {
  return opcodeOf(frame) === OP_TAILCALL;
}

/** Level 0 is the running function, 1 its caller, as LuaJIT counts them. */
export function frameAt(thread: LuaThread, level: number): CallInfo | undefined {
  let frame = thread.ci;
  for (let i = 0; i < level && frame !== thread.base_ci; i++) {
    frame = frame.previous!;
    if (hasTailCalled(frame)) frame = frame.previous!;
  }
  return level < 0 || frame === thread.base_ci ? undefined : frame;
}

export function closureOf({ func }: CallInfo): LuaClosure | undefined {
  return isClosure(func?.value) ? func.value : undefined;
}

export function functionOf({ func }: CallInfo): LuaFunction {
  return (func ? fromSlot(func) : undefined) as LuaFunction;
}

export function shortSource({ source }: Proto): Bytes {
  return chunkName(source.bytes);
}

export function currentLine(frame: CallInfo): number {
  return closureOf(frame)?.p.lineinfo[Math.max(frame.l_savedpc - 1, 0)] ?? -1;
}

/** Undefined for a host function. */
export function placeOf(frame: CallInfo | undefined): Place | undefined {
  const closure = frame && closureOf(frame);
  return closure && { file: textOf(shortSource(closure.p)), line: currentLine(frame) };
}

/** Where a function is defined. */
export function definitionOf({ p }: LuaClosure): Place {
  return { file: textOf(shortSource(p)), line: p.linedefined };
}

/** Whether it was written as `function Class:name()`, or takes a `self` as if it were. */
export function takesSelf({ p }: LuaClosure): boolean {
  return p.numparams > 0 && p.locvars[0]?.varname.bytes === "self";
}

/** Where the calls under way are, as data and as Lua prints it. */
export function stackOf(thread: LuaThread, level: number): Pick<Problem, "trace" | "traceback"> {
  const frames = framesOf(thread).slice(level);
  const ends = frames.filter((_, i) => i < TRACEBACK_ENDS || i >= frames.length - TRACEBACK_ENDS);
  return {
    trace: ends.flatMap((frame) => placeOf(frame) ?? []),
    traceback: textOf(traceback(thread, level)),
  };
}

/** What the caller called the function, and whether that is a "global", a "method" and so on. */
export function nameOf(thread: LuaThread, frame: CallInfo): { name?: Bytes; kind: Bytes } {
  if (!frame.func) return { kind: "" };
  if (opcodeOf(frame.previous) === OP_TFORCALL) return { name: "(for generator)", kind: "local" };
  const record = new defs.lua_Debug();
  record.i_ci = frame;
  ldebug.lua_getinfo(thread, toArray("n"), record);
  const name = record.name ? fromArray(record.name) : "?";
  return name === "?" ? { kind: "" } : { name, kind: fromArray(record.namewhat) };
}

function titleOf(thread: LuaThread, frame: CallInfo): Bytes {
  const { name } = nameOf(thread, frame);
  if (name !== undefined) return `function '${name}'`;
  const proto = closureOf(frame)?.p;
  if (!proto) return "?";
  if (proto.linedefined === 0) return "main chunk";
  return `function <${shortSource(proto)}:${proto.linedefined}>`;
}

export function traceback(thread: LuaThread, level: number): Bytes {
  const describe = (frame: CallInfo) => {
    const proto = closureOf(frame)?.p;
    const where = proto ? `${shortSource(proto)}:${currentLine(frame)}` : "[C]";
    return `\n\t${where}: in ${titleOf(thread, frame)}`;
  };
  const frames = framesOf(thread).slice(Math.max(level, 0));
  const lines = frames.length <= TRACEBACK_ENDS * 2 ? frames.map(describe) : [
    ...frames.slice(0, TRACEBACK_ENDS).map(describe),
    "\n\t...",
    ...frames.slice(-TRACEBACK_ENDS).map(describe),
  ];
  return `stack traceback:${lines.join("")}`;
}
