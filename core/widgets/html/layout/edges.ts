/**
 * Where a box goes when it keeps to an edge of its parent or of a sibling. These are the client's
 * rules for margins and offsets, which are not a browser's.
 */
import { ALIGN, half, type Rect } from "../../../base/geometry.ts";
import type { Edge } from "../../layout/anchor_layout.ts";
import { type Arrangement, type Box, boxOf, type Placement } from "./box.ts";

/** The inside of a box. */
export interface Frame extends Rect {
  readonly box: Box;
}

function sitsOnLine(box: Box | undefined): boolean {
  return box?.display === "inline" || box?.display === "inline-block";
}

function siblingOf({ widget }: Box, step: number): Box | undefined {
  const sibling = widget.parent?.children[widget.index + step];
  return sibling && boxOf(sibling);
}

function restOfLine(box: Box): Box[] {
  const line: Box[] = [];
  for (let next = siblingOf(box, 1); next && sitsOnLine(next); next = siblingOf(next, 1)) {
    if (next.position === "absolute" || next.widget.look.get("is-overlay")) break;
    line.push(next);
  }
  return line;
}

/** An offset counts from the outer edge of what the box keeps to. */
function shift(box: Box, side: "left" | "top", from: Box): number {
  const offset = box.position === "static" ? undefined : box.offsets[side];
  return offset ? offset.value - from.widget.padding[side] : 0;
}

function endShift(box: Box, side: "right" | "bottom", from?: Box): number {
  const offset = box.position === "static" ? undefined : box.offsets[side];
  if (!offset) return 0;
  const padding = from && box.position === "absolute" ? from.widget.padding[side] : 0;
  return (box.offsets[side === "right" ? "left" : "top"] ? 0 : offset.value) - padding;
}

/** The first box of a line takes the largest top margin of its inline blocks, and the rest none. */
function topMargin(box: Box, from: Box): number {
  if (!sitsOnLine(box)) return box.widget.margin.top;
  const previous = siblingOf(box, -1);
  const lineShift = box.lineHeight - from.lineHeight;
  if (previous && previous.display !== "block") return lineShift;
  const own = box.display === "inline-block" ? box.widget.margin.top : 0;
  const margin = restOfLine(box).filter(({ display }) => display === "inline-block")
    .reduce((largest, { widget }) => Math.max(largest, widget.margin.top), own);
  return margin + lineShift;
}

export function atLeft(box: Box, frame: Frame): number {
  return frame.x + box.widget.margin.left + shift(box, "left", frame.box);
}

export function atTop(box: Box, frame: Frame): number {
  return frame.y + topMargin(box, frame.box) + shift(box, "top", frame.box);
}

/** The end of the box, not its start. */
export function rightEnd(box: Box, frame: Frame): number {
  return frame.x + frame.width - box.widget.margin.right - endShift(box, "right", frame.box);
}

export function bottomEnd(box: Box, frame: Frame): number {
  return frame.y + frame.height - box.widget.margin.bottom - endShift(box, "bottom", frame.box);
}

export function centered(length: number, room: number): number {
  return half(room - 1) - half(length - 1);
}

/** @param widthOf Is asked about the boxes that follow on a centred line, to make room for them. */
export function atCenter(
  { box, width }: Arrangement,
  frame: Frame,
  widthOf: (box: Box) => number,
): number {
  const { left, right } = box.widget.margin;
  const parent = frame.box;
  const centersLines = parent.widget.caption.align === ALIGN.Center ||
    parent.justifyItems === "center";
  let rest = 0;
  if (centersLines && sitsOnLine(box) && !sitsOnLine(siblingOf(box, -1))) {
    rest = half(box.padding("width"));
    for (const next of restOfLine(box)) {
      rest += widthOf(next) + next.widget.margin.left + next.padding("width");
    }
  }
  return frame.x + centered(width, frame.width) + (rest > 0 ? -half(rest) : left - right);
}

export function atMiddle({ box, height }: Arrangement, frame: Frame): number {
  const { top, bottom } = box.widget.margin;
  return frame.y + centered(height, frame.height) + top - bottom;
}

export function after(box: Box, { arranged, x }: Placement): number {
  const gap = sitsOnLine(arranged.box) ? arranged.box.widget.margin.right : 0;
  return x + arranged.width + gap + box.widget.margin.left + shift(box, "left", arranged.box);
}

/** The two overlap by a pixel. */
export function before({ box, width }: Arrangement, sibling: Placement): number {
  return sibling.x + 1 - width - box.widget.margin.right - endShift(box, "right");
}

export function levelWith(box: Box, { arranged, y }: Placement): number {
  const other = arranged.box;
  const { top, bottom } = other.widget.margin;
  let margin = topMargin(box, other);
  if (!sitsOnLine(box) && box.float !== "none") margin -= top;
  else if (!sitsOnLine(box) && other.display === "block") {
    // The client asks of this box's bottom margin whether the two collapse.
    const collapses = box.widget.margin.bottom > 0 && bottom > 0;
    margin = collapses ? Math.max(margin, bottom) : margin + bottom;
  }
  const moved = other.position === "relative" ? other.offsets.top?.value ?? 0 : 0;
  return y + margin - moved + shift(box, "top", other);
}

export function below(box: Box, sibling: Placement): number {
  return levelWith(box, sibling) + sibling.arranged.height;
}

export function edgesOf(align: number): [Edge, Edge] {
  const edges: [Edge, Edge] = ["left", "top"];
  if (align & ALIGN.Right) edges[0] = "right";
  if (align & ALIGN.HorizontalCenter) edges[0] = "horizontalCenter";
  if (align & ALIGN.Bottom) edges[1] = "bottom";
  if (align & ALIGN.VerticalCenter) edges[1] = "verticalCenter";
  return edges;
}

/** Keeps a box to two edges of the frames that `frameAt` gives for them. */
export function keptTo(
  arranged: Arrangement,
  edges: readonly [Edge, Edge],
  frameAt: (edge: Edge) => Frame,
  widthOf: (box: Box) => number,
): Placement {
  const { box, width, height } = arranged;
  const [x, y] = edges.map((edge) => {
    const frame = frameAt(edge);
    if (edge === "left") return atLeft(box, frame);
    if (edge === "top") return atTop(box, frame);
    if (edge === "right") return rightEnd(box, frame) - width;
    if (edge === "bottom") return bottomEnd(box, frame) - height;
    if (edge === "verticalCenter") return atMiddle(arranged, frame);
    return atCenter(arranged, frame, widthOf);
  });
  return { arranged, x, y, edges };
}
