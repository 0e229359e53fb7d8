/** Loading modules and running Lua at the user's request. */
import type { BuiltInCommand } from "../base/command.ts";
import type { Log } from "../base/problems/log.ts";
import { bytesOf, textOf } from "../base/text/bytes.ts";
import { alignColumns } from "../base/text/table.ts";
import { LuaError } from "../lua/errors.ts";
import type { LuaVm } from "../lua/vm.ts";
import type { Callers } from "./callers.ts";
import { describeState, type Loader } from "./loader.ts";
import { LAST_AUTOLOAD_PRIORITY } from "./manifest.ts";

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
  loader.autoload(
    LAST_AUTOLOAD_PRIORITY,
    (module) => !module.everTried || module.failure !== undefined,
  );
}

function isExpression(vm: LuaVm, code: string): boolean {
  try {
    vm.compile(`return ${bytesOf(code)}`, "=console");
    return true;
  } catch (error) {
    if (error instanceof LuaError) return false;
    throw error;
  }
}

/** Runs an expression or a statement, and gives its values as one line. */
function showValues(vm: LuaVm, callers: Callers, code: string): string[] | undefined {
  const values = callers.evaluate(isExpression(vm, code) ? `return ${code}` : code, "console");
  const tostring = vm.globals.get("tostring");
  const texts = values.map((value) => textOf(String(vm.call(tostring, [value])[0])));
  return values.some((value) => value !== undefined) ? [texts.join("\t")] : undefined;
}

export function moduleCommands(
  { vm, callers, loader, log }: { vm: LuaVm; callers: Callers; loader: Loader; log: Log },
): BuiltInCommand[] {
  return [
    {
      name: "lua",
      help: "CODE: runs Lua, and shows what an expression gives",
      isPrivileged: true,
      takesLine: true,
      run: (_, code) => showValues(vm, callers, code),
    },
    {
      name: "modules",
      help: "lists the modules",
      run: () => alignColumns(loader.all.map((module) => [module.name, describeState(module)])),
    },
    {
      name: "load",
      help: "MODULE: loads a module",
      isPrivileged: true,
      run: (_, name) => loadByName(loader, name),
    },
    {
      name: "unload",
      help: "MODULE: unloads a module",
      isPrivileged: true,
      run: (_, name) => loader.unload(loader.require(name)),
    },
    {
      name: "reload",
      help: "[MODULE]: reloads one module, or all",
      isPrivileged: true,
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
