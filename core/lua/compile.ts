/** From source to function, and the environment that 5.1 gives each function. */
import { at, type Problem } from "../base/problems/problem.ts";
import { type Bytes, bytesOf, textOf, toArray } from "../base/text/bytes.ts";
import type { LuaAccount } from "./account.ts";
import { LuaError } from "./errors.ts";
import { takeOverInstructions } from "./fengari/instructions.ts";
import { type LuaClosure, type LuaThread, type Proto, STATUS_OK } from "./fengari/internals.ts";
import { ldo, lobject, lzio } from "./fengari/load.ts";
import { originOf } from "./fengari/origins.ts";
import { type Compiled, restoreCode, saveCode } from "./fengari/saved_code.ts";
import { ENVIRONMENT } from "./fengari/syntax.ts";
import { rewordSyntax } from "./fengari/wording.ts";
import { sizeRefusals, tooLong, tooWide } from "./size_refusals.ts";
import { syntaxProblem } from "./syntax_advice.ts";
import type { LuaTable } from "./table.ts";
import { fromSlot, toSlot } from "./values.ts";

/** Bytecode is never loaded: crafted bytecode could break out of the VM's rules. */
const TEXT_ONLY = toArray("t");
const MAX_CACHED_SOURCE = 2 ** 21;
const READ_SIZE = 4096;

export interface CodeCache {
  remember(name: string, source: string, work: () => string): string;
}

/**
 * Throws a `LuaError` for a syntax error. `name` is `@file`, `=label` or the source. What only
 * LuaJIT would refuse is compiled, and told to the VM's `onRefusal`.
 */
export function compileProto(
  L: LuaThread,
  source: Bytes,
  name: Bytes,
  account: LuaAccount | undefined,
  cache?: CodeCache,
): Proto {
  const compiled = L.l_G.meter.loading(`code ${name}`, source.length, () => {
    // Code this large would slow every start, as the cache is read whole.
    if (!cache || source.length > MAX_CACHED_SOURCE) return parse(L, source, name);
    return restoreCode(cache.remember(name, source, () => saveCode(parse(L, source, name))), name);
  });
  return takeIn(L, compiled, account);
}

/**
 * The same for code that may be asking whether a text is Lua: a form that LuaJIT would refuse is an
 * error. What is only too long for LuaJIT, as saved data may be, still loads.
 */
export function compileStrictly(
  L: LuaThread,
  source: Bytes,
  name: Bytes,
  account: LuaAccount | undefined,
): Proto {
  const work = () => parse(L, source, name, true);
  const compiled = L.l_G.meter.loading(`code ${source.length}`, source.length, work);
  return takeIn(L, compiled, account);
}

function takeIn(L: LuaThread, { proto, refusals }: Compiled, account?: LuaAccount): Proto {
  for (const refusal of refusals) {
    L.l_G.onRefusal({ ...refusal, cause: `LuaJIT refuses this: ${refusal.cause}` });
  }
  adopt(proto, 0, account);
  return proto;
}

function parse(L: LuaThread, source: Bytes, name: Bytes, isStrict = false): Compiled {
  const { meter } = L.l_G;
  const code = toArray(source.replace(/^(?:\xef\xbb\xbf)?(?:#[^\n]*)?/, ""));
  let offset = 0;
  const input = new lzio.ZIO(L, () => {
    meter.checkInstruction(L);
    const piece = code.subarray(offset, offset + READ_SIZE);
    offset += READ_SIZE;
    return piece;
  });
  const refusals: Problem[] = [];
  L.l_G.refusals = refusals;
  const { top, nCcalls } = L;
  // The parser counts its own levels here.
  L.nCcalls = 0;
  ldo.luaD_checkstack(L, 4);
  const status = ldo.luaD_protectedparser(L, input, toArray(name), TEXT_ONLY);
  const result = fromSlot(L.stack[L.top - 1]);
  ldo.adjust_top(L, top);
  L.nCcalls = nCcalls;
  if (meter.stop) throw meter.stop;
  if (status === STATUS_OK) refusals.push(...sizeRefusals((result as LuaClosure).p, tooWide));
  if (isStrict && refusals.length > 0) throw syntaxError(L, refusals[0], source);
  if (status !== STATUS_OK) {
    const fault = originOf(L, result)?.problem ?? { cause: textOf(String(result)) };
    throw syntaxError(L, rewordSyntax(fault), source);
  }
  const proto = (result as LuaClosure).p;
  refusals.push(...sizeRefusals(proto, tooLong));
  takeOverInstructions(proto);
  return { proto, refusals };
}

function syntaxError(L: LuaThread, { place, cause }: Problem, source: Bytes): LuaError {
  const message = bytesOf(at(place, cause));
  const problem = syntaxProblem({ place, cause }, source);
  L.l_G.origin = { message, problem };
  return new LuaError(problem, message);
}

/** Gives every function an environment upvalue, also those that use no global. */
function adopt(proto: Proto, slot: number, account: LuaAccount | undefined): void {
  proto.environmentSlot = slot;
  proto.account = account;
  for (const inner of proto.p) {
    const index = inner.upvalues.findIndex(({ instack, idx }) => !instack && idx === slot);
    if (index < 0) inner.upvalues.push({ instack: false, idx: slot, name: ENVIRONMENT });
    adopt(inner, index < 0 ? inner.upvalues.length - 1 : index, account);
  }
}

export function instantiate(L: LuaThread, proto: Proto, environment: LuaTable): LuaClosure {
  const closure = new lobject.LClosure(L, 1);
  closure.p = proto;
  setEnvironment(closure, environment);
  return closure;
}

export function environmentOf({ p, upvals }: LuaClosure): LuaTable {
  return fromSlot(upvals[p.environmentSlot]) as LuaTable;
}

/** The upvalue is replaced, not written to: functions that shared it keep theirs. */
export function setEnvironment({ p, upvals }: LuaClosure, environment: LuaTable): void {
  upvals[p.environmentSlot] = toSlot(environment);
}
