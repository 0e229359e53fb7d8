import type { Rect, Size } from "../base/geometry.ts";

/** The least and the most that a size may be. A negative length is no limit. */
export interface SizeLimits {
  readonly minSize: Size;
  readonly maxSize: Size;
}

export const NO_LIMIT: Size = { width: -1, height: -1 };

function limited(length: number, least: number, most: number): number {
  return Math.min(least < 0 ? length : Math.max(length, least), most < 0 ? Infinity : most);
}

export function withinLimits(rect: Rect, { minSize, maxSize }: SizeLimits): Rect {
  if (minSize === NO_LIMIT && maxSize === NO_LIMIT) return rect;
  const width = limited(rect.width, minSize.width, maxSize.width);
  const height = limited(rect.height, minSize.height, maxSize.height);
  return { x: rect.x, y: rect.y, width, height };
}
