/** The engine's two path searches. A client remembers what it has seen, so they know every tile. */
import { PLAIN_TYPE } from "./item_types.ts";
import type { WorldMap } from "./map.ts";
import { DIAGONAL_FACTOR, type Position, samePlace } from "./position.ts";
import { type PathNode, search } from "./search.ts";
import type { Tile } from "./tile.ts";

export const PATH_RESULT = { ok: 0, samePosition: 1, impossible: 2, tooFar: 3, noWay: 4 } as const;
const PATH_FLAG = { unseen: 1, creatures: 2, nonPathable: 4, nonWalkable: 8, ignoreCreatures: 16 };

/** Open grass has no end, so a search needs one. */
const MAX_PLACES = 100_000;
const STAIRS_COLORS = [210, 211, 212, 213];
const UNSEEN_SPEED = 100;

type Terrain = Pick<
  Tile,
  | "isWalkable"
  | "isPathable"
  | "hasCreature"
  | "hasBlockingCreature"
  | "groundSpeed"
  | "minimapColor"
>;

const GRASS: Terrain = {
  isWalkable: () => true,
  isPathable: true,
  hasCreature: false,
  hasBlockingCreature: false,
  groundSpeed: PLAIN_TYPE.groundSpeed,
  minimapColor: 0,
};

export function terrainAt(map: WorldMap, place: Position): Terrain | undefined {
  return map.madeTile(place) ?? (map.isOpenGrass(place) ? GRASS : undefined);
}

export interface Path {
  readonly directions: number[];
  readonly result: number;
  /** The number of places that were looked at. */
  readonly work: number;
}

export function findPath(
  map: WorldMap,
  start: Position,
  goal: Position,
  maxPlaces: number,
  flags = 0,
): Path {
  const failure = (result: number, work = 0) => ({ directions: [], result, work });
  const allows = (flag: keyof typeof PATH_FLAG) => (flags & PATH_FLAG[flag]) !== 0;
  const ignoresCreatures = allows("ignoreCreatures");
  if (samePlace(start, goal)) return failure(PATH_RESULT.samePosition);
  if (start.z !== goal.z) return failure(PATH_RESULT.impossible);
  if (!(terrainAt(map, goal)?.isWalkable(ignoresCreatures) ?? allows("unseen"))) {
    return failure(PATH_RESULT.noWay);
  }
  let found: PathNode | undefined;
  let isTooFar = false;
  const work = search(start, {
    diagonalFactor: DIAGONAL_FACTOR,
    estimate: ({ x, y }) => Math.sqrt((x - goal.x) ** 2 + (y - goal.y) ** 2),
    costOf(place) {
      const terrain = terrainAt(map, place);
      if (!terrain) return allows("unseen") ? UNSEEN_SPEED / 100 : undefined;
      const isAvoided = (terrain.hasCreature && !ignoresCreatures && !allows("creatures")) ||
        (!terrain.isPathable && !allows("nonPathable"));
      const isBarred = !terrain.isWalkable(ignoresCreatures) && !allows("nonWalkable");
      if (isBarred || (isAvoided && !samePlace(place, goal))) return undefined;
      return terrain.groundSpeed / 100;
    },
    visit(node, placesReached) {
      isTooFar = placesReached > Math.min(maxPlaces, MAX_PLACES);
      if (!isTooFar && samePlace(node.place, goal)) found = node;
      return found || isTooFar ? "stop" : "expand";
    },
  });
  if (!found) return failure(isTooFar ? PATH_RESULT.tooFar : PATH_RESULT.noWay, work);
  const directions: number[] = [];
  for (let node = found; node.previous; node = node.previous) directions.push(node.direction);
  return { directions: directions.reverse(), result: PATH_RESULT.ok, work };
}

/** By the names of `g_map.findEveryPath`'s parameters. */
export interface EveryPathRules {
  readonly ignoreCreatures: boolean;
  /** A place with a creature may end a way, though none leads through it. */
  readonly ignoreLastCreature: boolean;
  readonly ignoreNonPathable: boolean;
  readonly ignoreNonWalkable: boolean;
  readonly ignoreStairs: boolean;
  readonly ignoreCost: boolean;
  readonly allowUnseen: boolean;
  /** The search goes a little past the destination. */
  readonly hasMargin: boolean;
  readonly destination?: Position;
  /** Whether a place is within the bounds of the search. */
  includes(place: Position): boolean;
}

const STEPS_PAST_DESTINATION = 4;
const LAST_CREATURE_COST = 100;

/** The best way to each place within so many steps, or until the destination is reached. */
export function findEveryPath(
  map: WorldMap,
  start: Position,
  maxSteps: number,
  rules: EveryPathRules,
): PathNode[] {
  const nodes: PathNode[] = [];
  let limit = maxSteps;
  search(start, {
    diagonalFactor: rules.ignoreCost ? 1 : DIAGONAL_FACTOR,
    costOf(place, previous, direction) {
      const terrain = terrainAt(map, place);
      if (!rules.includes(place) || (!terrain && !rules.allowUnseen)) return undefined;
      if (terrain && isBarred(terrain, rules, samePlace(place, rules.destination))) {
        return undefined;
      }
      if (!terrain?.hasBlockingCreature || rules.ignoreCreatures) {
        return rules.ignoreCost ? 1 : terrain?.groundSpeed ?? UNSEEN_SPEED;
      }
      const cost = previous.cost + LAST_CREATURE_COST;
      if (rules.ignoreLastCreature) {
        nodes.push({ place, cost, rank: cost, steps: previous.steps + 1, direction, previous });
      }
    },
    visit(node) {
      if (nodes.push(node) >= MAX_PLACES) return "stop";
      if (samePlace(node.place, rules.destination)) {
        if (!rules.hasMargin) return "stop";
        limit = Math.min(node.steps + STEPS_PAST_DESTINATION, limit);
      }
      return node.steps < limit ? "expand" : "skip";
    },
  });
  return nodes;
}

function isBarred(terrain: Terrain, rules: EveryPathRules, isDestination: boolean): boolean {
  if (!terrain.isWalkable(true) && !rules.ignoreNonWalkable) return true;
  if (terrain.isPathable || isDestination) return false;
  return !rules.ignoreNonPathable ||
    (STAIRS_COLORS.includes(terrain.minimapColor) && !rules.ignoreStairs);
}
