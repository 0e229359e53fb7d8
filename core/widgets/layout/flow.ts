import type { Rect } from "../../base/geometry.ts";
import type { Widget } from "../widget.ts";

/** A start and an end. */
export type Range = readonly [from: number, to: number];

/**
 * How a box or a grid places its children, for one frame and one set of settings. Progress is the
 * sum of the extents of the visible children that come earlier, in the layout's own measure.
 */
export interface Flow {
  /** The last child comes first. */
  readonly isBackwards: boolean;
  /** The length of the frame that the children's sizes depend on. */
  readonly breadth: number;
  extentOf(child: Widget): number;
  /** Undefined for a child that there is no room for. */
  rectAt(child: Widget, progress: number): Rect | undefined;
  /** The progress at which children may reach into an area. */
  progressIn(area: Rect): Range;
  /** What a child covers across the flow, with its margins, from the frame's edge. */
  spanOf(child: Widget): Range;
  /** What all the children cover. */
  cover(total: number, span: Range): Rect;
}
