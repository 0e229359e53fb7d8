/** How a server gives a player items and money, and takes them. */
import { SLOTS } from "../../game/world/bags.ts";
import type { Item } from "../../game/world/things.ts";
import type { World } from "../../game/world/world.ts";

export const FULL_STACK = 100;
export const BACKPACK_SLOT = SLOTS.indexOf("backpack") + 1;
/** Where an item goes when no bag has room. */
const SPARE_SLOTS = (["right", "left", "ammo"] as const).map((name) => SLOTS.indexOf(name) + 1);

/** Each has the client's id, which Canary uses too, and then the id that TFS has for it. */
const COINS = [
  { worth: 10_000, ids: [3043, 2160] },
  { worth: 100, ids: [3035, 2152] },
  { worth: 1, ids: [3031, 2148] },
];

/** The bag, the backpack and the coins: the client's id, and then that of TFS. */
const TFS_IDS = [[2853, 1987], [2854, 1988], ...COINS.map(({ ids }) => ids)];

export function describeTfsItems({ types }: World): void {
  for (const [clients, servers] of TFS_IDS) {
    if (!types.isDescribed(servers)) types.define(servers, types.of(clients));
  }
}

export function roomIn(bag: Item): number {
  return bag.type.container ? Math.max(bag.type.capacity - bag.contents.length, 0) : 0;
}

/** As in a scene, more than one of an id that nothing says otherwise of makes it stackable. */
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
  const bag = bags.carried.find((bag) => roomIn(bag) > 0 && !bag.isWithin(item));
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
  return (COINS.find(({ ids }) => ids.includes(id))?.worth ?? 0) * count;
}

export function moneyOf({ bags }: World): number {
  return bags.carried.reduce((sum, item) => sum + worthOf(item), 0);
}

/** In the fewest coins. What finds no room falls to the ground. */
export function addMoney(world: World, amount: number): void {
  let owed = amount;
  for (const { worth, ids } of COINS) {
    while (owed >= worth) {
      const count = Math.min(Math.floor(owed / worth), FULL_STACK);
      give(world, world.newItem(ids[0], count), true);
      owed -= count * worth;
    }
  }
}

/** Pays with the smallest coins first, and takes the change. With too little, it pays nothing. */
export function removeMoney(world: World, amount: number): boolean {
  if (moneyOf(world) < amount) return false;
  let owed = amount;
  for (const { worth, ids } of COINS.toReversed()) {
    for (const id of ids) {
      const count = Math.min(Math.ceil(owed / worth), world.moves.countOf(id));
      if (count <= 0) continue;
      world.moves.take(id, count);
      owed -= count * worth;
    }
  }
  addMoney(world, -owed);
  return true;
}
