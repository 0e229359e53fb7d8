import { bytesOf } from "../../base/text/bytes.ts";
import { asResult, Results, type TableDeclaration } from "../../lua/bridge/declare.ts";
import { setEnvironment } from "../../lua/compile.ts";
import { LuaError } from "../../lua/errors.ts";
import type { LuaClosure } from "../../lua/fengari/internals.ts";
import { baseName, PathError, withExtension } from "../paths.ts";
import { fn, type LoaderContext } from "./context.ts";
import { resolvePath } from "./resources.ts";

export function compileFile(context: LoaderContext, path: string): LuaClosure {
  const files = context.files.ofCaller();
  const file = withExtension(path, "lua");
  const text = files.readText(file);
  const { spelling, folder } = files.locate(file)!;
  // What a module has written itself is never cached, so it has no say in what another runs.
  if (folder !== files.data) return context.vm.compileFile(spelling, text);
  return context.vm.compile(bytesOf(text), bytesOf(`@${spelling}`));
}

export const FILE_GLOBALS: TableDeclaration<LoaderContext> = {
  name: "_G",
  doc: "Running files. A path is relative to the calling file unless it starts with `/`.",
  members: [
    fn(
      "dofile(path: path): any",
      "Runs a Lua file. `.lua` may be left out.",
      (context, path) =>
        new Results(context.vm.callInline(compileFile(context, path), []).map(asResult)),
    ),
    fn(
      "dofiles(directory: path, recursive?: boolean, containing?: string)",
      "Runs each Lua file of a directory, or those whose name contains a text.",
      (context, directory, recursive = false, containing = "") => {
        for (const path of context.files.ofCaller().filesUnder(directory, recursive)) {
          if (/\.lua$/i.test(path) && baseName(path).includes(containing)) {
            context.vm.callInline(compileFile(context, path), []);
          }
        }
      },
    ),
    fn(
      "loadfile(path: path, mode?: string, environment?: table): function?, string?",
      "Compiles a Lua file.",
      (context, path, _mode, environment) => {
        try {
          const chunk = compileFile(context, path);
          if (environment) setEnvironment(chunk, environment);
          return chunk;
        } catch (error) {
          if (!(error instanceof LuaError || error instanceof PathError)) throw error;
          return new Results([undefined, error.message]);
        }
      },
    ),
  ],
};

export const PATH_GLOBALS: TableDeclaration<LoaderContext> = {
  name: "_G",
  doc: "Paths.",
  isPrelude: true,
  members: [
    fn(
      "resolvepath(path?: string): string?",
      "The absolute form of a path.",
      (context, path) => path === undefined ? undefined : resolvePath(context, path),
    ),
  ],
};
