import { OtmlNode } from "../../base/otml/node.ts";
import type { Report } from "../../base/problems/log.ts";
import { anchorEdges } from "../layout/settings.ts";
import { destroy, insertChild, setVisible } from "../tree.ts";
import type { Ui } from "../ui.ts";
import type { Widget } from "../widget.ts";
import { bind } from "./binding.ts";
import { Builder } from "./builder.ts";
import type { Document } from "./document.ts";
import type { Element } from "./element.ts";
import type { HtmlNode } from "./node.ts";
import type { Reflow } from "./reflow.ts";
import type { PageScripting } from "./scripting.ts";
import type { Sheet } from "./sheet.ts";
import type { Site } from "./site.ts";

const SCROLL_STEP = 48;

/** What all the pages of one host share. */
export interface Shelf {
  readonly ui: Ui;
  readonly scripting: PageScripting;
  readonly reflow: Reflow;
  /** The style sheets that come before a page's own. */
  globalSheets(): readonly Sheet[];
  newHtmlId(): string;
  report(report: Report): void;
}

/** One loaded file of HTML, with all that has been added to it. */
export class Page implements Site {
  readonly ui: Ui;
  readonly scripting: PageScripting;
  readonly reflow: Reflow;
  /** The characters of HTML and CSS that it keeps. */
  length: number;
  /** Rows are copied from these, so they are not parsed again and know their lines. */
  private readonly patterns = new Map<string, HtmlNode>();
  private readonly radioGroups = new Map<string, Widget | undefined>();

  constructor(
    readonly id: number,
    readonly moduleName: string,
    private readonly document: Document,
    private readonly shelf: Shelf,
  ) {
    this.ui = shelf.ui;
    this.scripting = shelf.scripting;
    this.reflow = shelf.reflow;
    this.length = document.length;
  }

  /** As in the client, the last of its outermost elements. */
  get rootWidget(): Widget | undefined {
    return this.document.html.children
      .findLast(({ kind, widget }) => kind === "element" && widget && !widget.destroyed)?.widget;
  }

  show(parent: Widget): void {
    const { html, script } = this.document;
    new Builder(this).build({ nodes: [...html.children], sheets: this.sheets(), script }, parent);
  }

  /** @param read Reads the HTML, unless that is the pattern of a `*for`. */
  add(html: string, read: () => Document, parent: Widget, index?: number): Widget | undefined {
    const builder = new Builder(this);
    const pattern = this.patterns.get(html);
    if (pattern) {
      const row = { nodes: [pattern.clone()], sheets: this.sheets(), script: undefined };
      return builder.build(row, parent, index);
    }
    const { html: { children }, sheets, script } = read();
    const piece = { nodes: [...children], sheets: [...this.sheets(), ...sheets], script };
    return builder.build(piece, parent, index);
  }

  destroy(): void {
    const outermost = this.document.html.children.map(({ widget }) => widget);
    for (const widget of [...outermost, ...this.radioGroups.values()]) if (widget) destroy(widget);
  }

  newHtmlId(): string {
    return this.shelf.newHtmlId();
  }

  report(report: Report): void {
    this.shelf.report(report);
  }

  needsLayout(outermost: Element): void {
    this.reflow.schedule(outermost);
  }

  pauseUntilLayout(widget: Widget): void {
    this.reflow.pauses.add(widget);
  }

  childrenChanged(element: Element): void {
    this.reflow.childrenChanged(element);
  }

  keepPattern(node: HtmlNode): string {
    const { html } = node;
    if (!this.patterns.has(html)) {
      this.patterns.set(html, node.clone());
      this.length += html.length;
    }
    return html;
  }

  radioGroup(name: string): Widget | undefined {
    if (!this.radioGroups.has(name)) this.radioGroups.set(name, this.scripting.newRadioGroup());
    return this.radioGroups.get(name);
  }

  bindText(element: Element, expression: string): void {
    bind(this, element, "*text", expression);
  }

  /** The bar is the next sibling, and lies over the right edge. */
  addScrollBar(element: Element): void {
    const { widget } = element;
    const { parent } = widget;
    if (!parent || !this.scripting.has(widget, "setVerticalScrollBar")) return;
    const bar = this.ui.build(new OtmlNode("VerticalScrollBar"), undefined);
    element.scrollBar = bar;
    bar.look.set("is-overlay", true);
    if (!widget.visible) setVisible(bar, false);
    insertChild(parent, bar, widget.index + 1);
    widget.emit("setVerticalScrollBar", bar);
    if (parent.layout?.type === "anchor") anchorEdges(bar, ["top", "right", "bottom"], widget.id);
    bar.emit("setStep", SCROLL_STEP);
    bar.emit("setPixelsScroll", true);
  }

  private sheets(): Sheet[] {
    return [...this.shelf.globalSheets(), ...this.document.sheets];
  }
}
