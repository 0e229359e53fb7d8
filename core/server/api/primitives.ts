/** What the server's stock Lua is built on. Scripts cannot reach it. */
import { textOf } from "../../base/text/bytes.ts";
import { Doubled } from "../../game/engine/doubled.ts";
import { isSightClear } from "../../game/world/sight.ts";
import type { Item } from "../../game/world/things.ts";
import { declarers, type TableDeclaration } from "../../lua/bridge/declare.ts";
import { luaToPlain } from "../../lua/bridge/plain_values.ts";
import { LuaUserdata, type LuaValue } from "../../lua/values.ts";
import type { CharacterStore, CharacterValues } from "../double/character.ts";
import { SERVER_VOCATIONS, vocationOf } from "../double/progress.ts";
import type { ServerStore } from "../double/state.ts";
import type { Store } from "../double/store.ts";
import { Player } from "../player.ts";
import { CALLBACKS, type EventSettings } from "../scripts/script_event.ts";
import type { ServerContext, ServerTypes } from "./context.ts";
import { itemIdOf } from "./inventory.ts";

export interface PrimitivesContext extends ServerContext {
  /** The functions that have no outcome here, and whose calls are recorded. */
  readonly recordedNames: string[];
}

const { fn } = declarers<PrimitivesContext, ServerTypes>();

function storeOf({ realm }: ServerContext, name: string, player: Player | undefined): Store {
  return player?.character.stores[name as CharacterStore] ??
    realm.state.stores[name as ServerStore];
}

function readable({ vm }: ServerContext, value: LuaValue): unknown {
  const object = value instanceof LuaUserdata ? value.payload : undefined;
  if (object instanceof Player) return { class: "Player", name: object.name };
  return object instanceof Doubled ? object.describe() : luaToPlain(vm, value);
}

function recorder(context: PrimitivesContext, name: string): LuaValue {
  context.recordedNames.push(name);
  return context.vm.native(name, (args) => {
    context.realm.state.callLog.add({ name, args: args.map((arg) => readable(context, arg)) });
    return true;
  });
}

function makeContainer({ realm: { world }, bridge }: ServerContext, item: Item): boolean {
  if (!world.types.isDescribed(item.id)) world.types.define(item.id, { container: true });
  // Its class was chosen when Lua first saw it.
  bridge.wrap(item).metatable = bridge.wrap(item.clone()).metatable;
  return item.type.container;
}

export const PRIMITIVES: TableDeclaration<PrimitivesContext> = {
  name: "ServerPrimitives",
  doc: "For the server's stock Lua.",
  isAnonymous: true,
  constants: { VOCATIONS: SERVER_VOCATIONS, CALLBACKS },
  members: [
    fn(
      "get(store: string, key: string, player?: Player): any",
      "From a store of the server's, or of a character's.",
      (context, name, key, player) => storeOf(context, name, player).get(key),
    ),
    fn(
      "set(store: string, key: string, value: any, player?: Player): boolean",
      "Nil removes it.",
      (context, name, key, value, player) => {
        storeOf(context, name, player).set(key, luaToPlain(context.vm, value));
        return true;
      },
    ),
    fn(
      "keys(store: string, player?: Player): string[]",
      "Those that have a value.",
      (context, name, player) => storeOf(context, name, player).keys,
    ),
    fn(
      "value(player: Player, name: string): number",
      "One of its character's.",
      (_, { character }, name) => character.values[name as keyof CharacterValues],
    ),
    fn(
      "setValue(player: Player, name: string, value: number): boolean",
      "Sets it.",
      (_, player, name, value) => {
        player.character.values[name as keyof CharacterValues] = value;
        if (name === "premiumDays") player.world.player.change({}, { premium: value > 0 });
        return true;
      },
    ),
    fn(
      "stats(player: Player): table",
      "The world's.",
      (_, { world }) => ({ ...world.player.stats }),
    ),
    fn(
      "setStates(player: Player, states: integer)",
      "The icons that its client shows.",
      (_, { world }, states) => world.player.change({}, { states }),
    ),
    fn(
      "setShield(player: Player, shield: integer)",
      "The mark of its party.",
      (_, { body }, shield) => body.change({ shield }),
    ),
    fn(
      "monsterFacts(name: string): table",
      "What a test has said of that kind.",
      ({ realm }, name) => realm.state.monsterFacts(name),
    ),
    fn(
      "uniqueItem(id: integer): Item?",
      "By its `getUniqueId`.",
      ({ realm }, id) => realm.uniqueIds.itemOf(id),
    ),
    fn("makeContainer(item: Item): boolean", "Unless its id is known to be none.", makeContainer),
    fn("vocation(player: Player): integer", "By the server's id.", (_, one) => vocationOf(one)),
    fn("beings(): Creature[]", "All in the game.", ({ realm }) => realm.beings),
    fn(
      "tile(position: Place): Tile?",
      "Open grass comes into being.",
      ({ realm: { world: { map } } }, place) =>
        map.isOpenGrass(place) ? map.makeTile(place) : map.madeTile(place),
    ),
    fn(
      "isSightClear(from: Place, to: Place): boolean",
      "By the world's walls.",
      ({ realm }, from, to) => isSightClear(realm.world.map, from, to),
    ),
    fn("itemId(given: any): integer", "Of an id or a name.", itemIdOf),
    fn(
      "itemType(id: integer): table",
      "What the world knows of it.",
      ({ realm }, id) => ({ ...realm.world.types.of(id) }),
    ),
    fn(
      "register(settings: table, run: function): boolean",
      "Adds an event.",
      ({ vm, events, callers }, settings, run) => {
        const given = luaToPlain(vm, settings) as EventSettings;
        return events.add({ ...given, run, place: vm.callerPlace() }, callers.owner());
      },
    ),
    fn(
      "registerFor(monsters: string, name: string): boolean",
      "Has a `CreatureEvent` called for the monsters of a name.",
      ({ events }, monsters, name) => events.choose(monsters.toLowerCase(), name, true),
    ),
    fn(
      "signal(player: Player, name: string, ...): boolean",
      "Fires a signal of its client's `g_game`.",
      ({ vm }, { world }, name, ...given) => {
        const args = given.map((arg) => luaToPlain(vm, arg));
        world.answer(() => world.events.emit("g_game", name, ...args));
        return true;
      },
    ),
    fn(
      "isModule(): boolean",
      "Whether the running script is one of a manifest's.",
      ({ vm }) => vm.caller()?.sandboxed ?? false,
    ),
    fn("recorder(name: string): function", "A function that records its calls.", recorder),
    fn(
      "missing(class: string, key: any)",
      "Notes a name that is not there.",
      ({ calls }, owner, key) => {
        if (typeof key === "string") calls.noteMissing(owner + textOf(key));
      },
    ),
    fn(
      "warn(cause: string, advice?: string)",
      "Warns once, at the script's line.",
      ({ callers }, cause, advice) => callers.warnCaller(cause, { advice }),
    ),
  ],
};
