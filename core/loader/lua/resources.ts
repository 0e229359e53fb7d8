import { encodeText } from "../../base/storage/text_file.ts";
import { fromArray, textOf } from "../../base/text/bytes.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import {
  absolutePath,
  baseName,
  directoryOf,
  PathError,
  possiblePath,
  withExtension,
} from "../paths.ts";
import { callersDirectory, fn, type LoaderContext } from "./context.ts";

/** The size that most Linux disks give for a directory. */
const DIRECTORY_BYTES = 4096;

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

function kindOf(context: LoaderContext, given: string): string | undefined {
  const path = possiblePath(given, callersDirectory(context));
  return path && context.files.ofCaller().kind(path);
}

/** Beside the calling file if it is there, and otherwise where a write would have put it. */
function pathOfFile(context: LoaderContext, given: string): string {
  return absolutePath(given, kindOf(context, given) ? callersDirectory(context) : "");
}

/** It keeps a last slash, for a name to be added. */
export function resolvePath(context: LoaderContext, given: string): string {
  const path = absolutePath(given, callersDirectory(context));
  const isOpen = (given === "" || given.endsWith("/")) && path !== "/";
  return isOpen ? `${path}/` : path;
}

function listDirectory(
  context: LoaderContext,
  given = "",
  fullPaths = false,
  fromRoot = false,
  recursive = false,
): string[] {
  const path = possiblePath(given, fromRoot ? "" : callersDirectory(context));
  if (path === undefined) return [];
  const files = context.files.ofCaller();
  const paths = recursive
    ? files.filesUnder(path, true)
    : files.list(path).map((name) => `${path.replace(/\/$/, "")}/${name}`);
  return fullPaths ? paths : paths.map(baseName);
}

/** In seconds since 1970, or 0. */
export function modifiedAt({ files }: LoaderContext, path: string): number {
  const found = files.ofCaller().locate(path);
  return found ? Math.floor(found.folder.modified(found.path) / 1000) : 0;
}

function contentOf({ files, vm, callers }: LoaderContext, path: string): string {
  // Mods come here with `folder .. '/' .. ''`, and on Linux the client raises no error.
  if (files.ofCaller().kind(path) === "directory") {
    callers.warnCaller(`${path} is a directory, so it reads as NUL characters`);
    return "\0".repeat(DIRECTORY_BYTES);
  }
  const content = files.ofCaller().readForLua(path);
  vm.meter.allowString(content.length);
  return vm.meter.loading(path, content.length, () => textOf(fromArray(content)));
}

function noteUnmadeDirectory({ files, log, callers }: LoaderContext, path: string): void {
  const directory = directoryOf(path);
  if (!log.onUnportable || directory === "") return;
  const own = files.ofCaller();
  if (own.data.kind(own.dataPath(directory))) return;
  log.onUnportable(callers.here({
    cause: `the real client does not write ${path} until its directory has been made`,
    fix: `call g_resources.makeDir('${directory}') first`,
  }));
}

function writeFile(context: LoaderContext, given: string, content: string): boolean {
  return tryWriting(context, () => {
    const path = absolutePath(given);
    noteUnmadeDirectory(context, path);
    context.files.ofCaller().write(path, encodeText(content));
  });
}

export const RESOURCES: TableDeclaration<LoaderContext> = {
  name: "g_resources",
  doc: "Files. Reads see the module folders, then the caller's data folder. Writes go to the " +
    "data folder. A path to read is relative to the calling file; one to write, to the root.",
  members: [
    fn(
      "fileExists(path: string): boolean",
      "Whether there is such a file.",
      (context, path) => kindOf(context, path) === "file",
    ),
    fn(
      "directoryExists(path: string): boolean",
      "Whether there is such a directory.",
      (context, path) => kindOf(context, path) === "directory",
    ),
    fn(
      "readFileContents(path: string): string",
      "The bytes of a file. Raises an error if it is missing.",
      (context, path) => contentOf(context, pathOfFile(context, path)),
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
          namesOnly ? baseName(file) : file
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
        tryWriting(context, () => context.files.ofCaller().remove(pathOfFile(context, path))),
    ),
    fn(
      "listDirectoryFiles(path?: string, fullPaths?: boolean, raw?: boolean, recursive?: boolean): string[]",
      "The names in a directory.",
      listDirectory,
    ),
    fn(
      "getFileName(path: string): string",
      "The last part of a path.",
      (_, path) => baseName(path),
    ),
    fn("resolvePath(path: string): string", "The absolute form of a path.", resolvePath),
    fn(
      "guessFilePath(path: string, extension: string): string",
      "Adds an extension that is missing.",
      (_, path, extension) => withExtension(path, extension),
    ),
    fn(
      "isFileType(path: string, extension: string): boolean",
      "Whether a name has an extension.",
      (_, path, extension) => path.endsWith(`.${extension}`),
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
