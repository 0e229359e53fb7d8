import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { Widget } from "../widget.ts";
import { CONTENT_METHODS } from "./content_methods.ts";
import { fn, membersOf, type WidgetsContext } from "./context.ts";
import { GEOMETRY_METHODS } from "./geometry_methods.ts";
import { propertyMethods } from "./property_methods.ts";
import { STATE_METHODS } from "./state_methods.ts";
import { TREE_METHODS } from "./tree_methods.ts";

const { method } = membersOf<Widget>();

export const WIDGET: TableDeclaration<WidgetsContext> = {
  name: "UIWidget",
  doc: "A widget. It takes any field, and the signals that docs/widgets.md lists.",
  matches: (value) => value instanceof Widget,
  fallback: (widget: Widget, key) => widget.childById(key),
  members: [
    fn(
      "create(): UIWidget",
      "A widget with no parent and no style.",
      ({ widgets }) => widgets.create("UIWidget"),
    ),
    method(
      "getClassName(): string",
      "The name of its class.",
      (_, w) => w.engineClass,
    ),
    ...TREE_METHODS,
    ...GEOMETRY_METHODS,
    ...STATE_METHODS,
    ...CONTENT_METHODS,
    ...propertyMethods(false),
  ],
};
