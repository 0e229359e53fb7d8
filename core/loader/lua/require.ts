import { ProblemError } from "../../base/problems/errors.ts";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import { asResult, declarers, type TableDeclaration } from "../../lua/bridge/declare.ts";
import { LuaTable } from "../../lua/table.ts";
import {
  isClosure,
  isFunction,
  isTruthy,
  type LuaFunction,
  LuaUserdata,
  type LuaValue,
} from "../../lua/values.ts";
import { didNotLoad } from "../module_state.ts";
import type { LoaderContext } from "./context.ts";
import { findRequired, installPackageTable, packageField } from "./package.ts";

interface RequireContext extends LoaderContext {
  /** What `require` has loaded from files, by path, so that two modules can each have a `util`. */
  readonly values: Map<string, LuaValue>;
  /** The names under which they also appear in `package.loaded`, each with its file. */
  readonly published: Map<string, string>;
  /** Stands for a value while it loads, and after that has failed. */
  readonly unfinished: LuaUserdata;
}

const { fn } = declarers<RequireContext>();

/** What `name` has been loaded as, for the caller. */
function loadedValue(context: RequireContext, name: string): LuaValue {
  const { loader, values, published } = context;
  const known = loader.table.get(bytesOf(name));
  const path = published.get(name);
  if (path === undefined) return known;
  // Clearing the entry is the usual way to have a file run again.
  if (!isTruthy(known)) values.delete(path);
  else if (known !== values.get(path)) return known;
  return values.get(findRequired(context, name) ?? path);
}

function findLoader(context: RequireContext, name: string): LuaFunction {
  const searchers = packageField(context, "loaders");
  if (!(searchers instanceof LuaTable)) throw new Error("'package.loaders' must be a table");
  let tried = "";
  for (const searcher of searchers.items()) {
    const [found] = context.vm.callInline(searcher, [bytesOf(name)]);
    if (isFunction(found)) return found;
    if (typeof found === "string") tried += textOf(found);
  }
  throw new ProblemError(`module '${name}' not found:${tried}`, {
    fix: "add that module or Lua file, or correct its name",
  });
}

function isFile(chunk: LuaFunction): boolean {
  return isClosure(chunk) && chunk.p.linedefined === 0 && chunk.p.source.bytes.startsWith("@/");
}

/** Runs a loader. What a file gave, or what failed, is forgotten with the module that asked. */
function run(context: RequireContext, name: string, chunk: LuaFunction, path?: string): LuaValue {
  const { vm, loader, callers, values, published, unfinished } = context;
  const key = bytesOf(name);
  const owner = callers.owner();
  const dispose = () => {
    if (path === undefined) {
      if (loader.table.get(key) === unfinished) loader.table.set(key, undefined);
      return;
    }
    values.delete(path);
    if (published.get(name) !== path) return;
    published.delete(name);
    loader.table.set(key, undefined);
  };
  const publish = (value: LuaValue) => {
    loader.table.set(key, value);
    if (path === undefined) published.delete(name);
    else {
      published.set(name, path);
      values.set(path, value);
    }
  };
  owner.checkRoom("other");
  const release = owner.own("other", { dispose });
  publish(unfinished);
  const given = vm.callInline(chunk, [key])[0] ?? loader.table.get(key);
  const value = given === unfinished ? true : given;
  publish(value);
  release();
  if (path !== undefined) owner.own("other", { keeps: value, dispose });
  return value;
}

function requireName(context: RequireContext, name: string): LuaValue {
  const { loader, vm, values, unfinished } = context;
  let known = loadedValue(context, name);
  if (!isTruthy(known)) {
    const module = loader.find(name);
    if (module && vm.index(packageField(context, "preload"), bytesOf(name)) === undefined) {
      if (loader.load(module)) return module.environment;
      throw didNotLoad(name);
    }
    const chunk = findLoader(context, name);
    const path = isFile(chunk) ? findRequired(context, name) : undefined;
    // A file runs once, under however many names it is asked for.
    known = path === undefined ? undefined : values.get(path);
    if (!isTruthy(known)) return run(context, name, chunk, path);
  }
  if (known === unfinished) throw new Error(`loop or previous error loading module '${name}'`);
  return known;
}

const REQUIRE: TableDeclaration<RequireContext> = {
  name: "_G",
  doc: "Loading by name.",
  members: [
    fn(
      "require(name: string): any",
      "Loads a module by name, or a Lua file that `package.path` finds beside the caller, once.",
      (context, name) => asResult(requireName(context, name)),
    ),
  ],
};

export function installPackage(context: LoaderContext): void {
  const state = { values: new Map(), published: new Map(), unfinished: new LuaUserdata(undefined) };
  context.bridge.install({ ...context, ...state }, REQUIRE);
  installPackageTable(context);
}
