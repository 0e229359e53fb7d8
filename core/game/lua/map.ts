/** `g_map`. */
import { Results } from "../../lua/bridge/declare.ts";
import { LuaTable } from "../../lua/table.ts";
import { Doubled } from "../engine/doubled.ts";
import { AWARE } from "../world/map.ts";
import {
  type EveryPathRules,
  findEveryPath,
  findPath,
  PATH_RESULT,
  terrainAt,
} from "../world/paths.ts";
import {
  distanceBetween,
  evenReach,
  FLOORS,
  isInReach,
  type Position,
  printPosition,
  type Reach,
} from "../world/position.ts";
import { isSightClear, spectators, spectatorsByPattern } from "../world/sight.ts";
import { Thing } from "../world/things.ts";
import { NO_MINIMAP_COLOR } from "../world/tile.ts";
import type { Args } from "./args.ts";
import { type Behaviour, behavioursOf, type GameContext } from "./context.ts";
import { addThing } from "./tiles.ts";

/** What a search costs for each place, in instructions. */
const PLACE_FUEL = 8;

function tileAt({ double }: GameContext, args: Args) {
  const place = args.position(0);
  return place && double.world.map.tileAt(place);
}

function makeTile({ double }: GameContext, args: Args) {
  const place = args.position(0);
  return place && double.world.map.makeTile(place);
}

function spectatorsIn(reachOf: (args: Args) => Reach): Behaviour<GameContext> {
  return ({ double: { world: { map } }, vm }, args) => {
    const centre = args.position(0);
    vm.meter.spend(map.creatures.size);
    return centre ? spectators(map, centre, reachOf(args), args.boolean(1)) : [];
  };
}

function sightIsClear({ double, vm }: GameContext, args: Args): boolean {
  const from = args.position(0);
  const to = args.position(1);
  if (!from || !to) return false;
  vm.meter.spend(distanceBetween(from, to));
  return isSightClear(double.world.map, from, to);
}

/** The engine takes each parameter as a text, such as `"1"` or `"100,100,7"`. */
function everyPathRules(parameters: LuaTable | undefined, centre: Position): EveryPathRules {
  const text = (name: string) => String(parameters?.get(name) || "");
  const isOn = (name: string) => text(name) !== "" && text(name) !== "0";
  const [x, y, z] = text("destination").split(",").map(Number);
  const [fromX, fromY, , radius] = text("maxDistanceFrom").split(",").map(Number);
  const staysInSight = isOn("allowOnlyVisibleTiles");
  return {
    ignoreCreatures: isOn("ignoreCreatures"),
    ignoreLastCreature: isOn("ignoreLastCreature"),
    ignoreNonPathable: isOn("ignoreNonPathable"),
    ignoreNonWalkable: isOn("ignoreNonWalkable"),
    ignoreStairs: isOn("ignoreStairs"),
    ignoreCost: isOn("ignoreCost"),
    allowUnseen: isOn("allowUnseen"),
    hasMargin: text("marginMin") !== "" || text("marginMax") !== "",
    destination: z === undefined ? undefined : { x, y, z },
    includes: (place) =>
      (!staysInSight || isInReach(place, centre, AWARE)) &&
      (!radius || Math.hypot(place.x - fromX, place.y - fromY) <= radius),
  };
}

export const MAP = [
  behavioursOf("g_map", {
    getTile: tileAt,
    getThing: (context, args) => tileAt(context, args)?.things[args.integer(1)],
    getTiles({ double: { world: { map } }, vm }, args) {
      const floor = args.integer(0, -1);
      const tiles = (floor < 0 ? FLOORS : [floor]).flatMap((z) => map.awareTiles(z));
      vm.meter.spend(tiles.length);
      return tiles;
    },
    createTile: makeTile,
    getOrCreateTile: makeTile,
    addThing(context, args) {
      const thing = args.object(0, Doubled);
      const place = args.position(1);
      if (thing instanceof Thing && place) addThing(context, thing, place, args.integer(2, -1));
    },
    removeThing({ double }, args) {
      const thing = args.object(0, Doubled);
      return thing instanceof Thing && double.world.remove(thing);
    },
    removeThingByPos(context, args) {
      const thing = tileAt(context, args)?.things[args.integer(1)];
      return thing !== undefined && context.double.world.remove(thing);
    },
    getCreatureById: ({ double }, args) => double.world.creatureById(args.integer(0)),
    removeCreatureById({ double: { world } }, args) {
      const creature = world.creatureById(args.integer(0));
      if (creature) world.remove(creature);
    },
    cleanTile({ double }, args) {
      const place = args.position(0);
      if (place) double.world.cleanTile(place);
    },
    clean({ double: { world } }) {
      for (const tile of world.map.allMadeTiles) world.cleanTile(tile.position);
    },
    findItemsById({ double, bridge, vm }, args) {
      const tiles = double.world.map.allMadeTiles;
      const items = tiles.flatMap((tile) =>
        tile.items.find(({ id }) => id === args.integer(0)) ?? []
      );
      const found = new LuaTable();
      vm.meter.spend(tiles.length);
      for (const item of items.slice(0, args.integer(1) || Infinity)) {
        found.set(bridge.toLua(item.position)!, bridge.wrap(item));
      }
      return found;
    },
    getCentralPosition: ({ double }) => double.world.map.centre,
    getAwareRange: () => ({
      width: AWARE.left + 1 + AWARE.right,
      height: AWARE.top + 1 + AWARE.bottom,
    }),

    getSpectators: spectatorsIn(() => AWARE),
    getSpectatorsInRange: spectatorsIn((args) => evenReach(args.integer(2), args.integer(3))),
    getSpectatorsInRangeEx: spectatorsIn((args) => ({
      left: args.integer(2),
      right: args.integer(3),
      top: args.integer(4),
      bottom: args.integer(5),
    })),
    getSpectatorsByPattern({ double: { world: { map } }, vm }, args) {
      const centre = args.position(0);
      vm.meter.spend(map.creatures.size + args.bytes(1).length);
      return centre ? spectatorsByPattern(map, centre, args.text(1), args.integer(2)) : [];
    },
    isSightClear: sightIsClear,
    checkSightLine: sightIsClear,
    isLookPossible: (context, args) => tileAt(context, args)?.blocksSight === false,
    isWalkable({ double }, args) {
      const place = args.position(0);
      return (place && terrainAt(double.world.map, place)?.isWalkable(args.boolean(1))) ?? false;
    },
    isPatchable: (context, args) => tileAt(context, args)?.isPathable ?? true,
    getMinimapColor: (context, args) => tileAt(context, args)?.minimapColor ?? NO_MINIMAP_COLOR,

    findPath({ double, vm }, args) {
      const start = args.position(0);
      const goal = args.position(1);
      if (!start || !goal) return new Results([[], PATH_RESULT.impossible]);
      const path = findPath(double.world.map, start, goal, args.integer(2), args.integer(3));
      vm.meter.spend(path.work * PLACE_FUEL);
      return new Results([path.directions, path.result]);
    },
    findEveryPath({ double: { world: { map } }, vm }, args) {
      const start = args.position(0);
      const rules = everyPathRules(args.table(2), map.centre);
      const nodes = start ? findEveryPath(map, start, args.integer(1), rules) : [];
      const paths = new LuaTable();
      vm.meter.spend(nodes.length * PLACE_FUEL);
      for (const { place, cost, steps, direction, previous } of nodes) {
        const from = previous ? printPosition(previous.place) : "";
        paths.set(printPosition(place), LuaTable.list([Math.trunc(cost), steps, direction, from]));
      }
      return paths;
    },
  }),
];
