/** Makes pixels of glyphs' outlines. */
import type { Rect } from "../../../base/geometry.ts";
import type { Art, Outline, Texture } from "./drawing.ts";

/** White, with the outline's coverage as its alpha. Its place is relative to the glyph's. */
export interface Mask extends Texture, Rect {}

const SAMPLES_A_ROW = 8;
/** Below 1, it keeps thin light strokes on a dark ground from fading. */
const GAMMA = 0.8;
const MAX_SIDE = 4096;

/** Where a level line crosses the outline, from the left, with the direction of each crossing. */
function crossingsAt(outline: Outline, y: number): { x: number; winding: number }[] {
  const crossings = [];
  for (const points of outline) {
    for (let i = 0; i < points.length; i += 2) {
      const j = (i + 2) % points.length;
      if (points[i + 1] <= y === points[j + 1] <= y) continue;
      const part = (y - points[i + 1]) / (points[j + 1] - points[i + 1]);
      const x = points[i] + (points[j] - points[i]) * part;
      crossings.push({ x, winding: points[j + 1] > y ? 1 : -1 });
    }
  }
  return crossings.sort((a, b) => a.x - b.x);
}

function coverageOf(outline: Outline, box: Rect): Float32Array {
  const coverage = new Float32Array(box.width * box.height);
  for (let sample = 0; sample < box.height * SAMPLES_A_ROW; sample++) {
    const row = Math.floor(sample / SAMPLES_A_ROW) * box.width - box.x;
    let depth = 0;
    let from = 0;
    for (const { x: to, winding } of crossingsAt(outline, box.y + (sample + 0.5) / SAMPLES_A_ROW)) {
      for (let x = Math.floor(from); depth !== 0 && x < to; x++) {
        coverage[row + x] += (Math.min(to, x + 1) - Math.max(from, x)) / SAMPLES_A_ROW;
      }
      depth += winding;
      from = to;
    }
  }
  return coverage;
}

/** Thickens by a pixel, in turns with and without the corners, which comes near to a circle. */
function thicken(coverage: Float32Array, width: number, step: number): Float32Array {
  const corner = step % 2 === 0 ? 0.5 : 1;
  const at = (i: number) => coverage[i] ?? 0;
  return coverage.map((own, i) => {
    const sides = Math.max(at(i - 1), at(i + 1), at(i - width), at(i + width));
    const corners = Math.max(
      at(i - width - 1),
      at(i - width + 1),
      at(i + width - 1),
      at(i + width + 1),
    );
    return Math.max(own, sides, corners * corner);
  });
}

function maskOf(outline: Outline, spread: number): Mask | undefined {
  const range = (axis: number) => {
    const values = outline.flatMap((points) => points.filter((_, i) => i % 2 === axis));
    const start = Math.floor(values.reduce((a, b) => Math.min(a, b), Infinity)) - spread - 1;
    const end = Math.ceil(values.reduce((a, b) => Math.max(a, b), -Infinity)) + spread + 1;
    return [start, end - start];
  };
  const [x, width] = range(0);
  const [y, height] = range(1);
  if (!(width > 0 && width <= MAX_SIDE && height <= MAX_SIDE)) return undefined;
  let coverage = coverageOf(outline, { x, y, width, height });
  for (let step = 0; step < spread; step++) coverage = thicken(coverage, width, step);
  const data = new Uint8Array(width * height * 4).fill(255);
  coverage.forEach((part, i) => data[i * 4 + 3] = Math.round(Math.min(part, 1) ** GAMMA * 255));
  return { x, y, width, height, data };
}

/** The glyphs that have been drawn at one density. */
export class Masks {
  private readonly masks = new Map<string, Mask | undefined>();

  constructor(readonly art: Art, readonly density: number) {}

  get(key: string, spread: number): Mask | undefined {
    const name = spread === 0 ? key : `${key}\n${spread}`;
    if (!this.masks.has(name)) {
      const { density } = this;
      const outline = this.art.outline(key)?.map((points) => points.map((at) => at * density));
      this.masks.set(name, outline && maskOf(outline, spread * density));
    }
    return this.masks.get(name);
  }
}
