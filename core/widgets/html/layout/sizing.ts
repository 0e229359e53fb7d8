/** How large boxes are. Widths come down from the parents, and heights up from the content. */
import type { Size } from "../../../base/geometry.ts";
import { TextBlock } from "../../text/text_block.ts";
import type { Arrangement, Box, Dimension, Measurer } from "./box.ts";
import { arrangeFlex } from "./flex.ts";
import { flow } from "./flow.ts";
import { askedLength, fitsChildren } from "./otui_layouts.ts";
import { arrangeTable, naturalTableWidth } from "./table.ts";

const KEPT_ARRANGEMENTS = 4;
const BREAKS_LINE =
  /^(?:block|flex|grid|list-item|table(?:-caption|-row|-\w+er-group|-row-group)?)$/;
/** What overflows one of these counts towards the size of its parent. */
const SHOWS_OVERFLOW = /^(?:inline|table|flex|grid)/;

function hasSizingText({ textRole, widget }: Box): boolean {
  return textRole === "run" || (textRole === "sizing" && widget.caption.text !== "");
}

function measureText(box: Box, wrapWidth?: number): Size {
  const { caption: { font, text, align, offset, scale }, ui } = box.widget;
  const { size } = new TextBlock(font, text, align, wrapWidth, ui.family.name);
  const factor = Math.max(scale, 1);
  return {
    width: Math.trunc((size.width + box.paddingOfSize("width") + offset.x) * factor),
    height: Math.trunc((size.height + box.paddingOfSize("height") + offset.y) * factor),
  };
}

function textSize(box: Box, width = Infinity): Size {
  box.textSize ??= measureText(box);
  const natural = box.textSize;
  const { wraps, offset } = box.widget.caption;
  return wraps && width > 0 && width < natural.width ? measureText(box, width - offset.x) : natural;
}

/**
 * The size of what a box holds, as the client adds it up: a line never wraps, floats do not
 * count, and what has `display: none` does.
 */
function contentLength(box: Box, dimension: Dimension, lengthOf: (child: Box) => number): number {
  const isColumn = box.isFlex && box.direction.startsWith("column");
  const lines: number[][] = [[]];
  for (const child of box.children) {
    const isLeftOut = box.isFlex ? !child.isInFlow : child.float !== "none";
    if (isLeftOut || child.position === "absolute") continue;
    const asked = askedLength(child, dimension, lengthOf(child));
    const length = Math.max(asked + child.margin(dimension), 0);
    const breaks = box.isFlex ? isColumn : BREAKS_LINE.test(child.display);
    if (breaks) lines.push([length], []);
    else lines.at(-1)!.push(length);
  }
  const gap = box.isFlex ? box.columnGap : 0;
  const largest = (lengths: number[]) => lengths.reduce((a, b) => Math.max(a, b), 0);
  const total = (lengths: number[]) => lengths.reduce((a, b) => a + b, 0);
  if (dimension === "height") return total(lines.map(largest));
  return largest(lines.map((line) => total(line) + gap * (line.length - 1)));
}

function showsOverflow({ display, widget }: Box): boolean {
  return widget.spills && widget.children.length > 0 && SHOWS_OVERFLOW.test(display);
}

/** The width of what it holds, without its padding. */
export function contentWidth(box: Box): number {
  if (box.display === "table" && !box.hasOwnLayout) return naturalTableWidth(box, MEASURER);
  return contentLength(box, "width", (child) => {
    const width = naturalWidth(child);
    const overflows = child.width.fixed !== undefined && showsOverflow(child);
    return overflows ? Math.max(width, contentWidth(child)) : width;
  });
}

function naturalWidth(box: Box): number {
  if (box.naturalWidth !== undefined) return box.naturalWidth;
  let width = box.width.fixed;
  if (width === undefined && box.children.length > 0) {
    width = contentWidth(box) + box.paddingOfSize("width");
  }
  width ??= hasSizingText(box) ? textSize(box).width : box.width.own;
  box.naturalWidth = box.limited("width", width);
  return box.naturalWidth;
}

/** Text is as wide as its parent, padding and all, unless that is as wide as its text. */
function widthIn(box: Box, parent: Box, parentWidth: number): number {
  if (fitsChildren(parent, "width")) return naturalWidth(box);
  if (box.textRole === "run") {
    return parent.width.unit === "content" || parentWidth <= 0 ? naturalWidth(box) : parentWidth;
  }
  const { unit, percent, isHeld } = box.width;
  const inside = parentWidth - parent.padding("width");
  const takesShare = !isHeld && (unit === "fill" || unit === "%");
  if (!takesShare) return naturalWidth(box);
  return box.limited("width", unit === "fill" ? inside : Math.round(inside * percent / 100));
}

/** Sizes children and places them in the flow. */
export function arrangeFlow(
  box: Box,
  children: readonly Box[],
  width: number,
  height: number | undefined,
): Arrangement {
  const padding = box.padding("height");
  const inside = height === undefined || fitsChildren(box, "height") ? undefined : height - padding;
  const sized = new Map(
    children.filter(({ position }) => position !== "absolute").map((child) => [
      child.widget,
      arrange(child, widthIn(child, box, width), child.heightIn(inside)),
    ]),
  );
  const heightOf = (child: Box) => {
    const arranged = sized.get(child.widget)!;
    if (child.height.fixed === undefined || !showsOverflow(child)) return arranged.height;
    const content = arrange(child, arranged.width, undefined).height - child.padding("height");
    return Math.max(arranged.height, content);
  };
  height ??= box.limited(
    "height",
    contentLength(box, "height", heightOf) + box.paddingOfSize("height"),
  );
  const frame = { box, x: 0, y: 0, width: width - box.padding("width"), height: height - padding };
  return { box, width, height, children: flow(frame, [...sized.values()], MEASURER) };
}

function arrangeAfresh(box: Box, width: number, height: number | undefined): Arrangement {
  const children = box.isForeign ? [] : box.children;
  if (children.length === 0) {
    height ??= hasSizingText(box) ? textSize(box, width).height : box.height.own;
    return { box, width, height: box.limited("height", height), children: [] };
  }
  if (box.hasOwnLayout) return arrangeFlow(box, children, width, height);
  if (box.isFlex) return arrangeFlex(box, width, height, MEASURER);
  if (box.display === "table") return arrangeTable(box, width, height, MEASURER);
  return arrangeFlow(box, children, width, height);
}

function arrange(box: Box, anyWidth: number, anyHeight: number | undefined): Arrangement {
  const width = box.limited("width", anyWidth);
  const height = anyHeight === undefined ? undefined : box.limited("height", anyHeight);
  const { arrangements } = box;
  const index = arrangements.findIndex((each) =>
    each.result.width === width && each.height === height
  );
  // The last that were used are kept, or nested flex containers would measure without end.
  const [kept] = index < 0 ? [] : arrangements.splice(index, 1);
  const entry = kept ?? { height, result: arrangeAfresh(box, width, height) };
  arrangements.unshift(entry);
  if (arrangements.length > KEPT_ARRANGEMENTS) arrangements.pop();
  return entry.result;
}

export const MEASURER: Measurer = { naturalWidth, widthIn, arrange };
