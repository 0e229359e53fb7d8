/**
 * Gives widgets the sizes and places that were worked out for them. A place becomes two ordinary
 * anchors, so moving and scrolling a window need nothing of HTML.
 */
import { sameSize } from "../../../base/geometry.ts";
import { type Anchor, AnchorLayout, type Edge } from "../../layout/anchor_layout.ts";
import type { Widget } from "../../widget.ts";
import { placeAbsolute } from "./absolute.ts";
import { type Arrangement, type Box, boxOf, DIMENSIONS, type Placement } from "./box.ts";
import { centered, type Frame } from "./edges.ts";
import { Pauses } from "./pauses.ts";
import { arrangeFlow } from "./sizing.ts";

const TOP_LEFT: readonly [Edge, Edge] = ["left", "top"];

function anchorAt(edge: Edge, start: number, length: number, room: number): Anchor {
  let offset = start;
  if (edge === "right" || edge === "bottom") offset -= room - length;
  else if (edge.endsWith("Center")) offset -= centered(length, room);
  return { edge, target: "parent", targetEdge: edge, offset };
}

function sameAnchors(some: readonly Anchor[], others: readonly Anchor[]): boolean {
  return some.length === others.length &&
    some.every(({ edge, offset }, i) => edge === others[i].edge && offset === others[i].offset);
}

/** Anchors that Lua has set stay, and so does a window that has been dragged out of its own. */
function isTakenOver(box: Box, present: readonly Anchor[]): boolean {
  if (box.isForeign) return present.some(({ offset }) => offset === undefined);
  if (box.anchors === undefined || sameAnchors(box.anchors, present)) return false;
  return present.length > 0 || box.widget.draggable || !box.parent;
}

class Commit {
  readonly pauses = new Pauses();

  /** @param block The inside of the nearest ancestor with a `position`, from this box's inside. */
  visit(arranged: Arrangement, children: readonly Box[], block: Frame | undefined): void {
    const { box, width, height } = arranged;
    const frame = {
      box,
      x: 0,
      y: 0,
      width: width - box.padding("width"),
      height: height - box.padding("height"),
    };
    const base = block && box.position === "static" ? block : frame;
    const absolute = children.filter((child) => child.display !== "none" && !child.isInFlow)
      .map((child) => placeAbsolute(child, frame, base));
    for (const placement of [...arranged.children, ...absolute]) this.put(placement, frame, base);
  }

  private put(placement: Placement, frame: Frame, block: Frame): void {
    const { arranged, x, y } = placement;
    const { box, width, height } = arranged;
    const { widget } = box;
    if (widget.destroyed || (box.isForeign && !frame.box.isFlex)) return;
    for (const dimension of DIMENSIONS) {
      box[dimension].seen = arranged[dimension];
      box[dimension].padding ??= box.padding(dimension);
    }
    if (!sameSize(widget.rect, arranged)) {
      this.pauses.add(widget.parent!);
      this.pauses.add(widget);
      widget.reshape({ width, height });
    }
    this.anchor(placement, frame);
    box.isLaidOut = true;
    if (box.isForeign || widget.children.length === 0) return;
    const { left, top } = widget.padding;
    this.visit(arranged, box.children, { ...block, x: block.x - x - left, y: block.y - y - top });
  }

  private anchor({ arranged, x, y, edges = TOP_LEFT }: Placement, frame: Frame): void {
    const { box, width, height } = arranged;
    const layout = box.widget.parent?.layout;
    if (!(layout instanceof AnchorLayout)) return;
    const present = layout.anchorsOf(box.widget);
    if (isTakenOver(box, present)) return;
    box.anchors = [
      anchorAt(edges[0], x, width, frame.width),
      anchorAt(edges[1], y, height, frame.height),
    ];
    if (sameAnchors(box.anchors, present)) return;
    this.pauses.add(box.widget.parent!);
    if (present.length > 0) layout.forget(box.widget);
    for (const anchor of box.anchors) layout.add(box.widget, anchor);
  }
}

/** Lays out the outermost elements of a page, with all that is in them. */
export function layOut(host: Widget, outermost: readonly Box[]): void {
  const { width, height } = host.rect;
  const arranged = arrangeFlow(boxOf(host), outermost, width, height);
  const commit = new Commit();
  try {
    commit.visit(arranged, outermost, undefined);
  } finally {
    commit.pauses.end("now");
  }
}
