import { absolutePath, PathError, withExtension } from "../file_system.ts";
import { encodeText } from "../../base/storage/text_file.ts";
import { fromArray, textOf } from "../../base/text/bytes.ts";
import { fn, type TableDeclaration } from "../../lua/bridge/declare.ts";
import type { Runtime } from "../../host/parts.ts";

/** As in the client, a write that fails is logged and gives false. */
function attempt(rt: Runtime, work: () => unknown): boolean {
  try {
    return work() !== false;
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    rt.owner().checkLog(0);
    rt.log.warn(`${rt.vm.callerPlace()}: ${error.message}`);
    return false;
  }
}

function kindOf(rt: Runtime, path: string): string | undefined {
  try {
    return rt.files().kind(rt.bridge.convert("path", [rt.bridge.toLua(path)], 0) as string);
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
  }
}

export const RESOURCES: TableDeclaration = {
  name: "g_resources",
  doc: "Files. Reads see the module folders, then the caller's data folder. Writes go to the " +
    "data folder. A path to read is relative to the calling file; one to write, to the root.",
  members: [
    fn(
      "fileExists(path: string): boolean",
      "Whether there is such a file.",
      (rt, p) => kindOf(rt, p) === "file",
    ),
    fn(
      "directoryExists(path: string): boolean",
      "Whether there is such a directory.",
      (rt, p) => kindOf(rt, p) === "directory",
    ),
    fn(
      "readFileContents(path: string): string",
      "The bytes of a file. Raises an error if it is missing.",
      (rt, path) => {
        const beside = rt.bridge.convert("path", [rt.bridge.toLua(path)], 0) as string;
        const content = rt.files().read(rt.files().kind(beside) ? beside : absolutePath(path));
        rt.vm.meter.allowString(content.length);
        return textOf(fromArray(content));
      },
    ),
    fn(
      "writeFileContents(path: string, content: string): boolean",
      "Writes a file, whole or not at all.",
      (rt, path, content) =>
        attempt(rt, () => rt.files().write(absolutePath(path), encodeText(content))),
    ),
    fn(
      "makeDir(path: string): boolean",
      "Makes a directory.",
      (rt, path) => attempt(rt, () => rt.files().makeDirectory(absolutePath(path))),
    ),
    fn(
      "deleteFile(path: string): boolean",
      "Deletes a file or an empty directory.",
      (rt, path) => attempt(rt, () => rt.files().remove(absolutePath(path))),
    ),
    fn(
      "listDirectoryFiles(path?: path, fullPaths?: boolean, raw?: boolean, recursive?: boolean): string[]",
      "The names in a directory.",
      (rt, path = "/", fullPaths, _raw, recursive) =>
        recursive
          ? rt.files().filesUnder(path, true).map((file) =>
            fullPaths ? file : file.replace(/.*\//, "")
          )
          : rt.files().list(path).map((name) =>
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
