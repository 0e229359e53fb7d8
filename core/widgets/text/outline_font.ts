import { printColor } from "../../base/color.ts";
import { FileError, messageOf } from "../../base/problems/errors.ts";
import { readable } from "../../base/text/bytes.ts";
import { Font, type FontMetrics, type GlyphArt, NO_SPACING, type Stroke } from "./font.ts";
import { freeTypeface, Typeface } from "./typeface.ts";

export const DEFAULT_OUTLINE_SIZE = 12;
const MAX_SIZE = 512;
const MAX_STROKE = 16;

/** Which TrueType font, and how it is drawn. */
export interface OutlineChoice {
  readonly path: string;
  /** In pixels to the em. */
  readonly size: number;
  readonly stroke?: Stroke;
}

/** The file's name without its folder and its extension. */
export function familyNameOf(path: string): string {
  return path.replace(/^.*\/|\.[ot]tf$/gi, "");
}

/** As the client names it: `Verdana_12`, or with a stroke `Verdana_12_s1_000000ff`. */
export function outlineFontName({ path, size, stroke }: OutlineChoice): string {
  const suffix = stroke?.width ? `_s${stroke.width}_${printColor(stroke.color).slice(1)}` : "";
  return `${familyNameOf(path)}_${size}${suffix}`;
}

/** A TrueType font, measured as opentibiabr's client does. The file is read at its first use. */
export class OutlineFont extends Font {
  override readonly stroke: Stroke | undefined;
  private typeface: Typeface | undefined;
  private measured: FontMetrics | undefined;

  constructor(
    readonly choice: OutlineChoice,
    private readonly read: () => Uint8Array,
    private readonly report: (error: unknown) => void,
  ) {
    super(outlineFontName(choice));
    const { size, stroke } = choice;
    if (size < 1 || size > MAX_SIZE) {
      throw new Error(`a font's size is 1 to ${MAX_SIZE}, not ${size}`);
    }
    if (stroke && stroke.width > MAX_STROKE) {
      throw new Error(`a stroke is at most ${MAX_STROKE} pixels wide, not ${stroke.width}`);
    }
    this.stroke = stroke && stroke.width > 0 ? stroke : undefined;
  }

  /** A line is high enough for every glyph of Latin-1. */
  override get metrics(): FontMetrics {
    if (this.measured) return this.measured;
    const margin = this.stroke?.width ?? 0;
    let top = 0;
    let bottom = 0;
    for (let code = 32; code < 256; code++) {
      for (const contour of this.contours(String.fromCharCode(code))) {
        for (let i = 1; i < contour.length; i += 2) {
          top = Math.min(top, Math.round(contour[i]) - margin);
          bottom = Math.max(bottom, Math.round(contour[i]) + margin);
        }
      }
    }
    const height = Math.max(Math.round(this.face.lineHeight * this.choice.size), bottom - top);
    return this.measured = { height, yOffset: Math.abs(top), spacing: NO_SPACING };
  }

  override artOf(character: string): GlyphArt {
    const shown = readable(character);
    const key = `${this.choice.path} ${this.choice.size} ${shown}`;
    return { key, contours: () => this.contours(shown) };
  }

  protected override measureGlyph(character: string): number {
    if (character === "\x7f") return 1;
    const advance = this.face.advance(readable(character)) * this.choice.size;
    return Math.round(advance) + (this.stroke?.width ?? 0);
  }

  private get face(): Typeface {
    try {
      return this.typeface ??= new Typeface(this.read());
    } catch (error) {
      const cause = `cannot read it as a TrueType font: ${messageOf(error)}`;
      this.report(new FileError({ file: this.choice.path }, cause));
      return this.typeface = freeTypeface("DejaVuSans");
    }
  }

  private contours(character: string) {
    const { size } = this.choice;
    const baseline = Math.ceil(this.face.ascent * size);
    return this.face.contours(character, (x, y) => ({ x: x * size, y: baseline - y * size }));
  }
}
