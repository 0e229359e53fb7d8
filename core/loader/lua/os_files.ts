/** The functions of `os` that work on files, and what they share with `io`. */
import { Results, type TableDeclaration } from "../../lua/bridge/declare.ts";
import { absolutePath, PathError } from "../paths.ts";
import { fn, type LoaderContext } from "./context.ts";

const NO_SUCH_FILE = 2;

/** Lua's way to fail: nil, a message and a number. */
export function orFailure(work: () => unknown): unknown {
  try {
    return work() ?? true;
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    return new Results([undefined, error.message, NO_SUCH_FILE]);
  }
}

/** Real mods name their own files from the client's folder, as `mods/name/file`. */
export function pathNamed({ files }: Pick<LoaderContext, "files">, name: string): string {
  const path = absolutePath(name);
  const inModules = path.replace(/^\/(?:mods|modules)(?=\/)/, "");
  return inModules === path || files.ofCaller().kind(path) ? path : inModules;
}

function remove(context: LoaderContext, name: string): void {
  if (context.files.ofCaller().remove(pathNamed(context, name))) return;
  throw new PathError(`${name}: no such file`);
}

function rename(context: LoaderContext, oldName: string, newName: string): void {
  const files = context.files.ofCaller();
  const from = pathNamed(context, oldName);
  const to = pathNamed(context, newName);
  const content = files.read(from);
  context.vm.meter.spend(content.length >> 6);
  if (files.writablePath(from) === files.writablePath(to)) return;
  files.write(to, content);
  files.remove(from);
}

function makeTemporary(context: LoaderContext): string {
  const path = `/tmp/lua_${crypto.randomUUID().slice(0, 8)}`;
  context.files.ofCaller().write(path, new Uint8Array());
  return path;
}

export const OS_FILES: TableDeclaration<LoaderContext> = {
  name: "os",
  doc: "Besides the time, `os` reaches only the module's data folder.",
  members: [
    fn(
      "remove(path: string): boolean?, string?",
      "Deletes a file or an empty folder.",
      (context, path) => orFailure(() => remove(context, path)),
    ),
    fn(
      "rename(from: string, to: string): boolean?, string?",
      "Moves a file.",
      (context, from, to) => orFailure(() => rename(context, from, to)),
    ),
    fn("tmpname(): string", "Makes an empty file with a new name.", makeTemporary),
  ],
};
