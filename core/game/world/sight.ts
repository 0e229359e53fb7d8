/** Who and what can be seen from a place. */
import type { Creature } from "./creature.ts";
import type { WorldMap } from "./map.ts";
import { evenReach, isInReach, type Position, type Reach } from "./position.ts";

const SURFACE = 7;
const FLOORS_SEEN_BELOW = 2;

/** By floor, row and column, as the engine lists them; on one tile, the newest first. */
export function spectators(
  map: WorldMap,
  centre: Position,
  reach: Reach,
  isMultiFloor = false,
): Creature[] {
  const { z } = map.centre;
  const isOnSeenFloor = (floor: number) => {
    if (!isMultiFloor) return floor === centre.z;
    return z > SURFACE ? Math.abs(floor - z) <= FLOORS_SEEN_BELOW : floor <= SURFACE;
  };
  const stackPos = (creature: Creature) => map.tileOf(creature)!.things.indexOf(creature);
  return [...map.creatures]
    .filter(({ position }) => isOnSeenFloor(position!.z) && isInReach(position!, centre, reach))
    .sort((a, b) =>
      a.position!.z - b.position!.z || a.position!.y - b.position!.y ||
      a.position!.x - b.position!.x || stackPos(b) - stackPos(a)
    );
}

/** @param pattern Rows of `1` or `+` for in, `0` or `-` for out, and `NESW` for in when facing so. */
export function spectatorsByPattern(
  map: WorldMap,
  centre: Position,
  pattern: string,
  direction: number,
): Creature[] {
  const rows = pattern.toUpperCase().match(/[-+01NESW]+/g) ?? [];
  const width = rows[0]?.length ?? 0;
  if (rows.some((row) => row.length !== width) || width % 2 === 0 || rows.length % 2 === 0) {
    throw new Error("a pattern has an odd number of rows, all of the same odd width");
  }
  const left = width >> 1;
  const top = rows.length >> 1;
  const marks = `1+${"NESW".charAt(direction)}`;
  return spectators(map, centre, evenReach(left, top)).filter(({ position }) =>
    marks.includes(rows[position!.y - centre.y + top][position!.x - centre.x + left])
  );
}

/** Follows the tiles nearest to the straight line, on the upper floor, and then goes down. */
export function isSightClear(map: WorldMap, from: Position, to: Position): boolean {
  const [start, end] = from.z > to.z ? [to, from] : [from, to];
  const stepX = Math.sign(end.x - start.x);
  const stepY = Math.sign(end.y - start.y);
  const offLine = (x: number, y: number) =>
    Math.abs((end.y - start.y) * (x - end.x) - (end.x - start.x) * (y - end.y));
  let { x, y } = start;
  while (x !== end.x || y !== end.y) {
    const across = offLine(x + stepX, y);
    const down = offLine(x, y + stepY);
    const diagonal = offLine(x + stepX, y + stepY);
    if (y !== end.y && (x === end.x || across > Math.min(down, diagonal))) y += stepY;
    if (x !== end.x && (y === end.y || down > Math.min(across, diagonal))) x += stepX;
    if (map.madeTile({ x, y, z: start.z })?.blocksSight) return false;
  }
  for (let z = start.z; z < end.z; z++) {
    if (map.tileAt({ x, y, z })?.things.length) return false;
  }
  return true;
}
