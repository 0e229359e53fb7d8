/** The values of CSS as the client reads them. Each reader gives undefined for what is not one. */
import { type Color, parseColor } from "../../base/color.ts";
import { ALIGN, type Side, SIDES } from "../../base/geometry.ts";
import { colord } from "./libraries.ts";

export interface Length {
  readonly value: number;
  readonly isPercent: boolean;
}

const MAX_LENGTH = 1_000_000;
const MAX_COLOR_CHARACTERS = 100;

/** Every unit but `%` is pixels, `em` included, and a fraction is rounded. */
export function lengthOf(text: string): Length | undefined {
  const [, sign, digits, unit] = /^([+-]?)(\d+(?:\.\d*)?|\.\d+) ?(px|r?em|pt|%)?$/i.exec(text) ??
    [];
  if (digits === undefined) return undefined;
  const value = Math.min(Math.round(Number(digits)), MAX_LENGTH);
  return { value: sign === "-" ? 0 - value : value, isPercent: unit === "%" };
}

/** Where the client has no percentages, it takes their numbers as pixels. */
export function pixelsOf(text: string): number | undefined {
  return lengthOf(text)?.value;
}

export function resolved({ value, isPercent }: Length, whole: number): number {
  return isPercent ? Math.round(whole * value / 100) : value;
}

export function factorOf(text: string): number | undefined {
  return /^(?:\d{1,6}(?:\.\d*)?|\.\d+)$/.test(text) ? Number(text) : undefined;
}

/** Spaces inside brackets part no words. */
export function wordsOf(text: string): string[] {
  return text.match(/(?:\([^()]*\)|\S)+/g) ?? [];
}

/** One to four values, in the order of CSS. */
export function sidesOf<Value>(
  text: string,
  read: (word: string) => Value | undefined,
): [Side, Value][] | undefined {
  const values = wordsOf(text).map(read);
  if (values.length === 0 || values.length > 4 || values.includes(undefined)) return undefined;
  const [top, right = top, bottom = top, left = right] = values as Value[];
  return [top, right, bottom, left].map((value, i) => [SIDES[i], value]);
}

/**
 * OTClient's own names come first, but it spells them `darkRed`, so `darkred` is the web's. An
 * alpha with no point or `%` goes up to 255.
 */
export function cssColorOf(text: string): Color | undefined {
  if (text.length > MAX_COLOR_CHARACTERS) return undefined;
  const own = parseColor(text);
  if (own && !/^(?:dark|light)[a-z]/.test(text)) return own;
  const parsed = colord()(text);
  if (!parsed.isValid()) return own;
  const { r, g, b, a } = parsed.toRgb();
  const [, byte] = /^\w+\((?:[^,]*,){3}\s*(\d+)\s*\)$/.exec(text) ?? [];
  return { r, g, b, a: byte === undefined ? Math.round(a * 255) : Math.min(Number(byte), 255) };
}

export const PLACEMENTS: ReadonlyMap<string, number> = new Map(Object.entries({
  "auto": ALIGN.None,
  "top-left": ALIGN.TopLeft,
  "top-right": ALIGN.TopRight,
  "bottom-left": ALIGN.BottomLeft,
  "bottom-right": ALIGN.BottomRight,
  "left-center": ALIGN.LeftCenter,
  "center-left": ALIGN.LeftCenter,
  "right-center": ALIGN.RightCenter,
  "center-right": ALIGN.RightCenter,
  "top-center": ALIGN.TopCenter,
  "center-top": ALIGN.TopCenter,
  "bottom-center": ALIGN.BottomCenter,
  "center-bottom": ALIGN.BottomCenter,
  "center": ALIGN.Center,
  "middle": ALIGN.Center,
}));
