import type { OtmlNode } from "../../base/otml/node.ts";
import { trim } from "../../base/otml/scalar.ts";
import type { Report } from "../../base/problems/log.ts";
import type { Markup } from "../ports.ts";
import { destroyChildren, setVisible } from "../tree.ts";
import type { Widget } from "../widget.ts";
import type { Blocks } from "./cascade.ts";
import { badValueOf, isWidgetsOwn } from "./declarations.ts";
import { Box, type Dimension, DIMENSIONS, type Display } from "./layout/box.ts";
import type { HtmlNode } from "./node.ts";
import { CSS_PROPERTIES, type Overflow, type Sizing, type Styled } from "./properties.ts";

/** What an element needs of the page that it is in. */
export interface Home {
  readonly id: number;
  report(report: Report): void;
  /** Something in this outermost element has to be laid out again. */
  needsLayout(outermost: Element): void;
  pauseUntilLayout(widget: Widget): void;
  childrenChanged(element: Element): void;
  addScrollBar(element: Element): void;
  bindText(element: Element, expression: string): void;
}

export function elementOf(widget: Widget | undefined): Element | undefined {
  return widget?.markup instanceof Element ? widget.markup : undefined;
}

function areSame(values: readonly unknown[], others: readonly unknown[]): boolean {
  return values.every((value, i) => value === others[i]);
}

/** The side of a widget that was made from HTML. */
export class Element extends Box implements Markup, Styled {
  whiteSpace: Styled["whiteSpace"] = "normal";
  scrollBar: Widget | undefined;
  /** The inherited properties that it gives to children that are added later. */
  legacy: Blocks | undefined;
  /** What `display` goes back to when a `*if` holds again. */
  private shownAs: Display = "inline";
  /** What the layout last saw of its box and of its text, to tell a real change. */
  private spacing: readonly unknown[] = [];
  private writing: readonly unknown[] = [];

  constructor(
    widget: Widget,
    readonly node: HtmlNode,
    readonly home: Home,
    readonly htmlId: string,
  ) {
    super(widget);
    widget.markup = this;
    node.widget = widget;
    if (node.kind !== "element") {
      this.textRole = "run";
      this.width.unit = "content";
      this.height.unit = "content";
    } else if (!widget.editor && node.tag !== "select") this.textRole = "sizing";
  }

  get attributesLength(): number {
    return this.node.attributes.values().reduce((sum, { value }) => sum + value.length, 0);
  }

  applyProperty(node: OtmlNode): boolean {
    const property = CSS_PROPERTIES.get(node.tag);
    if (node.tag === "font") this.foldsOffsets = true;
    // Unknown names were told of when the CSS was read.
    if (!property) return node.tag === "size" || !isWidgetsOwn(node.tag);
    const apply = property.read(node.text);
    if (apply) apply(this);
    else this.home.report(badValueOf(node, property));
    if (property.movesBoxes) this.invalidate();
    return true;
  }

  /** Pixels are of the inside: the padding that the widget has at this moment is added. */
  setLength(dimension: Dimension, sizing: Sizing): void {
    const extent = this[dimension];
    extent.isHeld = false;
    extent.padding = undefined;
    if (typeof sizing === "string") {
      const fills = sizing === "auto" && dimension === "width" && this.position !== "absolute" &&
        ["block", "list-item", "flex", "grid"].includes(this.display);
      extent.unit = fills ? "fill" : "content";
    } else if (sizing.isPercent) {
      extent.unit = "%";
      extent.percent = sizing.value;
      extent.isHeld = this.display === "inline";
    } else {
      extent.unit = "px";
      extent.own = sizing.value + this.padding(dimension);
      extent.seen = this.limited(dimension, extent.own);
      this.widget.reshape({ [dimension]: extent.own });
    }
    this.foldsOffsets ||= extent.unit === "px" ? this.isFlex : !extent.isHeld;
    this.invalidate();
  }

  setDisplay(display: Display): void {
    const old = this.display;
    if (display === old) return;
    this.display = display;
    this.placeAfresh();
    if (display === "none" || old === "none") setVisible(this.widget, display !== "none");
  }

  setCondition(holds: boolean): void {
    if (holds === (this.display !== "none")) return;
    if (!holds) this.shownAs = this.display;
    this.setDisplay(holds ? this.shownAs : "none");
  }

  /** The client sets both lengths again, and so adds the padding to a length in pixels again. */
  setPosition(position: Box["position"]): void {
    this.position = position;
    if (position !== "absolute") return;
    for (const dimension of DIMENSIONS) {
      const { unit, own } = this[dimension];
      if (unit === "fill") this.setLength(dimension, "auto");
      if (unit === "px") this.setLength(dimension, { value: own, isPercent: false });
    }
  }

  /** `auto` neither clips nor scrolls. */
  setOverflow(overflow: Overflow): void {
    const { widget } = this;
    widget.spills = overflow === "visible";
    widget.look.set("clipping", overflow !== "visible" && overflow !== "auto");
    widget.parent?.repaint();
    if (overflow === "scroll" && !this.scrollBar) this.home.addScrollBar(this);
  }

  takeTextOfChildren(): void {
    const { node, widget } = this;
    if (node.children.length === 0) return;
    const isExpression = node.children[0].kind === "expression";
    const { textContent } = node;
    destroyChildren(widget);
    if (isExpression) this.home.bindText(this, textContent);
    else widget.caption.setText(textContent);
  }

  /** It gets its anchors from the layout again, even if Lua has changed them. */
  placeAfresh(): void {
    this.anchors = undefined;
    this.invalidate();
  }

  shapeText(text: string): string {
    const { widget: { caption, editor }, whiteSpace } = this;
    if (editor || text === caption.text) return text;
    caption.wraps = whiteSpace !== "nowrap" && whiteSpace !== "pre";
    const resizes = !caption.wraps && this.textRole !== "run";
    caption.resizesWidth = resizes;
    caption.resizesHeight = resizes;
    if (!whiteSpace.startsWith("pre")) return trim(text.replace(/[ \t-\r]+/g, " "));
    const kept = text.replace(/^\r?\n/, "");
    if (whiteSpace !== "pre-line") return kept;
    return kept.replace(/[ \t\v\f\r]+/g, " ").replace(/^ | $/g, "");
  }

  textChanged(): void {
    const { text, font, scale, offset, align, wraps } = this.widget.caption;
    const writing = [text, font, scale, offset, align, wraps];
    if (areSame(writing, this.writing)) return;
    const [oldText, oldFont] = this.writing;
    this.foldsOffsets ||= this.writing.length > 0 && (text !== oldText || font !== oldFont);
    this.writing = writing;
    if (this.widget.editor) return;
    // A size that the new text has just given it is no reason to stop following the text.
    for (const dimension of DIMENSIONS) {
      if (this[dimension].unit === "content") this[dimension].isHeld = false;
    }
    this.invalidate();
  }

  /** A length that something else gives it stays, as the client does not measure twice. */
  boxChanged(): void {
    const { rect, margin, padding, minSize, maxSize, visible } = this.widget;
    const { top, right, bottom, left } = margin;
    // deno-fmt-ignore
    const spacing = [
      top, right, bottom, left, padding.top, padding.right, padding.bottom, padding.left,
      minSize, maxSize, visible,
    ];
    let hasChanged = !areSame(spacing, this.spacing);
    this.spacing = spacing;
    for (const dimension of DIMENSIONS) {
      const extent = this[dimension];
      if (rect[dimension] === extent.seen) continue;
      extent.own = rect[dimension];
      extent.seen = rect[dimension];
      extent.isHeld ||= this.isLaidOut && this.textRole !== "run";
      hasChanged = true;
    }
    if (hasChanged) this.invalidate();
  }

  childrenChanged(): void {
    this.home.childrenChanged(this);
    this.invalidate();
  }

  invalidate(): void {
    this.naturalWidth = undefined;
    this.textSize = undefined;
    if (this.arrangements.length > 0) this.arrangements = [];
    const { widget } = this;
    if (this.scrollBar && widget.layout?.type === "anchor") this.home.pauseUntilLayout(widget);
    const parent = elementOf(widget.parent);
    if (parent) parent.invalidate();
    else this.home.needsLayout(this);
  }
}
