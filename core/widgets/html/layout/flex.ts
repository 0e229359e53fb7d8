/** Gives Yoga one flex container at a time, with each item as a leaf of known sizes. */
import type { Align, Node } from "yoga-layout/load";
import { type Rect, type Side, SIDES } from "../../../base/geometry.ts";
import { yoga } from "../libraries.ts";
import {
  type Alignment,
  type Arrangement,
  type Box,
  type Dimension,
  ENDS,
  type Measurer,
  type Placement,
} from "./box.ts";
import { yogaAlign, yogaDirection, yogaEdge, yogaJustify } from "./yoga_values.ts";

/** Its lengths include the border, which the client adds to what it measures and takes off all. */
interface Item {
  readonly box: Box;
  readonly basis: number;
  /** The least that it gets in a container that is as long as its content. */
  readonly content: number;
  cross: number;
}

/** The inside of a container. What is undefined follows from the items. */
type Room = Record<Dimension, number | undefined>;

function borderOf({ widget: { look } }: Box, dimension: Dimension): number {
  const [start, end] = ENDS[dimension];
  return Number(look.get(`border-width-${start}`) ?? 0) +
    Number(look.get(`border-width-${end}`) ?? 0);
}

/** The length that its style gives an item, if it gives one. */
function stated(box: Box, dimension: Dimension, room: Room): number | undefined {
  const { unit, percent, fixed } = box[dimension];
  const whole = room[dimension];
  return unit === "%" && whole !== undefined ? whole * percent / 100 : fixed;
}

class FlexContainer {
  private readonly isRow: boolean;
  private readonly main: Dimension;
  private readonly cross: Dimension;
  private readonly gap: number;
  private readonly items: Item[];
  private readonly isOneLine: boolean;

  constructor(
    private readonly box: Box,
    private readonly room: Room,
    private readonly measurer: Measurer,
  ) {
    this.isRow = box.direction.startsWith("row");
    this.main = this.isRow ? "width" : "height";
    this.cross = this.isRow ? "height" : "width";
    this.gap = this.isRow ? box.columnGap : box.rowGap;
    this.items = box.children.filter((child) => child.isInFlow)
      .sort((a, b) => a.order - b.order).map((child) => this.itemOf(child));
    const needed = this.items.reduce(
      (sum, { box, basis }) => sum + box.limited(this.main, basis) + box.margin(this.main),
      this.gap * (this.items.length - 1),
    );
    this.isOneLine = box.wrap === "nowrap" || needed - 0.5 <= (room[this.main] ?? Infinity);
  }

  arrange(): { children: Placement[]; height: number } {
    if (this.isRow) this.measureHeights();
    const { rects, height } = this.solve();
    const children = this.items.map(({ box }, i) => {
      const { x, y, width, height } = rects[i];
      const arranged = this.measurer.arrange(
        box,
        Math.round(width) - borderOf(box, "width"),
        Math.round(height) - borderOf(box, "height"),
      );
      return { arranged, x: Math.round(x), y: Math.round(y) };
    });
    return { children, height: Math.round(height) };
  }

  private itemOf(box: Box): Item {
    const room = this.room;
    let width = stated(box, "width", room);
    if (!this.isRow && width === undefined) {
      const available = room.width! - box.margin("width");
      const stretches = this.alignOf(box) === "stretch" && this.box.wrap === "nowrap";
      width = stretches ? available : Math.min(this.naturalWidth(box), available);
    }
    width ??= this.naturalWidth(box);
    const content = this.isRow ? width : this.heightOf(box, width);
    const whole = room[this.main] ?? 0;
    let basis = box.basis?.value ?? content;
    if (box.basis?.isPercent) basis *= whole / 100;
    return { box, basis, content, cross: this.isRow ? 0 : width };
  }

  private naturalWidth(box: Box): number {
    return this.measurer.naturalWidth(box) + borderOf(box, "width");
  }

  private heightOf(box: Box, width: number): number {
    const inner = Math.round(width) - borderOf(box, "width");
    return stated(box, "height", this.room) ??
      this.measurer.arrange(box, inner).height + borderOf(box, "height");
  }

  /** In a row, how tall an item is depends on how wide it comes out. */
  private measureHeights(): void {
    const dependsOnWidth = this.items.some(({ box }) => !this.hasStatedCross(box));
    const rects = dependsOnWidth ? this.solve().rects : undefined;
    this.items.forEach((item, i) => item.cross = this.heightOf(item.box, rects?.[i].width ?? 0));
  }

  private hasStatedCross(box: Box): boolean {
    return stated(box, this.cross, this.room) !== undefined;
  }

  private alignOf({ alignSelf }: Box): Alignment {
    return alignSelf === "auto" ? this.box.alignItems : alignSelf;
  }

  /** Nothing stays in Yoga's memory afterwards. */
  private solve(): { rects: Rect[]; height: number } {
    const Yoga = yoga();
    const config = Yoga.Config.create();
    config.setPointScaleFactor(0);
    const root = Yoga.Node.create(config);
    const nodes = this.items.map(() => Yoga.Node.create(config));
    try {
      this.describeContainer(root);
      nodes.forEach((node, i) => {
        root.insertChild(node, i);
        this.describeItem(node, this.items[i]);
      });
      root.calculateLayout(undefined, undefined);
      return { rects: nodes.map((node) => this.rectOf(node)), height: root.getComputedHeight() };
    } finally {
      // The root first, so that no child has to be looked for in it.
      for (const node of [root, ...nodes]) node.free();
      config.free();
    }
  }

  private describeContainer(node: Node): void {
    const Yoga = yoga();
    const box = this.box;
    const { width, height } = this.room;
    node.setFlexDirection(yogaDirection(box.direction));
    node.setJustifyContent(yogaJustify(box.justifyContent));
    node.setGap(Yoga.GUTTER_ROW, box.rowGap);
    node.setGap(Yoga.GUTTER_COLUMN, box.columnGap);
    node.setWidth(width);
    node.setHeight(height);
    if (this.isOneLine) return;
    node.setFlexWrap(box.wrap === "wrap" ? Yoga.WRAP_WRAP : Yoga.WRAP_WRAP_REVERSE);
    node.setAlignContent(this.crossAlign(box.alignContent));
  }

  /** The client reverses the order of the lines, and not what start and end mean. */
  private crossAlign(alignment: Alignment): Align {
    const isMirrored = !this.isOneLine && this.box.wrap === "wrap-reverse";
    if (isMirrored && alignment === "start") return yogaAlign("end");
    if (isMirrored && alignment === "end") return yogaAlign("start");
    return yogaAlign(alignment);
  }

  private describeItem(node: Node, { box, basis, content, cross }: Item): void {
    const main = this.main;
    if (this.room[main] === undefined) {
      // Only a column can be as long as its content, and Yoga reads no basis there.
      node.setHeight(box.limited(main, Math.max(basis, content)));
    } else {
      node.setFlexBasis(box.limited(main, basis));
      node.setFlexGrow(box.grow);
      node.setFlexShrink(box.shrink);
    }
    node.setAlignSelf(this.crossAlign(this.alignOf(box)));
    this.setLimits(node, main, box.widget.minSize[main], box.widget.maxSize[main]);
    this.setCross(node, box, box.limited(this.cross, cross));
    for (const side of SIDES) {
      const isAlong = (ENDS[main] as readonly Side[]).includes(side);
      const margin = box.widget.margin[side];
      if (isAlong && box.autoMargins[side]) node.setMarginAuto(yogaEdge(side));
      else if (margin !== 0) node.setMargin(yogaEdge(side), margin);
    }
  }

  /** An item is never larger across than its line. */
  private setCross(node: Node, box: Box, length: number): void {
    const cross = this.cross;
    const line = this.isOneLine ? this.room[cross] : undefined;
    if (this.alignOf(box) === "stretch" && !this.hasStatedCross(box)) {
      const least = line === undefined ? length : box.widget.minSize[cross];
      return this.setLimits(node, cross, least, box.widget.maxSize[cross]);
    }
    const fitted = Math.min(length, Math.max((line ?? Infinity) - box.margin(cross), 0));
    if (cross === "width") node.setWidth(fitted);
    else node.setHeight(fitted);
  }

  private setLimits(node: Node, dimension: Dimension, least: number, most: number): void {
    if (least > 0) node[dimension === "width" ? "setMinWidth" : "setMinHeight"](least);
    if (most > 0) node[dimension === "width" ? "setMaxWidth" : "setMaxHeight"](most);
  }

  /** The client counts a gap into the space before the first item. */
  private rectOf(node: Node): Rect {
    const { left, top, width, height } = node.getComputedLayout();
    const { justifyContent, direction } = this.box;
    let lead = 0;
    if (justifyContent === "space-around") lead = this.gap / 2;
    if (justifyContent === "space-evenly") lead = this.gap;
    if (direction.endsWith("reverse")) lead = -lead;
    return { x: left + (this.isRow ? lead : 0), y: top + (this.isRow ? 0 : lead), width, height };
  }
}

export function arrangeFlex(
  box: Box,
  width: number,
  height: number | undefined,
  measurer: Measurer,
): Arrangement {
  // A row that fills its parent is as wide as that, but keeps its items within its margins.
  const fills = box.width.unit === "fill" && box.direction.startsWith("row") && !box.parent?.isFlex;
  const inside = Math.max(width - box.padding("width") - (fills ? box.margin("width") : 0), 0);
  const padding = box.padding("height");
  const room = { width: inside, height: height && Math.max(height - padding, 0) };
  const result = new FlexContainer(box, room, measurer).arrange();
  const own = height ?? result.height + padding;
  const limited = box.limited("height", own);
  if (limited !== own) return arrangeFlex(box, width, limited, measurer);
  return { box, width, height: own, children: result.children };
}
