/**
 * A Lua error is only a value, and usually a string with its place in front. What is known as
 * that string is put together is kept beside it, so that no one has to take it apart again.
 */
import type { Problem } from "../../base/problems/problem.ts";
import { type Bytes, fromArray, textOf } from "../../base/text/bytes.ts";
import type { LuaThread } from "./internals.ts";
import { lobject, replace } from "./load.ts";
import { TYPE_ERROR_FORMAT } from "./wording.ts";

/** A name that was nil when it was indexed or called. */
export interface Missing {
  readonly action: string;
  /** As a message words it: `global`, `field`, `method`, `local` or `upvalue`. */
  readonly kind: string;
  readonly name: string;
}

/** The newest message that was made for an error, and what it tells of. */
export interface ErrorOrigin {
  readonly message: Bytes;
  readonly problem: Problem;
  readonly missing?: Missing;
  /** Set where the error only leaves the running code, and nothing has gone wrong. */
  readonly isHarmless?: boolean;
}

const POSITION_FORMAT = "%s:%d: %s";
const CALL_FIX = "check the spelling, and that it is defined before this line runs";
const VALUE_FIX = "check that it has a value here";

/** fengari words a cause first, and then puts the position before it. */
let worded: { fix: string; missing?: Missing } | undefined;

function noteCause(format: Bytes, args: readonly unknown[]): void {
  if (format === TYPE_ERROR_FORMAT) {
    const [action, type, variable] = (args as Uint8Array[]).map(fromArray);
    const named = type === "nil" && /^ \((\w+) '(.*)'\)$/.exec(variable);
    worded = {
      fix: action === "call" ? CALL_FIX : VALUE_FIX,
      missing: named ? { action, kind: named[1], name: named[2] } : undefined,
    };
  } else worded = format.startsWith("attempt to compare") ? { fix: VALUE_FIX } : undefined;
}

export function keepErrorOrigins(): void {
  const { luaO_pushfstring, luaO_pushvfstring } = lobject;
  replace(lobject, {
    luaO_pushvfstring(L, format, args) {
      noteCause(fromArray(format), args);
      return luaO_pushvfstring(L, format, args);
    },
    luaO_pushfstring(L, format, ...args) {
      const message = luaO_pushfstring(L, format, ...args);
      if (fromArray(format) !== POSITION_FORMAT) return message;
      const [file, line, cause] = args as [Uint8Array, number, Uint8Array];
      const place = { file: textOf(fromArray(file)), line };
      const problem = { place, cause: textOf(fromArray(cause)), fix: worded?.fix };
      L.l_G.origin = { message: fromArray(message), problem, missing: worded?.missing };
      worded = undefined;
      return message;
    },
  });
}

/** The origin of an error's value, if it is the newest message or that with more after it. */
export function originOf({ l_G: { origin } }: LuaThread, value: unknown): ErrorOrigin | undefined {
  if (!origin || typeof value !== "string" || !value.startsWith(origin.message)) return undefined;
  const cause = origin.problem.cause + textOf(value.slice(origin.message.length));
  return { ...origin, message: value, problem: { ...origin.problem, cause } };
}
