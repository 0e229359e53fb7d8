/** The glyphs of a TrueType or OpenType file, as polygons. */
import "dejavu-fonts-ttf/package.json" with { type: "json" };
import "opentype.js/package.json" with { type: "json" };
import type { Point } from "../../base/geometry.ts";
import { requireFrom } from "../../base/packages.ts";

/** Closed polygons, each as x, y, x, y… */
export type Contours = number[][];

interface PathCommand extends Point {
  readonly type: "M" | "L" | "Q" | "C" | "Z";
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

/** What we use of opentype.js's font. Lengths are in the font's own units, with y going up. */
interface ParsedFont {
  readonly unitsPerEm: number;
  readonly tables: { hhea: { ascender: number; descender: number; lineGap: number } };
  charToGlyph(character: string): { advanceWidth?: number; path: { commands: PathCommand[] } };
}

const CURVE_STEPS = 6;

/** A point of the Bézier curve with these control points. */
function along(points: Point[], t: number): Point {
  if (points.length === 1) return points[0];
  const between = points.slice(1).map((to, i) => ({
    x: points[i].x + (to.x - points[i].x) * t,
    y: points[i].y + (to.y - points[i].y) * t,
  }));
  return along(between, t);
}

function flatten(commands: readonly PathCommand[]): Point[][] {
  const polygons: Point[][] = [];
  for (const { type, x, y, x1, y1, x2, y2 } of commands) {
    if (type === "M") polygons.push([]);
    const points = polygons.at(-1) ?? [];
    if (type === "M" || type === "L") points.push({ x, y });
    else if (type !== "Z") {
      const second = type === "C" ? [{ x: x2, y: y2 }] : [];
      const controls = [points.at(-1)!, { x: x1, y: y1 }, ...second, { x, y }];
      for (let i = 1; i <= CURVE_STEPS; i++) points.push(along(controls, i / CURVE_STEPS));
    }
  }
  return polygons;
}

interface FontLibrary {
  parse(content: ArrayBuffer, options: { lowMemory: boolean }): ParsedFont;
}

/** Its lengths are in ems, and y goes up from the baseline. */
export class Typeface {
  readonly ascent: number;
  readonly lineHeight: number;
  private readonly font: ParsedFont;

  /** Throws if the file is no font. */
  constructor(content: Uint8Array) {
    const library = requireFrom<FontLibrary>("opentype.js", "dist/opentype.min.js");
    const { buffer } = new Uint8Array(content);
    this.font = library.parse(buffer, { lowMemory: true });
    const { unitsPerEm, tables: { hhea: { ascender, descender, lineGap } } } = this.font;
    this.ascent = ascender / unitsPerEm;
    this.lineHeight = (ascender - descender + lineGap) / unitsPerEm;
  }

  advance(character: string): number {
    return this.glyph(character).advance / this.font.unitsPerEm;
  }

  /** @param place Gives the pixel for a point of the glyph. */
  contours(character: string, place: (x: number, y: number) => Point): Contours {
    const { unitsPerEm } = this.font;
    return flatten(this.glyph(character).commands).map((polygon) =>
      polygon.map(({ x, y }) => place(x / unitsPerEm, y / unitsPerEm))
        .flatMap(({ x, y }) => [Math.round(x * 100) / 100, Math.round(y * 100) / 100])
    );
  }

  /** Glyphs are read only now. One that is damaged is blank, as in the client. */
  private glyph(character: string): { advance: number; commands: PathCommand[] } {
    try {
      const { advanceWidth = 0, path } = this.font.charToGlyph(character);
      return { advance: advanceWidth, commands: path.commands };
    } catch {
      return { advance: 0, commands: [] };
    }
  }
}

/** They never change, so hosts share them. */
const FREE_TYPEFACES = new Map<string, Typeface>();

/** One of the DejaVu fonts that come with othost, such as `DejaVuSans-Bold`. */
export function freeTypeface(name: string): Typeface {
  if (!FREE_TYPEFACES.has(name)) {
    const file = new URL(`ttf/${name}.ttf`, import.meta.resolve("dejavu-fonts-ttf/package.json"));
    FREE_TYPEFACES.set(name, new Typeface(Deno.readFileSync(file)));
  }
  return FREE_TYPEFACES.get(name)!;
}
