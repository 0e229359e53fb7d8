/** The OTUI properties that choose layouts and set anchors. */
import type { OtmlNode } from "../../base/otml/node.ts";
import { badValue } from "../../base/otml/values.ts";
import { FileError } from "../../base/problems/errors.ts";
import type { Place } from "../../base/problems/problem.ts";
import { nearest } from "../../base/text/suggest.ts";
import type { Widget } from "../widget.ts";
import { AnchorLayout, type Edge, EDGES } from "./anchor_layout.ts";
import { BoxLayout } from "./box_layout.ts";
import { FlexLayout } from "./flex_layout.ts";
import { GRID_SETTINGS, GridLayout } from "./grid_layout.ts";
import type { Layout } from "./layout.ts";

export const LAYOUT_SETTINGS = [...GRID_SETTINGS, "spacing", "align-bottom", "align-right"];

const LAYOUTS = new Map<string, () => Layout>([
  ["anchor", () => new AnchorLayout()],
  ["verticalBox", () => new BoxLayout("verticalBox")],
  ["horizontalBox", () => new BoxLayout("horizontalBox")],
  ["flex", () => new FlexLayout()],
  ["grid", () => new GridLayout()],
]);

export const ANCHOR_GROUPS: Record<"fill" | "centerIn", readonly Edge[]> = {
  fill: ["left", "right", "top", "bottom"],
  centerIn: ["horizontalCenter", "verticalCenter"],
};

/** A new layout of the type that a `layout` line names, if it names one. */
export function readLayout(node: OtmlNode): Layout | undefined {
  const type = node.text || node.get("type")?.text;
  if (!type) return undefined;
  const create = LAYOUTS.get(type);
  if (create) return create();
  const suggestion = nearest(type, LAYOUTS.keys());
  throw new FileError(node, `unknown layout "${type}"`, { suggestion });
}

export function applyLayout(widget: Widget, node: OtmlNode): void {
  const layout = readLayout(node);
  if (layout) widget.setLayout(layout);
  for (const setting of node.children) {
    if (setting.tag === "type" || widget.layout?.applySetting(setting)) continue;
    const suggestion = LAYOUT_SETTINGS.includes(setting.tag)
      ? undefined
      : nearest(setting.tag, LAYOUT_SETTINGS);
    const cause = `this layout has no "${setting.tag}"`;
    widget.ui.log.once("warning", { place: setting, cause, suggestion });
  }
}

/** Tutorials write a layout's settings beside `layout:`, and call a grid's spacing `spacing`. */
export function applyLooseSetting({ layout }: Widget, node: OtmlNode): void {
  const isGridSpacing = layout?.type === "grid" && node.tag === "spacing";
  layout?.applySetting(isGridSpacing ? Object.assign(node.copy(), { tag: "cell-spacing" }) : node);
}

export function requireAnchorLayout({ id, parent }: Widget): AnchorLayout {
  if (parent?.layout instanceof AnchorLayout) return parent.layout;
  const reason = parent ? `its parent has a ${parent.layout?.type} layout` : "it has no parent";
  throw new Error(`cannot anchor "${id}": ${reason}`);
}

export function anchorEdges(widget: Widget, edges: readonly Edge[], target: string, place?: Place) {
  const layout = requireAnchorLayout(widget);
  for (const edge of edges) layout.add(widget, { edge, target, targetEdge: edge, place });
}

export function applyAnchor(widget: Widget, node: OtmlNode): void {
  const what = node.tag.slice("anchors.".length);
  if (what === "fill" || what === "centerIn") {
    return anchorEdges(widget, ANCHOR_GROUPS[what], node.text, node);
  }
  const layout = requireAnchorLayout(widget);
  const edge = edgeNamed(what, node, Object.keys(ANCHOR_GROUPS));
  if (node.text === "none") {
    return layout.add(widget, { edge, target: undefined, targetEdge: edge });
  }
  layout.add(widget, { edge, ...readAnchorTarget(node), place: node });
}

/** The `parent.top` of an anchor's line. */
export function readAnchorTarget(node: OtmlNode): { target: string; targetEdge: Edge } {
  const [target, targetEdge, excess] = node.text.split(".");
  if (!targetEdge || excess !== undefined) throw badValue(node, 'like "parent.top", or "none"');
  return { target, targetEdge: edgeNamed(targetEdge, node) };
}

function edgeNamed(name: string, node: OtmlNode, alsoKnown: string[] = []): Edge {
  const edge = EDGES.find((edge) => edge.toLowerCase() === name.replaceAll(" ", "").toLowerCase());
  if (edge) return edge;
  throw new FileError(node, `unknown edge "${name}"`, {
    suggestion: nearest(name, [...EDGES, ...alsoKnown]),
  });
}
