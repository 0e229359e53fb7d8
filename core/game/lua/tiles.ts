import { distanceBetween, type Position } from "../world/position.ts";
import { isSightClear } from "../world/sight.ts";
import { Thing } from "../world/things.ts";
import type { Tile } from "../world/tile.ts";
import { type Args, positionTable } from "./args.ts";
import { behavioursOf, type GameContext } from "./context.ts";
import { show } from "./markings.ts";

/** From the player, and within the distance that is the first argument, unless that is 0. */
export function canShoot(place: Position, args: Args, { double: { world } }: GameContext): boolean {
  const { centre } = world.map;
  const isNear = distanceBetween(centre, place) <= (args.integer(0) || Infinity);
  return world.player.isOnMap && isNear && isSightClear(world.map, centre, place);
}

/** Effects, missiles and texts are not among a tile's things. */
export function addThing(context: GameContext, thing: Thing, place: Position, stackPos: number) {
  const { double } = context;
  if (["Item", "Creature"].some((kind) => double.derives(thing.engineClass, kind))) {
    double.world.put(thing, place, stackPos);
  } else show(context, thing, place);
}

export const TILES = [
  behavioursOf<Tile>("Tile", {
    getClassName: () => "Tile",
    getPosition: (tile) => positionTable(tile.position),
    getThings: (tile) => tile.things,
    getThing: (tile, args) => tile.things[args.integer(0)],
    getThingCount: (tile) => tile.things.length,
    getThingStackPos: (tile, args) => tile.things.indexOf(args.object(0, Thing)!),
    getItems: (tile) => tile.items,
    getCreatures: (tile) => tile.creatures,
    getEffects: (tile) => tile.effects,
    getEffect: (tile, args) => tile.effects.find(({ id }) => id === args.integer(0)),
    getGround: (tile) => tile.ground,
    getTopThing: (tile) => tile.topThing,
    getTopCreature: (tile) => tile.topCreature,
    getTopCreatureEx: (tile) => tile.topCreature,
    getTopLookThing: (tile) => tile.topLookThing,
    getTopLookThingEx: (tile) => tile.topLookThing,
    getTopUseThing: (tile) => tile.topUseThing,
    getTopMoveThing: (tile) => tile.topMoveThing,
    getTopMultiUseThing: (tile) => tile.topMultiUseThing,
    getTopMultiUseThingEx: (tile) => tile.topMultiUseThing,
    isEmpty: (tile) => tile.things.length === 0,
    isWalkable: (tile, args) => tile.isWalkable(args.boolean(0)),
    isPathable: (tile) => tile.isPathable,
    isLookPossible: (tile) => !tile.blocksSight,
    isBlockingProjectile: (tile) => tile.blocksSight,
    isFullGround: (tile) => tile.ground !== undefined,
    isClickable: (tile) => tile.things.some(({ type }) => type.ground || type.onBottom),
    hasCreature: (tile) => tile.hasCreature,
    hasCreatures: (tile) => tile.hasCreature,
    hasBlockingCreature: (tile) => tile.hasBlockingCreature,
    hasFloorChange: (tile) => tile.leadsTo !== undefined,
    getElevation: (tile) => tile.elevation,
    hasElevation: (tile, args) => tile.elevation >= args.integer(0),
    canShoot: (tile, args, context) => canShoot(tile.position, args, context),
    addThing(tile, args, context) {
      const thing = args.object(0, Thing);
      if (thing) addThing(context, thing, tile.position, args.integer(1, -1));
    },
    removeThing(tile, args, { double }) {
      const thing = args.object(0, Thing);
      return thing !== undefined && tile.things.includes(thing) && double.world.remove(thing);
    },
    clean(tile, _, { double }) {
      for (const thing of [...tile.things]) double.world.remove(thing);
    },
    getFlags: (tile) => tile.flags,
    hasFlag: (tile, args) => (tile.flags & args.integer(0)) === args.integer(0),
    setFlags(tile, args) {
      tile.flags = args.integer(0);
    },
    setFlag(tile, args) {
      tile.flags |= args.integer(0);
    },
    remFlag(tile, args) {
      tile.flags &= ~args.integer(0);
    },
    getTimer: (tile, _, { clock }) => Math.max(Math.ceil(tile.timerEnd - clock.now), 0),
    setTimer(tile, args, { clock }) {
      tile.timerEnd = clock.now + args.integer(0);
    },
  }),
];
