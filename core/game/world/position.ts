/** Places on the map, and the directions between them. */

export interface Position {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** In the order of the engine's numbers. */
export const DIRECTIONS = [
  "north",
  "east",
  "south",
  "west",
  "northeast",
  "southeast",
  "southwest",
  "northwest",
] as const;
export const NO_DIRECTION = 8;
/** A diagonal step takes this many times as long as a straight one. */
export const DIAGONAL_FACTOR = 3;

export function directionsNamed(...names: typeof DIRECTIONS[number][]): number[] {
  return names.map((name) => DIRECTIONS.indexOf(name));
}

// deno-fmt-ignore
const STEPS = [[0, -1], [1, 0], [0, 1], [-1, 0], [1, -1], [1, 1], [-1, 1], [-1, -1]];
/** Counter-clockwise from the east. */
// deno-fmt-ignore
const COMPASS = directionsNamed(
  "east", "northeast", "north", "northwest", "west", "southwest", "south", "southeast",
);
const FACING = directionsNamed("north", "east", "south", "west", "east", "east", "west", "west");

export function isDirection(direction: number): boolean {
  return direction >= 0 && direction < NO_DIRECTION;
}

export function isDiagonal(direction: number): boolean {
  return direction >= 4 && direction < NO_DIRECTION;
}

/** After a diagonal step a creature looks east or west. */
export function facingAfter(direction: number): number {
  return FACING[direction];
}

export function stepFrom({ x, y, z }: Position, direction: number): Position {
  const [dx, dy] = STEPS[direction] ?? [0, 0];
  return { x: x + dx, y: y + dy, z };
}

export function samePlace(a: Position | undefined, b: Position | undefined): boolean {
  return a?.x === b?.x && a?.y === b?.y && a?.z === b?.z;
}

/** In steps, diagonal ones too, whatever the floors. */
export function distanceBetween(a: Position, b: Position): number {
  return Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));
}

export function isOneStep(from: Position, to: Position): boolean {
  return from.z === to.z && distanceBetween(from, to) === 1;
}

/** In radians, counter-clockwise from the east; -1 for the same place. */
export function angleBetween(from: Position, to: Position): number {
  if (from.x === to.x && from.y === to.y) return -1;
  const angle = Math.atan2(from.y - to.y, to.x - from.x);
  return Math.fround(angle < 0 ? angle + 2 * Math.PI : angle);
}

/** The engine's answer for the same place is east, as its angle of -1 is less than a sixteenth. */
export function directionBetween(from: Position, to: Position): number {
  const eighths = Math.round(Math.max(angleBetween(from, to), 0) / (Math.PI / 4));
  return COMPASS[eighths % 8];
}

const LAST_FLOOR = 15;
export const FLOORS: readonly number[] = Array.from({ length: LAST_FLOOR + 1 }, (_, z) => z);
/** The `x` of what is in the inventory or in a container. */
export const CARRIED = 0xffff;

export function isOnMap({ x, y, z }: Position): boolean {
  return x >= 0 && x < CARRIED && y >= 0 && y < CARRIED && z >= 0 && z <= LAST_FLOOR;
}

/** One number for a place on a floor. */
export function keyOf(x: number, y: number): number {
  return x << 16 | y;
}

export function printPosition({ x, y, z }: Position): string {
  return `${x},${y},${z}`;
}

/** How far something reaches from a centre. */
export interface Reach {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export function evenReach(sideways: number, upAndDown: number): Reach {
  return { left: sideways, right: sideways, top: upAndDown, bottom: upAndDown };
}

export function isInReach(place: Position, centre: Position, reach: Reach): boolean {
  const dx = place.x - centre.x;
  const dy = place.y - centre.y;
  return dx >= -reach.left && dx <= reach.right && dy >= -reach.top && dy <= reach.bottom;
}
