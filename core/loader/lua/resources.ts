import { encodeText } from "../../base/storage/text_file.ts";
import { fromArray, textOf } from "../../base/text/bytes.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { absolutePath, PathError, withExtension } from "../file_system.ts";
import { fn, type LoaderContext } from "./context.ts";

/** As in the client, a write that fails is logged and gives false. */
function attempt(context: LoaderContext, work: () => unknown): boolean {
  try {
    return work() !== false;
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    context.callers.owner().checkLog(0);
    context.log.warn(context.callers.here(error.problem));
    return false;
  }
}

function kindOf(context: LoaderContext, path: string): string | undefined {
  try {
    return context.files.ofCaller().kind(
      context.bridge.convert("path", [context.bridge.toLua(path)], 0) as string,
    );
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
  }
}

export const RESOURCES: TableDeclaration<LoaderContext> = {
  name: "g_resources",
  doc: "Files. Reads see the module folders, then the caller's data folder. Writes go to the " +
    "data folder. A path to read is relative to the calling file; one to write, to the root.",
  members: [
    fn(
      "fileExists(path: string): boolean",
      "Whether there is such a file.",
      (context, p) => kindOf(context, p) === "file",
    ),
    fn(
      "directoryExists(path: string): boolean",
      "Whether there is such a directory.",
      (context, p) => kindOf(context, p) === "directory",
    ),
    fn(
      "readFileContents(path: string): string",
      "The bytes of a file. Raises an error if it is missing.",
      (context, path) => {
        const beside = context.bridge.convert("path", [context.bridge.toLua(path)], 0) as string;
        const content = context.files.ofCaller().read(
          context.files.ofCaller().kind(beside) ? beside : absolutePath(path),
        );
        context.vm.meter.allowString(content.length);
        return textOf(fromArray(content));
      },
    ),
    fn(
      "writeFileContents(path: string, content: string): boolean",
      "Writes a file, whole or not at all.",
      (context, path, content) =>
        attempt(
          context,
          () => context.files.ofCaller().write(absolutePath(path), encodeText(content)),
        ),
    ),
    fn(
      "makeDir(path: string): boolean",
      "Makes a directory.",
      (context, path) =>
        attempt(context, () => context.files.ofCaller().makeDirectory(absolutePath(path))),
    ),
    fn(
      "deleteFile(path: string): boolean",
      "Deletes a file or an empty directory.",
      (context, path) =>
        attempt(context, () => context.files.ofCaller().remove(absolutePath(path))),
    ),
    fn(
      "listDirectoryFiles(path?: path, fullPaths?: boolean, raw?: boolean, recursive?: boolean): string[]",
      "The names in a directory.",
      (context, path = "/", fullPaths, _raw, recursive) =>
        recursive
          ? context.files.ofCaller().filesUnder(path, true).map((file) =>
            fullPaths ? file : file.replace(/.*\//, "")
          )
          : context.files.ofCaller().list(path).map((name) =>
            fullPaths ? `${path.replace(/\/$/, "")}/${name}` : name
          ),
    ),
    fn(
      "getFileName(path: string): string",
      "The last part of a path.",
      (_, path) => path.replace(/.*\//s, ""),
    ),
    fn("resolvePath(path: path): string", "The absolute form of a path.", (_, path) => path),
    fn(
      "guessFilePath(path: string, extension: string): string",
      "Adds an extension that is missing.",
      (_, p, e) => withExtension(p, e),
    ),
    fn(
      "isFileType(path: string, extension: string): boolean",
      "Whether a name has an extension.",
      (_, p, e) => withExtension(p, e) === p,
    ),
    fn("getWriteDir(): string", "`/`: the data folder is the root for writing.", () => "/"),
    fn("getWorkDir(): string", "`/`.", () => "/"),
    fn("getUserDir(): string", "`/`.", () => "/"),
    fn(
      "getRealDir(path?: string): string",
      "An empty string: real places are not shown.",
      () => "",
    ),
    fn(
      "getRealPath(path: path): string",
      "The absolute path, which `io.open` takes.",
      (_, path) => path,
    ),
  ],
};
