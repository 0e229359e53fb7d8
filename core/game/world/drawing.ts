/** A floor as a drawing in text, one character a tile. */
import { ProblemError } from "../../base/problems/errors.ts";
import { GROUND, WALL, WATER } from "./item_types.ts";
import { AWARE, type WorldMap } from "./map.ts";
import { textIn } from "./reading.ts";
import type { Tile } from "./tile.ts";

export const PLAYER_MARK = "@";

/** The items that the usual characters stand for. */
export const USUAL_LEGEND: Readonly<Record<string, readonly number[]>> = {
  [PLAYER_MARK]: [GROUND],
  ".": [GROUND],
  "#": [GROUND, WALL],
  "~": [WATER],
};

export interface Cell {
  readonly column: number;
  readonly row: number;
  readonly mark: string;
}

/** Blank lines around a text, and the indentation that its rows share, are not a part of it. */
export function cellsOf(drawing: unknown): Cell[] {
  const rows = Array.isArray(drawing)
    ? drawing.map((row) => textIn("a row of the map", row))
    : unindented(textIn('"map"', drawing));
  const cells = rows.flatMap((text, row) =>
    [...text.trimEnd()].map((mark, column) => ({ column, row, mark }))
  );
  const [, second] = cells.filter(({ mark }) => mark === PLAYER_MARK);
  if (second) throw new ProblemError(`${whereIs(second)}: the player is drawn twice`);
  return cells.filter(({ mark }) => mark !== " ");
}

export function whereIs({ row, column }: Cell): string {
  return `the map's row ${row + 1}, column ${column + 1}`;
}

function unindented(text: string): string[] {
  const rows = text.trimEnd().split(/\r\n?|\n/);
  const indents = rows.map((row) => row.search(/\S/));
  const least = indents.reduce(
    (least, indent) => indent < 0 ? least : Math.min(least, indent),
    Infinity,
  );
  return rows.slice(indents.findIndex((indent) => indent >= 0)).map((row) => row.slice(least));
}

function markOf(tile: Tile): string {
  const creature = tile.topCreature;
  if (tile.creatures.some(({ isLocal }) => isLocal)) return PLAYER_MARK;
  if (creature) return [...creature.values.name][0] ?? "?";
  if (tile.blocksSight) return "#";
  if (!tile.isWalkable()) return "~";
  return tile.things.length > 1 ? "*" : ".";
}

/** What the player can see. A creature is its initial, and an item is `*`. */
export function drawFloor(map: WorldMap): string {
  const { centre } = map;
  const rows = Array.from({ length: AWARE.top + 1 + AWARE.bottom }, (): string[] => []);
  for (const tile of map.awareTiles(centre.z)) {
    const { x, y } = tile.position;
    rows[y - centre.y + AWARE.top][x - centre.x + AWARE.left] = markOf(tile);
  }
  const text = rows.map((row) => Array.from(row, (mark) => mark ?? " ").join("")).join("\n");
  return unindented(text).join("\n");
}
