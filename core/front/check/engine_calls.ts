/** Which of the engine's functions a file calls, and which of them a real client may not have. */
import { FAMILY_NAMES, type FamilyName } from "../../base/family.ts";
import type { Place, Problem } from "../../base/problems/problem.ts";
import { familiesOf } from "../../game/engine/families.ts";
import type { Parts } from "../../host/parts.ts";
import type { Reading, Use } from "./lua_reading.ts";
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

/** What a call starts with: `g_game.talk` for `g_game.talk.x()`. None if that is no global. */
function globalStartOf(term: Use["term"]): Use["term"] | undefined {
  if (term.kind === "global" || term.base.kind === "global") return term;
  return term.base.kind === "field" ? globalStartOf(term.base) : undefined;
}

function dottedPath({ term, place, args: [first] }: Use): Problem | undefined {
  const isDotted = first?.kind === "string" && first.text?.startsWith("./");
  if (!isDotted || !TAKES_PATH.test(term.name)) return undefined;
  const cause = `the real client has no "./" in ${term.name}`;
  return { place, cause, fix: "write the path without it" };
}

export function engineCallsOf(
  { bridge, double }: Pick<Parts, "bridge" | "double">,
  { uses, assignments, asked }: Reading,
): EngineCalls {
  const calls: EngineCalls = { doubled: [], notEverywhere: [], unportable: [] };
  const ownTables = bridge.declarations
    .filter(({ isOthostOnly }) => isOthostOnly)
    .map(({ name }) => name.split(".")[0]);
  const assigned = new Set(assignments.map(({ target }) => printTerm(target)));
  const seen = new Set<string>();
  for (const use of uses.filter(({ how }) => how === "call")) {
    const { term, place } = use;
    const pathProblem = dottedPath(use);
    if (pathProblem) calls.unportable.push(pathProblem);
    const start = globalStartOf(term);
    if (!start) continue;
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
