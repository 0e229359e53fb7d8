/** The methods of `Player` for items and money. */
import { textOf } from "../../base/text/bytes.ts";
import { MAX_ITEM_ID } from "../../game/world/item_types.ts";
import { FULL_STACK, type Item } from "../../game/world/things.ts";
import type { World } from "../../game/world/world.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import type { LuaValue } from "../../lua/values.ts";
import { addMoney, give, moneyOf, newStack, removeMoney } from "../double/belongings.ts";
import type { Player } from "../player.ts";
import { membersOf, type ServerContext } from "./context.ts";

const { method } = membersOf<Player>();

export const NO_ERROR = 0;
export const NO_ROOM = 20;

/** An id, or a name that a test has given to one. 0 stands for none. */
export function itemIdOf({ realm, callers }: ServerContext, given: LuaValue): number {
  const number = Number(given);
  if (typeof given !== "string" || Number.isInteger(number)) {
    return number > 0 && number <= MAX_ITEM_ID ? Math.trunc(number) : 0;
  }
  const name = textOf(given).toLowerCase();
  const { items } = realm.state.stores;
  const isSupplied = (id: string) =>
    String((items.get(id) as { name?: unknown } | null)?.name).toLowerCase() === name;
  const id = Number(items.keys.find(isSupplied) ?? realm.world.types.idNamed(name) ?? 0);
  if (id === 0) {
    callers.warnCaller(`no item is named "${name}"`, {
      advice: `give one with ServerDouble.set { items = { [ID] = { name = "${name}" } } }`,
    });
  }
  return id;
}

/** What finds no place ends it. */
function addItems(world: World, id: number, count: number, mayDrop: boolean, slot: number): Item[] {
  const added: Item[] = [];
  for (let left = Math.max(count, 1); left > 0;) {
    const isSingle = world.types.of(id).container;
    const item = newStack(world, id, isSingle ? 1 : Math.min(left, FULL_STACK));
    left -= item.count;
    const placed = give(world, item, mayDrop, slot);
    if (!placed) break;
    added.push(placed);
  }
  return added;
}

export const INVENTORY: TableDeclaration<ServerContext> = {
  name: "Player",
  doc: "Its items are those of the world, and its money is the coins among them.",
  members: [
    method(
      "addItem(id: any, count?: integer, mayDrop?: boolean, subType?: any, slot?: integer): Item?",
      "Into a bag, a free hand, or onto the ground. Several stacks come as a list.",
      (context, { world }, given, count = 1, mayDrop = true, _subType, slot = 0) => {
        const id = itemIdOf(context, given);
        const added = id === 0 ? [] : addItems(world, id, count, mayDrop, slot);
        return added.length > 1 ? added : added[0];
      },
    ),
    method(
      "addItemEx(item: Item, mayDrop?: boolean): integer",
      "The same for an item that exists. Returns a `RETURNVALUE_`.",
      (_, { world }, item, mayDrop = false) => give(world, item, mayDrop) ? NO_ERROR : NO_ROOM,
    ),
    method(
      "removeItem(id: any, count?: integer): boolean",
      "Takes that many, or none.",
      (context, { world }, id, count = 1) => world.moves.take(itemIdOf(context, id), count),
    ),
    method(
      "getItemCount(id: any): integer",
      "In closed bags too.",
      (context, { world }, id) => world.moves.countOf(itemIdOf(context, id)),
    ),
    method(
      "getItemById(id: any, deep?: boolean): Item?",
      "Among what it wears, or in its bags too.",
      (context, { world: { bags } }, given, deep) => {
        const id = itemIdOf(context, given);
        return (deep ? bags.carried : [...bags.inventory.values()]).find((item) => item.id === id);
      },
    ),
    method(
      "getSlotItem(slot: integer): Item?",
      "What it wears there.",
      (_, { world }, slot) => world.bags.inventory.get(slot),
    ),
    method(
      "getContainerById(id: integer): Container?",
      "One that it has open.",
      (_, { world }, id) => world.bags.containers.get(id)?.item,
    ),
    method(
      "getContainerId(container: Item): integer",
      "-1 for one that it does not have open.",
      (_, { world }, item) => world.bags.containerOf(item)?.id ?? -1,
    ),
    method("getMoney(): integer", "What its coins are worth.", (_, { world }) => moneyOf(world)),
    method("addMoney(amount: number): boolean", "In the fewest coins.", (_, { world }, amount) => {
      addMoney(world, Math.trunc(amount));
      return true;
    }),
    method(
      "removeMoney(amount: number): boolean",
      "Takes that much and gives the change, or takes nothing.",
      (_, { world }, amount) => amount >= 0 && removeMoney(world, Math.trunc(amount)),
    ),
  ],
};
