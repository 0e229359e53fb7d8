import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { absolutePath, possiblePath } from "../paths.ts";
import { fn, type LoaderContext } from "./context.ts";
import { modifiedAt, tryWriting } from "./resources.ts";

const DESKTOP = 1;
const SYSTEMS = ["unknown", "windows", "linux", "darwin"];

function copyFile(context: LoaderContext, from: string, to: string): boolean {
  const files = context.files.ofCaller();
  return tryWriting(context, () => {
    const content = files.read(absolutePath(from));
    context.vm.meter.spend(content.length >> 6);
    files.write(absolutePath(to), content);
  });
}

export const PLATFORM: TableDeclaration<LoaderContext> = {
  name: "g_platform",
  doc:
    "The machine, which is always a desktop. Its files are those of `g_resources`, from the root.",
  members: [
    fn(
      "fileExists(path: string): boolean",
      "Whether there is such a file or directory.",
      ({ files }, given) => {
        const path = possiblePath(given);
        return path !== undefined && files.ofCaller().kind(path) !== undefined;
      },
    ),
    fn(
      "copyFile(from: string, to: string): boolean",
      "Copies a file into the data folder.",
      copyFile,
    ),
    fn(
      "removeFile(path: string): boolean",
      "Deletes one from there.",
      (context, path) =>
        tryWriting(context, () => context.files.ofCaller().remove(absolutePath(path))),
    ),
    fn(
      "getFileModificationTime(path: string): integer",
      "In seconds since 1970, or 0.",
      (context, given) => {
        const path = possiblePath(given);
        return path === undefined ? 0 : modifiedAt(context, path);
      },
    ),
    fn("getTempPath(): string", "`/tmp/`, which is in the data folder.", () => "/tmp/"),
    fn("getOSName(): string", "The kind of system.", () => Deno.build.os),
    fn("getDevice(): table", "Its `type` and `os`, as numbers.", () => ({
      type: DESKTOP,
      os: Math.max(SYSTEMS.indexOf(Deno.build.os), 0),
    })),
    fn("getDeviceShortName(): string", "Empty: no device has styles of its own.", () => ""),
    fn("getOsShortName(): string", "Empty: no system has styles of its own.", () => ""),
    fn("isDesktop(): boolean", "True.", () => true),
    ...(["Mobile", "Browser", "Console"] as const).map((kind) =>
      fn(`is${kind}(): boolean`, "False.", () => false)
    ),
  ],
};
