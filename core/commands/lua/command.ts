import type { Command } from "../registry.ts";
import type { Owner } from "../../loader/owner.ts";
import type { LuaFunction } from "../../lua/values.ts";
import { bytesOf } from "../../base/text/bytes.ts";
import { fn, type TableDeclaration } from "../../lua/bridge/declare.ts";
import type { Runtime } from "../../host/parts.ts";

/** How to remove each command that a module has registered, by module and name. */
class Registered {
  readonly removers = new Map<string, () => void>();
}

function keyOf(owner: Owner, name: string): string {
  return `${owner.name}\n${name.toLowerCase()}`;
}

function register(
  rt: Runtime,
  command: Omit<Command, "owner">,
  keeps: LuaFunction | undefined,
): void {
  const owner = rt.owner();
  const { removers } = rt.state(Registered);
  const key = keyOf(owner, command.name);
  owner.checkRoom("command");
  removers.get(key)?.();
  const earlier = rt.console.registry.find(command.name)?.owner.name;
  const unregister = rt.console.registry.register({ ...command, owner });
  if (earlier) {
    rt.log.once("warning", `${owner.name} replaces the command "${command.name}" of ${earlier}`);
  }
  const remove = () => {
    removers.delete(key);
    release();
    unregister();
  };
  const release = owner.own("command", { keeps, dispose: remove });
  removers.set(key, remove);
}

export const COMMAND: TableDeclaration = {
  name: "Command",
  doc: "Commands for the console and the macro files. A module's own go when it unloads.",
  members: [
    fn(
      "register(name: string, callback: function, help?: string)",
      "Adds a command. The callback gets each argument as a string.",
      (rt, name, callback, help = "") => {
        const owner = rt.owner();
        register(rt, {
          name,
          help,
          run: (args) => void rt.invoke(callback, args.map(bytesOf), owner),
        }, callback);
      },
    ),
    fn(
      "switch(name: string, callback?: function, help?: string, on?: boolean)",
      "Adds an on/off value for `name->on`, `->off` and `->toggle`. The callback gets the new value.",
      (rt, name, callback, help = "", on = false) => {
        const [owner, state] = [rt.owner(), { on }];
        register(rt, {
          name,
          help,
          state,
          run: () => void (callback && rt.invoke(callback, [state.on], owner)),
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
      (rt, name) => rt.state(Registered).removers.get(keyOf(rt.owner(), name))?.(),
    ),
    fn(
      "run(line: string)",
      "Runs a command or a macro, but none of the console's own.",
      (rt, line) => {
        rt.owner().checkLog(line.length);
        rt.console.runForModule(line, `${rt.vm.callerPlace()}: `);
      },
    ),
  ],
};
