/** Places blocks, inline boxes and floats. As in the client, each keeps to one earlier sibling. */
import { ALIGN, type Point } from "../../../base/geometry.ts";
import { AnchorLayout } from "../../layout/anchor_layout.ts";
import type { Arrangement, Box, Dimension, Measurer, Placement } from "./box.ts";
import {
  after,
  atCenter,
  atLeft,
  atMiddle,
  atTop,
  before,
  below,
  edgesOf,
  type Frame,
  keptTo,
  levelWith,
  rightEnd,
} from "./edges.ts";

/** The client counts the padding once more. */
function outer(arranged: Arrangement, dimension: Dimension): number {
  return arranged[dimension] + arranged.box.margin(dimension) + arranged.box.padding(dimension);
}

function bottomOf({ y, arranged }: Placement): number {
  return y + arranged.height;
}

/** A cell's children do not follow one another: each is aligned in it by itself. */
function alignmentInCell(box: Box): number {
  let vertical = box.verticalAlign;
  for (let part = box.parent; !vertical && part?.display.startsWith("table"); part = part.parent) {
    vertical = part.verticalAlign;
  }
  const { align } = box.widget.caption;
  let flags = 0;
  if (align === ALIGN.Center) flags = ALIGN.HorizontalCenter;
  else if (align === ALIGN.RightCenter) flags = ALIGN.Right;
  if (vertical === "middle" || vertical === "center") return flags | ALIGN.VerticalCenter;
  return vertical === "bottom" ? flags | ALIGN.Bottom : flags;
}

function placeOfForeign(arranged: Arrangement): Placement {
  const { widget } = arranged.box;
  const { layout, paddingRect, virtualOffset } = widget.parent!;
  if (!(layout instanceof AnchorLayout) || layout.anchorsOf(widget).length === 0) {
    return { arranged, x: 0, y: 0 };
  }
  const x = widget.rect.x - paddingRect.x + virtualOffset.x;
  return { arranged, x, y: widget.rect.y - paddingRect.y + virtualOffset.y };
}

class Flow {
  /** The last box that does not float. */
  private last: Placement | undefined;
  private readonly floats: { left?: Placement; right?: Placement } = {};
  private hasBlockAfterLeftFloat = false;
  private line: { width: number; top: number; tallest: Placement } | undefined;

  constructor(private readonly frame: Frame, private readonly measurer: Measurer) {}

  add(arranged: Arrangement): Placement {
    const placed = this.place(arranged);
    const { box } = arranged;
    if (box.float === "none") this.follow(placed);
    else this.floats[box.float] = placed;
    if (box.float === "left") this.hasBlockAfterLeftFloat = false;
    return placed;
  }

  private follow(placed: Placement): void {
    const { arranged, y } = placed;
    const { isInline } = arranged.box;
    this.last = placed;
    this.hasBlockAfterLeftFloat = !isInline && this.floats.left !== undefined;
    if (!isInline) {
      this.line = undefined;
      return;
    }
    if (!this.line || y > this.line.top) this.line = { width: 0, top: y, tallest: placed };
    const line = this.line;
    line.width += outer(arranged, "width");
    if (outer(arranged, "height") > outer(line.tallest.arranged, "height")) line.tallest = placed;
  }

  private place(arranged: Arrangement): Placement {
    const { box } = arranged;
    const frame = this.frame;
    const parent = frame.box;
    if (box.isForeign) return placeOfForeign(arranged);
    if (box.placement !== ALIGN.None || parent.display === "table-cell") {
      const edges = edgesOf(box.placement || alignmentInCell(box));
      return keptTo(arranged, edges, () => frame, (other) => this.widthOf(other));
    }
    const placed = this.aligned(arranged) ?? this.flowed(arranged);
    const centersAll = parent.display === "inline-block"
      ? parent.verticalAlign === "middle"
      : parent.display === "block" && parent.alignItems === "center";
    return centersAll ? { ...placed, y: atMiddle(arranged, frame) } : placed;
  }

  /** By the parent's `text-align: center` or `justify-items`. Such a line never wraps. */
  private aligned(arranged: Arrangement): Placement | undefined {
    const { box, width } = arranged;
    const frame = this.frame;
    const { display, justifyItems, widget } = frame.box;
    const inlineAlign = widget.caption.align === ALIGN.Center ? "center" : "normal";
    const align = box.isInline ? inlineAlign : justifyItems;
    if (align === "normal" || (display !== "block" && display !== "inline-block")) return undefined;
    const last = this.last;
    if (box.isInline && last?.arranged.box.isInline) {
      return { arranged, ...this.beside(box, last) };
    }
    let x = atLeft(box, frame);
    if (align === "end") x = rightEnd(box, frame) - width;
    if (align === "center") x = atCenter(arranged, frame, (other) => this.widthOf(other));
    return { arranged, x, y: this.below(box, last) };
  }

  private flowed(arranged: Arrangement): Placement {
    const placed = this.uncleared(arranged);
    const { clear } = arranged.box;
    const { left, right } = this.floats;
    let cleared = clear === "right" ? right : left;
    if (clear === "both" && right && (!left || bottomOf(right) > bottomOf(left))) cleared = right;
    return clear !== "none" && cleared ? { ...placed, y: below(arranged.box, cleared) } : placed;
  }

  private uncleared(arranged: Arrangement): Placement {
    const { box } = arranged;
    const frame = this.frame;
    const last = this.last;
    const { display } = frame.box;
    // The client's grid is one row.
    if (display.endsWith("grid") || display.startsWith("table")) {
      const point = last ? this.beside(box, last) : this.onNewLine(box, undefined);
      return { arranged, ...point };
    }
    if (box.float !== "none") return { arranged, ...this.floated(arranged, box.float) };
    const lineWidth = (this.line?.width ?? 0) + outer(arranged, "width");
    const wraps = box.isInline && frame.width > 0 && lineWidth > frame.width;
    if (wraps) return { arranged, ...this.onNewLine(box, last) };
    if (!last) return this.first(arranged);
    if (box.isInline && last.arranged.box.isInline) return { arranged, ...this.beside(box, last) };
    return { arranged, ...this.onNewLine(box, this.line?.tallest ?? last) };
  }

  /** Only the first box minds the floats. */
  private first(arranged: Arrangement): Placement {
    const { box } = arranged;
    const frame = this.frame;
    const { left, right } = this.floats;
    const y = atTop(box, frame);
    if (!left) {
      return { arranged, x: right ? rightEnd(box, frame) - arranged.width : atLeft(box, frame), y };
    }
    const x = after(box, left);
    if (box.isInline) return { arranged, x, y };
    const width = rightEnd(box, frame) - x;
    return { arranged: this.measurer.arrange(box, width, box.heightIn(frame.height)), x, y };
  }

  /** The first float of a side goes to the top, whatever came before it. */
  private floated(arranged: Arrangement, side: "left" | "right"): Point {
    const { box, width } = arranged;
    const frame = this.frame;
    const neighbour = this.floats[side];
    if (side === "left") {
      return neighbour ? this.beside(box, neighbour) : this.onNewLine(box, undefined);
    }
    if (neighbour) return { x: before(arranged, neighbour), y: levelWith(box, neighbour) };
    const y = this.hasBlockAfterLeftFloat ? levelWith(box, this.last!) : atTop(box, frame);
    return { x: rightEnd(box, frame) - width, y };
  }

  private beside(box: Box, sibling: Placement): Point {
    return { x: after(box, sibling), y: levelWith(box, sibling) };
  }

  private onNewLine(box: Box, above: Placement | undefined): Point {
    return { x: atLeft(box, this.frame), y: this.below(box, above) };
  }

  private below(box: Box, above: Placement | undefined): number {
    return above ? below(box, above) : atTop(box, this.frame);
  }

  private widthOf(box: Box): number {
    const { box: parent, width } = this.frame;
    return this.measurer.widthIn(box, parent, width + parent.padding("width"));
  }
}

export function flow(frame: Frame, children: readonly Arrangement[], measurer: Measurer) {
  const state = new Flow(frame, measurer);
  return children.filter(({ box }) => box.isInFlow).map((child) => state.add(child));
}
