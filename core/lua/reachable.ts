import type { LuaClosure } from "./fengari/internals.ts";
import { LuaTable } from "./table.ts";
import { fromSlot, isClosure, LuaUserdata, type LuaValue } from "./values.ts";

/**
 * The tables that some values lead to, through fields, metatables and upvalues.
 *
 * @param enters Whether to look at the upvalues of a function.
 */
export function reachableTables(
  roots: readonly LuaValue[],
  enters = (_closure: LuaClosure) => true,
): Set<LuaTable> {
  const tables = new Set<LuaTable>();
  const seen = new Set<LuaValue>(roots);
  const add = (value: LuaValue | null) => {
    if (typeof value === "object" && value !== null) seen.add(value);
  };
  for (const value of seen) {
    if (value instanceof LuaTable) {
      tables.add(value);
      add(value.metatable);
      value.visitSlots((slot) => add(fromSlot(slot)));
    } else if (value instanceof LuaUserdata) {
      add(value.fields);
      add(value.metatable);
    } else if (isClosure(value) && enters(value)) {
      for (const slot of value.upvals) add(fromSlot(slot));
    }
  }
  return tables;
}
