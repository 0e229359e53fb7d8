/** How Lua tests and scripts steer the server in the host. */
import { ProblemError } from "../../base/problems/errors.ts";
import { plainWithObjects } from "../../game/double/typed_values.ts";
import type { Callers } from "../../loader/callers.ts";
import { declarers, type TableDeclaration } from "../../lua/bridge/declare.ts";
import { luaToPlain } from "../../lua/bridge/plain_values.ts";
import type { LuaVm } from "../../lua/vm.ts";
import type { ServerDouble } from "../double/server_double.ts";

export interface SteeringContext {
  readonly vm: LuaVm;
  readonly callers: Callers;
  readonly serverDouble: ServerDouble;
}

const { fn } = declarers<SteeringContext>();

/** A module must not reach the server's data, or run code there under another's limits. */
function steered({ callers, serverDouble }: SteeringContext): ServerDouble {
  if (callers.caller() === callers.consoleOwner) return serverDouble;
  throw new ProblemError("ServerDouble is for tests, scripts and the console, not for modules");
}

export const SERVER_DOUBLE: TableDeclaration<SteeringContext> = {
  name: "ServerDouble",
  isOthostOnly: true,
  doc: "For tests and scripts: steers the server in the host, as docs/server.md tells.",
  members: [
    fn(
      "set(values: table)",
      "Sets `money`, `storage`, `bankBalance`, `items` and the like.",
      (context, values) => steered(context).set(luaToPlain(context.vm, values)),
    ),
    fn(
      "get(name?: string): table",
      "A copy of all that `set` takes, for the present character or the one of that name.",
      (context, name) => steered(context).get(name),
    ),
    fn(
      "rows(part: string, rows: table)",
      "Each query that contains `part` finds these rows.",
      (context, part, rows) => steered(context).rows(part, luaToPlain(context.vm, rows)),
    ),
    fn(
      "queries(): string[]",
      "What `db` was given, oldest first.",
      (context) => steered(context).queries(),
    ),
    fn(
      "calls(name: string): table[]",
      "The arguments of each call of a function with no outcome, such as `Player.save`.",
      (context, name) => steered(context).calls(name),
    ),
    fn(
      "kill(target: any)",
      "The player kills a creature on the map, with `onKill` and `onDeath`.",
      (context, target) => steered(context).kill(plainWithObjects(context.vm, target)),
    ),
    fn(
      "lua(code: string): any",
      "Runs Lua on the server, and gives a copy of its first result.",
      (context, code) => steered(context).lua(code),
    ),
  ],
};
