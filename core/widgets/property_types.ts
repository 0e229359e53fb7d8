/** The kinds of value that a property has, and how OTUI spells each. */
import { type Color, parseColor } from "../base/color.ts";
import { ALIGN, type Point, type Rect, type Size } from "../base/geometry.ts";
import type { OtmlNode } from "../base/otml/node.ts";
import { badValue, booleanOf, integerOf, integersOf, numberOf } from "../base/otml/values.ts";
import { pathGivenIn } from "./relative_path.ts";
import { AUTO_FOCUS } from "./widget.ts";

export interface PropertyValues {
  integer: number;
  number: number;
  boolean: boolean;
  string: string;
  /** Relative to the file that gives it. */
  path: string;
  Color: Color;
  Point: Point;
  Size: Size;
  Rect: Rect;
  Alignment: number;
  AutoFocus: number;
}

export type PropertyType = keyof PropertyValues;

export const ALIGNMENT_FORMS = "left, center, right, top, topLeft or the like";

const ALIGNMENTS = {
  ...ALIGN,
  Left: ALIGN.LeftCenter,
  Right: ALIGN.RightCenter,
  Top: ALIGN.TopCenter,
  Bottom: ALIGN.BottomCenter,
};

export function colorOf(node: OtmlNode, text = node.text): Color {
  const color = parseColor(text);
  if (!color) throw badValue(node, 'a colour such as "#ff8800" or "red"');
  return color;
}

function nameAmong(choices: Record<string, number>, text: string): string | undefined {
  const wanted = text.replace(/[ -]/g, "").toLowerCase();
  return Object.keys(choices).find((name) => name.toLowerCase() === wanted);
}

export function isAlignment(text: string): boolean {
  return nameAmong(ALIGNMENTS, text) !== undefined;
}

function choiceOf(node: OtmlNode, choices: Record<string, number>, expected: string): number {
  const name = nameAmong(choices, node.text);
  if (!name) throw badValue(node, expected);
  return choices[name];
}

export const READERS: { [Type in PropertyType]: (node: OtmlNode) => PropertyValues[Type] } = {
  integer: integerOf,
  number: numberOf,
  boolean: booleanOf,
  string: (node) => node.text,
  path: ({ text, file }) => text === "" ? "" : pathGivenIn(file, text),
  Color: (node) => colorOf(node),
  Point(node) {
    const [x, y] = integersOf(node, 2);
    return { x, y };
  },
  Size(node) {
    const [width, height] = integersOf(node, 2);
    return { width, height };
  },
  Rect(node) {
    const [x, y, width, height] = integersOf(node, 4);
    return { x, y, width, height };
  },
  Alignment: (node) => choiceOf(node, ALIGNMENTS, ALIGNMENT_FORMS),
  AutoFocus: (node) => choiceOf(node, AUTO_FOCUS, "none, first or last"),
};
