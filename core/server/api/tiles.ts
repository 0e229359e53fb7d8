import { Creature } from "../../game/world/creature.ts";
import { Tile } from "../../game/world/tile.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { membersOf, positionFor, type ServerContext } from "./context.ts";

const { method } = membersOf<Tile>();

export const TILE: TableDeclaration<ServerContext> = {
  name: "Tile",
  doc: "A place on the map.",
  matches: (value) => value instanceof Tile,
  members: [
    method(
      "getPosition(): Position",
      "Where it is.",
      (context, tile) => positionFor(context, tile.position),
    ),
    method("getGround(): Item?", "What all else lies on.", (_, tile) => tile.ground),
    method(
      "getItems(): Item[]",
      "Without the ground.",
      (_, tile) => tile.items.filter((item) => item !== tile.ground),
    ),
    method(
      "getCreatures(): Creature[]",
      "Those on it.",
      ({ realm }, tile) => tile.creatures.map((creature) => realm.beingOf(creature)),
    ),
    method("getThingCount(): integer", "With the ground.", (_, tile) => tile.things.length),
    method(
      "getThing(index: integer): Item|Creature|nil",
      "From 0, the ground.",
      ({ realm }, { things }, index) => {
        const thing = things[index];
        return thing instanceof Creature ? realm.beingOf(thing) : thing;
      },
    ),
    method("isWalkable(): boolean", "Creatures aside.", (_, tile) => tile.isWalkable(true)),
  ],
};
