/** `Creature` and `LocalPlayer`. */
import { textOf } from "../../base/text/bytes.ts";
import { capitalised } from "../../base/text/case.ts";
import { emptyOf } from "../double/typed_values.ts";
import { type Creature, CREATURE_VALUES, type CreatureValues } from "../world/creature.ts";
import { COINS } from "../world/item_types.ts";
import {
  type LocalPlayer,
  PLAYER_STATS,
  type PlayerStats,
  STAT_SIGNALS,
} from "../world/local_player.ts";
import { AWARE } from "../world/map.ts";
import type { Outfit } from "../world/outfit.ts";
import {
  DIAGONAL_FACTOR,
  evenReach,
  isDiagonal,
  isInReach,
  NO_DIRECTION,
  stepFrom,
} from "../world/position.ts";
import { nameIn } from "../world/reading.ts";
import { Item } from "../world/things.ts";
import type { Args } from "./args.ts";
import { type Behaviour, behavioursOf, type GameContext, gettersLike } from "./context.ts";
import { canShoot } from "./tiles.ts";

const ON_SCREEN = evenReach(AWARE.left - 1, AWARE.top - 1);

/** With every field that the family's outfits have. */
export function outfitOf(outfit: Outfit | undefined, { double }: GameContext): object {
  return { ...emptyOf(double.engine, "Outfit") as object, ...outfit };
}

/** Of the argument's fields, those that an outfit has. */
export function outfitIn(args: Args, context: GameContext): Outfit {
  const given = args.table(0);
  const fields = Object.entries(outfitOf(undefined, context)).map(([name, empty]) => {
    const value = given?.get(name);
    if (typeof value === "string" && empty === "") return [name, nameIn(name, textOf(value))];
    return [name, empty === "" ? "" : Number(value) || 0];
  });
  return Object.fromEntries(fields);
}

const CREATURE_SETTERS = Object.fromEntries(
  Object.entries(CREATURE_VALUES).filter(([, value]) => typeof value === "number")
    .map(([name]): [string, Behaviour<Creature>] => [
      `set${capitalised(name)}`,
      (creature, args) => creature.change({ [name as keyof CreatureValues]: args.number(0) }),
    ]),
);

/** `setHealth(health, maxHealth)` takes the values that `onHealthChange` gives. */
const STAT_SETTERS = Object.fromEntries(
  Object.values(STAT_SIGNALS).map((names): [string, Behaviour<LocalPlayer>] => [
    `set${capitalised(names[0])}`,
    (player, args) =>
      player.change({}, Object.fromEntries(names.map((name, i) => [name, args.number(i)]))),
  ]),
);

function stepDuration(creature: Creature, args: Args, { double: { world } }: GameContext): number {
  const direction = args.integer(1, NO_DIRECTION);
  const place = creature.position && stepFrom(creature.position, direction);
  const wasDiagonal = creature.isLocal && isDiagonal(world.walking.lastDirection);
  const factor = wasDiagonal && !args.boolean(0) ? DIAGONAL_FACTOR : 1;
  return world.walking.stepDuration(creature, place) * factor;
}

export const CREATURES = [
  behavioursOf<Creature>("Creature", {
    ...gettersLike(CREATURE_VALUES, (creature: Creature) => creature.values),
    ...CREATURE_SETTERS,
    setName: (creature, args) => creature.change({ name: nameIn("a name", args.text(0)) }),
    setDirection: (creature, args) => creature.face(args.integer(0)),
    getOutfit: (creature, _, context) => outfitOf(creature.values.outfit, context),
    setOutfit: (creature, args, context) => creature.change({ outfit: outfitIn(args, context) }),
    isDead: (creature) => creature.isDead,
    isFullHealth: ({ values }) => values.healthPercent === 100,
    isRemoved: (creature) => !creature.isOnMap,
    canBeSeen: (creature) => creature.canBeSeen,
    canShoot: ({ position }, args, context) => !!position && canShoot(position, args, context),
    isWalking: (creature, _, { double }) => double.world.walking.isWalking(creature),
    getWalkDirection: ({ values }) => values.direction,
    getStepDuration: stepDuration,
    getStepTicksLeft: ({ step }, _, { clock }) => Math.max(Math.ceil(step.end - clock.now), 0),
    getWalkTicksElapsed: ({ step }, _, { clock }) => Math.floor(clock.now - step.start),
    getStepProgress: ({ step }, _, { clock }) =>
      clock.now < step.end ? (clock.now - step.start) / (step.end - step.start) : 1,
    getPrewalkingPosition(creature, args, { double: { world } }) {
      const isAhead = creature.isLocal && !args.boolean(0);
      return (isAhead ? world.walking.placeAhead : undefined) ?? creature.position ??
        world.map.centre;
    },
  }),
  behavioursOf<LocalPlayer>("LocalPlayer", {
    ...gettersLike<LocalPlayer, PlayerStats>(PLAYER_STATS, (player) => player.stats),
    ...STAT_SETTERS,
    getBaseCapacity: ({ stats }) => stats.totalCapacity,
    getSkillLevel: (player, args) => player.skill(args.integer(0)).level,
    getSkillBaseLevel: (player, args) => player.skill(args.integer(0)).base,
    getSkillLevelPercent: (player, args) => player.skill(args.integer(0)).percent,
    setSkill: (player, args) =>
      player.changeSkill(args.integer(0), { level: args.integer(1), percent: args.integer(2) }),
    setBaseSkill: (player, args) => player.changeSkill(args.integer(0), { base: args.integer(1) }),
    getInventoryItem: (_, args, { double }) => double.world.bags.inventory.get(args.integer(0)),
    setInventoryItem: (_, args, { double }) =>
      double.world.bags.wear(args.integer(0), args.object(1, Item)),
    getInventoryCount: (_, args, { double }) => double.world.moves.countOf(args.integer(0)),
    hasEquippedItemId: (_, args, { double }) =>
      double.world.bags.inventory.values().some(({ id }) => id === args.integer(0)),
    getTotalMoney: (_, __, { double }) =>
      COINS.reduce((sum, { id, worth }) => sum + double.world.moves.countOf(id) * worth, 0),
    isKnown: (player) => player.isOnMap,
    hasSight(_, args, { double }) {
      const place = args.position(0);
      const { centre } = double.world.map;
      return place?.z === centre.z && isInReach(place, centre, ON_SCREEN);
    },
  }),
];
