/** A server's paths start at its own folder, as in `dofile('data/lib/json.lua')`. */
import { ProblemError } from "../../base/problems/errors.ts";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import type { LoaderContext } from "../../loader/lua/context.ts";
import { compileFile } from "../../loader/lua/lua_files.ts";
import { findRequired } from "../../loader/lua/package.ts";
import { absolutePath, withExtension } from "../../loader/paths.ts";
import { shortText } from "../../lua/bridge/arguments.ts";
import type { LuaFunction, LuaValue } from "../../lua/values.ts";
import { directoriesAround, tailsOf } from "../scripts/given_files.ts";
import type { GivenScripts } from "../scripts/given_scripts.ts";
import { stemOf } from "../scripts/source_hints.ts";

const JSON_NAMES = ["json", "cjson", "dkjson"];

function fromModule(context: LoaderContext, path: string, caller: string): LuaFunction | undefined {
  const files = context.files.ofCaller();
  const directories = path.startsWith("/") ? [""] : directoriesAround(caller);
  const found = tailsOf(path)
    .flatMap((tail) => directories.map((directory) => absolutePath(tail, directory)))
    .find((path) => files.kind(path) === "file");
  return found === undefined ? undefined : compileFile(context, found);
}

function findChunk(context: LoaderContext, scripts: GivenScripts, path: string) {
  const { vm } = context;
  const caller = vm.callerPlace()?.file ?? "";
  const own = caller.startsWith("/") ? fromModule(context, path, caller) : undefined;
  if (own) return own;
  const given = scripts.files.findLua(path, caller);
  if (given) return scripts.compile(given);
  // Mods count on the JSON library that the server has already.
  if (JSON_NAMES.includes(stemOf(path))) return vm.native("json", () => vm.globals.get("json"));
}

/** The longest tail of a path that names a file of the given folders, or else the path itself. */
function dataPath({ files: { sources } }: LoaderContext, path: LuaValue): LuaValue {
  if (typeof path !== "string") return path;
  const found = tailsOf(textOf(path)).find((tail) => sources.kind(`/${tail}`) === "file");
  return found === undefined ? path : bytesOf(found);
}

export function installServerFiles(context: LoaderContext, scripts: GivenScripts): void {
  const { vm, bridge, files: { mounts } } = context;
  const named = (args: LuaValue[]) => withExtension(shortText(args, 0), "lua");
  const loadfile = vm.globals.get("loadfile");
  vm.library({
    dofile(args) {
      const chunk = findChunk(context, scripts, named(args));
      if (chunk) return vm.callInline(chunk, []);
      throw new ProblemError(`${named(args)}: no such file`, {
        advice: "name the folder that has it with --server, or put it beside this file",
      });
    },
    loadfile(args) {
      const given = scripts.files.findLua(named(args), vm.callerPlace()?.file);
      return given && !vm.callerFile() ? scripts.compile(given) : vm.callInline(loadfile, args);
    },
  }, vm.globals);

  const searcher = vm.native("searcher", (args) => {
    const name = shortText(args, 0).replace(/\.lua$/, "").replaceAll(".", "/");
    // A module's own files are found by the usual searcher.
    if (vm.callerFile() && findRequired(context, name)) return undefined;
    return findChunk(context, scripts, `${name}.lua`);
  });
  bridge.tableAt("package.loaders").insertAt(2, searcher);

  const io = bridge.tableAt("io");
  const open = io.get("open");
  const lines = io.get("lines");
  vm.library({
    open: ([path, mode = "r"]) =>
      vm.callInline(open, [String(mode).startsWith("r") ? dataPath(context, path) : path, mode]),
    lines: ([path, ...formats]) => vm.callInline(lines, [dataPath(context, path), ...formats]),
  }, io);
  for (const { folder, script } of scripts.files.paths) {
    if (script === undefined) mounts.searched.push({ path: "", folder });
  }
}
