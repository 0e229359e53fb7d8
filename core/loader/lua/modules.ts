import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { Module } from "../module.ts";
import { didNotLoad } from "../module_state.ts";
import { fn, type LoaderContext, membersOf } from "./context.ts";

export const MODULES: TableDeclaration<LoaderContext> = {
  name: "g_modules",
  doc: "Finds, loads and unloads modules.",
  members: [
    fn(
      "getModule(name: string): Module?",
      "The module of that name.",
      ({ loader }, name) => loader.find(name),
    ),
    fn(
      "getModules(): Module[]",
      "The loaded modules, newest first, then the others.",
      ({ loader }) => [...new Set([...loader.loaded.toReversed(), ...loader.all])],
    ),
    fn(
      "getCurrentModule(): Module?",
      "The module that is loading.",
      ({ runner }) => runner.running.at(-1),
    ),
    fn(
      "ensureModuleLoaded(name: string)",
      "Loads a module, or raises an error.",
      ({ loader, vm, callers }, name) => {
        if (loader.load(loader.require(name))) return;
        // The failure is logged already, and must not keep the rest of a client from starting.
        if (vm.caller() !== callers.clientOwner) throw didNotLoad(name);
      },
    ),
    fn("discoverModules()", "Reads the module folders again.", ({ loader }) => loader.discover()),
    fn(
      "discoverModule(path: path): Module?",
      "Reads one manifest, wherever it lies.",
      ({ loader }, path) => loader.discoverOne(path),
    ),
    fn("enableAutoReload()", "Has no effect: othost reloads what is saved by itself.", () => {}),
    fn(
      "autoLoadModules(maxPriority: integer)",
      "Loads the `autoload` modules up to a priority.",
      ({ loader }, maxPriority) => loader.autoload(maxPriority),
    ),
    fn(
      "reloadModules()",
      "Reloads every module that can be unloaded.",
      ({ loader }) => loader.reloadAll(),
    ),
    fn("unloadModules()", "Unloads every module.", ({ loader }) => loader.unloadAll()),
  ],
};

const { method } = membersOf<Module>();

export const MODULE: TableDeclaration<LoaderContext> = {
  name: "Module",
  doc: "One module.",
  matches: (value) => value instanceof Module,
  members: [
    method(
      "load(): boolean",
      "Loads it, with its dependencies.",
      ({ loader }, m) => loader.load(m),
    ),
    method(
      "unload()",
      "Unloads it, and takes back all that it registered.",
      ({ loader }, m) => loader.unload(m),
    ),
    method("reload(): boolean", "Unloads and loads it.", ({ loader }, m) => loader.reload(m)),
    method("isLoaded(): boolean", "Whether it is loaded.", (_, m) => m.isLoaded),
    method(
      "canUnload(): boolean",
      "Whether it is loaded, reloadable and needed by no other.",
      ({ loader }, m) => loader.canUnload(m),
    ),
    method(
      "canReload(): boolean",
      "Whether it is reloadable and needed by no other.",
      ({ loader }, m) => m.manifest.reloadable && loader.dependentsOf(m).length === 0,
    ),
    method("getSandbox(): table", "Its environment.", (_, m) => m.environment),
    ...Object.entries(
      {
        "getName(): string": "name",
        "getDescription(): string": "description",
        "getAuthor(): string": "author",
        "getWebsite(): string": "website",
        "getVersion(): string": "version",
        "getAutoLoadPriority(): integer": "priority",
        "isAutoLoad(): boolean": "autoload",
        "isEnabled(): boolean": "enabled",
        "isReloadable(): boolean": "reloadable",
        "isReloadble(): boolean": "reloadable",
        "isSandboxed(): boolean": "sandboxed",
      } as const,
    ).map(([signature, key]) => method(signature, "From its manifest.", (_, m) => m.manifest[key])),
  ],
};
