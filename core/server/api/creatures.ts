import { textOf } from "../../base/text/bytes.ts";
import { Creature, type CreatureValues } from "../../game/world/creature.ts";
import { isOnMap } from "../../game/world/position.ts";
import { nameIn } from "../../game/world/reading.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import type { LuaTable } from "../../lua/table.ts";
import { healthOf, setHealth } from "../double/health.ts";
import { clientsMode } from "../double/message_modes.ts";
import { type Being, bodyOf, isHost, Player } from "../player.ts";
import { membersOf, positionFor, type ServerContext } from "./context.ts";

const { method } = membersOf<Being>();

const MONSTER_SAY = 36;
/** The client's name for each part of an outfit, by the server's. */
// deno-fmt-ignore
const OUTFIT_PARTS = Object.entries({
  lookType: "type", lookTypeEx: "auxType", lookHead: "head", lookBody: "body", lookLegs: "legs",
  lookFeet: "feet", lookAddons: "addons", lookMount: "mount",
});
/** Those that servers for OTCv8 and mehah's client add. An outfit has them once they are set. */
// deno-fmt-ignore
const ADDED_PARTS = Object.entries({
  lookWings: "wings", lookAura: "aura", lookShader: "shader", lookHealthBar: "healthBar",
  lookManaBar: "manaBar",
});

function change(being: Being, changes: Partial<CreatureValues>): boolean {
  bodyOf(being).change(changes);
  return true;
}

function setOutfit(being: Being, given: LuaTable): boolean {
  const parts = OUTFIT_PARTS.map((
    [servers, clients],
  ) => [clients, Number(given.get(servers)) || 0]);
  const outfit = { ...bodyOf(being).values.outfit, ...Object.fromEntries(parts) };
  for (const [servers, clients] of ADDED_PARTS) {
    const part = given.get(servers);
    if (typeof part === "number") outfit[clients] = part;
    if (typeof part === "string") outfit[clients] = nameIn(servers, textOf(part));
  }
  return change(being, { outfit });
}

function outfitOf(being: Being): object {
  const { outfit } = bodyOf(being).values;
  const parts = [...OUTFIT_PARTS, ...ADDED_PARTS.filter(([, clients]) => clients in outfit)];
  return Object.fromEntries(parts.map(([servers, clients]) => [servers, outfit[clients] ?? 0]));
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

function targetOf({ realm }: ServerContext, being: Being, how: "attacked" | "followed") {
  const target = being instanceof Player ? being.world.fighting[how] : undefined;
  return target && realm.beingOf(target);
}

function masterOf({ realm }: ServerContext, being: Being): Being | undefined {
  const { masterId } = bodyOf(being).values;
  return realm.beings.find((other) => bodyOf(other).id === masterId);
}

function remove({ realm, events, remote }: ServerContext, being: Being): boolean {
  if (isHost(being)) {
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
      (_, being) => isHost(being) ? !being.isLoggedIn : !bodyOf(being).isOnMap,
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
    method(
      "getHealth(): integer",
      "In points.",
      ({ realm }, being) => healthOf(realm, being).health,
    ),
    method(
      "getMaxHealth(): integer",
      "A monster's is 100 until something says more.",
      ({ realm }, being) => healthOf(realm, being).maxHealth,
    ),
    method(
      "setHealth(health: number): boolean",
      "Sets it.",
      ({ realm }, being, health) => setHealth(being, health, healthOf(realm, being).maxHealth),
    ),
    method(
      "addHealth(change: number): boolean",
      "Heals it, or hurts it.",
      ({ realm }, being, more) => {
        const { health, maxHealth } = healthOf(realm, being);
        return setHealth(being, health + more, maxHealth);
      },
    ),
    method(
      "setMaxHealth(most: integer): boolean",
      "Sets it.",
      ({ realm }, being, most) => setHealth(being, healthOf(realm, being).health, most),
    ),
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
    method("getOutfit(): table", "With `lookType` and the like.", (_, being) => outfitOf(being)),
    method("setOutfit(outfit: table): boolean", "Sets it.", (_, one, look) => setOutfit(one, look)),
    method(
      "getTarget(): Creature?",
      "Whom a player attacks.",
      (context, being) => targetOf(context, being, "attacked"),
    ),
    method("getMaster(): Creature?", "By the world's `masterId`.", masterOf),
    method(
      "setMaster(master?: Creature): boolean",
      "Makes it a summon, or with nil ends that.",
      (_, being, master) => change(being, { masterId: master ? bodyOf(master).id : 0 }),
    ),
    method(
      "getFollowCreature(): Creature?",
      "Whom a player follows.",
      (context, being) => targetOf(context, being, "followed"),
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
