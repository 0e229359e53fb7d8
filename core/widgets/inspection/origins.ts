/** Says why a property has its value. */
import { OtmlNode } from "../../base/otml/node.ts";
import { type Place, printPlace } from "../../base/problems/problem.ts";
import { anchorsOf } from "../layout/anchor_layout.ts";
import { FlowLayout } from "../layout/flow_layout.ts";
import type { Styles } from "../styles.ts";
import type { Widget } from "../widget.ts";
import type { Setting } from "./history.ts";
import type { Origin } from "./report.ts";

const AXES = [
  { start: "x", length: "width", edges: ["left", "right", "horizontalCenter"], box: "verticalBox" },
  {
    start: "y",
    length: "height",
    edges: ["top", "bottom", "verticalCenter"],
    box: "horizontalBox",
  },
];

export const GEOMETRY = ["x", "y", "width", "height"];

/** By place, since merging styles copies their lines. */
function holds(node: OtmlNode, place: Place): boolean {
  return node.allChildren.some((child) =>
    (child.line === place.line && child.file === place.file) || holds(child, place)
  );
}

/** The style under which a line stands, and its state block. */
export function originOfLine(styles: Styles, widget: Widget, place: Place): Origin {
  const above = styles.all.filter(({ file, line }) => file === place.file && line < place.line!);
  const nearest = above.sort((a, b) => a.line - b.line).at(-1);
  const fallback = widget.markup ? "its CSS" : "its own entry";
  const style = nearest && holds(nearest, place) ? nearest.tag : fallback;
  const block = widget.style.node?.children.find((node) =>
    node.tag[0] === "$" && holds(node, place)
  );
  return { kind: "style", by: block ? `${style} ${block.tag}` : style, place: printPlace(place) };
}

export function originOfSetting(styles: Styles, widget: Widget, setting: Setting): Origin {
  if (setting === "edit") return { kind: "edit", by: "edited here" };
  if (setting instanceof OtmlNode) {
    if (setting.file === "") return { kind: "style", by: "a style from Lua" };
    return originOfLine(styles, widget, setting);
  }
  const { method, place } = setting;
  return { kind: "lua", by: `${method}()`, place: place && printPlace(place) };
}

/** What keeps working out `x`, `y`, `width` or `height`, whatever it is set to. */
export function governorOf(widget: Widget, name: string): string | undefined {
  const axis = AXES.find(({ start, length }) => name === start || name === length);
  if (!axis) return undefined;
  const { parent, layout, caption } = widget;
  const type = parent?.layout?.type ?? "anchor";
  const anchors = anchorsOf(widget).filter(({ edge, target }) =>
    target && axis.edges.includes(edge)
  );
  const tier = widget.markup && parent?.markup ? "the HTML layout" : "its anchors";
  if (name === axis.start) {
    if (type !== "anchor") return `its parent's ${type} layout`;
    return anchors.length > 0 ? tier : undefined;
  }
  if (anchors.length > 1) return tier;
  if (type === "grid" || (type === axis.box && !widget.fixedSize)) {
    return `its parent's ${type} layout`;
  }
  const fitted = layout?.type === "horizontalBox" ? "width" : "height";
  if (layout instanceof FlowLayout && layout.fitChildren && name === fitted) return "its children";
  const followsText = name === "width" ? caption.resizesWidth : caption.resizesHeight;
  return followsText && caption.text !== "" ? "its text" : undefined;
}
