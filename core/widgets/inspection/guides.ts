/** What is drawn over a widget to show its margins, its padding and its anchors. */
import type { Rect } from "../../base/geometry.ts";
import { anchorLayoutAround, type Edge, isHorizontal } from "../layout/anchor_layout.ts";
import type { Widget } from "../widget.ts";
import type { Guides, Tie } from "./report.ts";

/** Between two pixels, where the edge is seen. */
function lineOf({ x, y, width, height }: Rect, edge: Edge): number {
  const share = {
    left: 0,
    top: 0,
    right: 1,
    bottom: 1,
    horizontalCenter: 0.5,
    verticalCenter: 0.5,
  };
  return isHorizontal(edge) ? x + width * share[edge] : y + height * share[edge];
}

function tie(rect: Rect, edge: Edge, target: Rect, targetEdge: Edge): Tie {
  const pointAt = (along: number, across: number) =>
    isHorizontal(edge) ? { x: along, y: across } : { x: across, y: along };
  const [start, middle, end] = isHorizontal(edge)
    ? ["top", "verticalCenter", "bottom"] as const
    : ["left", "horizontalCenter", "right"] as const;
  const level = lineOf(rect, middle);
  const line = lineOf(target, targetEdge);
  return {
    from: pointAt(lineOf(rect, edge), level),
    to: pointAt(line, level),
    targetEdge: [
      pointAt(line, Math.min(lineOf(target, start), level)),
      pointAt(line, Math.max(lineOf(target, end), level)),
    ],
  };
}

function tiesOf(widget: Widget): Tie[] {
  const { parent } = widget;
  const layout = anchorLayoutAround(widget);
  if (!parent || !layout) return [];
  return layout.anchorsOf(widget).flatMap((anchor) => {
    const { edge, target, targetEdge } = anchor;
    const rect = target === "parent" ? parent.paddingRect : layout.siblingOf(widget, anchor)?.rect;
    return rect ? tie(widget.rect, edge, rect, targetEdge) : [];
  });
}

export function guidesOf(widget: Widget): Guides {
  const { marginRect, rect, paddingRect } = widget;
  return { margin: marginRect, rect, inside: paddingRect, ties: tiesOf(widget) };
}
