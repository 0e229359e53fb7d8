/** The means to declare a property. */
import { type Rect, SIDES } from "../base/geometry.ts";
import type { OtmlNode } from "../base/otml/node.ts";
import { badValue, integersOf } from "../base/otml/values.ts";
import type { Place } from "../base/problems/problem.ts";
import { colorOf, type PropertyType, type PropertyValues, READERS } from "./property_types.ts";
import type { Widget } from "./widget.ts";

/** A style's properties are applied in this order of groups, whatever their order in the file. */
export const GROUPS = ["base", "image", "text", "editor"] as const;
type Group = typeof GROUPS[number];

export interface Property {
  readonly type: PropertyType;
  readonly group: Group;
  get(widget: Widget): unknown;
  set(widget: Widget, value: unknown): void;
  apply(widget: Widget, node: OtmlNode): void;
}

/** `properties.ts` fills it. */
export const properties = new Map<string, Property>();

export function define<Type extends PropertyType>(
  name: string,
  type: Type,
  get: (widget: Widget) => PropertyValues[Type],
  set: (widget: Widget, value: PropertyValues[Type], place?: Place) => unknown,
  { group = groupOf(name), apply }: Partial<Pick<Property, "group" | "apply">> = {},
): void {
  apply ??= (widget, node) => set(widget, READERS[type](node), node);
  properties.set(name, { type, group, get, set, apply });
}

function groupOf(name: string): Group {
  if (name.startsWith("image")) return "image";
  return /^(?:text|font)/.test(name) ? "text" : "base";
}

/** A property that only matters for drawing. */
export function look<Type extends PropertyType>(
  name: string,
  type: Type,
  initial: PropertyValues[Type],
  group?: Group,
) {
  define(
    name,
    type,
    (widget) => widget.look.get(name) as PropertyValues[Type] ?? initial,
    (widget, value) => widget.look.set(name, value),
    { group },
  );
}

/** A property that is a field of some part of the widget. */
export function field<Key extends string, Type extends PropertyType>(
  name: string,
  type: Type,
  partOf: (widget: Widget) => Record<NoInfer<Key>, PropertyValues[NoInfer<Type>]>,
  key: Key,
  after: (widget: Widget) => void = () => {},
  group?: Group,
) {
  define(name, type, (widget) => partOf(widget)[key], (widget, value) => {
    partOf(widget)[key] = value;
    widget.repaint();
    after(widget);
  }, { group });
}

/** The seven ways to read and change a rectangle. */
export function box(
  [x, y, point, width, height, size, rect]: string[],
  get: (widget: Widget) => Rect,
  change: (widget: Widget, changes: Partial<Rect>) => void,
) {
  for (const [key, name] of Object.entries({ x, y, width, height })) {
    define(name, "integer", (w) => get(w)[key as keyof Rect], (w, n) => change(w, { [key]: n }));
  }
  define(point, "Point", (w) => ({ x: get(w).x, y: get(w).y }), change);
  define(size, "Size", (w) => ({ width: get(w).width, height: get(w).height }), change);
  define(rect, "Rect", get, change);
}

/** `name` sets `name-top` and the rest from one to four values, in the order of CSS. */
export function allSides(name: string, type: "integer" | "Color") {
  const sides = SIDES.map((side) => properties.get(`${name}-${side}`)!);
  const spread = (widget: Widget, [top, right = top, bottom = top, left = right]: unknown[]) =>
    [top, right, bottom, left].forEach((value, i) => sides[i].set(widget, value));
  const read = (node: OtmlNode) =>
    type === "integer"
      ? integersOf(node, 1, 4)
      : node.text.split(/\s+/).map((c) => colorOf(node, c));
  properties.set(name, {
    ...sides[0],
    set: (widget, value) => spread(widget, [value]),
    apply(widget, node) {
      if (node.text.split(/\s+/).length <= 4) return spread(widget, read(node));
      widget.ui.log.once("warning", badValue(node, "one to four values").problem);
    },
  });
}
