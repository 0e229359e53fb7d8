import { ProblemError } from "../../base/problems/errors.ts";
import { bytesOf } from "../../base/text/bytes.ts";
import { asResult, declarers, type TableDeclaration } from "../../lua/bridge/declare.ts";
import { LuaTable } from "../../lua/table.ts";
import { isTruthy, type LuaValue } from "../../lua/values.ts";
import { absolutePath, directoryOf } from "../file_system.ts";
import type { LoaderContext } from "./context.ts";
import { compileFile } from "./lua_files.ts";

interface RequireContext extends LoaderContext {
  /** What `require` has loaded from files, by path, so that two modules can each have a `util`. */
  readonly values: Map<string, LuaValue>;
  /** The names under which they also appear in `package.loaded`, each with its file. */
  readonly published: Map<string, string>;
}

const { fn } = declarers<RequireContext>();

function findRequired(context: RequireContext, name: string): string | undefined {
  const here = directoryOf(context.vm.callerFile() ?? "");
  const stems = [name.replace(/\.lua$/, "").replaceAll(".", "/"), name];
  return [here, `/${here.split("/")[1] ?? ""}`, ""]
    .flatMap((base) =>
      stems.flatMap((stem) => [`${stem}.lua`, `${stem}/init.lua`].map((f) => absolutePath(f, base)))
    )
    .find((path) => context.files.ofCaller().kind(path) === "file");
}

function requireName(context: RequireContext, name: string): LuaValue {
  const { loader, vm, bridge, values, published } = context;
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
  if (module && !loader.load(module)) {
    throw new ProblemError(`the module "${name}" did not load`, { fix: "mend that module first" });
  }
  if (module) return module.environment;
  const path = findRequired(context, name) ?? published.get(name);
  if (!path) throw new Error(`module '${name}' not found: there is no such module or Lua file`);
  if (values.has(path)) return values.get(path);
  published.delete(name);
  loader.table.set(key, undefined);
  const value = vm.call(compileFile(context, path), [key])[0] ?? loader.table.get(key) ?? true;
  values.set(path, value);
  published.set(name, path);
  loader.table.set(key, value);
  context.callers.owner().own("other", {
    keeps: value,
    dispose() {
      values.delete(path);
      if (published.get(name) === path && published.delete(name)) loader.table.set(key, undefined);
    },
  });
  return value;
}

const REQUIRE: TableDeclaration<RequireContext> = {
  name: "_G",
  doc: "Loading by name.",
  members: [
    fn(
      "require(name: string): any",
      "Loads a module by name, or a Lua file beside the caller, once.",
      (context, name) => asResult(requireName(context, name)),
    ),
  ],
};

export function installPackage(context: LoaderContext): void {
  const { vm, loader, bridge } = context;
  bridge.install({ ...context, values: new Map(), published: new Map() }, REQUIRE);
  const fields = { loaded: loader.table, preload: new LuaTable(), loaders: new LuaTable() };
  for (const [name, value] of Object.entries({ ...fields, path: "?.lua", cpath: "" })) {
    bridge.tableAt("package").set(name, value);
  }
  for (const name of "_G bit bit32 coroutine debug io math os package string table".split(" ")) {
    loader.table.set(name, vm.globals.get(name));
  }
}
