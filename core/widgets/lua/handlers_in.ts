import type { LuaClosure } from "../../lua/fengari/internals.ts";
import { LuaTable } from "../../lua/table.ts";
import { isClosure, type LuaValue } from "../../lua/values.ts";

const MAX_SLOTS = 64;

/** The Lua functions in a signal's field. A long table is data, not a list of slots. */
export function handlersIn(value: LuaValue): LuaClosure[] {
  if (value instanceof LuaTable) {
    return value.length <= MAX_SLOTS ? value.items().filter(isClosure) : [];
  }
  return isClosure(value) ? [value] : [];
}
