/** The variables of a call that is under way. Lua's own `debug` library has none of this. */
import { type Bytes, bytesOf } from "../../base/text/bytes.ts";
import type { LuaAccount } from "../account.ts";
import { environmentOf } from "../compile.ts";
import { LuaError } from "../errors.ts";
import type { CallInfo, LuaClosure, LuaThread, TValue } from "../fengari/internals.ts";
import { lstate } from "../fengari/load.ts";
import { closureOf } from "../frames.ts";
import { LuaTable } from "../table.ts";
import { fromSlot, type LuaValue, toSlot } from "../values.ts";
import type { LuaVm } from "../vm.ts";

export type Slots = ReadonlyMap<Bytes, TValue>;

/** What code can see at one place. */
export interface Scope {
  readonly locals: Slots;
  readonly upvalues: Slots;
  /** Undefined in a function that takes no `...`. */
  readonly varargs?: readonly LuaValue[];
  readonly environment: LuaTable;
  readonly account?: LuaAccount;
}

export function upvaluesOf({ p, upvals }: LuaClosure): Slots {
  const named = p.upvalues.map(({ name }, i) => [name.bytes, upvals[i]] as const);
  return new Map(named.filter((_, i) => i !== p.environmentSlot));
}

export function globalScope(vm: LuaVm, account: LuaAccount): Scope {
  return { locals: new Map(), upvalues: new Map(), environment: vm.globals, account };
}

/** @param frame That of a Lua function. */
export function scopeOf({ stack }: LuaThread, frame: CallInfo): Scope {
  const closure = closureOf(frame)!;
  const { locvars, is_vararg, numparams, linedefined, account } = closure.p;
  const pc = Math.max(frame.l_savedpc - 1, 0);
  // The live ones fill the registers in order. A later one of the same name hides the earlier.
  const live = locvars.filter(({ startpc, endpc }) => startpc <= pc && pc < endpc)
    .map(({ varname }, i) => [varname.bytes, stack[frame.l_base + i]] as const)
    .filter(([name, slot]) => slot && !name.startsWith("("));
  const extra = stack.slice(frame.funcOff + 1 + numparams, frame.l_base).map(fromSlot);
  const hasVarargs = is_vararg && (linedefined > 0 || extra.length > 0);
  return {
    locals: new Map(live),
    upvalues: upvaluesOf(closure),
    varargs: hasVarargs ? extra : undefined,
    environment: environmentOf(closure),
    account,
  };
}

/** Runs `work` on a thread and a time allowance of its own, as if no Lua were under way. */
export function aside<T>(vm: LuaVm, work: () => T): T {
  const { meter, threads, thread: { l_G: state, nCcalls } } = vm;
  const { stop } = meter;
  const { origin } = state;
  // fengari leaves a new thread on its maker's stack, which has no room between instructions.
  const thread = lstate.lua_newthread({ ...vm.thread, stack: [], top: 0 });
  thread.nCcalls = nCcalls;
  meter.stop = undefined;
  threads.push(thread);
  try {
    return meter.apart(work);
  } finally {
    threads.pop();
    meter.stop = stop;
    meter.fuel = 0;
    state.origin = origin;
  }
}

/** Code that is run in a scope reads and writes the variables themselves. */
function environmentFor(vm: LuaVm, { locals, upvalues, environment }: Scope): LuaTable {
  const slotOf = (name: LuaValue) => locals.get(name as Bytes) ?? upvalues.get(name as Bytes);
  const table = new LuaTable();
  table.metatable = vm.library({
    __index([, name]) {
      const slot = slotOf(name);
      return slot ? fromSlot(slot) : vm.index(environment, name);
    },
    __newindex([, name, value]) {
      const slot = slotOf(name);
      if (slot) slot.setfrom(toSlot(value));
      else if (name !== undefined) environment.assign(name, toSlot(value));
    },
  });
  return table;
}

/** Compiles an expression, or failing that statements. Throws a `LuaError`. */
export function compileSnippet(vm: LuaVm, code: string, scope?: Scope): LuaClosure {
  const environment = scope ? environmentFor(vm, scope) : vm.globals;
  const compile = (source: Bytes) => vm.compile(source, "=debugger", scope?.account, environment);
  try {
    return compile(`return ${bytesOf(code)}`);
  } catch (error) {
    if (!(error instanceof LuaError)) throw error;
    return compile(bytesOf(code));
  }
}

/** Throws a `LuaError`. */
export function evaluateIn(vm: LuaVm, scope: Scope, code: string): LuaValue[] {
  return aside(vm, () => vm.call(compileSnippet(vm, code, scope), scope.varargs));
}
