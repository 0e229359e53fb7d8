/** The loops over pixels. They blend and sample as OpenGL does for the client. */
import type { Color } from "../../../base/color.ts";
import { intersection, type Rect } from "../../../base/geometry.ts";
import type { Texture, Textured } from "./drawing.ts";
import { boundsOf, type Turn, unturned } from "./placement.ts";

/** How a rectangle is put down. All is in the bitmap's own pixels. */
export interface Pen {
  readonly color: Color;
  /** The colour's alpha with the widget's opacity, from 0 to 1. */
  readonly alpha: number;
  readonly clip: Rect;
  readonly turn: Turn | undefined;
}

/** A part of a texture. */
export interface Patch {
  readonly texture: Texture;
  readonly from: Rect;
  readonly fit: Textured["fit"];
  /** The size of its pixels where it is not stretched. */
  readonly zoom: number;
}

const WHITE_DOT: Patch = {
  texture: { width: 1, height: 1, data: Uint8Array.of(255, 255, 255, 255) },
  from: { x: 0, y: 0, width: 1, height: 1 },
  fit: "blocks",
  zoom: 1,
};

function clamp(index: number, length: number): number {
  return Math.max(0, Math.min(index, length - 1));
}

function isWhole({ x, y, width, height }: Rect): boolean {
  return [x, y, width, height].every(Number.isInteger);
}

/** Opaque pixels. */
export class Bitmap implements Texture {
  readonly data: Uint8Array<ArrayBuffer>;
  private readonly words: Uint32Array;

  constructor(readonly width: number, readonly height: number) {
    this.data = new Uint8Array(width * height * 4);
    this.words = new Uint32Array(this.data.buffer);
  }

  fill(rect: Rect, pen: Pen): void {
    if (pen.turn || !isWhole(rect)) return this.sample(rect, WHITE_DOT, pen);
    const { x, y, width, height } = intersection(rect, pen.clip);
    const { color: { r, g, b }, alpha } = pen;
    const [word] = new Uint32Array(Uint8Array.of(r, g, b, 255).buffer);
    for (let row = y; row < y + height && width > 0; row++) {
      const start = row * this.width + x;
      if (alpha === 1) this.words.fill(word, start, start + width);
      else for (let i = start; i < start + width; i++) this.blend(i * 4, r, g, b, alpha);
    }
  }

  draw(rect: Rect, patch: Patch, pen: Pen): void {
    const { from, zoom, fit } = patch;
    const keepsSize = fit === "tile" ||
      (rect.width === from.width * zoom && rect.height === from.height * zoom);
    if (keepsSize && !pen.turn && isWhole(rect)) this.copy(rect, patch, pen);
    else this.sample(rect, patch, pen);
  }

  private blend(at: number, r: number, g: number, b: number, alpha: number): void {
    const { data } = this;
    data[at] += (r - data[at]) * alpha + 0.5;
    data[at + 1] += (g - data[at + 1]) * alpha + 0.5;
    data[at + 2] += (b - data[at + 2]) * alpha + 0.5;
  }

  /** Pixel for pixel, and again from the start where the patch ends. */
  private copy(rect: Rect, { texture, from, zoom }: Patch, pen: Pen): void {
    const { x, y, width, height } = intersection(rect, pen.clip);
    if (width <= 0 || height <= 0) return;
    const { data } = texture;
    const red = pen.color.r / 255;
    const green = pen.color.g / 255;
    const blue = pen.color.b / 255;
    const alpha = pen.alpha / 255;
    const isPlain = red * green * blue * pen.alpha === 1;
    const pixels = this.data;
    const columns = new Int32Array(width);
    for (let i = 0; i < width; i++) {
      columns[i] = clamp(from.x + Math.floor((x + i - rect.x) / zoom) % from.width, texture.width) *
        4;
    }
    for (let row = y; row < y + height; row++) {
      const v = clamp(from.y + Math.floor((row - rect.y) / zoom) % from.height, texture.height);
      const line = v * texture.width * 4;
      for (let i = 0, at = (row * this.width + x) * 4; i < width; i++, at += 4) {
        const t = line + columns[i];
        if (data[t + 3] === 0) continue;
        if (isPlain && data[t + 3] === 255) {
          pixels[at] = data[t];
          pixels[at + 1] = data[t + 1];
          pixels[at + 2] = data[t + 2];
          continue;
        }
        this.blend(
          at,
          data[t] * red,
          data[t + 1] * green,
          data[t + 2] * blue,
          data[t + 3] * alpha,
        );
      }
    }
  }

  /** Stretched or turned. At its edges a patch takes in its neighbours in the texture. */
  private sample(rect: Rect, { texture, from, fit, zoom }: Patch, pen: Pen): void {
    const { turn, color } = pen;
    const area = intersection(boundsOf(rect, turn), pen.clip);
    const { data, width, height } = texture;
    const { cos = 1, sin = 0 } = turn ?? {};
    const scaleX = fit === "tile" ? 1 / zoom : from.width / rect.width;
    const scaleY = fit === "tile" ? 1 / zoom : from.height / rect.height;
    for (let row = area.y; row < area.y + area.height; row++) {
      const center = { x: area.x + 0.5, y: row + 0.5 };
      const start = turn ? unturned(center, turn) : center;
      for (let i = 0; i < area.width; i++) {
        const x = start.x - rect.x + i * cos;
        const y = start.y - rect.y - i * sin;
        if (x < 0 || y < 0 || x >= rect.width || y >= rect.height) continue;
        let u = x * scaleX;
        let v = y * scaleY;
        if (fit === "tile") {
          u %= from.width;
          v %= from.height;
        }
        u = from.x + (fit === "blocks" ? Math.floor(u) : u - 0.5);
        v = from.y + (fit === "blocks" ? Math.floor(v) : v - 0.5);
        const left = Math.floor(u);
        const top = Math.floor(v);
        const above = clamp(top, height) * width;
        const below = clamp(top + 1, height) * width;
        const a = (above + clamp(left, width)) * 4;
        const b = (above + clamp(left + 1, width)) * 4;
        const c = (below + clamp(left, width)) * 4;
        const d = (below + clamp(left + 1, width)) * 4;
        const wd = (u - left) * (v - top) / 255;
        const wc = (v - top) / 255 - wd;
        const wb = (u - left) / 255 - wd;
        const wa = 1 / 255 - wb - wc - wd;
        this.blend(
          (row * this.width + area.x + i) * 4,
          (data[a] * wa + data[b] * wb + data[c] * wc + data[d] * wd) * color.r,
          (data[a + 1] * wa + data[b + 1] * wb + data[c + 1] * wc + data[d + 1] * wd) * color.g,
          (data[a + 2] * wa + data[b + 2] * wb + data[c + 2] * wc + data[d + 2] * wd) * color.b,
          (data[a + 3] * wa + data[b + 3] * wb + data[c + 3] * wc + data[d + 3] * wd) * pen.alpha,
        );
      }
    }
  }
}
