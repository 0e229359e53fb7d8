/** From source to function, and the environment that 5.1 gives each function. */
import type { Problem } from "../base/problems/problem.ts";
import { type Bytes, textOf, toArray } from "../base/text/bytes.ts";
import type { LuaAccount } from "./account.ts";
import { LuaError } from "./errors.ts";
import { type LuaClosure, type LuaThread, type Proto, STATUS_OK } from "./fengari/internals.ts";
import { ldo, lobject, lzio } from "./fengari/load.ts";
import { originOf } from "./fengari/origins.ts";
import { restoreCode, saveCode } from "./fengari/saved_code.ts";
import { LuaString } from "./fengari/string.ts";
import type { LuaTable } from "./table.ts";
import { fromSlot, toSlot } from "./values.ts";

/** Bytecode is never loaded: crafted bytecode could break out of the VM's rules. */
const TEXT_ONLY = toArray("t");
const READ_SIZE = 4096;
const ENVIRONMENT = new LuaString("_ENV");

export interface CodeCache {
  remember(name: string, source: string, work: () => string): string;
}

/** Throws a `LuaError` for a syntax error. `name` is `@file`, `=label` or the source. */
export function compileProto(
  L: LuaThread,
  source: Bytes,
  name: Bytes,
  account: LuaAccount | undefined,
  cache?: CodeCache,
): Proto {
  const proto = cache
    ? restoreCode(cache.remember(name, source, () => saveCode(parse(L, source, name))), name)
    : parse(L, source, name);
  adopt(proto, 0, account);
  return proto;
}

function parse(L: LuaThread, source: Bytes, name: Bytes): Proto {
  const { meter } = L.l_G;
  const code = toArray(source.replace(/^(?:\xef\xbb\xbf)?(?:#[^\n]*)?/, ""));
  let offset = 0;
  const input = new lzio.ZIO(L, () => {
    meter.checkInstruction(L);
    return code.subarray(offset, offset += READ_SIZE);
  });
  const top = L.top;
  ldo.luaD_checkstack(L, 4);
  const status = ldo.luaD_protectedparser(L, input, toArray(name), TEXT_ONLY);
  const result = fromSlot(L.stack[L.top - 1]);
  ldo.adjust_top(L, top);
  if (status === STATUS_OK) return (result as LuaClosure).p;
  const problem = originOf(L, result)?.problem ?? { cause: textOf(String(result)) };
  throw meter.stop ?? new LuaError(syntaxProblem(problem, source), result);
}

/** Code pasted from a web page has no-break spaces, which Lua reads as letters and nobody sees. */
function syntaxProblem({ place, cause }: Problem, source: Bytes): Problem {
  const line = source.split(/\r\n?|\n/)[(place?.line ?? 0) - 1];
  return {
    place,
    cause: line?.includes("\xc2\xa0") ? `${cause} (the line has a no-break space)` : cause,
    fix: "mend the Lua syntax at or just before this line",
  };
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
