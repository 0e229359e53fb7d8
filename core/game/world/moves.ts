/** What a server does when the player moves a thing, and when it gives or takes items. */
import { BACKPACK_SLOT, type Bags, IN_CONTAINER, LAST_SLOT } from "./bags.ts";
import { Creature } from "./creature.ts";
import type { WorldMap } from "./map.ts";
import { CARRIED, type Position } from "./position.ts";
import { FULL_STACK, Item, type Thing } from "./things.ts";

/** The `z` that stands for the container around the one that is named. */
export const PARENT_SLOT = 254;

const IMPOSSIBLE = "Sorry, not possible.";
const NO_ROOM = "There is not enough room.";
const FULL = "You cannot put more objects in this container.";

/** The server's reason, or undefined where it was done. */
type Refusal = string | undefined;

export class Moves {
  constructor(private readonly bags: Bags, private readonly map: WorldMap) {}

  move(thing: Thing, to: Position, count: number): Refusal {
    if (thing instanceof Creature && thing.isOnMap) {
      if (!this.map.tileAt(to)?.isWalkable()) return NO_ROOM;
      this.map.add(thing, to);
      return undefined;
    }
    if (!(thing instanceof Item) || !this.bags.exists(thing)) return IMPOSSIBLE;
    if (thing.type.notMoveable) return "You cannot move this object.";
    const amount = Math.min(Math.max(count, 1), thing.amount);
    if (to.x !== CARRIED) return this.drop(thing, amount, to);
    if (!thing.type.pickupable) return "You cannot take this object.";
    if (!(to.y & IN_CONTAINER)) return this.wear(thing, amount, to.y);
    const bag = this.bags.containers.get(to.y ^ IN_CONTAINER)?.item;
    const under = to.z === PARENT_SLOT ? bag?.holder : bag?.contents[to.z];
    if (!bag || under === thing) return IMPOSSIBLE;
    return this.store(thing, amount, under?.type.container ? under : bag, under);
  }

  /** Puts on an item of that id, or puts away the one that is worn. */
  equip(id: number): Refusal {
    const item = this.bags.carried.find((item) => item.id === id);
    if (!item?.type.clothSlot) return IMPOSSIBLE;
    const isWorn = this.bags.slotOf(item) !== undefined;
    return this.wear(item, item.amount, isWorn ? BACKPACK_SLOT : item.type.clothSlot);
  }

  /** Puts a new item in the first of the player's bags that has room, or else at its feet. */
  give(item: Item): void {
    const bag = this.bags.carried.find(({ hasRoom }) => hasRoom);
    if (bag) this.store(item, item.amount, bag);
    else this.map.add(item, this.map.centre);
  }

  countOf(id: number): number {
    return this.bags.carried.reduce((sum, item) => sum + (item.id === id ? item.amount : 0), 0);
  }

  /** Takes that many from the player, or none if it has too few. */
  take(id: number, count: number): boolean {
    if (this.countOf(id) < count) return false;
    let owed = count;
    for (const item of this.bags.carried.filter((item) => item.id === id)) {
      const amount = Math.min(owed, item.amount);
      if (amount > 0) this.bags.closeWithin(this.split(item, amount));
      owed -= amount;
    }
    return true;
  }

  private drop(item: Item, amount: number, to: Position): Refusal {
    const tile = this.map.tileAt(to);
    if (!tile?.isWalkable(true)) return NO_ROOM;
    const top = tile.topThing;
    if (top instanceof Item && roomOn(top, item) >= amount) this.merge(item, amount, top);
    else this.map.add(this.split(item, amount), to);
  }

  private wear(item: Item, amount: number, slot: number): Refusal {
    const worn = this.bags.inventory.get(slot);
    if (slot < 1 || slot > LAST_SLOT || worn === item) return IMPOSSIBLE;
    if (worn?.type.container) return this.store(item, amount, worn);
    if (worn && roomOn(worn, item) > 0) {
      this.merge(item, Math.min(amount, roomOn(worn, item)), worn);
      return undefined;
    }
    const { holder, position } = item;
    const from = this.bags.slotOf(item);
    const isWhole = amount === item.amount;
    if (worn && !isWhole && (from || (holder && !holder.hasRoom))) return NO_ROOM;
    this.bags.wear(slot, this.split(item, amount));
    // What was worn goes where the new item came from.
    if (!worn) return undefined;
    if (holder) this.bags.insert(holder, worn);
    else if (from) this.bags.wear(from, worn);
    else this.map.add(worn, position!);
  }

  private store(item: Item, amount: number, bag: Item, under?: Item): Refusal {
    if (bag.isWithin(item)) return IMPOSSIBLE;
    const stack = [under, ...bag.contents].find((other) => other && roomOn(other, item) > 0);
    const merged = stack ? Math.min(amount, roomOn(stack, item)) : 0;
    const staysWhole = item.holder === bag && amount === item.amount;
    if (stack) this.merge(item, merged, stack);
    if (merged === amount) return undefined;
    if (!bag.hasRoom && !staysWhole) return FULL;
    this.bags.insert(bag, this.split(item, amount - merged));
  }

  private merge(item: Item, amount: number, stack: Item): void {
    this.split(item, amount);
    this.bags.update(stack, { count: stack.count + amount });
  }

  /** Takes that many from where the item lies. */
  private split(item: Item, amount: number): Item {
    if (amount >= item.amount) {
      this.bags.lift(item);
      return item;
    }
    const part = item.clone();
    part.count = amount;
    this.bags.update(item, { count: item.count - amount });
    return part;
  }
}

/** How many more of an item's kind a stack takes. */
function roomOn(stack: Item, item: Item): number {
  const fits = stack !== item && stack.id === item.id && stack.type.stackable;
  return fits ? FULL_STACK - stack.count : 0;
}
