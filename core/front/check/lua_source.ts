/** What can be seen in a module's Lua without running it, and so also on paths that did not run. */
import { FAMILY_NAMES, type FamilyName } from "../../base/family.ts";
import { nearest } from "../../base/text/suggest.ts";
import { familiesOf } from "../../game/engine/families.ts";
import type { Parts } from "../../host/parts.ts";
import { LuaTable } from "../../lua/table.ts";

const COMMENT_OR_STRING =
  /(?:--)?\[(=*)\[[^]*?(?:\]\1\]|$)|--.*|"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?/g;
const CALL = /(?<![\w.:]|function\s+)(\w+)(?:\s*([.:])\s*(\w+))?(?:\s*\.\s*\w+)*(?=\s*[({"])/g;

/** What no real client has, besides the tables that are declared so. */
const OTHOST_ONLY = new RegExp(
  "^(?:Keybind(?::create|\\.(?:add|trigger|showMenu))$|g_game\\.sendExtendedOpcode$|" +
    "\\w+ActionLayer\\w*$|ZO_CreateStringId$|GetString$)",
);

export interface SourceReport {
  readonly doubled: string[];
  readonly missing: { name: string; line: number; suggestion?: string }[];
  /** The engine's functions that only some families have. */
  readonly notEverywhere: { name: string; line: number; families: FamilyName[] }[];
  readonly unportable: { name: string; line: number; fix: string }[];
}

export function readCalls(parts: Parts, source: string): SourceReport {
  const code = source.replace(
    COMMENT_OR_STRING,
    (text) => (text.startsWith("--") ? "" : '"') + text.replace(/[^\n]/g, ""),
  );
  const report: SourceReport = { doubled: [], missing: [], notEverywhere: [], unportable: [] };
  const { double } = parts;
  const ownTables = parts.bridge.declarations.filter(({ isOthostOnly }) => isOthostOnly).map((
    { name },
  ) => name.split(".")[0]);
  const seen = new Set<string>();
  for (
    const { 1: call, index } of source.matchAll(
      /^(?:(?!--).)*?\b(dofile|loadUI|displayUI|importStyle)\s*\(?\s*["']\.\//gm,
    )
  ) {
    report.unportable.push({
      name: `"./" in ${call}`,
      line: source.slice(0, index).split("\n").length,
      fix: "write the path without it",
    });
  }
  for (const { 1: head, 2: joint = "", 3: member = "", index } of code.matchAll(CALL)) {
    const name = head + joint + member;
    if (seen.has(name)) continue;
    seen.add(name);
    const table = parts.vm.globals.get(head);
    const isOwn = () =>
      new RegExp(`\\b(?:function\\s+${name}\\b|(?:${name}|${head})\\s*=[^=])`).test(code);
    const line = () => code.slice(0, index).split("\n").length;
    // Code that first asks whether a function exists is ready for its absence.
    const isGuarded = () => new RegExp(`\\b${name}\\s+(?:then|and)\\b`).test(code);
    const families = head.startsWith("g_") ? familiesOf(head, member) : [];
    const isEverywhere = families.length === 0 || families.length === FAMILY_NAMES.length;
    if (!isEverywhere && !isOwn() && !isGuarded()) {
      report.notEverywhere.push({ name, line: line(), families });
    }
    const isOthostOnly = OTHOST_ONLY.test(name) || (member !== "" && ownTables.includes(head));
    if (isOthostOnly && !isOwn()) {
      report.unportable.push({
        name,
        line: line(),
        fix: "use it only where othost runs the module",
      });
    } else if (double.functions.get(head)?.has(member)) report.doubled.push(`${head}.${member}`);
    else if (
      /^g_|^Keybind$/.test(head) && member && parts.vm.index(table, member) === undefined
    ) {
      if (isOwn() || isGuarded()) continue;
      const known = table instanceof LuaTable
        ? table.entries().map(([key]) => `${head}.${key}`)
        : [];
      report.missing.push({ name, line: line(), suggestion: nearest(name, known) });
    }
  }
  return report;
}
