import type { Log } from "../../base/problems/log.ts";
import { bytesOf } from "../../base/text/bytes.ts";
import type { Callers } from "../../loader/callers.ts";
import type { Owner } from "../../loader/owner.ts";
import type { Bridge } from "../../lua/bridge/bridge.ts";
import { declarers, type TableDeclaration } from "../../lua/bridge/declare.ts";
import type { LuaFunction } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";
import type { Console } from "../console.ts";
import type { Command } from "../registry.ts";
import { luaCommand } from "./lua_command.ts";

export interface CommandServices {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly log: Log;
  readonly callers: Callers;
  readonly console: Console;
}

interface CommandContext extends CommandServices {
  /** How to remove each command that a module has registered, by module and name. */
  readonly removers: Map<string, () => void>;
}

const { fn } = declarers<CommandContext>();

function keyOf(owner: Owner, name: string): string {
  return `${owner.name}\n${name.toLowerCase()}`;
}

function register(
  context: CommandContext,
  command: Omit<Command, "owner">,
  keeps: LuaFunction | undefined,
): void {
  const owner = context.callers.owner();
  const { removers } = context;
  const key = keyOf(owner, command.name);
  owner.checkRoom("command");
  removers.get(key)?.();
  const earlier = context.console.registry.find(command.name)?.owner.name;
  const unregister = context.console.registry.register({ ...command, owner });
  if (earlier) {
    context.log.once(
      "warning",
      `${owner.name} replaces the command "${command.name}" of ${earlier}`,
    );
  }
  const remove = () => {
    removers.delete(key);
    release();
    unregister();
  };
  const release = owner.own("command", { keeps, dispose: remove });
  removers.set(key, remove);
}

const COMMAND: TableDeclaration<CommandContext> = {
  name: "Command",
  isOthostOnly: true,
  doc: "Commands for the console and the macro files. A module's own go when it unloads.",
  members: [
    fn(
      "register(name: string, callback: function, help?: string)",
      "Adds a command. The callback gets each argument as a string.",
      (context, name, callback, help = "") => {
        const owner = context.callers.owner();
        register(context, {
          name,
          help,
          run(args) {
            context.callers.invoke(callback, args.map(bytesOf), owner);
          },
        }, callback);
      },
    ),
    fn(
      "switch(name: string, callback?: function, help?: string, on?: boolean)",
      "Adds an on/off value for `name->on`, `->off` and `->toggle`. The callback gets the new value.",
      (context, name, callback, help = "", on = false) => {
        const owner = context.callers.owner();
        const state = { on };
        register(context, {
          name,
          help,
          state,
          run() {
            if (callback) context.callers.invoke(callback, [state.on], owner);
          },
        }, callback);
      },
    ),
    fn(
      "isOn(name: string): boolean",
      "The value of a switch.",
      ({ console }, name) => console.registry.find(name)?.state?.on ?? false,
    ),
    fn(
      "unregister(name: string)",
      "Removes one of the caller's commands.",
      (context, name) => context.removers.get(keyOf(context.callers.owner(), name))?.(),
    ),
    fn(
      "run(line: string)",
      "Runs a command or a macro, but none of the console's own.",
      (context, line) => {
        context.callers.owner().checkLog(line.length);
        context.console.runForModule(line, context.vm.callerPlace());
      },
    ),
  ],
};

export function installCommands(services: CommandServices): void {
  services.bridge.install({ ...services, removers: new Map() }, COMMAND);
  services.console.define(luaCommand(services));
}
