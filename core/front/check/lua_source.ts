/** What can be seen in a module's Lua without running it, and so also on paths that did not run. */
import type { Runtime } from "../../host/parts.ts";
import { GameDouble } from "../../game/double/game_double.ts";
import { LuaTable } from "../../lua/table.ts";
import { didYouMean } from "../../base/text/suggest.ts";

const COMMENT_OR_STRING =
  /(?:--)?\[(=*)\[[^]*?(?:\]\1\]|$)|--.*|"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?/g;
const CALL = /(?<![\w.:]|function\s+)(\w+)(?:\s*([.:])\s*(\w+))?(?:\s*\.\s*\w+)*(?=\s*[({"])/g;

/** What no real client has. `KeybindManager` comes with otc-keybind-system. */
const OTHOST_ONLY = new RegExp(
  "^(?:(?:Command|lia|hook|GameDouble|KeybindManager)[.:]|" +
    "Keybind(?::create|\\.(?:add|trigger|showMenu))$|g_game\\.sendExtendedOpcode$|" +
    "\\w+ActionLayer\\w*$|ZO_CreateStringId$|GetString$)",
);

export interface SourceReport {
  readonly doubled: string[];
  readonly missing: { name: string; line: number; hint: string }[];
  readonly unportable: { name: string; line: number; fix: string }[];
}

export function readCalls(runtime: Runtime, source: string): SourceReport {
  const code = source.replace(
    COMMENT_OR_STRING,
    (text) => (text.startsWith("--") ? "" : '"') + text.replace(/[^\n]/g, ""),
  );
  const report: SourceReport = { doubled: [], missing: [], unportable: [] };
  const double = runtime.state(GameDouble);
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
    const table = runtime.vm.globals.get(head);
    const isOwn = () =>
      new RegExp(`\\b(?:function\\s+${name}\\b|(?:${name}|${head})\\s*=[^=])`).test(code);
    const line = () => code.slice(0, index).split("\n").length;
    // Code that first asks whether a function exists is ready for its absence.
    const isGuarded = () => new RegExp(`\\b${name}\\s+(?:then|and)\\b`).test(code);
    if (OTHOST_ONLY.test(name) && !isOwn()) {
      report.unportable.push({
        name,
        line: line(),
        fix: "use it only where othost runs the module",
      });
    } else if (double.functions.get(head)?.has(member)) report.doubled.push(`${head}.${member}`);
    else if (
      /^g_|^Keybind$/.test(head) && member && runtime.vm.index(table, member) === undefined
    ) {
      if (isOwn() || isGuarded()) continue;
      const known = table instanceof LuaTable
        ? table.entries().map(([key]) => `${head}.${key}`)
        : [];
      report.missing.push({ name, line: line(), hint: didYouMean(name, known) });
    }
  }
  return report;
}
