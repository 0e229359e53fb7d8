import type { LuaAccount } from "./account.ts";
import type { LuaValue } from "./values.ts";

/** An error that Lua code raised, or that stopped it. */
export class LuaError extends Error {
  override name = "LuaError";
  traceback = "";
  /** Whose code was running. */
  account: LuaAccount | undefined;
  /** Whether a `LimitError` caused it. */
  isLimit = false;

  /** @param value What `pcall` gives for it. */
  constructor(message: string, readonly value: LuaValue) {
    super(message);
  }
}

/** A module went past one of its limits. */
export class LimitError extends Error {
  override name = "LimitError";
}

/** Becomes "bad argument #1 to 'name' (reason)". */
export class ArgumentError extends Error {
  override name = "ArgumentError";

  /** @param index From 0. */
  constructor(readonly index: number, reason: string) {
    super(reason);
  }
}
