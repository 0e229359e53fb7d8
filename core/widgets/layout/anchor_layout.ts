import { half, type Rect } from "../../base/geometry.ts";
import type { Place } from "../../base/problems/problem.ts";
import { nearest } from "../../base/text/suggest.ts";
import type { Widget } from "../widget.ts";
import { findCycle } from "./cycles.ts";
import { Layout } from "./layout.ts";

/** In the order of OTClient's numbers for them, which start at 1. */
export const EDGES = [
  "top",
  "bottom",
  "left",
  "right",
  "verticalCenter",
  "horizontalCenter",
] as const;
export type Edge = typeof EDGES[number];

export interface Anchor {
  readonly edge: Edge;
  /** An id, or `parent`, `prev` or `next`. Undefined for an anchor that was set to `none`. */
  readonly target: string | undefined;
  readonly targetEdge: Edge;
  /** How far right or down of the target's edge it is, in place of the child's margins. */
  readonly offset?: number;
  readonly place?: Place;
}

interface Link {
  readonly from: Widget;
  readonly anchor: Anchor;
}

const RELATIVES = ["parent", "prev", "next"];
const NO_MARGIN = { top: 0, right: 0, bottom: 0, left: 0 };

export function isHorizontal(edge: Edge): boolean {
  return edge === "left" || edge === "right" || edge === "horizontalCenter";
}

/** An edge is the last pixel inside a rectangle, so `left: prev.right` overlaps by one. */
function coordinateOf({ x, y, width, height }: Rect, edge: Edge): number {
  const [start, length] = isHorizontal(edge) ? [x, width] : [y, height];
  if (edge === "left" || edge === "top") return start;
  return start + (edge === "right" || edge === "bottom" ? length - 1 : half(length - 1));
}

export class AnchorLayout extends Layout {
  override readonly type = "anchor";
  private readonly anchors = new Map<Widget, Anchor[]>();
  /** The children that name each id. */
  private readonly namers = new Map<string, Set<Widget>>();
  private readonly stale = new Set<Widget>();
  /** The children whose anchors lead elsewhere now, and so may close a cycle. */
  private readonly suspects = new Set<Widget>();

  anchorsOf(child: Widget): readonly Anchor[] {
    return this.anchors.get(child) ?? [];
  }

  siblingOf(child: Widget, { target }: Anchor): Widget | undefined {
    if (target === undefined || target === "parent") return undefined;
    if (target === "prev") return this.owner?.children[child.index - 1];
    if (target === "next") return this.owner?.children[child.index + 1];
    return this.owner?.childById(target);
  }

  /** Replaces the child's anchor on the same edge, and keeps that one's turn. */
  add(child: Widget, anchor: Anchor): void {
    const anchors = this.anchors.get(child) ?? [];
    const turn = anchors.findIndex(({ edge }) => edge === anchor.edge);
    const replaced = anchors[turn];
    anchors[turn < 0 ? anchors.length : turn] = anchor;
    if (replaced && !this.names(child, replaced.target!)) this.unname(child, replaced);
    this.anchors.set(child, anchors);
    const { target } = anchor;
    if (target && !RELATIVES.includes(target)) {
      if (!this.owner?.childById(target)) this.expectSibling(child, anchor, target);
      this.namers.set(target, (this.namers.get(target) ?? new Set()).add(child));
    }
    if (target !== "parent" && this.dependentsOf(child).length > 0) this.suspects.add(child);
    this.invalidate(child);
    this.update();
  }

  override forget(child: Widget): void {
    for (const anchor of this.anchorsOf(child)) this.unname(child, anchor);
    this.anchors.delete(child);
    this.stale.delete(child);
    this.suspects.delete(child);
    this.renamed(child, child.id);
  }

  override renamed(child: Widget, oldId: string): void {
    const namers = [child.id, oldId].flatMap((id) => [...this.namers.get(id) ?? []]);
    this.retarget(namers);
  }

  override inserted(child: Widget): void {
    const { index } = child;
    this.neighboursChanged(index - 1, index);
    this.neighboursChanged(index, index + 1);
    this.renamed(child, child.id);
  }

  override removed(_child: Widget, index: number): void {
    this.neighboursChanged(index - 1, index);
  }

  override invalidate(child?: Widget): void {
    const children = child ? [child, ...this.dependentsOf(child)] : this.anchors.keys();
    for (const stale of children) if (this.anchors.has(stale)) this.stale.add(stale);
  }

  protected override arrange(owner: Widget, frame: Rect): void {
    if (this.suspects.size > 0) this.refuseCycles();
    const { x, y } = owner.virtualOffset;
    const inside = { ...frame, x: frame.x - x, y: frame.y - y };
    const again: Widget[] = [];
    const settle = (child: Widget) => {
      if (this.place(child, this.rectOf(child, inside))) again.push(child);
      this.stale.delete(child);
    };
    // Placing a child adds its dependents to the set, and the loop goes on to those. Only
    // anchors that pull across the two axes could keep it going, hence the limit.
    let allowance = this.anchors.size ** 2 + 16;
    for (const child of this.stale) {
      if (allowance-- === 0) break;
      // Tied to a sibling that has yet to move, it would drag its own dependents along twice.
      for (const anchor of this.anchorsOf(child)) {
        const target = this.siblingOf(child, anchor);
        if (target && target !== child && this.stale.has(target)) settle(target);
      }
      settle(child);
    }
    // A centre with an edge on the same axis moves a little with each pass, until it settles.
    for (const child of again) if (this.anchors.has(child)) this.stale.add(child);
  }

  /** The sibling may be the next to be built, so this looks again after the work at hand. */
  private expectSibling(child: Widget, anchor: Anchor, id: string): void {
    const { scripting, clock, log } = child.ui;
    const place = anchor.place ?? scripting.callerPlace();
    if (!place || scripting.code.isClients(place.file)) return;
    clock.soon(() => {
      const { owner } = this;
      if (!owner || owner.childById(id) || !this.anchorsOf(child).includes(anchor)) return;
      const siblings = owner.children.filter((other) => other !== child).map((other) => other.id);
      log.once("warning", {
        place,
        cause: `there is no sibling "${id}" to anchor to`,
        suggestion: nearest(id, [...siblings, ...RELATIVES]),
        fix: "anchor to parent, prev, next or the id of a sibling",
      });
    });
  }

  private retarget(children: readonly Widget[]): void {
    for (const child of children) {
      this.stale.add(child);
      this.suspects.add(child);
    }
  }

  private neighboursChanged(first: number, second: number): void {
    const children = this.owner?.children ?? [];
    if (this.names(children[first], "next")) this.retarget([children[first]]);
    if (this.names(children[second], "prev")) this.retarget([children[second]]);
  }

  private unname(child: Widget, { target = "" }: Anchor): void {
    const namers = this.namers.get(target);
    if (namers?.delete(child) && namers.size === 0) this.namers.delete(target);
  }

  private names(child: Widget | undefined, target: string): boolean {
    return this.anchors.get(child!)?.some((anchor) => anchor.target === target) ?? false;
  }

  private dependentsOf(child: Widget): Widget[] {
    const siblings = this.owner?.children ?? [];
    const before = siblings[child.index - 1];
    const after = siblings[child.index + 1];
    const dependents = [...this.namers.get(child.id) ?? []];
    if (this.names(after, "prev")) dependents.push(after);
    if (this.names(before, "next")) dependents.push(before);
    return dependents;
  }

  /** The first anchor on an axis moves the child; a later edge resizes it. */
  private rectOf(child: Widget, inside: Rect): Rect {
    const rect = { ...child.rect };
    const moved = { x: false, y: false };
    for (const anchor of this.anchorsOf(child)) {
      const { top, right, bottom, left } = anchor.offset === undefined ? child.margin : NO_MARGIN;
      const targetRect = anchor.target === "parent" ? inside : this.siblingOf(child, anchor)?.rect;
      if (!targetRect) continue;
      const { edge } = anchor;
      const point = coordinateOf(targetRect, anchor.targetEdge) + (anchor.offset ?? 0);
      const [axis, length, before, after] = isHorizontal(edge)
        ? ["x", "width", left, right] as const
        : ["y", "height", top, bottom] as const;
      if (edge === "left" || edge === "top") {
        if (moved[axis]) rect[length] += rect[axis] - (point + before);
        rect[axis] = point + before;
      } else if (edge === "right" || edge === "bottom") {
        if (moved[axis]) rect[length] = point - after - rect[axis] + 1;
        else rect[axis] = point - after - rect[length] + 1;
      } else rect[axis] = point + before - after - half(rect[length] - 1);
      moved[axis] = true;
    }
    return rect;
  }

  /** Drops the anchor that closes each cycle. The two axes are separate matters. */
  private refuseCycles(): void {
    const suspects = [...this.suspects];
    this.suspects.clear();
    for (const horizontal of [true, false]) {
      const linksOf = (from: Widget) =>
        this.anchorsOf(from).filter(({ edge }) => isHorizontal(edge) === horizontal)
          .map((anchor): Link => ({ from, anchor }));
      const follow = ({ from, anchor }: Link) => this.siblingOf(from, anchor);
      let cycle = findCycle(suspects, linksOf, follow);
      while (cycle) {
        this.refuseCycle(cycle);
        cycle = findCycle(suspects, linksOf, follow);
      }
    }
  }

  /** The last child in it loses its anchor, and the message starts from the first. */
  private refuseCycle(cycle: readonly Link[]): void {
    const { from, anchor } = cycle.reduce((a, b) => b.from.index >= a.from.index ? b : a);
    const anchors = this.anchors.get(from)!;
    anchors[anchors.indexOf(anchor)] = { ...anchor, target: undefined };
    if (!this.names(from, anchor.target!)) this.unname(from, anchor);
    const first = cycle.indexOf(cycle.reduce((a, b) => b.from.index < a.from.index ? b : a));
    const round = [...cycle.slice(first), ...cycle.slice(0, first + 1)];
    const ids = round.map((link) => link.from.id).join(" -> ");
    const cause = `anchor cycle ${ids}: anchors.${anchor.edge} of "${from.id}" is refused`;
    from.ui.log.error({ place: anchor.place, cause });
  }
}

/** Undefined where the widget's parent has another layout. */
export function anchorLayoutAround({ parent }: Widget): AnchorLayout | undefined {
  return parent?.layout instanceof AnchorLayout ? parent.layout : undefined;
}

export function anchorsOf(widget: Widget): readonly Anchor[] {
  return anchorLayoutAround(widget)?.anchorsOf(widget) ?? [];
}
