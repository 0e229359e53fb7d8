import type { Clock } from "../../base/clock/clock.ts";
import type { Log } from "../../base/problems/log.ts";
import type { Position } from "../../game/world/position.ts";
import type { Item } from "../../game/world/things.ts";
import type { Callers } from "../../loader/callers.ts";
import type { Bridge } from "../../lua/bridge/bridge.ts";
import { declarers } from "../../lua/bridge/declare.ts";
import { LuaTable } from "../../lua/table.ts";
import type { LuaVm } from "../../lua/vm.ts";
import type { Realm } from "../double/realm.ts";
import type { Being, Player } from "../player.ts";
import type { Remote } from "../remote.ts";
import type { Events } from "../scripts/events.ts";
import type { ScriptCalls } from "../scripts/script_calls.ts";

export interface ServerContext {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly clock: Clock;
  readonly log: Log;
  readonly callers: Callers;
  readonly remote: Remote;
  readonly realm: Realm;
  readonly events: Events;
  readonly calls: ScriptCalls;
}

export interface ServerTypes {
  Creature: Being;
  Player: Player;
  Item: Item;
  Place: Position;
}

export const { fn, membersOf } = declarers<ServerContext, ServerTypes>();

/** As a script's `Position`, which is a table with methods. */
export function positionFor({ bridge }: Pick<ServerContext, "bridge">, place?: Position): LuaTable {
  const { x = 0, y = 0, z = 0 } = place ?? {};
  const table = LuaTable.of({ x, y, z, stackpos: 0 });
  table.metatable = bridge.tableAt("Position");
  return table;
}
