import { isOnMap, type Position } from "../../game/world/position.ts";
import { Item } from "../../game/world/things.ts";
import { Tile } from "../../game/world/tile.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { luaToPlain } from "../../lua/bridge/plain_values.ts";
import { LuaUserdata, type LuaValue } from "../../lua/values.ts";
import { give, worthOf } from "../double/belongings.ts";
import { Player } from "../player.ts";
import { membersOf, positionFor, type ServerContext } from "./context.ts";
import { NO_ERROR, NO_ROOM } from "./inventory.ts";

const { method } = membersOf<Item>();

function wearerOf({ realm }: ServerContext, item: Item): Player | undefined {
  return realm.players.find(({ world }) => world.bags.slotOf(item) !== undefined);
}

function remove({ realm }: ServerContext, item: Item, count: number): boolean {
  const world = realm.worldHolding(item);
  if (count > 0 && count < item.amount) world.bags.update(item, { count: item.count - count });
  else world.remove(item);
  return true;
}

function insert({ realm }: ServerContext, bag: Item, item: Item): boolean {
  const fits = bag.hasRoom && !bag.isWithin(item);
  if (fits) realm.worldHolding(bag).bags.insert(bag, item);
  return fits;
}

function moveTo(context: ServerContext, item: Item, to: LuaValue): boolean {
  const { realm, bridge } = context;
  const target = to instanceof LuaUserdata ? to.payload : undefined;
  if (target instanceof Item) return insert(context, target, item);
  if (target instanceof Player) return give(target.world, item, false) !== undefined;
  const place = target instanceof Tile
    ? target.position
    : bridge.convert("Place", [undefined, to], 1) as Position;
  if (!isOnMap(place)) return false;
  realm.worldHolding(item).put(item, place);
  return true;
}

function copyOf(context: ServerContext, item: Item): Item {
  const { realm } = context;
  const copy = item.clone();
  copy.position = undefined;
  const attributes = realm.attributesOf(item)?.copy() ?? {};
  for (const [key, value] of Object.entries(attributes)) realm.setAttribute(copy, key, value);
  for (const inner of item.contents.toReversed()) insert(context, copy, copyOf(context, inner));
  return copy;
}

export const ITEM: TableDeclaration<ServerContext> = {
  name: "Item",
  doc: "An item of the world. Its id is the same on both sides.",
  matches: (value) => value instanceof Item,
  members: [
    method("getId(): integer", "Of its type.", (_, item) => item.id),
    method(
      "getUniqueId(): integer",
      "`Item(id)` finds it again.",
      ({ realm }, item) => realm.uniqueIds.idOf(item),
    ),
    method("clone(): Item", "With its attributes and contents. It is nowhere yet.", copyOf),
    method("getCount(): integer", "In its stack.", (_, item) => item.amount),
    method("getSubType(): integer", "Its count, or its fluid.", (_, item) => item.count),
    method("getWorth(): integer", "As money.", (_, item) => worthOf(item)),
    method(
      "getParent(): Container|Player|Tile|nil",
      "What holds it.",
      (context, item) =>
        item.holder ?? wearerOf(context, item) ?? context.realm.world.map.tileOf(item),
    ),
    method(
      "getPosition(): Position",
      "On the map, or of the player who carries it.",
      (context, { outermost }) =>
        positionFor(context, (wearerOf(context, outermost)?.body ?? outermost).position),
    ),
    method(
      "remove(count?: integer): boolean",
      "All of it, or a part of its stack.",
      (context, item, count = -1) => remove(context, item, count),
    ),
    method(
      "transform(id: integer, count?: integer): boolean",
      "In place.",
      ({ realm }, item, id, count) => {
        realm.worldHolding(item).bags.update(item, {
          id,
          count: count && count > 0 ? count : undefined,
        });
        return true;
      },
    ),
    method("moveTo(where: any): boolean", "To a position, a container or a player.", moveTo),
    method(
      "getCustomAttribute(key: string): any",
      "What was set.",
      ({ realm }, item, key) => realm.attributesOf(item)?.get(key),
    ),
    method(
      "setCustomAttribute(key: string, value: any): boolean",
      "Nil removes it.",
      ({ vm, realm }, item, key, value) => {
        realm.setAttribute(item, key, luaToPlain(vm, value));
        return true;
      },
    ),
  ],
};

export const CONTAINER: TableDeclaration<ServerContext> = {
  name: "Container",
  doc: "An item that holds others.",
  base: "Item",
  matches: (value) => value instanceof Item && value.type.container,
  members: [
    method("getCapacity(): integer", "How many it can hold.", (_, bag) => bag.type.capacity),
    method("getSize(): integer", "How many it holds.", (_, bag) => bag.contents.length),
    method("getItem(index: integer): Item?", "From 0.", (_, bag, index) => bag.contents[index]),
    method(
      "addItemEx(item: Item): integer",
      "Returns a `RETURNVALUE_`.",
      (context, bag, item) => insert(context, bag, item) ? NO_ERROR : NO_ROOM,
    ),
  ],
};
