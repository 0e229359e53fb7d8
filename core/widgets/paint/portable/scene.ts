import {
  hasArea,
  intersection,
  moved,
  overlaps,
  type Rect,
  union,
} from "../../../base/geometry.ts";
import { type Drawing, type Drawings, type Primitive, ROOT_ID } from "./drawing.ts";
import { boundsOf, place, type Placement } from "./placement.ts";
import type { Surface } from "./surface.ts";

/** More than these are painted as one. */
const MAX_DAMAGED = 8;

interface Node {
  drawing: Drawing;
  parent?: Node;
  placement?: Placement;
  /** What its own primitives cover on the screen. */
  bounds?: Rect;
}

function rectsOf(primitive: Primitive): Rect[] {
  if (primitive.kind !== "image") return [primitive.rect];
  return primitive.quads.map(([x, y, width, height]) => ({ x, y, width, height }));
}

function cover(rects: Rect[], { rect, turn, clip }: Placement): Rect | undefined {
  if (rects.length === 0) return undefined;
  const bounds = boundsOf(moved(rects.reduce(union), rect), turn);
  return clip ? intersection(bounds, clip) : bounds;
}

/** Whether the children that are in both lists are in the same order. */
function keepsOrder(before: readonly number[], after: readonly number[]): boolean {
  const shared = new Set(before).intersection(new Set(after));
  const kept = (ids: readonly number[]) => ids.filter((id) => shared.has(id)).join();
  return kept(before) === kept(after);
}

/** The drawings of a whole screen. It knows which parts a change has made stale. */
export class Scene {
  private readonly nodes = new Map<number, Node>();
  private readonly blinking = new Set<Node>();
  private damaged: Rect[] = [];

  /** The root's rectangle. */
  get area(): Rect | undefined {
    return this.nodes.get(ROOT_ID)?.drawing.rect;
  }

  get hasCursor(): boolean {
    return this.blinking.size > 0;
  }

  update(drawings: Drawings): void {
    const changed: Node[] = [];
    for (const [key, drawing] of Object.entries(drawings)) {
      const old = this.nodes.get(Number(key));
      this.damage(old?.bounds);
      if (old) this.blinking.delete(old);
      if (!drawing) {
        this.nodes.delete(Number(key));
        continue;
      }
      if (old && !keepsOrder(old.drawing.children, drawing.children)) this.damage(this.area);
      const node = old ?? { drawing };
      node.drawing = drawing;
      if (drawing.primitives.some((each) => "blinks" in each)) this.blinking.add(node);
      this.nodes.set(Number(key), node);
      changed.push(node);
    }
    const root = this.nodes.get(ROOT_ID);
    // A new one has no parent yet. That has changed too, and will place it.
    for (const node of changed) if (node.parent || node === root) this.place(node, true);
  }

  damage(rect: Rect | undefined): void {
    if (!rect || !hasArea(rect)) return;
    const apart = this.damaged.filter((other) => !overlaps(other, rect));
    const joined = this.damaged.filter((other) => overlaps(other, rect)).reduce(union, rect);
    this.damaged = apart.length < MAX_DAMAGED ? [...apart, joined] : [apart.reduce(union, joined)];
  }

  damageCursors(): void {
    for (const { bounds } of this.blinking) this.damage(bounds);
  }

  damageImage(image: string): void {
    for (const { drawing, bounds } of this.nodes.values()) {
      const usesIt = drawing.primitives.some((each) =>
        each.kind === "image" && each.image === image
      );
      if (usesIt) this.damage(bounds);
    }
  }

  /** Paints what is stale, and returns where that was. */
  repair(surface: Surface): Rect[] {
    const damaged = this.damaged.splice(0);
    const rects = damaged.map((rect) => intersection(rect, surface.area)).filter(hasArea);
    for (const rect of rects) this.paint(surface, rect);
    return rects;
  }

  paint(surface: Surface, limit: Rect): void {
    const visit = (id: number) => {
      const { drawing, placement, bounds } = this.nodes.get(id)!;
      if (bounds && overlaps(bounds, limit)) {
        for (const primitive of drawing.primitives) surface.draw(primitive, placement!, limit);
      }
      for (const child of drawing.children) visit(child);
    };
    surface.clear(limit);
    if (this.area) visit(ROOT_ID);
  }

  private place(node: Node, hasChanged: boolean): void {
    const placement = place(node.drawing, node.parent?.placement);
    const hasMoved = JSON.stringify(placement) !== JSON.stringify(node.placement);
    if (!hasMoved && !hasChanged) return;
    this.damage(node.bounds);
    node.placement = placement;
    node.bounds = cover(node.drawing.primitives.flatMap(rectsOf), placement);
    this.damage(node.bounds);
    for (const id of node.drawing.children) {
      const child = this.nodes.get(id)!;
      const isNewHere = child.parent !== node;
      if (isNewHere && child.parent) this.damage(this.area);
      child.parent = node;
      if (hasMoved || isNewHere) this.place(child, isNewHere);
    }
  }
}
