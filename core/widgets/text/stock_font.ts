/** Text metrics that need no font file, so that a host that draws nothing reads none. */
import { readable } from "../../base/text/bytes.ts";
import { Font, type FontMetrics, type GlyphArt, NO_SPACING } from "./font.ts";
import { type Contours, freeTypeface } from "./typeface.ts";

export const DEFAULT_FONT = "verdana-11px-antialised";

const ASCII_ADVANCES = Array.from(
  { length: 128 },
  (_, i) => asciiAdvanceOf(String.fromCharCode(i)),
);

/** How far a character advances at 11 pixels. */
function asciiAdvanceOf(character: string): number {
  if (character < " " || character === "\x7f") return 0;
  if (" ijl.,:;'|!".includes(character)) return 4;
  if ('Iftr()[]{}/\\"-'.includes(character)) return 5;
  if ("mwMW@%".includes(character)) return 11;
  return character >= "A" && character <= "Z" ? 8 : 7;
}

function otherAdvanceOf(character: string): number {
  if (/[\p{M}\p{Cc}]/u.test(character)) return 0;
  if (character === "\xa0") return 4;
  if (character > "\u2e7f") return 11;
  return /\p{Lu}/u.test(character) ? 8 : 7;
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
    const advance = ASCII_ADVANCES[character.charCodeAt(0)] ?? otherAdvanceOf(readable(character));
    return Math.round((this.isMonospaced && advance > 0 ? 7 : advance) * this.pixels / 11);
  }
}
