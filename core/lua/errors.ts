import { ProblemError } from "../base/problems/errors.ts";
import type { Details, Problem } from "../base/problems/problem.ts";
import type { LuaAccount } from "./account.ts";
import type { Missing } from "./fengari/origins.ts";
import type { LuaValue } from "./values.ts";

/** An error that Lua code raised, or that stopped it. */
export class LuaError extends ProblemError {
  override name = "LuaError";
  /** Whose code was running. */
  account: LuaAccount | undefined;
  /** Whether a `LimitError` caused it. */
  isLimit = false;
  missing: Missing | undefined;

  /** @param value What `pcall` gives for it. */
  constructor({ cause, ...details }: Problem, readonly value: LuaValue) {
    super(cause, details);
  }

  /** For a host function that raises a value as it is, with no place before it. */
  static raising(value: LuaValue): LuaError {
    return new LuaError({ cause: "" }, value);
  }
}

/** What LuaJIT's VM raises inside a library function: its message has no place. */
export class PlacelessError extends ProblemError {
  override name = "PlacelessError";
}

/** Becomes "bad argument #1 to 'name' (cause)". */
export class ArgumentError extends ProblemError {
  override name = "ArgumentError";

  /** @param index From 0. */
  constructor(readonly index: number, cause: string, details?: Details) {
    super(cause, details);
  }
}
