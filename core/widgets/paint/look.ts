import { PROPERTIES } from "../properties.ts";
import type { PropertyValues } from "../property_types.ts";
import type { Widget } from "../widget.ts";

/** A property's value, or its default. */
export function read<Value extends PropertyValues[keyof PropertyValues]>(
  widget: Widget,
  property: string,
): Value {
  return PROPERTIES.get(property)!.get(widget) as Value;
}
