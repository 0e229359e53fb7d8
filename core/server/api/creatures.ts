import { ProblemError } from "../../base/problems/errors.ts";
import { Creature } from "../../game/world/creature.ts";
import { isOnMap } from "../../game/world/position.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import type { LuaTable } from "../../lua/table.ts";
import { clientsMode } from "../double/message_modes.ts";
import { type Being, bodyOf, Player } from "../player.ts";
import { membersOf, positionFor, type ServerContext } from "./context.ts";

const { method } = membersOf<Being>();

const MONSTER_SAY = 36;
/** The client's name for each part of an outfit, by the server's. */
// deno-fmt-ignore
const OUTFIT_PARTS = Object.entries({
  lookType: "type", lookTypeEx: "auxType", lookHead: "head", lookBody: "body", lookLegs: "legs",
  lookFeet: "feet", lookAddons: "addons", lookMount: "mount",
});

/** The world knows only the percentage of any but a player. */
function healthOf(being: Being): { health: number; maxHealth: number } {
  if (being instanceof Player) return being.world.player.stats;
  return { health: being.values.healthPercent, maxHealth: 100 };
}

function setHealth(being: Being, wanted: number): boolean {
  const health = Math.max(Math.min(Math.trunc(wanted) || 0, healthOf(being).maxHealth), 0);
  if (being instanceof Player) being.world.player.change({}, { health });
  else being.change({ healthPercent: health });
  return true;
}

function change(being: Being, changes: Parameters<Creature["change"]>[0]): boolean {
  bodyOf(being).change(changes);
  return true;
}

function setOutfit(being: Being, given: LuaTable): boolean {
  const parts = OUTFIT_PARTS.map(([ours, theirs]) => [theirs, Number(given.get(ours)) || 0]);
  const outfit = { ...bodyOf(being).values.outfit, ...Object.fromEntries(parts) };
  return change(being, { outfit });
}

function say({ realm }: ServerContext, being: Being, text: string, type: number): boolean {
  const world = realm.worldAround(being);
  const { values: { name }, position } = bodyOf(being);
  const level = being instanceof Player ? being.world.player.stats.level : 0;
  world.answer(() =>
    world.talk({ name, level, mode: clientsMode(type), text, channel: 0, position })
  );
  return true;
}

function remove({ realm, events, remote }: ServerContext, being: Being): boolean {
  if (being instanceof Player && being.body.isLocal) {
    remote.send({ type: "logout" }, being.peer);
    return true;
  }
  events.forget(being);
  return realm.world.remove(bodyOf(being));
}

export const CREATURE: TableDeclaration<ServerContext> = {
  name: "Creature",
  doc: "A player, a monster or an NPC of the world.",
  matches: (value) => value instanceof Creature || value instanceof Player,
  members: [
    method("getId(): integer", "The same as on the client.", (_, being) => bodyOf(being).id),
    method(
      "getName(): string",
      "For a player, the name that it logged in with.",
      (_, being) => being instanceof Player ? being.name : being.values.name,
    ),
    method(
      "isRemoved(): boolean",
      "Whether it has left the game.",
      (_, being) => being instanceof Player ? !being.isLoggedIn : !being.isOnMap,
    ),
    method(
      "getPosition(): Position",
      "Where it is, or was last.",
      (context, being) => positionFor(context, bodyOf(being).position),
    ),
    method("teleportTo(position: Place): boolean", "Puts it there.", ({ realm }, being, place) => {
      if (!isOnMap(place) || !bodyOf(being).isOnMap) return false;
      realm.worldAround(being).walking.moveCreature(bodyOf(being), place);
      return true;
    }),
    method("getHealth(): integer", "A monster's is out of 100.", (_, one) => healthOf(one).health),
    method("getMaxHealth(): integer", "The most.", (_, being) => healthOf(being).maxHealth),
    method("setHealth(health: number): boolean", "Sets it.", (_, one, n) => setHealth(one, n)),
    method(
      "addHealth(change: number): boolean",
      "Heals it, or hurts it.",
      (_, being, change) => setHealth(being, healthOf(being).health + change),
    ),
    method("setMaxHealth(most: integer): boolean", "Of a player.", (_, being, maxHealth) => {
      if (!(being instanceof Player)) throw new ProblemError("a monster's health is out of 100");
      being.world.player.change({}, { maxHealth });
      return setHealth(being, healthOf(being).health);
    }),
    method("getDirection(): integer", "From 0, north.", (_, one) => bodyOf(one).values.direction),
    method(
      "setDirection(direction: integer): boolean",
      "Turns it.",
      (_, being, direction) => change(being, { direction: direction & 3 }),
    ),
    method("getSpeed(): integer", "With any change.", (_, being) => bodyOf(being).values.speed),
    method("getBaseSpeed(): integer", "Without.", (_, being) => bodyOf(being).values.baseSpeed),
    method(
      "changeSpeed(change: integer): boolean",
      "Adds to its speed.",
      (_, being, more) => change(being, { speed: bodyOf(being).values.speed + more }),
    ),
    method("getSkull(): integer", "Its skull.", (_, being) => bodyOf(being).values.skull),
    method(
      "setSkull(skull: integer): boolean",
      "Sets it.",
      (_, one, skull) => change(one, { skull }),
    ),
    method("getOutfit(): table", "With `lookType` and the like.", (_, being) => {
      const { outfit } = bodyOf(being).values;
      return Object.fromEntries(OUTFIT_PARTS.map(([ours, theirs]) => [ours, outfit[theirs] ?? 0]));
    }),
    method("setOutfit(outfit: table): boolean", "Sets it.", (_, one, look) => setOutfit(one, look)),
    method("getTarget(): Creature?", "Whom a player attacks.", ({ realm }, being) => {
      const target = being instanceof Player ? being.world.fighting.attacked : undefined;
      return target && realm.beingOf(target);
    }),
    method(
      "getMaster(): Creature?",
      "By the world's `masterId`.",
      ({ realm }, one) => realm.beings.find((to) => bodyOf(to).id === bodyOf(one).values.masterId),
    ),
    method(
      "say(text: string, type?: integer): boolean",
      "It says a line aloud.",
      (context, being, text, type = MONSTER_SAY) => say(context, being, text, type),
    ),
    method("remove(): boolean", "Takes it off the map. A host is logged out.", remove),
    method(
      "registerEvent(name: string): boolean",
      "Has a `CreatureEvent` called for it.",
      ({ events }, being, name) => events.choose(being, name, true),
    ),
    method(
      "unregisterEvent(name: string): boolean",
      "Ends that.",
      ({ events }, being, name) => events.choose(being, name, false),
    ),
  ],
};

export const CREATURE_KINDS = ["Monster", "Npc"].map((name): TableDeclaration<ServerContext> => ({
  name,
  doc: "A kind of creature.",
  base: "Creature",
  matches: (value) => value instanceof Creature && value.engineClass === name,
  members: [],
}));
