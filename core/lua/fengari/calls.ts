/**
 * Faster entry to and exit from calls. fengari `delete`s each stack slot that it leaves, which
 * costs more than most calls do, and can turn the stack into a hash table.
 */
import type { LuaValue } from "../values.ts";
import {
  ALL_RESULTS,
  type LuaThread,
  NATIVE,
  NIL,
  type RawFunction,
  type TValue,
} from "./internals.ts";
import { ldo, lobject, lstate, replace } from "./load.ts";

const NATIVE_SLOTS = 20;
const RESERVED_SLOTS = 1024;
const EXTRA_SLOTS = 5;

/** An `__index` function that can also answer without a call frame, if it does not throw. */
export type QuickIndex = RawFunction & { quick?(object: LuaValue, key: LuaValue): LuaValue };

const { TValue } = lobject;
const { luaD_precall: stockPrecall } = ldo;

/** Gives an idle thread a stack without holes. An error makes fengari shrink it. */
export function reserveStack(L: LuaThread): void {
  if (L.stack.length >= RESERVED_SLOTS) return;
  const old = L.stack;
  Object.assign(L, {
    stack: Array.from({ length: RESERVED_SLOTS }, (_, i) => old[i]),
    stack_last: RESERVED_SLOTS - EXTRA_SLOTS,
  });
}

export function setTop(L: LuaThread, top: number): void {
  const stack = L.stack as (TValue | undefined)[];
  for (let i = L.top; i < top; i++) stack[i] = new TValue(NIL, null);
  for (let i = top; i < L.top; i++) stack[i] = undefined;
  L.top = top;
}

/** Returns whether the caller asked for a fixed number of results. */
export const leave: typeof ldo.luaD_poscall = (L, frame, first, count) => {
  const { stack } = L;
  const { funcOff, nresults } = frame;
  const wanted = nresults === ALL_RESULTS ? count : nresults;
  L.ci = frame.previous!;
  L.ci.next = null;
  if (L.top < funcOff + wanted) setTop(L, funcOff + wanted);
  for (let i = 0; i < wanted; i++) {
    const to = stack[funcOff + i];
    to.type = i < count ? stack[first + i].type : NIL;
    to.value = i < count ? stack[first + i].value : null;
  }
  setTop(L, funcOff + wanted);
  return nresults !== ALL_RESULTS;
};

/** Runs a native function, or readies a Lua one. Returns whether the call is over. */
export function enter(L: LuaThread, func: number, results: number): boolean {
  const callee = L.stack[func];
  if (callee.type !== NATIVE) return stockPrecall(L, func, results);
  ldo.luaD_checkstack(L, NATIVE_SLOTS);
  const frame = lstate.luaE_extendCI(L);
  frame.funcOff = func;
  frame.nresults = results;
  frame.func = callee;
  frame.top = L.top + NATIVE_SLOTS;
  frame.callstatus = 0;
  const count = (callee.value as RawFunction)(L);
  leave(L, frame, L.top - count, count);
  return true;
}

export function speedUpCalls(): void {
  replace(ldo, { adjust_top: setTop, luaD_precall: enter, luaD_poscall: leave });
}
