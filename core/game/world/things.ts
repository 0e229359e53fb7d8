import { Doubled } from "../engine/doubled.ts";
import { type ItemType, type ItemTypes, PLAIN_TYPE } from "./item_types.ts";
import type { Position } from "./position.ts";

const NO_TYPE: ItemType = { ...PLAIN_TYPE, pickupable: false };
/** In a tile's stack: above the landscape, and below loose items. */
export const CREATURE_PRIORITY = 4;
export const FULL_STACK = 100;

/** What can lie on a tile. Effects and missiles are no more than this. */
export class Thing extends Doubled {
  id = 0;
  /** In the inventory or a container, its `x` is `CARRIED`. */
  position: Position | undefined;

  get type(): Readonly<ItemType> {
    return NO_TYPE;
  }

  /** Lower numbers lie lower on a tile. */
  get stackPriority(): number {
    const { ground, groundBorder, onBottom, onTop } = this.type;
    const layer = [ground, groundBorder, onBottom, onTop].indexOf(true);
    return layer < 0 ? CREATURE_PRIORITY + 1 : layer;
  }

  override describe(): Record<string, unknown> {
    const description = { ...super.describe(), id: this.id };
    return this.position ? { ...description, position: { ...this.position } } : description;
  }
}

export class Item extends Thing {
  /** For a fluid, which one it is. */
  count: number;
  /** What a container holds, whether it is open or not. */
  readonly contents: Item[] = [];
  /** The container that holds it. */
  holder: Item | undefined;
  /** Where a step onto it leads, as with stairs. */
  leadsTo: Position | undefined;

  constructor(private readonly types: ItemTypes, id: number, count = 1) {
    super("Item");
    this.id = id;
    this.count = count;
  }

  override get type(): Readonly<ItemType> {
    return this.types.of(this.id);
  }

  get isFluid(): boolean {
    return this.type.fluidContainer || this.type.splash;
  }

  /** How many it counts for. */
  get amount(): number {
    return this.isFluid ? 1 : this.count;
  }

  get subType(): number {
    return this.isFluid ? this.count : 0;
  }

  get hasRoom(): boolean {
    return this.type.container && this.contents.length < this.type.capacity;
  }

  /** The container around it that no other holds, or else itself. */
  get outermost(): Item {
    let outer = this.holder;
    while (outer?.holder) outer = outer.holder;
    return outer ?? this;
  }

  /** Whether it is that item, or inside it at any depth. */
  isWithin(other: Item): boolean {
    let item = this.holder;
    while (item && item !== other) item = item.holder;
    return this === other || item === other;
  }

  /** Without its contents. */
  clone(): Item {
    const copy = new Item(this.types, this.id, this.count);
    copy.position = this.position;
    copy.leadsTo = this.leadsTo;
    return copy;
  }

  override describe(): Record<string, unknown> {
    return { ...super.describe(), count: this.count };
  }
}
