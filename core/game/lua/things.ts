/** `Thing`, `Item` and `ThingType`. */
import { emptyOf } from "../double/typed_values.ts";
import { Doubled } from "../engine/doubled.ts";
import { type ItemType, type ItemTypes, MAX_ITEM_ID, PLAIN_TYPE } from "../world/item_types.ts";
import { CARRIED } from "../world/position.ts";
import { Item, type Thing } from "../world/things.ts";
import { positionTable } from "./args.ts";
import { type Behaviour, behavioursOf, type GameContext, gettersLike } from "./context.ts";

/** The `category` of items, among those of creatures, effects and missiles. */
const ITEMS = 0;
const KINDS = [
  "Item",
  "Creature",
  "Player",
  "LocalPlayer",
  "Monster",
  "Npc",
  "Effect",
  "Missile",
  "StaticText",
  "AnimatedText",
];

class ThingType extends Doubled {
  constructor(readonly types: ItemTypes, readonly id: number, readonly category: number) {
    super("ThingType");
  }

  get type(): Readonly<ItemType> {
    return this.category === ITEMS ? this.types.of(this.id) : PLAIN_TYPE;
  }
}

type Typed = Pick<Thing, "id" | "type">;

const OF_TYPE: Record<string, Behaviour<Typed>> = {
  ...gettersLike(PLAIN_TYPE, ({ type }: Typed) => type),
  getId: ({ id }) => id,
  blockProjectile: ({ type }) => type.blockProjectile,
  isFullGround: ({ type }) => type.ground,
  hasElevation: ({ type }) => type.elevation > 0,
  isCloth: ({ type }) => type.clothSlot > 0,
  getMarketData: ({ id, type }, _, { double }) => ({
    ...emptyOf(double.engine, "MarketData") as object,
    name: type.name,
    showAs: id,
    tradeAs: id,
  }),
};

function addContent(bag: Item, item: Item | undefined, slot: number, { double }: GameContext) {
  double.world.types.define(bag.id, { container: true });
  if (item) double.world.bags.insert(bag, item, slot);
}

export const THINGS = [
  behavioursOf<Thing>("Thing", {
    ...OF_TYPE,
    ...Object.fromEntries(KINDS.map((kind): [string, Behaviour<Thing>] => [
      `is${kind}`,
      (thing, _, { double }) => double.derives(thing.engineClass, kind),
    ])),
    getClassName: (thing) => thing.engineClass,
    setId(thing, args) {
      thing.id = args.integer(0);
    },
    getPosition: (thing) => positionTable(thing.position),
    setPosition(thing, args, { double: { world } }) {
      const place = args.position(0);
      if (!world.map.tileOf(thing)) thing.position = place;
      else if (place) world.put(thing, place);
    },
    getTile: (thing, _, { double }) => thing.position && double.world.map.tileAt(thing.position),
    getStackPriority: (thing) => thing.stackPriority,
    getStackPos(thing, _, { double }) {
      if (thing.position?.x === CARRIED) return thing.position.z;
      return double.world.map.tileOf(thing)?.things.indexOf(thing) ?? -1;
    },
    getParentContainer: (thing, _, { double }) =>
      thing instanceof Item ? double.world.bags.containerOf(thing.holder) : undefined,
  }),
  behavioursOf<Item>("Item", {
    create: (_, args, { double }) => double.world.newItem(args.integer(0), args.integer(1) || 1),
    clone: (item) => item.clone(),
    getCount: (item) => item.amount,
    getSubType: (item) => item.subType,
    getCountOrSubType: (item) => item.count,
    setCount(item, args) {
      item.count = args.integer(0);
    },
    getTeleportDestination: (item) => item.leadsTo,
    setTeleportDestination(item, args) {
      item.leadsTo = args.position(0);
    },
    getContainerItems: (item) => item.contents,
    getContainerItem: (item, args) => item.contents[args.integer(0)],
    addContainerItem: (bag, args, context) =>
      addContent(bag, args.object(0, Item), bag.contents.length, context),
    addContainerItemIndexed: (bag, args, context) =>
      addContent(bag, args.object(0, Item), args.integer(1), context),
    removeContainerItem(bag, args, { double }) {
      const item = bag.contents[args.integer(0)];
      if (item) double.world.remove(item);
    },
    clearContainerItems(bag, _, { double }) {
      for (const item of [...bag.contents]) double.world.remove(item);
    },
  }),
  behavioursOf<ThingType>("ThingType", {
    ...OF_TYPE,
    create: (_, __, { double }) => new ThingType(double.world.types, 0, ITEMS),
    getCategory: ({ category }) => category,
  }),
  behavioursOf("g_things", {
    getThingType({ double, bridge }, args) {
      const id = args.integer(0) & MAX_ITEM_ID;
      const category = args.integer(1) & 3;
      const kept = double.stateOf("ThingType");
      const key = id * 4 + category;
      if (!kept.get(key)) {
        kept.set(key, bridge.wrap(new ThingType(double.world.types, id, category)));
      }
      return kept.get(key);
    },
  }),
];
