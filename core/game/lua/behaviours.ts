/** The double's functions that do more than answer. */
import { LuaTable } from "../../lua/table.ts";
import type { LuaValue } from "../../lua/values.ts";
import type { GameContext } from "./context.ts";

type Behaviour = (
  context: GameContext,
  state: Map<string, LuaValue>,
  args: LuaValue[],
) => LuaValue | void;

function setFeature(state: Map<string, LuaValue>, feature: LuaValue, on: LuaValue): void {
  if (!(state.get("feature") instanceof LuaTable)) state.set("feature", new LuaTable());
  if (feature !== undefined) (state.get("feature") as LuaTable).set(feature, on);
}

/** A function that gives an object, and the same one each time. */
function kept(className: string, name: string): Behaviour {
  return (context, state, args) => {
    const key = [name, ...args].join(" ");
    if (!state.has(key)) state.set(key, context.double.create(className));
    return state.get(key);
  };
}

function announced(name: string, signal: string): Behaviour {
  return ({ game }, state, [value]) => {
    if (state.get(name) === value) return;
    state.set(name, value);
    if (name === "clientVersion") state.delete("feature");
    game.emit(signal, value);
  };
}

function withId(className: string): Behaviour {
  return (context, _, [id = 0]) => {
    const object = context.double.create(className);
    context.double.stateOf(object).set("id", id);
    return object;
  };
}

const logOut: Behaviour = ({ clock, game }) => void clock.soon(() => game.logout());
const yes: Behaviour = () => true;

/** The few functions whose effect a client's own modules depend on. */
export const BEHAVIOURS: Readonly<Record<string, Behaviour>> = {
  "g_game.setClientVersion": announced("clientVersion", "onClientVersionChange"),
  "g_game.setProtocolVersion": announced("protocolVersion", "onProtocolVersionChange"),
  "g_game.enableFeature": (_, state, [feature]) => setFeature(state, feature, true),
  "g_game.disableFeature": (_, state, [feature]) => setFeature(state, feature, false),
  "g_game.setFeature": (_, state, [feature, on]) => setFeature(state, feature, on),
  "g_game.safeLogout": logOut,
  "g_game.forceLogout": logOut,
  "g_window.getPosition": ({ bridge }) => bridge.toLua({ x: 0, y: 0 }),
  "g_sounds.getChannel": kept("SoundChannel", "channel"),
  "g_things.getThingType": kept("ThingType", "thingType"),
  "g_attachedEffects.registerByThing": withId("AttachedEffect"),
  "g_attachedEffects.registerByImage": withId("AttachedEffect"),
  "g_paperdolls.register": withId("Paperdoll"),
  "UICreature.getCreature": kept("Creature", "creature"),
  "Item.create": withId("Item"),
  "Creature.isCreature": yes,
  "Player.isPlayer": yes,
  "LocalPlayer.isLocalPlayer": yes,
  "Item.isItem": yes,
};
