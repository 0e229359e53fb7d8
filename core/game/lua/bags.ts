/** `Container`, and the functions of `g_game` that open, move and use things. */
import { LuaTable } from "../../lua/table.ts";
import { Container } from "../world/bags.ts";
import { PARENT_SLOT } from "../world/moves.ts";
import { CARRIED, type Position, samePlace } from "../world/position.ts";
import { Item, Thing } from "../world/things.ts";
import type { World } from "../world/world.ts";
import type { Args } from "./args.ts";
import { behavioursOf, type GameContext } from "./context.ts";

/** Where the engine says that an item is when it is used by its id. */
const BY_ID: Position = { x: CARRIED, y: 0, z: 0 };

function open(world: World, item: Item, id?: number): void {
  world.answer(() => {
    if (!item.type.container || !world.bags.exists(item)) return;
    world.bags.openItem(item, id);
  });
}

function move(world: World, thing: Thing | undefined, to: Position | undefined, count: number) {
  if (!thing || !to || samePlace(thing.position, to)) return;
  world.answer(() => world.moves.move(thing, to, count));
}

/** The engines that have a bot tell it of each use. */
function announceUse(
  { double: { world, family } }: GameContext,
  signal: string,
  ...args: unknown[]
) {
  if (world.canAct && family !== "edubart") world.events.emit("g_game", signal, ...args);
}

function findItem({ double }: GameContext, args: Args): Item | undefined {
  const subType = args.integer(1);
  return double.world.bags.open.flatMap(({ items }) => items)
    .find((item) => item.id === args.integer(0) && (subType === -1 || item.subType === subType));
}

export const BAGS = [
  behavioursOf<Container>("Container", {
    getClassName: () => "Container",
    getId: (container) => container.id,
    getName: (container) => container.name,
    getContainerItem: (container) => container.item,
    getCapacity: (container) => container.item.type.capacity,
    getItems: (container) => container.items,
    getItem: (container, args) => container.items[args.integer(0)],
    getItemsCount: (container) => container.items.length,
    getSize: (container) => container.items.length,
    getSlotPosition: (container, args) => container.slotPosition(args.integer(0)),
    hasParent: (container) => container.item.holder !== undefined,
    isClosed: (container) => container.lastContents !== undefined,
    isUnlocked: () => true,
  }),
  behavioursOf("g_game", {
    getContainer: ({ double }, args) => double.world.bags.containers.get(args.integer(0)),
    getContainers({ double, bridge }) {
      const byId = new LuaTable();
      for (const container of double.world.bags.open) {
        byId.set(container.id, bridge.wrap(container));
      }
      return byId;
    },
    findItemInContainers: findItem,
    open({ double: { world } }, args) {
      const item = args.object(0, Item);
      const previous = args.object(1, Container);
      if (!item || !world.canAct) return -1;
      open(world, item, previous?.id);
      return previous?.id ?? world.bags.freeId;
    },
    openParent({ double: { world } }, args) {
      const container = args.object(0, Container);
      if (container?.item.holder) open(world, container.item.holder, container.id);
    },
    close({ double: { world } }, args) {
      const container = args.object(0, Container);
      if (container) world.answer(() => world.bags.close(container));
    },
    move: ({ double }, args) =>
      move(double.world, args.object(0, Thing), args.position(1), args.integer(2)),
    moveToParentContainer({ double }, args) {
      const thing = args.object(0, Thing);
      const to = thing?.position && { ...thing.position, z: PARENT_SLOT };
      move(double.world, thing, to, args.integer(1));
    },
    equipItem({ double: { world } }, args) {
      const item = args.object(0, Item);
      if (item) world.answer(() => world.moves.equip(item.id));
    },
    equipItemId({ double: { world } }, args) {
      const id = args.integer(0);
      world.answer(() => world.moves.equip(id));
    },
    use(context, args) {
      const { world } = context.double;
      const thing = args.object(0, Thing);
      if (!thing) return;
      if (thing instanceof Item) open(world, thing);
      const stackPos = world.map.tileOf(thing)?.things.indexOf(thing) ?? thing.position?.z ?? 0;
      announceUse(context, "onUse", thing.position ?? BY_ID, thing.id, stackPos, 0);
    },
    useWith(context, args) {
      const item = args.object(0, Item);
      const target = args.object(1, Thing);
      if (!item || !target) return;
      announceUse(context, "onUseWith", item.position ?? BY_ID, item.id, target, args.integer(2));
    },
    useInventoryItem: (context, args) =>
      announceUse(context, "onUse", BY_ID, args.integer(0), 0, args.integer(1)),
    useInventoryItemWith(context, args) {
      const target = args.object(1, Thing);
      if (target) {
        announceUse(context, "onUseWith", BY_ID, args.integer(0), target, args.integer(2));
      }
    },
  }),
];
