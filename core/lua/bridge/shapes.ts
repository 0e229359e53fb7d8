/** Points, sizes, rectangles and colours, which the engine takes as tables and as text. */
import { parseColor, WHITE } from "../../base/color.ts";
import { NO_RECT, ORIGIN } from "../../base/geometry.ts";
import { parseNumber } from "../numbers.ts";
import type { LuaTable } from "../table.ts";
import type { LuaValue } from "../values.ts";

export interface Shape<Value> {
  readonly name: string;
  /** How a message says what its text must be. */
  readonly form: string;
  /** What the engine has for it until it is set. */
  readonly unset: Value;
  fromTable(table: LuaTable): Value;
  /** Undefined if the text has another form. */
  fromText(text: string): Value | undefined;
}

function wholeOf(value: LuaValue): number {
  const number = typeof value === "string" ? parseNumber(value) : value;
  return typeof number === "number" ? number | 0 : 0;
}

/** Its text is its fields' values, in the order of `unset`. */
function ofNumbers<Value extends object>(name: string, unset: Value): Shape<Value> {
  const fields = Object.keys(unset);
  const from = (values: LuaValue[]) =>
    Object.fromEntries(fields.map((field, i) => [field, wholeOf(values[i])])) as Value;
  return {
    name,
    form: `"${fields.join(" ")}"`,
    unset,
    fromTable: (table) => from(fields.map((field) => table.get(field))),
    fromText(text) {
      const numbers = text.trim().split(/\s+/).map((word) => parseNumber(word));
      const fits = numbers.length === fields.length && !numbers.includes(undefined);
      return fits ? from(numbers) : undefined;
    },
  };
}

/** A point, a size or a rectangle as text. */
export function numbersText(value: object): string {
  return Object.values(value).join(" ");
}

export const POINT = ofNumbers("Point", ORIGIN);
export const SIZE = ofNumbers("Size", { width: -1, height: -1 });
export const RECT = ofNumbers("Rect", NO_RECT);
export const COLOR: Shape<typeof WHITE> = {
  name: "Color",
  form: "a colour",
  unset: WHITE,
  fromTable(table) {
    const [r, g, b, a] = [..."rgba"].map((channel) => wholeOf(table.get(channel)) & 0xff);
    return { r, g, b, a };
  },
  fromText: parseColor,
};
