/** A best-first search over the places of one floor. */
import {
  directionsNamed,
  isDiagonal,
  isOnMap,
  keyOf,
  type Position,
  stepFrom,
} from "./position.ts";
import { RankQueue } from "./rank_queue.ts";

export interface PathNode {
  readonly place: Position;
  readonly cost: number;
  /** The cost, and the least that the rest of the way may add. */
  readonly rank: number;
  readonly steps: number;
  /** Of the step that led here; -1 at the start. */
  readonly direction: number;
  readonly previous: PathNode | undefined;
}

export interface SearchRules {
  /** What a straight step onto a place costs, or undefined if it is barred. Asked once a place. */
  costOf(place: Position, from: PathNode, direction: number): number | undefined;
  readonly diagonalFactor: number;
  estimate?(place: Position): number;
  /** Gets each place once, by its best way, and says whether to look at its neighbours. */
  visit(node: PathNode, placesReached: number): "expand" | "skip" | "stop";
}

/** Column by column, as the engine tries them, which decides between equal ways. */
// deno-fmt-ignore
const NEIGHBOURS = directionsNamed(
  "northwest", "west", "southwest", "north", "south", "northeast", "east", "southeast",
);

/** Returns the number of places that it looked at. */
export function search(start: Position, rules: SearchRules): number {
  const first = { place: start, cost: 0, rank: 0, steps: 0, direction: -1, previous: undefined };
  const best = new Map<number, PathNode>([[keyOf(start.x, start.y), first]]);
  const costs = new Map<number, number | undefined>();
  const queue = new RankQueue<PathNode>();
  queue.add(first);
  for (let node = queue.takeLeast(); node; node = queue.takeLeast()) {
    if (best.get(keyOf(node.place.x, node.place.y)) !== node) continue;
    const verdict = rules.visit(node, best.size);
    if (verdict === "stop") break;
    if (verdict === "skip") continue;
    for (const direction of NEIGHBOURS) {
      const place = stepFrom(node.place, direction);
      if (!isOnMap(place)) continue;
      const key = keyOf(place.x, place.y);
      if (!costs.has(key)) costs.set(key, rules.costOf(place, node, direction));
      const stepCost = costs.get(key);
      if (stepCost === undefined) continue;
      const cost = node.cost + stepCost * (isDiagonal(direction) ? rules.diagonalFactor : 1);
      if (cost >= (best.get(key)?.cost ?? Infinity)) continue;
      const rank = cost + (rules.estimate?.(place) ?? 0);
      const next = { place, cost, rank, steps: node.steps + 1, direction, previous: node };
      best.set(key, next);
      queue.add(next);
    }
  }
  return costs.size;
}
