/** Makes widgets from nodes, in the client's steps and with its calls into Lua. */
import { ALIGN } from "../../base/geometry.ts";
import { OtmlNode } from "../../base/otml/node.ts";
import type { Report } from "../../base/problems/log.ts";
import { setFocusable } from "../focus.ts";
import { moveChild } from "../tree.ts";
import type { Widget } from "../widget.ts";
import { layoutStyleOf, propertyOf, styleNamesOf, withoutSize } from "./attributes.ts";
import { attributesOf, bind, describe, needsClient } from "./binding.ts";
import { Cascade } from "./cascade.ts";
import { Element, elementOf } from "./element.ts";
import { hintOfMixedText, hintOfTag } from "./hints.ts";
import { Pauses } from "./layout/pauses.ts";
import type { HtmlNode } from "./node.ts";
import type { Sheet } from "./sheet.ts";
import type { Site } from "./site.ts";

const MAX_SPAN = 1000;

function spanOf(text: string | undefined): number {
  return Math.min(Math.max(parseInt(text ?? "") || 1, 1), MAX_SPAN);
}

/** A page, or a piece that is added to it. */
export interface Batch {
  readonly nodes: readonly HtmlNode[];
  readonly sheets: readonly Sheet[];
  readonly script: HtmlNode | undefined;
}

/** Builds one batch. */
export class Builder {
  private readonly cascade: Cascade;
  /** Parents first. */
  private readonly made: Element[] = [];
  private readonly innerPauses = new Pauses();

  constructor(private readonly site: Site) {
    this.cascade = new Cascade(() => site.scripting.spend());
  }

  /** Returns the last of the outermost widgets. */
  build({ nodes, sheets, script }: Batch, parent: Widget, index?: number): Widget | undefined {
    const { reflow } = this.site;
    const outerPause = new Pauses();
    try {
      if (parent.markup) outerPause.add(parent);
      const legacy = elementOf(parent)?.legacy;
      const outermost: Widget[] = [];
      for (const node of nodes) {
        if (legacy) this.cascade.inherit(node, legacy);
        reflow.syncNodes();
        const element = this.create(node, parent);
        if (!element || element.widget.destroyed) continue;
        outermost.push(element.widget);
        reflow.appended(element);
      }
      const last = outermost.at(-1);
      if (last && script) this.run(script, last);
      // As in the client, rules meet a new node as the last child, wherever it is to go.
      this.style(sheets);
      for (const widget of outermost) {
        if (index === undefined || widget.parent !== parent) continue;
        moveChild(widget, Math.min(index++, widget.index));
      }
      return last;
    } finally {
      this.innerPauses.end("now");
      // More rows are likely to follow.
      outerPause.end("later");
    }
  }

  private create(node: HtmlNode, parent: Widget): Element | undefined {
    const outer = elementOf(parent);
    if (parent.destroyed) return undefined;
    if (outer && node.attribute("*for")) {
      this.repeat(node, parent);
      return undefined;
    }
    if (outer?.node.tag === "select") {
      const { scripting } = this.site;
      const add = scripting.has(parent, "addOptionFromHtml") ? "addOptionFromHtml" : "addOption";
      parent.emit(add, node.textContent, node.attribute("value") ?? "");
      return undefined;
    }
    const widget = this.instantiate(node, parent);
    const element = new Element(widget, node, this.site, this.site.newHtmlId());
    element.columnSpan = spanOf(node.attribute("colspan"));
    element.rowSpan = spanOf(node.attribute("rowspan") ?? node.attribute("colrows"));
    this.made.push(element);
    const id = node.attribute("id");
    if (id) widget.setId(outer && parent.childById(id) ? element.htmlId : id);
    if (node.kind !== "element") {
      widget.caption.align = ALIGN.TopLeft;
      widget.phantom = true;
      setFocusable(widget, false);
    }
    for (const child of [...node.children]) this.create(child, widget);
    return element;
  }

  private instantiate(node: HtmlNode, parent: Widget): Widget {
    const { ui, scripting } = this.site;
    const named = styleNamesOf(node).map((name) => ui.styles.find(name)).find(Boolean);
    if (!named) this.hint(hintOfTag(node, ui.styles));
    const plain = scripting.hasClass("UIHTML") ? "UIHTML" : "UIWidget";
    const entry = new OtmlNode(named?.tag ?? plain);
    entry.file = node.place.file;
    entry.line = node.place.line ?? 0;
    return ui.build(entry, parent);
  }

  /** The client's Lua watches the list, and adds the pattern once for each item. */
  private repeat(node: HtmlNode, parent: Widget): void {
    const site = this.site;
    if (!site.scripting.has(parent, "__childFor")) return needsClient(site, node, "*for");
    const loop = site.scripting.placedLoop(node.attribute("*for")!, node.placeOf("*for"));
    const finished = attributesOf(site, node)["*for-finished"] ?? "";
    node.attributes.delete("*for");
    node.attributes.delete("*for-finished");
    const pattern = site.keepPattern(node);
    parent.emit("__childFor", site.moduleName, loop, pattern, parent.children.length, finished);
  }

  private run(script: HtmlNode, widget: Widget): void {
    const site = this.site;
    if (!site.scripting.has(widget, "__scriptHtml")) {
      return needsClient(site, script, "", "<script>");
    }
    const code = site.scripting.placed(`${script.text}\n`, script.place);
    widget.emit("__scriptHtml", site.moduleName, code, describe(script));
  }

  private style(sheets: readonly Sheet[]): void {
    this.site.reflow.syncNodes();
    const nodes = this.made.map(({ node }) => node).filter(({ kind }) => kind === "element");
    for (const sheet of sheets) this.cascade.apply(sheet, nodes);
    for (const element of this.made) {
      if (element.widget.destroyed) continue;
      this.finish(element);
      this.innerPauses.add(element.widget);
    }
  }

  private finish(element: Element): void {
    const { widget, node } = element;
    const site = this.site;
    const cascade = this.cascade;
    cascade.override(node, node.style);
    element.legacy = cascade.legacies.get(node);
    element.textChanged();
    widget.style.merge(withoutSize(cascade.styleOf(node)));
    if (node.kind === "expression") bind(site, element, "*text", node.text);
    else if (node.text !== "") widget.caption.setText(node.text);
    const radioName = node.attribute("type") === "radio" && node.attribute("name");
    if (radioName && node.tag === "input") site.radioGroup(radioName)?.emit("addWidget", widget);
    for (const [name, { value }] of node.attributes) {
      if (!widget.destroyed) this.applyAttribute(element, name, value);
    }
    if (widget.destroyed) return;
    const origins = cascade.originsOf(node)
      .map(([name, from]) => [name, elementOf(from.widget)?.htmlId]);
    widget.emit("__onHtmlProcessFinished", Object.fromEntries(origins));
    element.placeAfresh();
    this.hint(hintOfMixedText(element));
    const attributes = attributesOf(site, node);
    widget.emit("onCreateByHTML", node.tag, attributes, site.moduleName, describe(node));
  }

  private hint(report: Report | undefined): void {
    if (report) this.site.report(report);
  }

  private applyAttribute(element: Element, name: string, value: string): void {
    const { widget, node } = element;
    const site = this.site;
    if (name === "layout") widget.style.merge(layoutStyleOf(value, node.placeOf(name)));
    else if (name === "class") {
      // A class that is also the name of a style gives the widget that style.
      for (const word of value.split(/\s+/)) {
        const style = site.ui.styles.find(word);
        if (style) widget.style.merge(withoutSize(style));
      }
    } else if (name.startsWith("on")) {
      if (!site.scripting.has(widget, "onCreateByHTML")) needsClient(site, node, name);
    } else if (!["id", "style", "anchor"].includes(name) && !name.startsWith("*for")) {
      bind(site, element, propertyOf(name, node.tag, widget.style.node?.tag ?? ""), value, name);
    }
  }
}
