/** Gives a server's VM the API of TFS and Canary. */
import { bytesOf } from "../../base/text/bytes.ts";
import type { LoaderContext } from "../../loader/lua/context.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { tableAt } from "../../lua/library/arguments.ts";
import type { GivenScripts } from "../scripts/given_scripts.ts";
import absent from "../stock/absent.lua" with { type: "text" };
import account from "../stock/account.lua" with { type: "text" };
import bank from "../stock/bank.lua" with { type: "text" };
import classes from "../stock/classes.lua" with { type: "text" };
import compat from "../stock/compat.lua" with { type: "text" };
import conditions from "../stock/conditions.lua" with { type: "text" };
import config from "../stock/config.lua" with { type: "text" };
import constants from "../stock/constants.lua" with { type: "text" };
import creatures from "../stock/creatures.lua" with { type: "text" };
import dialogs from "../stock/dialogs.lua" with { type: "text" };
import events from "../stock/events.lua" with { type: "text" };
import game from "../stock/game.lua" with { type: "text" };
import groups from "../stock/groups.lua" with { type: "text" };
import helpers from "../stock/helpers.lua" with { type: "text" };
import itemTypes from "../stock/item_types.lua" with { type: "text" };
import items from "../stock/items.lua" with { type: "text" };
import legacy from "../stock/legacy.lua" with { type: "text" };
import monsters from "../stock/monsters.lua" with { type: "text" };
import places from "../stock/places.lua" with { type: "text" };
import players from "../stock/players.lua" with { type: "text" };
import progress from "../stock/progress.lua" with { type: "text" };
import storage from "../stock/storage.lua" with { type: "text" };
import { membersOf, type ServerContext } from "./context.ts";
import { CREATURE, CREATURE_KINDS } from "./creatures.ts";
import { DATABASE, type DatabaseContext, RESULT } from "./database.ts";
import { installServerFiles } from "./files.ts";
import { SERVER_GAME } from "./game.ts";
import { INVENTORY } from "./inventory.ts";
import { CONTAINER, ITEM } from "./items.ts";
import { NETWORK_MESSAGE } from "./network_message.ts";
import { PLAYER } from "./players.ts";
import { PRIMITIVES, type PrimitivesContext } from "./primitives.ts";
import { TILE } from "./tiles.ts";
import { TIMERS } from "./timers.ts";

/** In the order in which they run. Each gets the primitives as its argument. */
// deno-fmt-ignore
const STOCK = {
  classes, constants, places, item_types: itemTypes, items, creatures, players, monsters, progress,
  account, bank, storage, groups, conditions, dialogs, events, absent, game, config, helpers,
  compat, legacy,
};

/** The fields that scripts read from objects, as in `player.uid`, with the method behind each. */
const CREATURE_FIELDS = { uid: "getId" };
const ITEM_FIELDS = {
  itemid: "getId",
  actionid: "getActionId",
  uid: "getUniqueId",
  type: "getSubType",
};

/** A class does not inherit fields, so each gets them. */
function withFields(
  fields: Readonly<Record<string, string>>,
  ...classes: TableDeclaration<ServerContext>[]
): TableDeclaration<ServerContext>[] {
  const members = Object.entries(fields).map(([name, method]) =>
    membersOf<object>().field(`${name}: any`, `As \`${method}\`.`, ({ vm, bridge }, self) => {
      const object = bridge.wrap(self);
      return vm.callInline(bridge.classMember(object, method), [object])[0];
    })
  );
  return classes.map((declared) => ({ ...declared, members: [...declared.members, ...members] }));
}

export type ApiContext = PrimitivesContext & DatabaseContext & LoaderContext;

export function installServerApi(context: ApiContext, scripts: GivenScripts): void {
  const { vm, bridge } = context;
  bridge.defineType("Place", (args, index) => {
    const table = tableAt(args, index);
    const [x, y, z] = ["x", "y", "z"].map((axis) => Number(table.get(axis)) | 0);
    return { x, y, z };
  });
  bridge.install(context, ...withFields(CREATURE_FIELDS, CREATURE, ...CREATURE_KINDS, PLAYER));
  bridge.install(context, ...withFields(ITEM_FIELDS, ITEM, CONTAINER));
  bridge.install<ServerContext>(context, INVENTORY, TILE, SERVER_GAME, NETWORK_MESSAGE);
  bridge.install<ApiContext>(context, DATABASE, RESULT, TIMERS, PRIMITIVES);
  installServerFiles(context, scripts);
  const primitives = bridge.tables.get(PRIMITIVES.name);
  for (const [name, source] of Object.entries(STOCK)) {
    vm.call(vm.compileShared(`=[othost]/server/${name}.lua`, bytesOf(source)), [primitives]);
  }
  bridge.guardLibraries();
}
