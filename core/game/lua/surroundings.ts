/** What a client needs of its assets, its sound and its window in order to start. */
import { type Behaviour, behavioursOf, type GameContext } from "./context.ts";

/** An object that is the same each time that it is asked for. */
function kept(className: string): Behaviour<GameContext> {
  return ({ double }, args) => {
    const state = double.stateOf(className);
    const key = `${args.integer(0)} ${args.integer(1)}`;
    if (!state.get(key)) state.set(key, withId(className)({ double }, args));
    return state.get(key);
  };
}

function withId(className: string) {
  return ({ double }: Pick<GameContext, "double">, args: { integer(i: number): number }) => {
    const object = double.create(className);
    double.stateOf(object).set("id", args.integer(0));
    return object;
  };
}

/**
 * The world stands in for the game's assets, without which a client's own modules refuse to go on.
 * No file is read, so any other module is told that it failed.
 */
const loadsAssets: Behaviour<GameContext> = ({ callers }) => callers.caller()?.isClients ?? false;

export const SURROUNDINGS = [
  behavioursOf("g_things", {
    loadDat: loadsAssets,
    loadAppearances: loadsAssets,
    loadStaticData: loadsAssets,
    getThingType: kept("ThingType"),
  }),
  behavioursOf("g_sprites", { loadSpr: loadsAssets }),
  behavioursOf("g_sounds", { getChannel: kept("SoundChannel"), loadClientFiles: loadsAssets }),
  behavioursOf("g_attachedEffects", {
    registerByThing: withId("AttachedEffect"),
    registerByImage: withId("AttachedEffect"),
  }),
  behavioursOf("g_paperdolls", { register: withId("Paperdoll") }),
  behavioursOf("g_crypt", { rsaGetSize: () => 128 }),
  behavioursOf("g_app", { isRunning: () => true }),
  behavioursOf("g_window", {
    isVisible: () => true,
    hasFocus: () => true,
    getDisplayDensity: () => 1,
  }),
  behavioursOf("Item", { create: withId("Item"), getCount: () => 1 }),
  behavioursOf("Thing", { getPosition: () => ({ x: 100, y: 100, z: 7 }) }),
  behavioursOf("Creature", {
    getHealthPercent: () => 100,
    getSpeed: () => 220,
    getStepDuration: () => 500,
  }),
  behavioursOf("UIMap", {
    getVisibleDimension: () => ({ width: 15, height: 11 }),
    getCameraPosition: () => ({ x: 100, y: 100, z: 7 }),
  }),
  behavioursOf("UICreature", { getCreature: (_, __, { double }) => double.create("Creature") }),
  behavioursOf("LocalPlayer", {
    getHealth: () => 100,
    getMaxHealth: () => 100,
    getMana: () => 100,
    getMaxMana: () => 100,
    getLevel: () => 1,
    canWalk: () => true,
    getStamina: () => 2520,
  }),
];
