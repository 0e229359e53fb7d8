/** What all items of one id have in common. A client reads this from its assets. */

export const PLAIN_TYPE = {
  name: "",
  ground: false,
  groundBorder: false,
  onBottom: false,
  onTop: false,
  container: false,
  stackable: false,
  usable: false,
  forceUse: false,
  multiUse: false,
  fluidContainer: false,
  splash: false,
  notWalkable: false,
  notPathable: false,
  notMoveable: false,
  blockProjectile: false,
  pickupable: true,
  rotateable: false,
  lyingCorpse: false,
  ignoreLook: false,
  /** What a step onto it costs. At the usual speed of 220, this is half a second. */
  groundSpeed: 110,
  elevation: 0,
  minimapColor: 0,
  /** The inventory slot that it is worn in, or 0. */
  clothSlot: 0,
  /** How many items a container holds. */
  capacity: 20,
};

export type ItemType = typeof PLAIN_TYPE;

export const GROUND = 4526;
export const WALL = 1270;
export const WATER = 4597;
export const BAG = 2853;
export const BACKPACK = 2854;
/** The most valuable first. */
export const COINS = [
  { id: 3043, name: "crystal coin", worth: 10_000 },
  { id: 3035, name: "platinum coin", worth: 100 },
  { id: 3031, name: "gold coin", worth: 1 },
];
/** As the engine's, an id has 16 bits, which bounds the table of types. */
export const MAX_ITEM_ID = 0xffff;

const FIXED = { notMoveable: true, pickupable: false };
const USUAL_TYPES: Readonly<Record<number, Partial<ItemType>>> = {
  [GROUND]: { name: "grass", ...FIXED, ground: true, minimapColor: 24 },
  [WATER]: { name: "water", ...FIXED, ground: true, notWalkable: true, minimapColor: 51 },
  [WALL]: {
    name: "wall",
    ...FIXED,
    onBottom: true,
    notWalkable: true,
    blockProjectile: true,
    minimapColor: 186,
  },
  [BAG]: { name: "bag", container: true, capacity: 8, clothSlot: 3 },
  [BACKPACK]: { name: "backpack", container: true, clothSlot: 3 },
  ...Object.fromEntries(COINS.map(({ id, name }) => [id, { name, stackable: true }])),
};

export class ItemTypes {
  private readonly defined = new Map<number, ItemType>();

  /** An id that nothing has described is a plain thing that can be carried. */
  of(id: number): Readonly<ItemType> {
    if (id in USUAL_TYPES && !this.defined.has(id)) {
      this.defined.set(id, { ...PLAIN_TYPE, ...USUAL_TYPES[id] });
    }
    return this.defined.get(id) ?? PLAIN_TYPE;
  }

  isDescribed(id: number): boolean {
    return this.of(id) !== PLAIN_TYPE;
  }

  /** @param name In lower case. */
  idNamed(name: string): number | undefined {
    const ids = [...Object.keys(USUAL_TYPES).map(Number), ...this.defined.keys()];
    return ids.find((id) => name !== "" && this.of(id).name.toLowerCase() === name);
  }

  define(id: number, changes: Partial<ItemType>): void {
    if (id < 0 || id > MAX_ITEM_ID) {
      throw new RangeError(`an item's id is at most ${MAX_ITEM_ID}, not ${id}`);
    }
    const implied = changes.ground ? FIXED : {};
    this.defined.set(id, { ...this.of(id), ...implied, ...changes });
  }
}
