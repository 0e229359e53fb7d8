/** Loading modules at the user's request. */
import { type BuiltInCommand, oneOf } from "../base/command.ts";
import type { Log } from "../base/problems/log.ts";
import { alignColumns } from "../base/text/table.ts";
import type { Loader } from "./loader.ts";
import { LAST_AUTOLOAD_PRIORITY } from "./manifest.ts";
import type { Module } from "./module.ts";
import { describeState } from "./module_state.ts";

/** Reads the folders again first, and gives a module that had failed another try. */
export function loadByName(loader: Loader, name: string): void {
  loader.discover();
  const module = loader.require(name);
  module.failure = undefined;
  loader.load(module);
}

/** Without a name, reloads all that can be, and loads what is new or had failed. */
export function reloadByName(loader: Loader, log: Log, name = ""): void {
  log.forgetRepeats();
  loader.discover();
  if (name !== "") {
    loader.reload(loader.require(name));
    return;
  }
  loader.reloadAll();
  loader.autoload(LAST_AUTOLOAD_PRIORITY, (module) => module.awaitsTry);
}

export function moduleCommands({ loader, log }: { loader: Loader; log: Log }): BuiltInCommand[] {
  const among = (accepts: (module: Module) => boolean) =>
    oneOf(() => loader.all.filter(accepts).map(({ name }) => name));
  return [
    {
      name: "modules",
      help: "lists the modules",
      run: () => alignColumns(loader.all.map((module) => [module.name, describeState(module)])),
    },
    {
      name: "load",
      help: "MODULE: loads a module",
      isPrivileged: true,
      complete: among(({ isLoaded }) => !isLoaded),
      run: (_, name) => loadByName(loader, name),
    },
    {
      name: "unload",
      help: "MODULE: unloads a module",
      isPrivileged: true,
      complete: among(({ isLoaded }) => isLoaded),
      run: (_, name) => loader.unload(loader.require(name)),
    },
    {
      name: "reload",
      help: "[MODULE]: reloads one module, or all",
      isPrivileged: true,
      complete: among(() => true),
      run: (_, name) => reloadByName(loader, log, name),
    },
    {
      name: "functions.reload",
      help: "(): reloads all modules",
      isPrivileged: true,
      run: () => reloadByName(loader, log),
    },
  ];
}
