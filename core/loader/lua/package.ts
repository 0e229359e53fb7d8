/** The `package` table, with its searchers, and 5.1's `module`. */
import { type Bytes, bytesOf, textOf } from "../../base/text/bytes.ts";
import { frameAt, functionOf } from "../../lua/frames.ts";
import { type Arguments, NOTHING, stringAt, tableAt } from "../../lua/library/arguments.ts";
import { changeMetatable } from "../../lua/library/base.ts";
import { bufferLibrary } from "../../lua/library/buffer.ts";
import { changeEnvironment } from "../../lua/library/chunks.ts";
import { TABLE_EXTENSIONS } from "../../lua/library/table.ts";
import { LuaTable } from "../../lua/table.ts";
import { isClosure, type LuaValue, toSlot } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";
import { possiblePath } from "../paths.ts";
import { callersDirectory, type LoaderContext } from "./context.ts";
import { compileFile } from "./lua_files.ts";

const DEFAULT_PATH = "?.lua;?/init.lua";
const LIBRARIES = "_G bit bit32 coroutine debug io math os package string table".split(" ");

function namesBy(templates: string, stem: string): string[] {
  return templates.split(";").filter(Boolean).map((template) =>
    template.replaceAll("?", () => stem)
  );
}

function triedList(names: readonly string[]): Bytes {
  return bytesOf(names.map((name) => `\n\tno file '${name}'`).join(""));
}

/** The first of the names that is a file beside the caller, in its module's folder, or at the root. */
function firstFile(context: LoaderContext, names: readonly string[]): string | undefined {
  const here = callersDirectory(context);
  for (const base of new Set([here, here.split("/", 2).join("/"), ""])) {
    for (const name of names) {
      context.vm.meter.spend(16);
      const path = possiblePath(name, base);
      if (path && context.files.ofCaller().kind(path) === "file") return path;
    }
  }
}

/** A field of `package` as the caller sees it. */
export function packageField({ vm, bridge }: LoaderContext, name: string): LuaValue {
  return vm.index(bridge.tables.get("package"), name);
}

function namesOnPath(context: LoaderContext, name: string): string[] {
  const path = packageField(context, "path");
  if (typeof path !== "string") throw new Error("'package.path' must be a string");
  return namesBy(textOf(path), name.replaceAll(".", "/"));
}

/** The file that `require` would run. Past `package.path`, a name may also be a file's own. */
export function findRequired(context: LoaderContext, name: string): string | undefined {
  const stems = new Set([name.replace(/\.lua$/, "").replaceAll(".", "/"), name]);
  return firstFile(context, namesOnPath(context, name)) ??
    firstFile(context, [...stems].flatMap((stem) => namesBy(DEFAULT_PATH, stem)));
}

function searchPreload(context: LoaderContext, name: Bytes): LuaValue {
  const preload = packageField(context, "preload");
  if (!(preload instanceof LuaTable)) throw new Error("'package.preload' must be a table");
  return context.vm.index(preload, name) ?? `\n\tno field package.preload['${name}']`;
}

function searchFiles(context: LoaderContext, name: string): LuaValue {
  const path = findRequired(context, name);
  return path ? compileFile(context, path) : triedList(namesOnPath(context, name));
}

function searchPath(context: LoaderContext, args: Arguments): LuaValue[] {
  const name = textOf(stringAt(args, 0));
  const separator = textOf(stringAt(args, 2, "."));
  const stem = separator ? name.split(separator).join(textOf(stringAt(args, 3, "/"))) : name;
  const names = namesBy(textOf(stringAt(args, 1)), stem);
  const path = firstFile(context, names);
  return path ? [bytesOf(path)] : [undefined, triedList(names)];
}

/** The table at a dotted name among the globals, made if it is missing. */
function globalTable(vm: LuaVm, name: Bytes): LuaTable {
  let table = vm.environment;
  for (const part of name.split(".")) {
    const inner = table.get(part) ?? new LuaTable();
    if (!(inner instanceof LuaTable)) throw new Error(`name conflict for module '${textOf(name)}'`);
    table.assign(part, toSlot(inner));
    table = inner;
  }
  return table;
}

function defineModule({ vm, loader }: LoaderContext, args: Arguments): void {
  const name = stringAt(args, 0);
  const known = loader.table.get(name);
  const table = known instanceof LuaTable ? known : globalTable(vm, name);
  loader.table.set(name, table);
  if (table.get("_NAME") === undefined) {
    table.set("_M", table);
    table.set("_NAME", name);
    table.set("_PACKAGE", name.slice(0, name.lastIndexOf(".") + 1));
  }
  const frame = frameAt(vm.thread, 1);
  const caller = frame && functionOf(frame);
  if (!isClosure(caller)) throw new Error("'module' not called from a Lua function");
  changeEnvironment(vm, caller, table);
  for (const option of args.slice(1)) vm.callInline(option, [table]);
}

/** What LuaJIT has ready for `require`, but for `ffi` and `jit`. */
function extensions(vm: LuaVm): LuaTable {
  const tableLibrary = vm.globals.get("table") as LuaTable;
  const preload = vm.library({ "string.buffer": () => bufferLibrary(vm) });
  for (const [name, run] of Object.entries(TABLE_EXTENSIONS)) {
    const open = () => vm.library({ [name]: run }, tableLibrary).get(name);
    preload.set(`table.${name}`, vm.native(name, open));
  }
  return preload;
}

export function installPackageTable(context: LoaderContext): void {
  const { vm, loader, bridge } = context;
  const table = bridge.tableAt("package");
  bridge.tables.set("package", table);
  const searchers = [
    vm.native("searcher", (args) => searchPreload(context, stringAt(args, 0)), true),
    vm.native("searcher", (args) => searchFiles(context, textOf(stringAt(args, 0))), true),
  ];
  const fields = {
    loaded: loader.table,
    preload: extensions(vm),
    loaders: LuaTable.list(searchers),
    path: DEFAULT_PATH,
    cpath: "",
    config: "/\n;\n?\n!\n-\n",
  };
  for (const [name, value] of Object.entries(fields)) table.set(name, value);
  vm.library({
    searchpath: (args) => searchPath(context, args),
    loadlib: () => [undefined, "dynamic libraries are not available to modules", "absent"],
    seeall(args) {
      const module = tableAt(args, 0);
      const metatable = module.metatable ?? new LuaTable();
      changeMetatable(vm, module, metatable);
      metatable.assign("__index", toSlot(vm.environment));
      return NOTHING;
    },
  }, table);
  // A sandboxed module's path is its own.
  vm.guard(table, "path");
  vm.library({
    module(args) {
      defineModule(context, args);
      return NOTHING;
    },
  }, vm.globals);
  for (const name of LIBRARIES) loader.table.set(name, vm.globals.get(name));
}
