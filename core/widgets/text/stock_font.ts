/** Text metrics that need no font file, so that a host that draws nothing reads none. */
import { readable } from "../../base/text/bytes.ts";
import { Font, type FontMetrics, type GlyphArt, NO_SPACING } from "./font.ts";
import { type Contours, freeTypeface } from "./typeface.ts";

export const DEFAULT_FONT = "verdana-11px-antialised";

/** How far characters advance at 11 pixels. The first pattern that fits decides. */
const ADVANCES: readonly [RegExp, number][] = [
  [/[\p{M}\p{Cc}]/u, 0],
  [/[ \xa0ijl.,:;'|!]/, 4],
  [/[Iftr()[\]{}/\\"-]/, 5],
  [/[mwMW@%]|[^\0-\u2e7f]/u, 11],
  [/\p{Lu}/u, 8],
];
const ASCII_ADVANCES = new Array<number | undefined>(128);

function advanceOf(character: string): number {
  return ADVANCES.find(([pattern]) => pattern.test(character))?.[1] ?? 7;
}

/** Stands in for any font that was not imported. Its size is in its name: `verdana-11px-rounded`. */
export class StockFont extends Font {
  override readonly metrics: FontMetrics;
  private readonly pixels: number;
  private readonly isMonospaced: boolean;

  constructor(name: string) {
    super(name);
    this.pixels = Number(/(\d{1,3})px/.exec(name)?.[1] ?? 11);
    this.isMonospaced = /terminus|mono(?!chrome)/i.test(name);
    this.metrics = { height: Math.round(14 * this.pixels / 11), yOffset: 0, spacing: NO_SPACING };
  }

  override artOf(character: string): GlyphArt {
    const shown = readable(character);
    const key = `${this.pixels}${this.isMonospaced ? "m" : "p"}${shown}`;
    return { key, contours: () => this.contours(shown) };
  }

  /** DejaVu's glyph, in the middle of the room that the table gives it, or squeezed into it. */
  private contours(character: string): Contours {
    const face = freeTypeface(this.isMonospaced ? "DejaVuSansMono" : "DejaVuSans");
    const size = this.pixels;
    const room = this.measureGlyph(character);
    const advance = face.advance(character);
    const across = room > 0 ? Math.min(size, room / advance) : size;
    const left = (room - advance * across) / 2;
    return face.contours(character, (x, y) => ({ x: left + x * across, y: size - y * size }));
  }

  protected override measureGlyph(character: string): number {
    const code = character.charCodeAt(0);
    const advance = code < 128
      ? ASCII_ADVANCES[code] ??= advanceOf(character[0])
      : advanceOf(readable(character));
    return Math.round((this.isMonospaced && advance > 0 ? 7 : advance) * this.pixels / 11);
  }
}
