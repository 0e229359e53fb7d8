/** How a server gives a player items and money, and takes them. */
import { BACKPACK_SLOT, SLOTS } from "../../game/world/bags.ts";
import { BACKPACK, BAG, COINS } from "../../game/world/item_types.ts";
import { FULL_STACK, type Item } from "../../game/world/things.ts";
import type { World } from "../../game/world/world.ts";

/** Where an item goes when no bag has room. */
const SPARE_SLOTS = (["right", "left", "ammo"] as const).map((name) => SLOTS.indexOf(name) + 1);

/** The id that TFS has for each of the client's, which Canary uses too. */
const TFS_IDS = new Map([[BAG, 1987], [BACKPACK, 1988], [3043, 2160], [3035, 2152], [3031, 2148]]);

function idsOfCoin(id: number): number[] {
  return [id, TFS_IDS.get(id)!];
}

export function describeTfsItems({ types }: World): void {
  for (const [clients, servers] of TFS_IDS) {
    if (!types.isDescribed(servers)) types.define(servers, types.of(clients));
  }
}

/** More than one of an id makes it stackable, unless it is a container or a fluid. */
export function newStack(world: World, id: number, count: number): Item {
  if (count > 1 && !world.types.of(id).container && !world.newItem(id).isFluid) {
    world.types.define(id, { stackable: true });
  }
  return world.newItem(id, count);
}

/** Returns the item as it lies now, which may be a stack that took it in, or nothing for no room. */
export function give(world: World, item: Item, mayDrop: boolean, slot = 0): Item | undefined {
  const { bags } = world;
  const isFree = (slot: number) => slot > 0 && !bags.inventory.has(slot);
  const stack = bags.carried.find((other) =>
    other.id === item.id && other.type.stackable && other.count + item.count <= FULL_STACK
  );
  const bag = bags.carried.find((bag) => bag.hasRoom && !bag.isWithin(item));
  const spare = [item.type.clothSlot, ...SPARE_SLOTS].find(isFree);
  if (isFree(slot)) bags.wear(slot, item);
  else if (stack && stack !== item) {
    bags.lift(item);
    bags.update(stack, { count: stack.count + item.count });
    return stack;
  } else if (bag) bags.insert(bag, item);
  else if (spare) bags.wear(spare, item);
  else if (mayDrop) world.put(item, world.map.centre);
  else return undefined;
  return item;
}

export function worthOf({ id, count }: Item): number {
  return (COINS.find((coin) => idsOfCoin(coin.id).includes(id))?.worth ?? 0) * count;
}

export function moneyOf({ bags }: World): number {
  return bags.carried.reduce((sum, item) => sum + worthOf(item), 0);
}

/** In the fewest coins. What finds no room falls to the ground. */
export function addMoney(world: World, amount: number): void {
  let owed = amount;
  for (const { id, worth } of COINS) {
    while (owed >= worth) {
      const count = Math.min(Math.floor(owed / worth), FULL_STACK);
      give(world, world.newItem(id, count), true);
      owed -= count * worth;
    }
  }
}

/** Pays with the smallest coins first, and takes the change. With too little, it pays nothing. */
export function removeMoney(world: World, amount: number): boolean {
  if (moneyOf(world) < amount) return false;
  let owed = amount;
  for (const { id: coin, worth } of COINS.toReversed()) {
    for (const id of idsOfCoin(coin)) {
      const count = Math.min(Math.ceil(owed / worth), world.moves.countOf(id));
      if (count <= 0) continue;
      world.moves.take(id, count);
      owed -= count * worth;
    }
  }
  addMoney(world, -owed);
  return true;
}

/** Replaces the player's coins. One with no backpack gets one. */
export function setMoney(world: World, amount: number): void {
  const { bags } = world;
  removeMoney(world, moneyOf(world));
  if (!bags.inventory.has(BACKPACK_SLOT)) bags.wear(BACKPACK_SLOT, world.newItem(BACKPACK));
  addMoney(world, amount);
}
