import { hasArea, intersection, type Rect, sameRect } from "../../base/geometry.ts";
import type { Widget } from "../widget.ts";
import type { Flow } from "./flow.ts";
import { Layout } from "./layout.ts";
import { LongList } from "./long_list.ts";

/** A list is long from the first count of children, until it is down to the second. */
export const LONG_LIST = { from: 200, until: 16 };

/**
 * A layout in which each child's place follows from those before it. In a long list one change
 * moves thousands of children, so there a child is moved only when someone can tell: when its
 * rectangle is read, when it is in view, or when it has a handler for moves.
 */
export abstract class FlowLayout extends Layout {
  fitChildren = false;
  private firstStale = 0;
  /** Of a short list: how far the layout had come before each child. */
  private readonly progress = [0];
  private long: LongList | undefined;
  /** Of a long list: the children that have changed themselves since the last update. */
  private readonly touched = new Set<Widget>();
  private longNeeds: "nothing" | "order" | "everything" = "nothing";
  private isMeasuring = false;
  private isViewQueued = false;

  override get isLong(): boolean {
    return this.long !== undefined;
  }

  override get cover(): Rect | undefined {
    return this.long?.cover;
  }

  override invalidate(child?: Widget): void {
    if (!this.long) this.firstStale = Math.min(this.firstStale, child?.index ?? 0);
    else if (child) this.touched.add(child);
    else this.longNeeds = "everything";
  }

  override inserted(child: Widget): void {
    this.invalidate(child);
    if (!this.long) return;
    if (this.owner?.children.at(-1) === child) this.long.append(child);
    else if (this.longNeeds === "nothing") {
      this.longNeeds = "order";
      this.updateLater();
    }
  }

  override removed(child: Widget, index: number): void {
    this.firstStale = Math.min(this.firstStale, index);
    this.long?.remove(child);
    this.touched.delete(child);
  }

  override catchUp(child: Widget): void {
    const list = this.long;
    if (!list || this.isMeasuring || this.touched.has(child)) return;
    const rect = list.rectOf(child);
    if (!rect || sameRect(rect, child.rect)) return;
    this.place(child, rect);
    // This move was ours, and is no reason to look at the child again.
    if (list.isCurrent(child)) this.touched.delete(child);
  }

  override childrenNear(area: Rect): readonly Widget[] | undefined {
    return this.pauses > 0 || this.longNeeds !== "nothing" ? undefined : this.long?.near(area);
  }

  protected override frameChanged(): void {
    if (!this.long) this.invalidate();
  }

  /** Places the children. Returns the progress after the last. */
  protected follow(owner: Widget, flow: Flow): number {
    const least = this.long ? LONG_LIST.until + 1 : LONG_LIST.from;
    if (owner.children.length >= least) return this.followLong(owner, flow);
    if (this.long) this.firstStale = 0;
    this.long = undefined;
    this.touched.clear();
    return this.followShort(owner, flow);
  }

  private followShort({ children }: Widget, flow: Flow): number {
    const start = flow.isBackwards ? 0 : Math.min(this.firstStale, this.progress.length - 1);
    const stale = flow.isBackwards ? children.toReversed() : children.slice(start);
    this.firstStale = Infinity;
    this.progress.length = Math.min(start, children.length) + 1;
    for (const child of stale) {
      const progress = this.progress.at(-1)!;
      const rect = child.visible ? flow.rectAt(child, progress) : undefined;
      if (rect) this.place(child, rect);
      this.progress.push(rect ? progress + flow.extentOf(child) : progress);
    }
    return this.progress.at(-1)!;
  }

  private followLong(owner: Widget, flow: Flow): number {
    const placesAll = this.long?.flow.breadth !== flow.breadth || this.longNeeds === "everything";
    const touched = [...placesAll ? owner.children : this.touched];
    this.isMeasuring = true;
    if (placesAll || this.longNeeds === "order") this.long = new LongList(flow, owner.children);
    const list = this.long!;
    list.flow = flow;
    for (const child of this.touched) list.measure(child);
    this.touched.clear();
    this.longNeeds = "nothing";
    this.isMeasuring = false;
    owner.ui.listChanges++;
    owner.repaint();
    for (const child of touched) child.catchUp();
    this.placeWatchedSoon(owner);
    return list.total;
  }

  private placeWatchedSoon(owner: Widget): void {
    if (this.isViewQueued) return;
    this.isViewQueued = true;
    owner.ui.clock.soon(() => {
      this.isViewQueued = false;
      const list = this.long;
      if (!list || !this.owner) return;
      const view = intersection(owner.rect, owner.ui.root.rect);
      const inView = hasArea(view) ? list.near(view) : [];
      for (const child of [...inView, ...list.listeners]) child.catchUp();
    });
  }
}
