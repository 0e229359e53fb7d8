/**
 * Calls inside calls. fengari takes JavaScript stack for each `pcall`, metamethod and iterator, and
 * so stops at 200. But Lua's own frames say all that is needed to go on, as they do after a yield.
 * So when the nesting grows, the JavaScript stack is dropped down to the nearest boundary (a call
 * from the host or from a library function, or a resume), which carries on from the frames.
 */
import { messageOf } from "../../base/problems/errors.ts";
import { bytesOf, toArray } from "../../base/text/bytes.ts";
import { copySlot, toSlot } from "../values.ts";
import { enter, leave, setTop } from "./calls.ts";
import {
  ALL_RESULTS,
  type CallInfo,
  LUA_FRAME,
  type LuaThread,
  PROTECTED_FRAME,
  type RawFunction,
  STATUS_ERROR,
  STATUS_HANDLER_ERROR,
  STATUS_OK,
  STATUS_UNWOUND,
  STATUS_YIELD,
} from "./internals.ts";
import { ldebug, ldo, lvm, MAX_STACK_SLOTS, replace } from "./load.ts";

/** Depth is in units of about half a kilobyte of stack. A plain call is one. */
const UNWIND_DEPTH = 64;
/** Boundaries keep their JavaScript stack, of which there is about a megabyte. */
const MAX_DEPTH = 1200;
const HANDLER_ROOM = 60;
const RESUME_DEPTH = 3;
const LIBRARY_DEPTH = 5;
export const HOST_DEPTH = 6;

/** Whether one more boundary would be too many. */
export function isNestedTooDeep(L: LuaThread): boolean {
  return L.nCcalls >= MAX_DEPTH;
}

/** What Lua is told of a JavaScript exception. */
export function causeOf(error: unknown): string {
  const isOverflow = error instanceof RangeError && /call stack/.test(error.message);
  return isOverflow ? "stack overflow" : messageOf(error);
}

/** A call that may be yielded or unwound: whoever makes it can be finished from its frame. */
export function call(L: LuaThread, func: number, results: number): void {
  L.nCcalls++;
  if (!enter(L, func, results)) {
    if (L.nCcalls > UNWIND_DEPTH) ldo.luaD_throw(L, STATUS_UNWOUND);
    lvm.luaV_execute(L);
  }
  L.nCcalls--;
}

/** Such a call from a native function. If it is interrupted, `rest` is run in that one's place. */
export function callThen(L: LuaThread, func: number, results: number, rest: RawFunction): void {
  L.ci.c_k = rest;
  call(L, func, results);
}

/** The rest of `pcall`. The slot below `func` holds true, and becomes false after an error. */
export function callProtected(L: LuaThread, func: number, handler: number): number {
  const frame = L.ci;
  frame.extra = func;
  frame.c_old_errfunc = L.errfunc;
  frame.callstatus |= PROTECTED_FRAME;
  L.errfunc = handler;
  callThen(L, func, ALL_RESULTS, endProtection);
  return endProtection(L);
}

function endProtection(L: LuaThread): number {
  const frame = L.ci;
  frame.callstatus &= ~PROTECTED_FRAME;
  L.errfunc = frame.c_old_errfunc;
  return L.top - frame.extra + 1;
}

/** A boundary: it returns or throws only when the call is over. `depth` is its share of stack. */
export function callAcross(
  L: LuaThread,
  func: number,
  results: number,
  depth = LIBRARY_DEPTH,
): void {
  const { ci: floor, nCcalls, nny } = L;
  L.nCcalls += depth;
  L.nny++;
  try {
    if (!enter(L, func, results)) lvm.luaV_execute(L);
  } catch (thrown) {
    const status = carryOn(L, floor, thrown, nCcalls + depth, nny + 1);
    if (status !== STATUS_OK) ldo.luaD_throw(L, status);
  }
  L.nCcalls = nCcalls;
  L.nny = nny;
}

/** Runs a suspended coroutine with the top `count` values of its stack, and returns its status. */
export function resumeThread(L: LuaThread, from: LuaThread, count: number): number {
  const isFresh = L.status === STATUS_OK;
  const depth = from.nCcalls + RESUME_DEPTH;
  L.errorJmp = { status: STATUS_OK };
  L.status = STATUS_OK;
  L.nCcalls = depth;
  L.nny = 0;
  try {
    if (isFresh) enter(L, L.top - count - 1, ALL_RESULTS);
    else leave(L, L.ci, L.top - count, count);
    unroll(L, L.base_ci);
  } catch (thrown) {
    // It stays dead if even this fails, for lack of stack.
    L.status = STATUS_ERROR;
    L.status = carryOn(L, L.base_ci, thrown, depth, 0);
  }
  L.errorJmp = null;
  return L.status;
}

/** Yields the running native function's arguments. */
export function yieldArguments(L: LuaThread): never {
  // fengari's `lua_getinfo` looks here for the function of a suspended frame.
  L.ci.extra = L.ci.funcOff;
  return ldo.luaD_throw(L, STATUS_YIELD);
}

/** Finishes the calls above `floor` after a throw. Returns the status of what it cannot handle. */
function carryOn(
  L: LuaThread,
  floor: CallInfo,
  thrown: unknown,
  depth: number,
  nny: number,
): number {
  while (true) {
    L.nCcalls = depth;
    L.nny = nny;
    const status = statusOf(L, thrown);
    if (status !== STATUS_UNWOUND && !(status === STATUS_ERROR && recover(L, floor))) return status;
    try {
      unroll(L, floor);
      return STATUS_OK;
    } catch (next) {
      thrown = next;
    }
  }
}

/** Takes the status off a throw. A JavaScript exception first becomes a Lua error. */
function statusOf(L: LuaThread, thrown: unknown): number {
  const jump = L.errorJmp!;
  if (thrown !== jump) {
    try {
      ldebug.luaG_runerror(L, toArray("%s"), toArray(bytesOf(causeOf(thrown))));
    } catch (error) {
      if (error !== jump) throw error;
    }
  }
  const { status } = jump;
  jump.status = STATUS_OK;
  if (status !== STATUS_HANDLER_ERROR) return status;
  // fengari throws this, with no value, when a stack that has overflowed grows again.
  L.stack[L.top++] = toSlot("stack overflow");
  return STATUS_ERROR;
}

/** Hands the error on top of the stack to the innermost `pcall` above `floor`, if there is one. */
function recover(L: LuaThread, floor: CallInfo): boolean {
  if (L.l_G.meter.stop) return false;
  let frame = L.ci;
  while (frame !== floor && !(frame.callstatus & PROTECTED_FRAME)) frame = frame.previous!;
  if (frame === floor) return false;
  const value = copySlot(L.stack[L.top - 1]);
  setTop(L, frame.extra - 1);
  L.stack[L.top++] = toSlot(false);
  L.stack[L.top++] = value;
  L.ci = frame;
  frame.next = null;
  // A stack longer than the most is how fengari knows that it has overflowed.
  if (L.stack.length > MAX_STACK_SLOTS && L.top < MAX_STACK_SLOTS - 300) {
    ldo.luaD_reallocstack(L, MAX_STACK_SLOTS);
  }
  return true;
}

function unroll(L: LuaThread, floor: CallInfo): void {
  while (L.ci !== floor) {
    const frame = L.ci;
    if (frame.callstatus & LUA_FRAME) {
      if (frame.l_savedpc > 0) lvm.luaV_finishOp(L);
      lvm.luaV_execute(L);
    } else {
      const count = frame.c_k!(L);
      leave(L, frame, L.top - count, count);
    }
  }
}

/** As in LuaJIT, a handler that fails is not called again. */
function callErrorHandler(L: LuaThread, func: number): void {
  const { errfunc } = L;
  L.errfunc = 0;
  try {
    if (L.nCcalls >= MAX_DEPTH + HANDLER_ROOM) ldo.luaD_throw(L, STATUS_ERROR);
    callAcross(L, func, 1);
  } catch (thrown) {
    const hasFailed = thrown === L.errorJmp && L.errorJmp!.status === STATUS_ERROR;
    if (hasFailed && !L.l_G.meter.stop) L.stack[L.top++] = toSlot("error in error handling");
    throw thrown;
  } finally {
    L.errfunc = errfunc;
  }
}

export function allowDeepNesting(): void {
  // fengari's other use of `luaD_callnoyield` is for metamethods, which only Lua code sets off here.
  replace(ldo, { luaD_call: call, luaD_callnoyield: callErrorHandler });
}
