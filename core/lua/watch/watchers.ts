/**
 * Tells a VM's watchers what it does. The hooks go into fengari only when the first watcher of the
 * process arrives, so until then they cost nothing.
 */
import {
  type CallInfo,
  type LuaClosure,
  type LuaThread,
  STATUS_ERROR,
} from "../fengari/internals.ts";
import { ldebug, ldo, replace } from "../fengari/load.ts";
import { fromSlot, type LuaValue } from "../values.ts";
import type { LuaVm } from "../vm.ts";
import { codeLinesOf, isLoopStep, OPCODES } from "./code_lines.ts";

/** Sees Lua run, from outside the sandbox: a debugger, coverage, the profiler. */
export interface Watcher {
  /** Before the first instruction of a Lua function. */
  onCall?(L: LuaThread): void;
  /** @param line The line that this instruction begins, or 0 if it goes on with one. */
  onInstruction?(L: LuaThread, line: number): void;
  /** Where an error is raised or passed on, before any handler, with its calls still under way. */
  onError?(L: LuaThread, value: LuaValue): void;
  /** Before each call from the host, also one inside another. */
  onHostCall?(): void;
  onHostReturn?(): void;
}

interface WatchedFrame extends CallInfo {
  /** The instruction that ran last, and the furthest line since the last jump back. */
  lastPc?: number;
  reachedLine?: number;
  codeLines?: readonly number[];
}

let isHooked = false;

/** Returns the function that ends the watching. */
export function watch({ meter }: LuaVm, watcher: Watcher): () => void {
  if (!isHooked) hookFengari();
  isHooked = true;
  meter.watchers = [...meter.watchers, watcher];
  return () => {
    meter.watchers = meter.watchers.filter((other) => other !== watcher);
  };
}

/** The line that a frame is at, as watchers are told of it. */
export function watchedLine(frame: WatchedFrame): number {
  const { p } = frame.func.value as LuaClosure;
  return codeLinesOf(p)[frame.l_savedpc - 1] || frame.reachedLine || p.linedefined;
}

/** A statement of several lines goes back and forth between them, but begins each only once. */
function tellInstruction(L: LuaThread, watchers: readonly Watcher[]): void {
  const frame: WatchedFrame = L.ci;
  const pc = frame.l_savedpc - 1;
  const { opcode } = frame.l_code[pc];
  const isNew = frame.lastPc === undefined;
  if (isNew) frame.codeLines = codeLinesOf((frame.func.value as LuaClosure).p);
  if (isNew || pc <= frame.lastPc!) frame.reachedLine = 0;
  const line = frame.codeLines![pc];
  const begins = line > frame.reachedLine! || (line < frame.reachedLine! && isLoopStep(opcode));
  if (begins) frame.reachedLine = line;
  // The callee of a tail call takes over the frame.
  frame.lastPc = opcode === OPCODES.OP_TAILCALL ? undefined : pc;
  for (let i = 0; i < watchers.length; i++) {
    if (isNew && pc === 0) watchers[i].onCall?.(L);
    watchers[i].onInstruction?.(L, begins ? line : 0);
  }
}

function tellError(L: LuaThread): void {
  for (const watcher of L.l_G.meter.watchers) watcher.onError?.(L, fromSlot(L.stack[L.top - 1]));
}

function hookFengari(): void {
  const { luaG_traceexec } = ldebug;
  const { luaD_callnoyield, luaD_pcall, luaD_throw } = ldo;
  replace(ldebug, {
    luaG_traceexec(L) {
      const { watchers } = L.l_G.meter;
      if (watchers.length > 0) tellInstruction(L, watchers);
      luaG_traceexec(L);
    },
  });
  replace(ldo, {
    // Only error handlers are called this way.
    luaD_callnoyield(L, func, results) {
      tellError(L);
      luaD_callnoyield(L, func, results);
    },
    luaD_throw(L, status) {
      const hadNoHandler = L.errfunc === 0 || L.l_G.meter.stop !== undefined;
      if (status === STATUS_ERROR && hadNoHandler) tellError(L);
      return luaD_throw(L, status);
    },
    luaD_pcall(L, run, data, oldTop, handler) {
      const { meter } = L.l_G;
      for (const watcher of meter.watchers) watcher.onHostCall?.();
      try {
        return luaD_pcall(L, run, data, oldTop, handler);
      } finally {
        for (const watcher of meter.watchers) watcher.onHostReturn?.();
      }
    },
  });
}
