import type { Clock } from "../../base/clock/clock.ts";
import { type Element, elementOf } from "./element.ts";
import { layOut } from "./layout/commit.ts";
import { Pauses } from "./layout/pauses.ts";
import type { HtmlNode } from "./node.ts";

/** The work that changes to elements leave for later, so that many of them cost it once. */
export class Reflow {
  /** They end with the next layout. */
  readonly pauses = new Pauses();
  private readonly stale = new Set<Element>();
  private readonly reordered = new Set<Element>();
  private isScheduled = false;

  constructor(private readonly clock: Clock) {}

  /** As in the client, the layout follows with the next events. */
  schedule(outermost: Element): void {
    this.stale.add(outermost);
    if (this.isScheduled) return;
    this.isScheduled = true;
    this.clock.soon(() => this.run());
  }

  childrenChanged(element: Element): void {
    this.reordered.add(element);
  }

  /** A new element is all that has changed in its parent, so a long list is not gone through. */
  appended({ node, widget }: Element): void {
    const parent = elementOf(widget.parent);
    if (!parent) return;
    parent.node.append(node);
    this.reordered.delete(parent);
  }

  /** Makes the children of nodes those of their widgets. Nodes that have no widget stay put. */
  syncNodes(): void {
    for (const { node, widget } of this.reordered) {
      const children: HtmlNode[] = [];
      for (const child of widget.children) {
        const element = elementOf(child);
        if (element) children.push(element.node);
      }
      node.children.forEach((child, i) => {
        if (!child.widget) children.splice(i, 0, child);
        else if (child.parent === node) child.parent = undefined;
      });
      for (const child of children) child.parent = node;
      node.children = children;
    }
    this.reordered.clear();
  }

  private run(): void {
    this.isScheduled = false;
    this.syncNodes();
    const stale = new Set(this.stale);
    this.stale.clear();
    for (const { widget: { parent }, home } of stale) {
      if (!parent || parent.markup) continue;
      // A page's outermost elements follow one another, but not those of other pages.
      const outermost = parent.children.flatMap((child) => elementOf(child) ?? [])
        .filter((element) => element.home === home);
      for (const element of outermost) stale.delete(element);
      layOut(parent, outermost);
    }
    this.pauses.end("now");
  }
}
