/** Boxes with `position: absolute`. */
import { ALIGN, type Side } from "../../../base/geometry.ts";
import type { Edge } from "../../layout/anchor_layout.ts";
import { resolved } from "../values.ts";
import { type Box, type Dimension, DIMENSIONS, ENDS, type Placement } from "./box.ts";
import { atLeft, atTop, bottomEnd, edgesOf, type Frame, keptTo, rightEnd } from "./edges.ts";
import { contentWidth, MEASURER } from "./sizing.ts";

function outerLength(frame: Frame, dimension: Dimension): number {
  return frame[dimension] + frame.box.padding(dimension);
}

/** The length that its style gives it, if it gives one. */
function stated(box: Box, dimension: Dimension, parent: Frame, block: Frame): number | undefined {
  const { fixed, unit, percent } = box[dimension];
  if (fixed !== undefined || unit !== "%") return fixed;
  // A parent that has its own width from above hands its inside down before the box can ask.
  const isHandedDown = ["fill", "%"].includes(parent.box.width.unit) && !parent.box.isFlex;
  const whole = isHandedDown ? parent[dimension] : outerLength(block, dimension);
  return Math.round(whole * percent / 100);
}

/** Whether the client would measure it now: for its own sake, or for that of a box in or around it. */
function isMeasured(box: Box): boolean {
  if (box.foldsOffsets || isBlockOfMeasured(box)) return true;
  if (box.isLaidOut) return false;
  const resizesItself = (child: Box) => child.isFlex && child.isInFlow && child.height.isAutomatic;
  return !!(box.parent?.isFlex || box.parent?.parent?.isFlex) || box.children.some(resizesItself);
}

function isBlockOfMeasured({ children }: Box): boolean {
  return children.some((child) => {
    if (child.position === "absolute") return child.display !== "none" && isMeasured(child);
    return child.position === "static" && !child.isForeign && isBlockOfMeasured(child);
  });
}

/**
 * When the client measures an absolute box, it replaces the margins with the offsets, and then
 * places the box by both. So most offsets count twice, and pages are written for that.
 */
function foldOffsets(box: Box, parent: Frame, block: Frame): void {
  const { offsets, widget: { margin } } = box;
  for (const dimension of DIMENSIONS) {
    const [start, end] = ENDS[dimension];
    const whole = outerLength(block, dimension);
    const length = stated(box, dimension, parent, block);
    const from = offsets[start] ? resolved(offsets[start], whole) : 0;
    let to = offsets[end] ? resolved(offsets[end], whole) : 0;
    if (offsets[start] && offsets[end] && length !== undefined) to = whole - from - length;
    margin[start] = Math.max(from, 0);
    margin[end] = Math.max(to, 0);
  }
  box.foldsOffsets = false;
}

/**
 * @param parent The inside of its parent.
 * @param block The inside of its nearest ancestor that has a `position`, from the same origin.
 */
export function placeAbsolute(box: Box, parent: Frame, block: Frame): Placement {
  if (isMeasured(box)) foldOffsets(box, parent, block);
  const { left, right, top, bottom } = box.offsets;
  const isPlaced = box.placement !== ALIGN.None;
  const hasChildren = box.children.length > 0;

  let width = stated(box, "width", parent, block);
  if (left && right && !isPlaced) width = rightEnd(box, block) - atLeft(box, block);
  // What it holds gives it its size, and its padding does not.
  width ??= hasChildren ? contentWidth(box) : MEASURER.naturalWidth(box);
  let height = stated(box, "height", parent, block);
  if (top && bottom && !isPlaced) height = bottomEnd(box, block) - atTop(box, block);
  if (hasChildren) height ??= MEASURER.arrange(box, width).height - box.paddingOfSize("height");

  const edges: [Edge, Edge] = isPlaced
    ? edgesOf(box.placement)
    : [right && !left ? "right" : "left", bottom && !top ? "bottom" : "top"];
  const frameAt = (edge: Edge) => box.offsets[edge as Side] ? block : parent;
  return keptTo(MEASURER.arrange(box, width, height), edges, frameAt, MEASURER.naturalWidth);
}
