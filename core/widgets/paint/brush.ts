import { type Color, WHITE } from "../../base/color.ts";
import {
  hasArea,
  intersection,
  moved,
  ORIGIN,
  type Point,
  type Rect,
} from "../../base/geometry.ts";
import type { Images } from "../images/images.ts";
import type { Font } from "../text/font.ts";
import { aligned, type Glyph, TextBlock } from "../text/text_block.ts";
import type { Outline, Primitive, Quad, Textured } from "./portable/drawing.ts";

/** A part of an image, and where it goes. */
export interface ImagePart {
  readonly to: Rect;
  /** All of the image, if it is left out. */
  readonly from?: Rect;
}

export interface BrushServices {
  readonly images: Images;
  /** It gets the outline of each glyph that is drawn. */
  readonly outlines: Map<string, Outline>;
  readonly now: number;
}

function times({ x, y, width, height }: Rect, scale: number): Rect {
  return { x: x * scale, y: y * scale, width: width * scale, height: height * scale };
}

function product(a: Color, b: Color): Color {
  return { r: a.r * b.r / 255, g: a.g * b.g / 255, b: a.b * b.b / 255, a: a.a * b.a / 255 };
}

/** Collects one widget's primitives. It takes rectangles in the screen's pixels. */
export class Brush {
  readonly primitives: Primitive[] = [];
  /** The time on the host's clock at which the widget will look different by itself. */
  until = Infinity;
  private readonly shift: Point;

  constructor(private readonly services: BrushServices, origin: Point) {
    this.shift = { x: -origin.x, y: -origin.y };
  }

  fill(rect: Rect, color: Color): void {
    if (color.a === 0 || !hasArea(rect)) return;
    this.primitives.push({ kind: "fill", rect: moved(rect, this.shift), color });
  }

  /** A fill that blinks in the page. */
  cursor(rect: Rect, color: Color): void {
    this.primitives.push({ kind: "fill", rect: moved(rect, this.shift), color, blinks: true });
  }

  image(path: string, parts: ImagePart[], color = WHITE, fit: Textured["fit"] = "smooth"): void {
    const { images, now } = this.services;
    const size = images.size(path);
    if (!size || color.a === 0) return;
    const quads = parts.flatMap(({ to, from = { ...ORIGIN, ...size } }): Quad[] => {
      if (!hasArea(to) || !hasArea(from)) return [];
      const { x, y, width, height } = moved(to, this.shift);
      return [[x, y, width, height, from.x, from.y, from.width, from.height]];
    });
    if (quads.length === 0) return;
    const image = images.nameOf(path);
    const { frame, until } = images.frameAt(image, now);
    this.until = Math.min(this.until, until);
    this.primitives.push({ kind: "image", image, frame, color, fit, quads });
  }

  /** Text in one colour, cut to a rectangle. */
  text(text: string, font: Font, rect: Rect, align: number, color: Color): void {
    const block = new TextBlock(font, text, align);
    const at = aligned(block.size, rect, align);
    const origin = { x: rect.x + at.x, y: rect.y + at.y };
    this.glyphs(font, block.glyphsIn(rect, origin), rect, color);
  }

  /** Glyphs at their places, cut to a rectangle. They grow by `scale` from its corner. */
  glyphs(font: Font, glyphs: readonly Glyph[], rect: Rect, color: Color, scale = 1): void {
    const scaled = (box: Rect) => moved(times(moved(box, { x: -rect.x, y: -rect.y }), scale), rect);
    const parts: ImagePart[] = [];
    const outlined: [string, number, number][] = [];
    let sheet = "";
    for (const glyph of glyphs) {
      if (glyph.character < " ") continue;
      const art = font.artOf(glyph.character);
      if ("image" in art) {
        const shown = intersection(glyph, rect);
        const from = moved(shown, { x: art.x - glyph.x, y: art.y - glyph.y });
        sheet = art.image;
        parts.push({ to: scaled(shown), from });
      } else if (glyph.character !== " ") {
        const { x, y } = moved(scaled(glyph), this.shift);
        outlined.push([this.outlineKey(art, scale), Math.round(x), Math.round(y)]);
      }
    }
    if (parts.length > 0) this.image(sheet, parts, color);
    if (outlined.length === 0 || color.a === 0) return;
    const { width, height } = scaled(rect);
    const frame = moved(
      { ...rect, width: Math.round(width), height: Math.round(height) },
      this.shift,
    );
    const letter = (color: Color, spread: number) =>
      this.primitives.push({ kind: "glyphs", color, rect: frame, spread, glyphs: outlined });
    if (font.stroke) letter(product(font.stroke.color, color), font.stroke.width);
    letter(color, 0);
  }

  private outlineKey(art: { key: string; contours(): Outline }, scale: number): string {
    const { outlines } = this.services;
    const key = scale === 1 ? art.key : `${art.key} ${scale}`;
    if (!outlines.has(key)) {
      outlines.set(key, art.contours().map((points) => points.map((at) => at * scale)));
    }
    return key;
  }
}
