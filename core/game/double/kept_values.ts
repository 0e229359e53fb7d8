import type { Bridge } from "../../lua/bridge/bridge.ts";
import type { LuaUserdata } from "../../lua/values.ts";
import type { Doubled } from "../engine/doubled.ts";
import { Item } from "../world/things.ts";
import type { World } from "../world/world.ts";

/** The world keeps its objects alive, and so whatever Lua has stored on them. */
export function objectsOf({ map, bags, player }: World, bridge: Bridge): LuaUserdata[] {
  const tiles = map.allMadeTiles;
  const all: Doubled[] = [
    player,
    ...bags.containers.values(),
    ...bags.inventory.values(),
    ...tiles,
    ...tiles.flatMap(({ things }) => things),
  ];
  for (const object of all) if (object instanceof Item) all.push(...object.contents);
  return all.map((object) => bridge.wrap(object));
}
