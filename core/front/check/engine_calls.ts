/** Which of the engine's functions a file calls, and which of them a real client may not have. */
import { FAMILY_NAMES, type FamilyName } from "../../base/family.ts";
import type { Place, Problem } from "../../base/problems/problem.ts";
import { familiesOf } from "../../game/engine/families.ts";
import type { Parts } from "../../host/parts.ts";
import type { Reading } from "./lua_reading.ts";
import { printTerm } from "./terms.ts";

/** What no real client has, besides the tables that are declared so. */
const OTHOST_ONLY = new RegExp(
  "^(?:Keybind(?::create|\\.(?:add|trigger|showMenu))$|g_game\\.sendExtendedOpcode$|" +
    "\\w+ActionLayer\\w*$|ZO_CreateStringId$|GetString$)",
);
const TAKES_PATH = /^(?:dofile|loadUI|displayUI|importStyle)$/;

export interface EngineCalls {
  readonly doubled: string[];
  /** The engine's functions that only some families have. */
  readonly notEverywhere: { name: string; place: Place; families: FamilyName[] }[];
  readonly unportable: Problem[];
  /** Its first call of opentibiabr's `Keybind`, which is in that client's Lua and not its engine. */
  keybindUse?: Place;
}

export function engineCallsOf(
  { bridge, double }: Parts,
  { uses, assignments, asked }: Reading,
): EngineCalls {
  const calls: EngineCalls = { doubled: [], notEverywhere: [], unportable: [] };
  const ownTables = bridge.declarations
    .filter(({ isOthostOnly }) => isOthostOnly)
    .map(({ name }) => name.split(".")[0]);
  const assigned = new Set(assignments.map(({ target }) => printTerm(target)));
  const seen = new Set<string>();
  for (const { term, place, args: [first] } of uses.filter(({ how }) => how === "call")) {
    if (TAKES_PATH.test(term.name) && first?.kind === "string" && first.text?.startsWith("./")) {
      const cause = `the real client has no "./" in ${term.name}`;
      calls.unportable.push({ place, cause, fix: "write the path without it" });
    }
    let start = term;
    while (start.kind === "field" && start.base.kind === "field") start = start.base;
    if (start.kind === "field" && start.base.kind !== "global") continue;
    const [table, member = ""] = printTerm(start).split(".");
    const name = start.kind === "field" ? table + start.joint + member : table;
    if (seen.has(name)) continue;
    seen.add(name);
    const isOwn = assigned.has(table) || assigned.has(printTerm(start));
    const families = table.startsWith("g_") ? familiesOf(table, member) : [];
    const isEverywhere = families.length === 0 || families.length === FAMILY_NAMES.length;
    if (!isEverywhere && !isOwn && !asked.has(name)) {
      calls.notEverywhere.push({ name, place, families });
    }
    if (table === "Keybind" && !isOwn && !asked.has(table)) calls.keybindUse ??= place;
    if (!isOwn && (OTHOST_ONLY.test(name) || (member !== "" && ownTables.includes(table)))) {
      const cause = `the real client has no ${name}`;
      calls.unportable.push({ place, cause, fix: "use it only where othost runs the module" });
    } else if (double.functions.get(table)?.has(member)) calls.doubled.push(`${table}.${member}`);
  }
  return calls;
}
