/** What the layout reads of a widget, and what it has worked out for it. */
import { ALIGN, type Side, type Size } from "../../../base/geometry.ts";
import type { Anchor, Edge } from "../../layout/anchor_layout.ts";
import type { Widget } from "../../widget.ts";
import type { Length } from "../values.ts";

/** In the order of the client's numbers for them. */
// deno-fmt-ignore
export const DISPLAYS = [
  "none", "block", "inline", "inline-block", "flex", "inline-flex", "grid", "inline-grid", "table",
  "table-row-group", "table-header-group", "table-footer-group", "table-row", "table-cell",
  "table-column-group", "table-column", "table-caption", "list-item", "run-in", "contents",
  "initial", "inherit",
] as const;
export type Display = typeof DISPLAYS[number];

export type Dimension = keyof Size;
export const DIMENSIONS = ["width", "height"] as const;
/** The sides at the start and the end of each. */
export const ENDS = { width: ["left", "right"], height: ["top", "bottom"] } as const;

export type Alignment =
  | "start"
  | "center"
  | "end"
  | "stretch"
  | "space-between"
  | "space-around"
  | "space-evenly";

/** The width or the height of a box. Every length here includes the padding. */
class Extent {
  /** `fill` is the parent's inside, and `content` what the box holds. */
  unit: "px" | "%" | "fill" | "content" = "px";
  percent = 0;
  /** The length that anything but this layout gave it last: its style, an image, Lua. */
  own: number;
  /** The unit no longer counts, as something else has taken over. */
  isHeld = false;
  /** The length that the widget is known to have. */
  seen: number;
  /** The padding that it was first laid out with. */
  padding: number | undefined;
  /** What it asked of its parent before that began to stretch it. */
  unstretched: number | undefined;

  constructor(length: number) {
    this.own = length;
    this.seen = length;
  }

  get fixed(): number | undefined {
    return this.unit === "px" || this.isHeld ? this.own : undefined;
  }

  get isAutomatic(): boolean {
    return !this.isHeld && (this.unit === "fill" || this.unit === "content");
  }
}

/** A box at some size, with its children that are in the flow. */
export interface Arrangement extends Size {
  readonly box: Box;
  readonly children: readonly Placement[];
}

/** Where a child goes, from the top left corner of its parent's inside. */
export interface Placement {
  readonly arranged: Arrangement;
  readonly x: number;
  readonly y: number;
  /** The edges of the parent that it keeps to, where these are not left and top. */
  readonly edges?: readonly [Edge, Edge];
}

/** Sizes a child for its parent. Without a height, the child takes its own. */
export interface Measurer {
  /** The width that it takes when nothing limits it. */
  naturalWidth(box: Box): number;
  /** The width that it takes in a parent of that width. */
  widthIn(box: Box, parent: Box, parentWidth: number): number;
  arrange(box: Box, width: number, height?: number): Arrangement;
}

export class Box {
  display: Display = "inline";
  position: "static" | "relative" | "absolute" = "static";
  float: "none" | "left" | "right" = "none";
  clear: "none" | "left" | "right" | "both" = "none";
  /** One of `ALIGN`. It overrides the flow. */
  placement: number = ALIGN.None;
  justifyItems: "normal" | "start" | "center" | "end" = "normal";
  verticalAlign: "top" | "middle" | "center" | "bottom" | undefined;
  /** As in the client, it shifts an inline box by its difference from a neighbour's. */
  lineHeight = -1;
  readonly offsets: Partial<Record<Side, Length>> = {};
  readonly autoMargins: Partial<Record<Side, boolean>> = {};
  readonly width: Extent;
  readonly height: Extent;

  direction: "row" | "row-reverse" | "column" | "column-reverse" = "row";
  wrap: "nowrap" | "wrap" | "wrap-reverse" = "nowrap";
  justifyContent: Alignment = "start";
  alignItems: Alignment = "stretch";
  alignContent: Alignment = "stretch";
  alignSelf: Alignment | "auto" = "auto";
  rowGap = 0;
  columnGap = 0;
  order = 0;
  grow = 0;
  shrink = 1;
  basis: Length | undefined;
  columnSpan = 1;
  rowSpan = 1;

  /** Whether it is a run of text, or else whether the text of its own gives it a size. */
  textRole: "run" | "sizing" | "none" = "none";
  /** The client is about to measure it, which turns an absolute box's offsets into margins. */
  foldsOffsets = false;
  isLaidOut = false;
  /** Those that this layout gave it. Undefined until it is placed afresh. */
  anchors: readonly Anchor[] | undefined;
  /** These three are kept until it, or something in it, changes. */
  naturalWidth: number | undefined;
  textSize: Size | undefined;
  arrangements: { readonly height: number | undefined; readonly result: Arrangement }[] = [];

  constructor(readonly widget: Widget) {
    this.width = new Extent(widget.rect.width);
    this.height = new Extent(widget.rect.height);
  }

  /** Its widget was not made from HTML. It takes room, and stays where it is. */
  get isForeign(): boolean {
    return this.widget.markup === undefined;
  }

  get parent(): Box | undefined {
    const markup = this.widget.parent?.markup;
    return markup instanceof Box ? markup : undefined;
  }

  get children(): Box[] {
    return this.widget.children.filter(({ look }) => !look.get("is-overlay")).map(boxOf);
  }

  get isInline(): boolean {
    return this.display.startsWith("inline");
  }

  get isFlex(): boolean {
    return this.display === "flex" || this.display === "inline-flex";
  }

  /** An OTUI layout places its children, so it is no flex container and no part of a table. */
  get hasOwnLayout(): boolean {
    const type = this.widget.layout?.type ?? "anchor";
    // The style `Table` has this one, which stacks the rows as a table would.
    if (type === "verticalBox") return this.display !== "table";
    return type !== "anchor";
  }

  get isInFlow(): boolean {
    return this.display !== "none" && this.position !== "absolute";
  }

  padding(dimension: Dimension): number {
    const [start, end] = ENDS[dimension];
    return this.widget.padding[start] + this.widget.padding[end];
  }

  /** A later padding, such as a pressed button's, moves the content and leaves the size. */
  paddingOfSize(dimension: Dimension): number {
    return this[dimension].padding ?? this.padding(dimension);
  }

  margin(dimension: Dimension): number {
    const [start, end] = ENDS[dimension];
    return this.widget.margin[start] + this.widget.margin[end];
  }

  /** The length within its least and its most. */
  limited(dimension: Dimension, length: number): number {
    const most = this.widget.maxSize[dimension];
    return Math.min(
      Math.max(length, this.widget.minSize[dimension], 0),
      most < 0 ? Infinity : most,
    );
  }

  /** The height that it has whatever it holds, given that of its parent's inside if known. */
  heightIn(inside: number | undefined): number | undefined {
    const { fixed, unit, percent } = this.height;
    if (fixed !== undefined || unit !== "%" || inside === undefined) return fixed;
    return Math.round(inside * percent / 100);
  }
}

export function boxOf(widget: Widget): Box {
  return widget.markup instanceof Box ? widget.markup : new Box(widget);
}
