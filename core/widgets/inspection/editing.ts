/** Changing a property of a live widget. No file changes, and neither does its style. */
import { OtmlNode } from "../../base/otml/node.ts";
import { CommandError, problemOf } from "../../base/problems/errors.ts";
import { nearest } from "../../base/text/suggest.ts";
import { EDGES } from "../layout/anchor_layout.ts";
import { ANCHOR_GROUPS, applyAnchor } from "../layout/settings.ts";
import { PROPERTIES, SHORTHANDS } from "../properties.ts";
import type { Ui } from "../ui.ts";
import type { Widget } from "../widget.ts";
import { governorOf } from "./origins.ts";
import { partsOf } from "./parts.ts";
import { hasProperty } from "./readings.ts";

export function settableOn(widget: Widget): string[] {
  const names = [...PROPERTIES.keys(), ...SHORTHANDS.keys()]
    .filter((name) => partsOf(name).length > 0 && hasProperty(widget, name));
  const edges = widget.parent?.layout?.type === "anchor"
    ? [...EDGES, ...Object.keys(ANCHOR_GROUPS)]
    : [];
  return [...names, ...edges.map((edge) => `anchors.${edge}`)].sort();
}

/** @param value As OTUI writes it, but with no quotes. */
export function editProperty(ui: Ui, widget: Widget, name: string, value: string): void {
  const settable = settableOn(widget);
  if (!settable.includes(name)) {
    throw new CommandError(`"${widget.id}" has no property "${name}" to set`, {
      suggestion: nearest(name, settable),
    });
  }
  const governors = partsOf(name).map((part) => governorOf(widget, part));
  if (governors.length > 0 && governors.every(Boolean)) {
    throw new CommandError(`The ${name} of "${widget.id}" comes from ${governors[0]}`, {
      advice: "Change that, or a margin",
    });
  }
  const node = OtmlNode.entry(name, value);
  const property = PROPERTIES.get(name) ?? SHORTHANDS.get(name);
  ui.history?.settleAnchors(widget);
  try {
    if (!property) applyAnchor(widget, node);
    else if (!widget.markup?.applyProperty(node)) property.apply(widget, node);
  } catch (error) {
    const { cause, suggestion } = problemOf(error);
    throw new CommandError(cause, { suggestion });
  }
  ui.history?.edited(widget, name);
}
