/** Lets a test that is in no module's folder load the Lua files around it, as busted does. */
import { DiskFolder } from "../../base/storage/disk_folder.ts";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import type { Parts } from "../../host/parts.ts";
import { stringAt } from "../../lua/library/arguments.ts";
import type { LuaTable } from "../../lua/table.ts";
import type { LuaValue } from "../../lua/values.ts";

const USUAL_PATH = "?.lua;?/init.lua;src/?.lua;src/?/init.lua";

function compileFirst(parts: Parts, folders: readonly string[], paths: string[]): LuaValue {
  const { vm, encoding, callers } = parts;
  const isPlain = (path: string) =>
    path.endsWith(".lua") && path.split(/[/\\]/).every((name) => /^[^.]/.test(name));
  for (const folder of folders.map((root) => new DiskFolder(root, true))) {
    const path = paths.map((path) => path.replace(/^\.\//, ""))
      .find((path) => isPlain(path) && folder.kind(path) === "file");
    if (path === undefined) continue;
    const source = bytesOf(encoding.decode(folder.read(path)!));
    const name = bytesOf(`@${folder.describe(path)}`);
    return vm.compile(source, name, callers.consoleOwner, vm.globals);
  }
}

/** @param folders Only `.lua` files within these are ever read. */
export function offerProjectFiles(
  parts: Parts,
  environment: LuaTable,
  folders: readonly string[],
): void {
  const { vm, bridge } = parts;
  const searcher = vm.native("searcher", (args) => {
    const stem = textOf(stringAt(args, 0)).replaceAll(".", "/");
    const templates = `${textOf(String(bridge.tableAt("package").get("path")))};${USUAL_PATH}`;
    const paths = templates.split(";").map((template) => template.replaceAll("?", () => stem));
    return compileFirst(parts, folders, paths);
  });
  const searchers = bridge.tableAt("package.loaders");
  searchers.set(searchers.length + 1, searcher);
  const dofile = vm.native("dofile", (args) => {
    const chunk = compileFirst(parts, folders, [textOf(stringAt(args, 0))]);
    return chunk ? vm.callInline(chunk, []) : vm.callInline(vm.globals.get("dofile"), args);
  });
  environment.set("dofile", dofile);
}
