import type { FamilyName } from "../../base/family.ts";
import {
  ALIGN,
  half,
  moved,
  overlaps,
  type Point,
  type Rect,
  type Size,
} from "../../base/geometry.ts";
import type { Font } from "./font.ts";
import { sourceIndexes, wrapText } from "./wrap.ts";

export interface Line {
  /** Its index into the block's `text`. */
  readonly start: number;
  readonly text: string;
  readonly width: number;
}

/** One character in its place. A line break is a glyph one pixel wide that begins the next line. */
export interface Glyph extends Rect {
  readonly character: string;
  /** Its index into the block's `source`. */
  readonly index: number;
}

/** Where something of that size goes in an area. */
export function aligned(size: Size, area: Size, align: number): Point {
  const along = (room: number, end: number, center: number) => {
    if (align & end) return room;
    return align & center ? half(room) : 0;
  };
  return {
    x: along(area.width - size.width, ALIGN.Right, ALIGN.HorizontalCenter),
    y: along(area.height - size.height, ALIGN.Bottom, ALIGN.VerticalCenter),
  };
}

/** Text set in lines. Places are relative to its top left corner. */
export class TextBlock {
  /** With the line breaks and hyphens of wrapping. */
  readonly text: string;
  readonly lines: readonly Line[];
  readonly size: Size;
  private sourceIndexes: Uint32Array | undefined;

  constructor(
    readonly font: Font,
    readonly source: string,
    readonly align: number,
    readonly wrapWidth?: number,
    family?: FamilyName,
  ) {
    this.text = wrapWidth === undefined ? source : wrapText(font, source, wrapWidth, family);
    let start = 0;
    this.lines = this.text.split("\n").map((text) => {
      const line = { start, text, width: font.widthOf(text) };
      start += text.length + 1;
      return line;
    });
    const width = this.lines.reduce((widest, line) => Math.max(widest, line.width), 0);
    const lastTop = source === "" ? 0 : this.topOf(this.lines.length - 1);
    const { height, extraHeight = 0 } = font.metrics;
    this.size = { width, height: lastTop + height + extraHeight };
  }

  /** The index into `source` for one into `text`. */
  sourceIndex(index: number): number {
    if (this.text.length === this.source.length) return index;
    this.sourceIndexes ??= sourceIndexes(this.source, this.text);
    return this.sourceIndexes[index];
  }

  /** The line that holds a place in `source`. */
  rowOf(position: number): number {
    return this.lines.findLastIndex(({ start }) => this.sourceIndex(start) <= position);
  }

  /** The glyph that ends at a place in `source`. There is none at the start. */
  glyphBefore(position: number): Glyph | undefined {
    let found: Glyph | undefined;
    for (const glyph of this.glyphsOf(this.rowOf(position))) {
      if (glyph.index >= position && found) break;
      found = glyph;
    }
    return position > 0 ? found : undefined;
  }

  /** In order, the glyphs of the lines that reach between two heights. */
  *glyphs(top = -Infinity, bottom = Infinity): Generator<Glyph> {
    for (let row = 0; row < this.lines.length; row++) {
      const y = this.topOf(row);
      if (y < bottom && y + this.font.metrics.height > top) yield* this.glyphsOf(row);
    }
  }

  /** The glyphs that reach into a rectangle of the screen, with the block's corner at `origin`. */
  glyphsIn(rect: Rect, origin: Point): Glyph[] {
    const area = moved(rect, { x: -origin.x, y: -origin.y });
    return this.glyphs(area.y, area.y + area.height).filter((glyph) => overlaps(glyph, area))
      .map((glyph) => ({ ...glyph, ...moved(glyph, origin) })).toArray();
  }

  private topOf(row: number): number {
    return this.font.metrics.yOffset + row * this.font.lineHeight;
  }

  private *glyphsOf(row: number): Generator<Glyph> {
    const { font } = this;
    const { height } = font.metrics;
    const line = this.lines[row];
    const y = this.topOf(row);
    let { x } = aligned({ width: line.width, height }, this.size, this.align);
    let at = line.start;
    if (row > 0) yield { character: "\n", index: this.sourceIndex(at - 1), x, y, width: 1, height };
    for (const character of line.text) {
      const width = font.glyphWidth(character);
      yield { character, index: this.sourceIndex(at), x, y, width, height };
      x += font.advance(character);
      at += character.length;
    }
  }
}
