/** A getter and a setter in Lua for each property that OTUI has. */
import { WHITE } from "../../base/color.ts";
import { NO_RECT } from "../../base/geometry.ts";
import { declareFunction, type Member } from "../../lua/bridge/declare.ts";
import { PROPERTIES } from "../properties.ts";
import type { Property } from "../property_table.ts";
import type { Widget } from "../widget.ts";
import type { WidgetsContext } from "./context.ts";

/** What nil sets, for the types where the client takes it. */
const NIL_VALUES: Partial<Record<Property["type"], unknown>> = {
  string: "",
  path: "",
  integer: 0,
  number: 0,
  Color: WHITE,
  Rect: NO_RECT,
  Alignment: 0,
};

function accessors(name: string, { type, get, set }: Property): Member<WidgetsContext>[] {
  const suffix = name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
  const verb = type === "boolean" ? "is" : "get";
  const getter = `${verb}${suffix}(): ${type === "path" ? "string" : type}`;
  const takesNil = type in NIL_VALUES;
  const write = (_: WidgetsContext, widget: Widget, value: unknown) => {
    set(widget, value ?? NIL_VALUES[type]);
  };
  return [
    declareFunction(
      getter,
      `Reads \`${name}\`.`,
      (_: WidgetsContext, widget: Widget) => get(widget),
      true,
    ),
    declareFunction(
      `set${suffix}(value${takesNil ? "?" : ""}: ${type})`,
      `Sets \`${name}\`.`,
      write,
      true,
    ),
  ];
}

/** Any widget may be asked for `auto-scroll`, though only a text field's style sets it. */
function isEditorsOnly(name: string, { group }: Property): boolean {
  return group === "editor" && name !== "auto-scroll";
}

export function propertyMethods(forEditor: boolean): Member<WidgetsContext>[] {
  return [...PROPERTIES]
    .filter(([name, property]) => name !== "text" && isEditorsOnly(name, property) === forEditor)
    .flatMap(([name, property]) => accessors(name, property));
}
