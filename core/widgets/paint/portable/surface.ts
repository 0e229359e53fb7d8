import { BLACK } from "../../../base/color.ts";
import { hasArea, intersection, moved, type Rect } from "../../../base/geometry.ts";
import { Bitmap, type Pen } from "./bitmap.ts";
import type { Lettering, Primitive, Textured } from "./drawing.ts";
import type { Masks } from "./masks.ts";
import { type Placement, turned } from "./placement.ts";

/** The most pixels that one picture may have. */
export const MAX_PIXELS = 8192 * 8192;

/** A part of the screen that primitives are drawn on. */
export class Surface {
  readonly bitmap: Bitmap;
  /** Whether text cursors are in the lit half of their blink. */
  showsCursors = true;

  /** @param masks Their density is how many of the bitmap's pixels go to one of the screen's. */
  constructor(readonly area: Rect, private readonly masks: Masks) {
    this.bitmap = new Bitmap(area.width * masks.density, area.height * masks.density);
  }

  /** Where a rectangle of the screen is in the bitmap. */
  inBitmap({ x, y, width, height }: Rect): Rect {
    const { density } = this.masks;
    return {
      x: (x - this.area.x) * density,
      y: (y - this.area.y) * density,
      width: width * density,
      height: height * density,
    };
  }

  clear(rect: Rect): void {
    const clip = this.inBitmap(intersection(rect, this.area));
    this.bitmap.fill(clip, { color: BLACK, alpha: 1, clip, turn: undefined });
  }

  /** @param limit Nothing outside it is touched. */
  draw(primitive: Primitive, placement: Placement, limit: Rect): void {
    const { color } = primitive;
    const { clip = limit, turn, rect: origin, opacity } = placement;
    const pen = {
      color,
      alpha: color.a / 255 * opacity,
      clip: this.inBitmap(intersection(intersection(clip, limit), this.area)),
      turn: turn && { ...turn, ...this.inBitmap({ ...this.area, ...turned(this.area, turn) }) },
    };
    const at = (rect: Rect) => this.inBitmap(moved(rect, origin));
    if (primitive.kind === "image") this.drawImage(primitive, at, pen);
    else if (primitive.kind === "glyphs") this.drawGlyphs(primitive, at, pen);
    else if (this.showsCursors || !primitive.blinks) this.bitmap.fill(at(primitive.rect), pen);
  }

  private drawImage(
    { image, frame, fit, quads }: Textured,
    at: (rect: Rect) => Rect,
    pen: Pen,
  ): void {
    const { art, density: zoom } = this.masks;
    const texture = art.texture(image, frame);
    if (!texture) return;
    for (const [x, y, width, height, fromX, fromY, fromWidth, fromHeight] of quads) {
      const from = { x: fromX, y: fromY, width: fromWidth, height: fromHeight };
      this.bitmap.draw(at({ x, y, width, height }), { texture, from, fit, zoom }, pen);
    }
  }

  private drawGlyphs(
    { glyphs, rect, spread }: Lettering,
    at: (rect: Rect) => Rect,
    pen: Pen,
  ): void {
    const frame = at(rect);
    for (const [key, x, y] of glyphs) {
      const mask = this.masks.get(key, spread);
      if (!mask) continue;
      const whole = moved(mask, at({ x, y, width: 0, height: 0 }));
      const shown = intersection(whole, frame);
      if (!hasArea(shown)) continue;
      const from = moved(shown, { x: -whole.x, y: -whole.y });
      this.bitmap.draw(shown, { texture: mask, from, fit: "smooth", zoom: 1 }, pen);
    }
  }
}
