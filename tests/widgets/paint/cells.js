/** The real client's picture of 31 drawing rules, one to a cell. */
import { join } from "node:path";
import { decodePng } from "../../../core/widgets/images/png.ts";
import { CASES, read } from "../../support.js";

export const DRAWING_MODULES = join(CASES, "drawing", "modules");
const TOLERANCE = 8;
const NAMES = [...read(DRAWING_MODULES, "case", "case.otui").matchAll(/\/\/ (.*)/g)].map((m) =>
  m[1]
);

/** The cells in which a PNG is further from the client's than a screen would show. */
export function wrongCells(png) {
  const [expected] = decodePng(Deno.readFileSync(join(CASES, "drawing", "expected.png")));
  const [actual] = decodePng(png);
  if (actual.width !== expected.width || actual.height !== expected.height) return ["the size"];
  const wrong = new Set();
  expected.data.forEach((level, i) => {
    if (i % 4 === 3 || Math.abs(level - actual.data[i]) <= TOLERANCE) return;
    const pixel = i >> 2;
    const cell = Math.floor(pixel / 800 / 70) * 8 + Math.floor(pixel % 800 / 90);
    wrong.add(NAMES[cell] ?? "between the cells");
  });
  return [...wrong];
}
