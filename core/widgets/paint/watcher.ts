import { type Rect, sameRect } from "../../base/geometry.ts";
import type { Widget } from "../widget.ts";
import { type Painter, type Painting, shownPart } from "./painter.ts";
import type { Drawings } from "./portable/drawing.ts";

interface Shown extends Painting {
  readonly parent: Widget | undefined;
  readonly rect: Rect;
  readonly area: Rect;
  readonly json: string;
}

/** Follows the screen for a front end. It paints again only the widgets that say they changed. */
export class Watcher {
  private readonly changed: Set<Widget>;
  private readonly shown = new Map<Widget, Shown>();
  private readonly animated = new Map<Widget, number>();
  private news: Drawings = {};

  /** @param changed Where widgets put themselves when they change. */
  constructor(
    private readonly painter: Painter,
    private readonly root: Widget,
    changed: Set<Widget>,
  ) {
    this.changed = changed.add(root);
  }

  /** All that `changes` has given so far. */
  get everything(): Drawings {
    return Object.fromEntries(
      [...this.shown].map(([{ serial }, { drawing }]) => [serial, drawing]),
    );
  }

  /** When an animation next moves on. */
  get nextFrame(): number {
    return this.animated.values().reduce((a, b) => Math.min(a, b), Infinity);
  }

  changes(now: number): Drawings {
    this.news = {};
    for (const [widget, until] of this.animated) if (until <= now) this.changed.add(widget);
    for (const widget of this.changed) {
      this.changed.delete(widget);
      this.review(widget);
    }
    return this.news;
  }

  private review(widget: Widget): void {
    if (widget === this.root) return this.paint(widget, widget.rect);
    const above = widget.parent && this.shown.get(widget.parent);
    if (!above) return;
    const area = shownPart(widget, above.area);
    const wasShown = this.shown.get(widget)?.parent === widget.parent;
    if (area && wasShown) this.paint(widget, area);
    else if (area || wasShown) this.review(widget.parent!);
  }

  private paint(widget: Widget, area: Rect): void {
    const { parent, rect, serial } = widget;
    const old = this.shown.get(widget);
    const painting = this.painter.paint(widget, area);
    const json = JSON.stringify(painting.drawing);
    this.changed.delete(widget);
    this.shown.set(widget, { ...painting, parent, rect, area, json });
    if (json !== old?.json) this.news[serial] = painting.drawing;
    if (painting.until < Infinity) this.animated.set(widget, painting.until);
    else this.animated.delete(widget);
    for (const child of old?.children.keys() ?? []) {
      if (!painting.children.has(child)) this.drop(child, widget);
    }
    const hasMoved = old?.rect.x !== rect.x || old.rect.y !== rect.y;
    for (const [child, part] of painting.children) {
      const known = this.shown.get(child);
      const isCurrent = !hasMoved && known?.parent === widget && sameRect(known.area, part) &&
        known.rect === child.rect;
      if (!isCurrent) this.paint(child, part);
    }
  }

  /** Unless it has been shown under another parent since. */
  private drop(widget: Widget, parent: Widget): void {
    const shown = this.shown.get(widget);
    if (shown?.parent !== parent) return;
    this.shown.delete(widget);
    this.animated.delete(widget);
    this.news[widget.serial] = null;
    for (const child of shown.children.keys()) this.drop(child, widget);
  }
}
