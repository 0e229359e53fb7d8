/** Coverage as an lcov tracefile, and as a table. */
import { saveText, shownPath } from "../../base/storage/disk_entry.ts";
import { alignColumns } from "../../base/text/table.ts";
import type { FileCoverage } from "./measure.ts";

type Measures = Pick<FileCoverage, "lines" | "functions">;

function linesRun({ lines }: Measures): number {
  return lines.filter(({ hits }) => hits > 0).length;
}

function functionsRun({ functions }: Measures): number {
  return functions.filter(({ calls }) => calls > 0).length;
}

function recordOf(file: FileCoverage): string[] {
  const { path, lines, functions } = file;
  return [
    "TN:",
    `SF:${path}`,
    ...functions.map(({ line, name }) => `FN:${line},${name}`),
    ...functions.map(({ calls, name }) => `FNDA:${calls},${name}`),
    `FNF:${functions.length}`,
    `FNH:${functionsRun(file)}`,
    ...lines.map(({ line, hits }) => `DA:${line},${hits}`),
    `LF:${lines.length}`,
    `LH:${linesRun(file)}`,
    "end_of_record",
  ];
}

export function writeLcov(path: string, files: readonly FileCoverage[]): void {
  const text = files.flatMap(recordOf).map((line) => `${line}\n`).join("");
  saveText(path, text);
}

/** As in `3, 7-12`. A range goes on over lines that have no code. */
function neverRun({ lines }: Measures): string {
  const ranges: { first: number; last: number }[] = [];
  lines.forEach(({ line, hits }, i) => {
    if (hits > 0) return;
    if (lines[i - 1]?.hits === 0) ranges.at(-1)!.last = line;
    else ranges.push({ first: line, last: line });
  });
  return ranges.map(({ first, last }) => first === last ? first : `${first}-${last}`).join(", ");
}

function figuresOf(measures: Measures): string[] {
  const { lines, functions } = measures;
  // Rounded down, so that only all of them is 100%.
  const percent = Math.floor(linesRun(measures) / lines.length * 1000) / 10;
  return [
    `${percent.toFixed(1)}%`.padStart("100.0%".length),
    `${linesRun(measures)}/${lines.length}`,
    `${functionsRun(measures)}/${functions.length}`,
  ];
}

export function coverageTable(files: readonly FileCoverage[]): string[] {
  if (files.length === 0) return ["There is no Lua to measure the coverage of."];
  const all = {
    lines: files.flatMap(({ lines }) => lines),
    functions: files.flatMap(({ functions }) => functions),
  };
  const rowOf = (file: FileCoverage) => [
    shownPath(file.path),
    ...figuresOf(file),
    neverRun(file),
  ];
  return alignColumns([
    ["File", "Covered", "Lines", "Functions", "Never ran"],
    ...files.map(rowOf),
    ["All files", ...figuresOf(all)],
  ]);
}
