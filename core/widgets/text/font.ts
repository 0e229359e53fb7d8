import type { Color } from "../../base/color.ts";
import type { Point, Size } from "../../base/geometry.ts";

export interface FontMetrics {
  /** Of every glyph. */
  readonly height: number;
  /** Where the first line starts. */
  readonly yOffset: number;
  /** What a block of text is higher than its lines. */
  readonly extraHeight?: number;
  /** Between glyphs, and between lines. It is often negative. */
  readonly spacing: Size;
}

/** A glyph's corner in an image, or its polygons with a name that tells them from all others. */
export type GlyphArt =
  | Point & { readonly image: string }
  | { readonly key: string; contours(): number[][] };

/** A rim around each glyph. */
export interface Stroke {
  readonly width: number;
  readonly color: Color;
}

export const NO_SPACING: Size = { width: 0, height: 0 };

/** Measures text, and knows what its glyphs look like. */
export abstract class Font {
  readonly stroke: Stroke | undefined;

  constructor(readonly name: string) {}

  abstract get metrics(): FontMetrics;

  abstract artOf(character: string): GlyphArt;

  /** @param character No control character. It may be a stray byte. */
  protected abstract measureGlyph(character: string): number;

  get lineHeight(): number {
    return this.metrics.height + this.metrics.spacing.height;
  }

  glyphWidth(character: string): number {
    return character < " " ? 0 : this.measureGlyph(character);
  }

  /** From the start of this character to the start of the next. */
  advance(character: string): number {
    return character < " " ? 0 : this.glyphWidth(character) + this.metrics.spacing.width;
  }

  widthOf(line: string): number {
    let advances = 0;
    for (const character of line) advances += this.advance(character);
    return this.widthAfter(advances);
  }

  /** The width of a line whose characters advance so far: no spacing follows the last. */
  widthAfter(advances: number): number {
    return advances > 0 ? advances - this.metrics.spacing.width : 0;
  }
}
