import { printColor } from "../../base/color.ts";
import { ALIGN } from "../../base/geometry.ts";
import type { PropertyType, PropertyValues } from "../property_types.ts";
import { AUTO_FOCUS } from "../widget.ts";

function nameAmong(choices: Record<string, number>, value: number): string {
  const name = Object.keys(choices).find((name) => choices[name] === value);
  return name ? name[0].toLowerCase() + name.slice(1) : String(value);
}

const PRINTERS: { [Type in PropertyType]: (value: PropertyValues[Type]) => string } = {
  integer: String,
  number: String,
  boolean: String,
  string: String,
  path: String,
  Color: (color) => printColor(color).replace(/ff$/, ""),
  Point: ({ x, y }) => `${x} ${y}`,
  Size: ({ width, height }) => `${width} ${height}`,
  Rect: ({ x, y, width, height }) => `${x} ${y} ${width} ${height}`,
  Alignment: (value) => nameAmong(ALIGN, value).replace("Center", ""),
  AutoFocus: (value) => nameAmong(AUTO_FOCUS, value),
};

/** As OTUI writes it, so that it can be read back. */
export function printValue(type: PropertyType, value: unknown): string {
  return PRINTERS[type](value as never);
}
