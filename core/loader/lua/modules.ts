import { absolutePath, directoryOf, PathError, withExtension } from "../file_system.ts";
import { Module } from "../module.ts";
import { LuaError } from "../../lua/errors.ts";
import { LuaTable } from "../../lua/table.ts";
import { isTruthy, type LuaFunction, type LuaValue } from "../../lua/values.ts";
import { bytesOf } from "../../base/text/bytes.ts";
import { asResult, fn, membersOf, Results, type TableDeclaration } from "../../lua/bridge/declare.ts";
import type { Runtime } from "../../host/parts.ts";

export const MODULES: TableDeclaration = {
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
      (rt, name) => {
        // The failure is logged already, and must not keep the rest of a client from starting.
        if (rt.loader.load(rt.loader.require(name)) || rt.vm.caller() === rt.clientOwner) return;
        throw new Error(`the module "${name}" did not load`);
      },
    ),
    fn("discoverModules()", "Reads the module folders again.", ({ loader }) => loader.discover()),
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

export const MODULE: TableDeclaration = {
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

function compileFile(rt: Runtime, path: string): LuaFunction {
  const [files, file] = [rt.files(), withExtension(path, "lua")];
  const [text, { spelling, folder }] = [files.readText(file), files.locate(file)!];
  // What a module has written itself is never cached, so it has no say in what another runs.
  if (folder !== files.data) return rt.vm.compileFile(spelling, text);
  return rt.vm.compile(bytesOf(text), bytesOf(`@${spelling}`));
}

/** What `require` has loaded from files, by path, so that two modules can each have a `util`. */
class RequiredFiles {
  readonly values = new Map<string, LuaValue>();
  /** The names under which they also appear in `package.loaded`, each with its file. */
  readonly published = new Map<string, string>();
}

function findRequired(rt: Runtime, name: string): string | undefined {
  const here = directoryOf(rt.vm.callerFile() ?? "");
  const stems = [name.replace(/\.lua$/, "").replaceAll(".", "/"), name];
  return [here, `/${here.split("/")[1] ?? ""}`, ""]
    .flatMap((base) =>
      stems.flatMap((stem) => [`${stem}.lua`, `${stem}/init.lua`].map((f) => absolutePath(f, base)))
    )
    .find((path) => rt.files().kind(path) === "file");
}

function requireName(rt: Runtime, name: string): LuaValue {
  const { loader, vm, bridge } = rt;
  const { values, published } = rt.state(RequiredFiles);
  const key = bytesOf(name);
  const known = loader.table.get(key);
  if (isTruthy(known) && !published.has(name)) return known;
  // Clearing the entry is the usual way to have a file run again.
  if (known === undefined) values.delete(published.get(name)!);
  const preload = bridge.tableAt("package.preload").get(key);
  if (preload) {
    loader.table.set(key, vm.call(preload, [key])[0] ?? true);
    return loader.table.get(key);
  }
  const module = loader.find(name);
  if (module && !loader.load(module)) throw new Error(`the module "${name}" did not load`);
  if (module) return module.environment;
  const path = findRequired(rt, name) ?? published.get(name);
  if (!path) throw new Error(`module '${name}' not found: there is no such module or Lua file`);
  if (values.has(path)) return values.get(path);
  published.delete(name);
  loader.table.set(key, undefined);
  const value = vm.call(compileFile(rt, path), [key])[0] ?? loader.table.get(key) ?? true;
  values.set(path, value);
  published.set(name, path);
  loader.table.set(key, value);
  rt.owner().own("other", {
    keeps: value,
    dispose() {
      values.delete(path);
      if (published.get(name) === path && published.delete(name)) loader.table.set(key, undefined);
    },
  });
  return value;
}

export const FILE_GLOBALS: TableDeclaration = {
  name: "_G",
  doc: "Running files. A path is relative to the calling file unless it starts with `/`.",
  members: [
    fn(
      "dofile(path: path): any",
      "Runs a Lua file. `.lua` may be left out.",
      (rt, path) => new Results(rt.vm.call(compileFile(rt, path)).map(asResult)),
    ),
    fn(
      "dofiles(directory: path, recursive?: boolean, containing?: string)",
      "Runs each Lua file of a directory.",
      (rt, directory, recursive = false, containing = "") => {
        for (const path of rt.files().filesUnder(directory, recursive)) {
          if (/\.lua$/i.test(path) && path.includes(containing)) rt.vm.call(compileFile(rt, path));
        }
      },
    ),
    fn("loadfile(path: path): function?, string?", "Compiles a Lua file.", (rt, path) => {
      try {
        return compileFile(rt, path);
      } catch (error) {
        if (!(error instanceof LuaError || error instanceof PathError)) throw error;
        return new Results([undefined, error.message]);
      }
    }),
    fn(
      "require(name: string): any",
      "Loads a module by name, or a Lua file beside the caller, once.",
      (rt, name) => asResult(requireName(rt, name)),
    ),
  ],
};

export const PATH_GLOBALS: TableDeclaration = {
  name: "_G",
  doc: "Paths.",
  isPrelude: true,
  members: [
    fn("resolvepath(path?: path): string?", "The absolute form of a path.", (_, path) => path),
  ],
};

export function installPackage({ vm, loader, bridge }: Runtime): void {
  const fields = { loaded: loader.table, preload: new LuaTable(), loaders: new LuaTable() };
  for (const [name, value] of Object.entries({ ...fields, path: "?.lua", cpath: "" })) {
    bridge.tableAt("package").set(name, value);
  }
  for (const name of "_G bit bit32 coroutine debug io math os package string table".split(" ")) {
    loader.table.set(name, vm.globals.get(name));
  }
}
