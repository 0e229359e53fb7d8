/** How the double keeps what its getters are to answer. */
import { LuaTable } from "../../lua/table.ts";

/** `getMaxHealth`, `setMaxHealth` and `isPremium` are about `maxHealth` and `premium`. */
export function stateName(functionName: string): string {
  return functionName.replace(
    /^(?:get|set|is)([A-Z]+?)(?=[A-Z][a-z]|[^A-Z]|$)/,
    (_, head) => head.toLowerCase(),
  );
}

/** The table that serves a getter that takes a number. It is made if it is not there. */
export function answersByNumber(state: LuaTable, name: string): LuaTable {
  const known = state.get(name);
  if (known instanceof LuaTable) return known;
  const answers = new LuaTable();
  state.set(name, answers);
  return answers;
}
