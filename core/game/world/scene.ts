import { ProblemError } from "../../base/problems/errors.ts";
import { Builder, PLAYER_FIELDS } from "./builder.ts";
import { type Cell, cellsOf, PLAYER_MARK, USUAL_LEGEND, whereIs } from "./drawing.ts";
import { GROUND } from "./item_types.ts";
import { DIRECTIONS, isOnMap, type Position, stepFrom } from "./position.ts";
import { entriesIn, type Fields, fieldsIn, valuesLike } from "./reading.ts";
import { Item, type Thing } from "./things.ts";
import type { World } from "./world.ts";

const SCENE_FIELDS = ["map", "legend", "origin", "player", "things", "types", "echo"];
const MAX_STEPS_AWAY = 6;

/** Sets a `Scene`. A mistake in it is found before the map or the player changes. */
export function setScene(world: World, scene: unknown): void {
  const fields = fieldsIn("a scene", scene, SCENE_FIELDS);
  const builder = new Builder(world);
  const { echo = world.echoes } = valuesLike({ echo: false }, fields);
  builder.defineTypes(fields.types ?? []);
  const { position, ...player } = fieldsIn("the player", fields.player ?? [], PLAYER_FIELDS);
  const wanted = position === undefined
    ? world.map.centre
    : builder.position('"position"', position);
  const floor = fields.map === undefined ? undefined : readFloor(builder, fields, wanted);
  const changePlayer = builder.changesTo(world.player, player);
  const things = entriesIn('"things"', fields.things ?? []).map(([, spec]) => builder.thing(spec));

  world.echoes = echo;
  if (floor) {
    world.map.drawnFloors.add(floor.z);
    for (const { position } of world.map.madeTiles(floor.z)) world.cleanTile(position);
  }
  const placed = floor?.things ?? [];
  // The player comes after the landscape and before the creatures, as a handler would expect.
  for (const [thing, place] of placed) if (thing instanceof Item) world.put(thing, place);
  world.put(world.player, floor?.playerPlace ?? wanted);
  for (const [thing, place] of placed) if (!(thing instanceof Item)) world.put(thing, place);
  changePlayer();
  for (const thing of things) addThing(world, thing);
  builder.finish();
}

/** With no position, an item is given to the player and a creature stands beside it. */
export function addThing(world: World, thing: Thing): void {
  if (thing.position && isOnMap(thing.position)) world.put(thing, thing.position);
  else if (thing instanceof Item) world.moves.give(thing);
  else world.put(thing, freePlaceNear(world));
}

function freePlaceNear({ map }: World): Position {
  const free = (place: Position) => map.madeTile(place)?.isWalkable() ?? map.isOpenGrass(place);
  let ring = DIRECTIONS.map(() => map.centre);
  for (let steps = 1; steps <= MAX_STEPS_AWAY; steps++) {
    ring = ring.map((place, direction) => stepFrom(place, direction));
    const place = ring.find(free);
    if (place) return place;
  }
  throw new ProblemError("there is no free place near the player", { advice: 'give a "position"' });
}

function readFloor(builder: Builder, fields: Fields, playerPlace: Position) {
  const cells = cellsOf(fields.map);
  const legend = new Map([
    ...Object.entries(USUAL_LEGEND),
    ...entriesIn('"legend"', fields.legend ?? []),
  ]);
  const player = cells.find(({ mark }) => mark === PLAYER_MARK);
  if (!player && fields.origin === undefined) {
    throw new ProblemError(
      `the map has no "${PLAYER_MARK}" for the player, so it needs an "origin"`,
    );
  }
  const origin = fields.origin === undefined
    ? { ...playerPlace, x: playerPlace.x - player!.column, y: playerPlace.y - player!.row }
    : builder.position('"origin"', fields.origin);
  const placeOf = (cell: Cell) =>
    builder.position(whereIs(cell), {
      ...origin,
      x: origin.x + cell.column,
      y: origin.y + cell.row,
    });
  const things = cells.flatMap((cell) => {
    if (!legend.has(cell.mark)) {
      throw new ProblemError(`${whereIs(cell)}: "${cell.mark}" is not in the legend`);
    }
    const stack = [legend.get(cell.mark)].flat().map((spec) => builder.thing(spec));
    if (!stack.some(({ type }) => type.ground)) stack.unshift(builder.thing(GROUND));
    const place = placeOf(cell);
    return stack.map((thing) => [thing, place] as const);
  });
  return { z: origin.z, things, playerPlace: player && placeOf(player) };
}
