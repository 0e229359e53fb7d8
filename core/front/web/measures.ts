/** Reading widgets and placing boxes, for the page. */
import { type Color, printColor } from "../../base/color.ts";
import { ALIGN, half, ORIGIN, type Point, type Rect, type Size } from "../../base/geometry.ts";
import { PROPERTIES } from "../../widgets/properties.ts";
import type { Widget } from "../../widgets/widget.ts";
import type { Box } from "./page/protocol.ts";

export function read<Value>(widget: Widget, property: string): Value {
  return PROPERTIES.get(property)!.get(widget) as Value;
}

export function colorOf(widget: Widget, property: string): string {
  return printColor(read<Color>(widget, property));
}

export function boxOf({ x, y, width, height }: Rect, origin = ORIGIN): Box {
  return [x - origin.x, y - origin.y, width, height];
}

/** Where something of that size goes in an area. */
export function aligned(size: Size, area: Size, align: number): Point {
  const along = (room: number, end: number, center: number) =>
    align & end ? room : align & center ? half(room) : 0;
  return {
    x: along(area.width - size.width, ALIGN.Right, ALIGN.HorizontalCenter),
    y: along(area.height - size.height, ALIGN.Bottom, ALIGN.VerticalCenter),
  };
}
