import { encodeText } from "../../base/storage/text_file.ts";
import { fromArray, textOf } from "../../base/text/bytes.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { absolutePath, PathError, withExtension } from "../file_system.ts";
import { fn, type LoaderContext } from "./context.ts";

/** As in the client, a write that fails is logged and gives false. */
export function tryWriting(context: LoaderContext, work: () => unknown): boolean {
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

/** In seconds since 1970, or 0. */
export function modifiedAt({ files }: LoaderContext, path: string): number {
  const found = files.ofCaller().locate(path);
  return Math.floor(
    (found?.folder.modified(found.path) ?? 0) / 1000,
  );
}

function contentOf({ files, vm, callers }: LoaderContext, path: string): string {
  // Mods come here with `folder .. '/' .. ''`, and the client raises no error on Linux.
  if (files.ofCaller().kind(path) === "directory") {
    callers.warnCaller(`${path} is a directory, so it reads as empty`);
    return "";
  }
  const content = files.ofCaller().readForLua(path);
  vm.meter.allowString(content.length);
  return vm.meter.loading(path, content.length, () => textOf(fromArray(content)));
}

function writeFile(context: LoaderContext, path: string, content: string): boolean {
  return tryWriting(
    context,
    () => context.files.ofCaller().write(absolutePath(path), encodeText(content)),
  );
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
        return contentOf(
          context,
          context.files.ofCaller().kind(beside) ? beside : absolutePath(path),
        );
      },
    ),
    fn(
      "writeFileContents(path: string, content: string): boolean",
      "Writes a file, whole or not at all.",
      writeFile,
    ),
    fn(
      "writeFileContentsToWorkDir(path: string, content: string): boolean",
      "The same.",
      writeFile,
    ),
    fn(
      "readFileContentsFromWorkDir(path: string): string",
      "Reads a file, by its path from the root.",
      (context, path) => contentOf(context, absolutePath(path)),
    ),
    fn(
      "fileExistsInWorkDir(path: string): boolean",
      "Whether there is one.",
      (context, path) => kindOf(context, `/${path}`) === "file",
    ),
    fn(
      "getFileTime(path: path): integer",
      "When a file was changed, in seconds since 1970, or 0.",
      modifiedAt,
    ),
    fn(
      "getDirectoryFiles(path: string, namesOnly?: boolean, recursive?: boolean): string[]",
      "The files in a directory, by its path from the root.",
      ({ files }, path, namesOnly, recursive = false) =>
        files.ofCaller().filesUnder(absolutePath(path), recursive).map((file) =>
          namesOnly ? file.replace(/.*\//, "") : file
        ),
    ),
    fn(
      "makeDir(path: string): boolean",
      "Makes a directory.",
      (context, path) =>
        tryWriting(context, () => context.files.ofCaller().makeDirectory(absolutePath(path))),
    ),
    fn(
      "deleteFile(path: string): boolean",
      "Deletes a file or an empty directory.",
      (context, path) =>
        tryWriting(context, () => context.files.ofCaller().remove(absolutePath(path))),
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
    ...(["setWriteDir", "setupUserWriteDir"] as const).map((name) =>
      fn(`${name}(): boolean`, "True, and writes go on to the data folder.", () => true)
    ),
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
