import { isInReach, isOnMap, type Position } from "../../game/world/position.ts";
import { nameIn } from "../../game/world/reading.ts";
import { FULL_STACK } from "../../game/world/things.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import type { LuaValue } from "../../lua/values.ts";
import { newStack } from "../double/belongings.ts";
import { experienceForLevel } from "../double/progress.ts";
import { type Being, bodyOf, Player } from "../player.ts";
import { fn, type ServerContext } from "./context.ts";
import { itemIdOf } from "./inventory.ts";

/** How far a server looks where it is given no range. */
const VIEW = 11;

function spectators(
  { realm }: ServerContext,
  centre: Position,
  allFloors: boolean,
  ranges: readonly LuaValue[],
): Being[] {
  const [left, right, top, bottom] = [0, 1, 2, 3].map((index) => Number(ranges[index]) || VIEW);
  return realm.beings.filter((being) => {
    const place = bodyOf(being).position!;
    return (allFloors || place.z === centre.z) &&
      isInReach(place, centre, { left, right, top, bottom });
  });
}

function spawn({ realm: { world } }: ServerContext, kind: string, name: string, place: Position) {
  if (!isOnMap(place)) return undefined;
  const creature = world.newCreature(kind);
  creature.values = { ...creature.values, name: nameIn("the name", name) };
  world.put(creature, place);
  return creature;
}

export const SERVER_GAME: TableDeclaration<ServerContext> = {
  name: "Game",
  doc: "The world, as a server's scripts see it.",
  members: [
    fn("getPlayers(): Player[]", "Those in the game.", ({ realm }) => realm.players),
    fn(
      "getSpectators(position: Place, allFloors?: boolean, onlyPlayers?: boolean, ...): Creature[]",
      "Those around a place. The ranges to the left, right, top and bottom may follow.",
      (context, centre, allFloors = false, onlyPlayers = false, ...ranges) =>
        spectators(context, centre, allFloors, ranges)
          .filter((being) => !onlyPlayers || being instanceof Player),
    ),
    fn(
      "getExperienceForLevel(level: integer): integer",
      "In all.",
      (_, level) => level > 0 ? experienceForLevel(level) : 0,
    ),
    fn(
      "createItem(id: any, count?: integer, position?: Place): Item?",
      "On the map, or nowhere yet.",
      (context, given, count = 1, place) => {
        const { world } = context.realm;
        const id = itemIdOf(context, given);
        if (id === 0 || (place && !isOnMap(place))) return undefined;
        const item = newStack(world, id, Math.max(Math.min(count, FULL_STACK), 1));
        if (place) world.put(item, place);
        return item;
      },
    ),
    fn(
      "createContainer(id: integer, capacity: integer): Container",
      "Makes that id a container's.",
      ({ realm: { world } }, id, capacity) => {
        world.types.define(id, { container: true, capacity });
        return world.newItem(id);
      },
    ),
    fn(
      "createMonster(name: string, position: Place): Monster?",
      "Any name will do.",
      (context, name, place) => spawn(context, "Monster", name, place),
    ),
    fn(
      "createNpc(name: string, position: Place): Npc?",
      "Any name will do.",
      (context, name, place) => spawn(context, "Npc", name, place),
    ),
  ],
};
