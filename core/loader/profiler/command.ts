/** The profiler in the console. */
import type { BuiltInCommand } from "../../base/command.ts";
import { CommandError } from "../../base/problems/errors.ts";
import { saveText } from "../../base/storage/disk_entry.ts";
import { nearest } from "../../base/text/suggest.ts";
import { alignColumns } from "../../base/text/table.ts";
import { typedPath } from "../../base/typed_path.ts";
import type { Profiler } from "./profiler.ts";
import type { ProfileRow, ProfileSummary } from "./summary.ts";

const SHOWN_ROWS = 10;
const VERBS = ["start", "stop", "show", "save"];
const HEADINGS = { own: "own ms", total: "total ms", calls: "calls", longest: "longest ms" };

type Column = keyof typeof HEADINGS;

function tableOf(title: string, rows: readonly ProfileRow[], columns: Column[]): string[] {
  if (rows.length === 0) return [];
  const cell = (row: ProfileRow, column: Column) =>
    row[column].toFixed(column === "calls" ? 0 : 2).padStart(HEADINGS[column].length + 3);
  const heading = [...columns.map((column) => `   ${HEADINGS[column]}`), title];
  const body = rows.slice(0, SHOWN_ROWS)
    .map((row) => [...columns.map((column) => cell(row, column)), row.name, row.place]);
  return ["", ...alignColumns([heading, ...body])];
}

function linesOf({ recorded, busy, modules, functions, handlers }: ProfileSummary): string[] {
  return [
    `Lua ran for ${busy.toFixed(1)} of ${recorded.toFixed(1)} ms.`,
    "The times are fengari's, not LuaJIT's, and so relative: compare them only with each other.",
    ...tableOf("Module", modules, ["own"]),
    ...tableOf("Function", functions, ["own", "total", "calls"]),
    ...tableOf("Timer, signal or key", handlers, ["total", "longest", "calls"]),
  ];
}

function save(profiler: Profiler, file: string): string {
  saveText(typedPath(file), profiler.cpuProfile());
  return `Saved ${file}`;
}

function run(profiler: Profiler, line: string): string[] {
  const [, word, rest] = /^(\S*)\s*(.*)$/s.exec(line.trim())!;
  const verb = word || "show";
  const file = rest.replace(/^"(.*)"$/, "$1");
  switch (verb) {
    case "start":
      profiler.start();
      return ["The profiler is recording. To end it: profiler stop [FILE.cpuprofile]"];
    case "stop":
      profiler.stop();
      return [...linesOf(profiler.summary()), ...file ? ["", save(profiler, file)] : []];
    case "show":
      return linesOf(profiler.summary());
    case "save":
      if (file === "") throw new CommandError("profiler save takes the name of a .cpuprofile file");
      return [save(profiler, file)];
    default:
      throw new CommandError(`profiler takes ${VERBS.join(", ")}, not "${verb}"`, {
        suggestion: nearest(verb, VERBS),
      });
  }
}

export function profilerCommand(profiler: Profiler): BuiltInCommand {
  return {
    name: "profiler",
    help: "start, stop [FILE], show, save FILE: where Lua's time goes",
    isPrivileged: true,
    run: (_, line) => run(profiler, line),
  };
}
