import { hasArea, type Rect } from "../../base/geometry.ts";
import type { Widget } from "../widget.ts";
import type { Flow, Range } from "./flow.ts";
import { RunningSums } from "./running_sums.ts";

/** A child with a negative margin may reach this far out of its place and still be found. */
const SLACK = 32;

/** How often each number is there. */
class Tally extends Map<number, number> {
  count(value: number, change: 1 | -1): void {
    const count = (this.get(value) ?? 0) + change;
    if (count > 0) this.set(value, count);
    else this.delete(value);
  }
}

/** Knows where each child of a long box or grid belongs, without visiting the others. */
export class LongList {
  /** Those with a handler that wants to hear of every move. */
  readonly listeners = new Set<Widget>();
  private readonly extents = new RunningSums<Widget>();
  private readonly spans = new Map<Widget, Range>();
  private readonly starts = new Tally();
  private readonly ends = new Tally();

  constructor(public flow: Flow, children: readonly Widget[]) {
    for (const child of children) {
      this.append(child);
      this.measure(child);
    }
  }

  get total(): number {
    return this.extents.total;
  }

  /** What the visible children cover, if any has an area. */
  get cover(): Rect | undefined {
    if (this.spans.size === 0) return undefined;
    const from = this.starts.keys().reduce((a, b) => Math.min(a, b));
    return this.flow.cover(this.total, [from, this.ends.keys().reduce((a, b) => Math.max(a, b))]);
  }

  append(child: Widget): void {
    this.extents.append(child);
  }

  remove(child: Widget): void {
    this.extents.remove(child);
    this.setSpan(child, undefined);
    this.listeners.delete(child);
  }

  /** Takes in a child's size, margins and visibility. */
  measure(child: Widget): void {
    const { flow } = this;
    const rect = child.visible ? flow.rectAt(child, 0) : undefined;
    this.extents.setLength(child, child.visible ? flow.extentOf(child) : 0);
    this.setSpan(child, rect && hasArea(rect) ? flow.spanOf(child) : undefined);
    if (child.hearsMoves) this.listeners.add(child);
  }

  /** Whether a child is visible, and takes the room that it was measured for. */
  isCurrent(child: Widget): boolean {
    return child.visible && this.extents.lengthOf(child) === this.flow.extentOf(child);
  }

  rectOf(child: Widget): Rect | undefined {
    const extents = this.extents;
    if (!child.visible || !extents.has(child)) return undefined;
    return this.flow.rectAt(
      child,
      this.flow.isBackwards ? extents.after(child) : extents.before(child),
    );
  }

  /** In order, the children that may reach into an area. */
  near({ x, y, width, height }: Rect): Widget[] {
    const area = {
      x: x - SLACK,
      y: y - SLACK,
      width: width + SLACK * 2,
      height: height + SLACK * 2,
    };
    const [from, to] = this.flow.progressIn(area);
    if (this.flow.isBackwards) return this.extents.between(this.total - to, this.total - from);
    return this.extents.between(from, to);
  }

  private setSpan(child: Widget, span: Range | undefined): void {
    const count = (range: Range | undefined, change: 1 | -1) => {
      if (!range) return;
      this.starts.count(range[0], change);
      this.ends.count(range[1], change);
    };
    count(span, 1);
    count(this.spans.get(child), -1);
    if (span) this.spans.set(child, span);
    else this.spans.delete(child);
  }
}
