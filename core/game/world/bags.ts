/** The player's inventory, and the containers that are open. */
import { LimitError } from "../../base/limits.ts";
import { Doubled } from "../engine/doubled.ts";
import type { WorldEvents } from "./events.ts";
import type { LocalPlayer } from "./local_player.ts";
import type { WorldMap } from "./map.ts";
import { CARRIED, type Position } from "./position.ts";
import type { Item } from "./things.ts";

/** In the order of the engine's numbers, from 1. */
// deno-fmt-ignore
export const SLOTS = [
  "head", "neck", "backpack", "armor", "right", "left", "legs", "feet", "ring", "ammo", "purse",
] as const;
export const BACKPACK_SLOT = SLOTS.indexOf("backpack") + 1;
export const LAST_SLOT = 15;
/** Among the bits of a carried position's `y`, it marks a container's id. */
export const IN_CONTAINER = 0x40;
const MAX_OPEN = 64;
const MAX_CONTENTS = 255;
/** In all containers together, those that have been thrown away included. */
const MAX_STORED = 200_000;

/** The window of an open container item. */
export class Container extends Doubled {
  /** What it held when it closed: the engine's object keeps that. */
  lastContents: readonly Item[] | undefined;

  constructor(readonly id: number, readonly item: Item) {
    super("Container");
  }

  get items(): readonly Item[] {
    return this.lastContents ?? this.item.contents;
  }

  get name(): string {
    return this.item.type.name || "container";
  }

  slotPosition(slot: number): Position {
    return { x: CARRIED, y: IN_CONTAINER | this.id, z: slot };
  }

  override describe(): Record<string, unknown> {
    return { ...super.describe(), id: this.id, name: this.name };
  }
}

export class Bags {
  readonly inventory = new Map<number, Item>();
  /** By their ids. */
  readonly containers = new Map<number, Container>();
  /** No container is open when a game starts. These open just after it. */
  private readonly toOpen: Item[] = [];
  private stored = 0;

  constructor(
    private readonly events: WorldEvents,
    private readonly map: WorldMap,
    private readonly player: LocalPlayer,
  ) {}

  /** The open containers, lowest id first. */
  get open(): Container[] {
    return [...this.containers.values()].sort((a, b) => a.id - b.id);
  }

  /** All that the player has, in closed bags too. */
  get carried(): Item[] {
    const items = [...this.inventory.values()];
    for (const item of items) items.push(...item.contents);
    return items;
  }

  get freeId(): number {
    let id = 0;
    while (this.containers.has(id)) id++;
    return id;
  }

  containerOf(item: Item | undefined): Container | undefined {
    return this.containers.values().find((container) => container.item === item);
  }

  slotOf(item: Item): number | undefined {
    return this.inventory.entries().find(([, worn]) => worn === item)?.[0];
  }

  /** False for an item that a module made, and for one that is gone. */
  exists(item: Item): boolean {
    const { outermost } = item;
    return this.slotOf(outermost) !== undefined || this.map.tileOf(outermost) !== undefined;
  }

  /** @param id A container that has it already makes way. */
  openItem(item: Item, id = this.freeId): void {
    if (!this.events.isLive) {
      if (!this.toOpen.includes(item)) this.toOpen.push(item);
      return;
    }
    if (this.containerOf(item) || id >= MAX_OPEN) return;
    const previous = this.containers.get(id);
    const container = new Container(id, item);
    this.containers.set(id, container);
    this.renumber(container);
    this.events.emit(container, "onOpen", previous);
    if (previous) this.close(previous);
  }

  close(container: Container): void {
    if (container.lastContents) return;
    if (this.containers.get(container.id) === container) this.containers.delete(container.id);
    container.lastContents = [...container.items];
    this.events.emit(container, "onClose");
  }

  /** Closes the item if it is open, and all that is open inside it. */
  closeWithin(item: Item): void {
    for (const container of this.open) if (container.item.isWithin(item)) this.close(container);
  }

  wear(slot: number, item: Item | undefined): void {
    if (slot < 1 || slot > LAST_SLOT) throw new RangeError(`there is no inventory slot ${slot}`);
    const old = this.inventory.get(slot);
    if (item === old) return;
    if (item) {
      this.lift(item);
      item.position = { x: CARRIED, y: slot, z: 0 };
      this.inventory.set(slot, item);
    } else this.inventory.delete(slot);
    this.events.emit(this.player, "onInventoryChange", slot, item, old);
  }

  /** A server puts it first. */
  insert(bag: Item, item: Item, slot = 0): void {
    if (bag.isWithin(item)) throw new Error("a container cannot hold itself");
    if (bag.contents.length >= MAX_CONTENTS) {
      throw new LimitError(`a container holds ${MAX_CONTENTS} items`);
    }
    if (this.stored >= MAX_STORED && !item.holder) {
      throw new LimitError(`all containers together hold ${MAX_STORED} items`);
    }
    this.lift(item);
    this.stored++;
    bag.contents.splice(slot, 0, item);
    item.holder = bag;
    this.announce(bag, "onAddItem", bag.contents.indexOf(item), item);
  }

  /** Takes an item from wherever it is. */
  lift(item: Item): void {
    const bag = item.holder;
    const slot = bag ? bag.contents.indexOf(item) : this.slotOf(item);
    if (slot === undefined) this.map.remove(item);
    else if (!bag) this.wear(slot, undefined);
    else {
      bag.contents.splice(slot, 1);
      item.holder = undefined;
      this.stored--;
      this.announce(bag, "onRemoveItem", slot, item);
    }
  }

  /** Changes an item where it lies, as a server does. */
  update(item: Item, { id = item.id, count = item.count }: { id?: number; count?: number }): void {
    if (id === item.id && count === item.count) return;
    const old = item.clone();
    item.id = id;
    item.count = count;
    const container = this.containerOf(item.holder);
    const slot = this.slotOf(item);
    if (container) {
      this.events.emit(container, "onUpdateItem", container.items.indexOf(item), item, old);
    } else if (slot) this.events.emit(this.player, "onInventoryChange", slot, item, old);
    else this.events.changed();
  }

  announceLogin(): void {
    for (const [slot, item] of [...this.inventory]) {
      this.events.emit(this.player, "onInventoryChange", slot, item, undefined);
    }
  }

  openWaiting(): void {
    for (const item of this.toOpen.splice(0)) if (this.exists(item)) this.openItem(item);
  }

  private announce(bag: Item, signal: string, slot: number, item: Item): void {
    const container = this.containerOf(bag);
    if (!container) return;
    this.renumber(container);
    this.events.emit(container, "onSizeChange", bag.contents.length);
    this.events.emit(container, signal, slot, item);
  }

  private renumber(container: Container): void {
    container.items.forEach((item, slot) => item.position = container.slotPosition(slot));
  }
}
