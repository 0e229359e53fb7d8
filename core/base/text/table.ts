import { padToWidth, widthOf } from "./width.ts";

/** Lines with the cells of `rows` in aligned columns. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, i) => widths[i] = Math.max(widths[i] ?? 0, widthOf(cell)));
  }
  return rows.map((row) => row.map((cell, i) => padToWidth(cell, widths[i])).join("  ").trimEnd());
}
