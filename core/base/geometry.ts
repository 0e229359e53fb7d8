export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Point, Size {}

export const SIDES = ["top", "right", "bottom", "left"] as const;
export type Side = typeof SIDES[number];
export type Sides = Record<Side, number>;

export const ORIGIN: Point = { x: 0, y: 0 };
export const NO_SIZE: Size = { width: 0, height: 0 };
export const NO_RECT: Rect = { x: 0, y: 0, width: 0, height: 0 };

export function sameRect(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

export function sameSize(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}

export function moved({ x, y, width, height }: Rect, by: Point): Rect {
  return { x: x + by.x, y: y + by.y, width, height };
}

export function hasArea({ width, height }: Size): boolean {
  return width > 0 && height > 0;
}

export function contains({ x, y, width, height }: Rect, point: Point): boolean {
  return point.x >= x && point.x < x + width && point.y >= y && point.y < y + height;
}

/** It has no area if the two do not overlap. */
export function intersection(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.min(a.y + a.height, b.y + b.height) - y };
}

export function overlaps(a: Rect, b: Rect): boolean {
  return Math.max(a.x, b.x) < Math.min(a.x + a.width, b.x + b.width) &&
    Math.max(a.y, b.y) < Math.min(a.y + a.height, b.y + b.height);
}

export function centerOf({ x, y, width, height }: Rect): Point {
  return { x: x + half(width - 1), y: y + half(height - 1) };
}

/** Halves towards zero, as the client's integer division does. */
export function half(length: number): number {
  return length / 2 | 0;
}

/** Grows a rectangle by `sides`, or with a factor of -1 shrinks it. */
export function grow(rect: Rect, { top, right, bottom, left }: Sides, factor = 1): Rect {
  return {
    x: rect.x - left * factor,
    y: rect.y - top * factor,
    width: rect.width + (left + right) * factor,
    height: rect.height + (top + bottom) * factor,
  };
}

export function union(a: Rect, b: Rect): Rect {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
}

/** Moves `rect` into `bounds`. If it does not fit, its top left corner does. */
export function keepInside(rect: Rect, bounds: Rect): Rect {
  if ([rect, bounds].some(({ width, height }) => width === 0 && height === 0)) return rect;
  const x = Math.max(Math.min(rect.x, bounds.x + bounds.width - rect.width), bounds.x);
  const y = Math.max(Math.min(rect.y, bounds.y + bounds.height - rect.height), bounds.y);
  return { x, y, width: rect.width, height: rect.height };
}

/** OTClient's alignment flags. */
export const ALIGN = {
  None: 0,
  Left: 1,
  Right: 2,
  Top: 4,
  Bottom: 8,
  HorizontalCenter: 16,
  VerticalCenter: 32,
  TopLeft: 5,
  TopRight: 6,
  BottomLeft: 9,
  BottomRight: 10,
  LeftCenter: 33,
  RightCenter: 34,
  TopCenter: 20,
  BottomCenter: 24,
  Center: 48,
} as const;
