/** What a client needs of its assets and its sound in order to start. */
import type { Args } from "./args.ts";
import { type Behaviour, behavioursOf, type GameContext } from "./context.ts";

/** Makes an object whose id is the first argument. */
function withId(className: string) {
  return ({ double }: GameContext, args: Args) => {
    const object = double.create(className);
    double.stateOf(object).set("id", args.integer(0));
    return object;
  };
}

/** It is the same each time that it is asked for. */
function soundChannel(context: GameContext, args: Args) {
  const channels = context.double.stateOf("SoundChannel");
  const id = args.integer(0) & 0xff;
  if (!channels.get(id)) channels.set(id, withId("SoundChannel")(context, args));
  return channels.get(id);
}

/**
 * The world stands in for the game's assets, without which a client's own modules refuse to go on.
 * No file is read, so any other module is told that it failed.
 */
function loadsAssets(table: string, state?: string): Behaviour<GameContext> {
  return ({ callers, double }) => {
    if (!callers.caller()?.isClients) return false;
    if (state) double.stateOf(table).set(state, true);
    return true;
  };
}

export const SURROUNDINGS = [
  behavioursOf("g_things", {
    loadDat: loadsAssets("g_things", "datLoaded"),
    loadAppearances: loadsAssets("g_things", "datLoaded"),
    loadStaticData: loadsAssets("g_things"),
  }),
  behavioursOf("g_sprites", { loadSpr: loadsAssets("g_sprites", "loaded") }),
  behavioursOf("g_sounds", { getChannel: soundChannel, loadClientFiles: loadsAssets("g_sounds") }),
  behavioursOf("g_attachedEffects", {
    registerByThing: withId("AttachedEffect"),
    registerByImage: withId("AttachedEffect"),
  }),
  behavioursOf("g_paperdolls", { register: withId("Paperdoll") }),
  behavioursOf("g_crypt", { rsaGetSize: () => 128 }),
];
