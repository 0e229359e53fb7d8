import { bytesOf, fromArray, textOf, toArray } from "../../base/text/bytes.ts";
import { crc32Of, hashOf } from "../../base/text/hashes.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { stringAt } from "../../lua/library/arguments.ts";
import { LuaTable } from "../../lua/table.ts";
import { unzip, zip } from "../archives.ts";
import { absolutePath } from "../paths.ts";
import { fn, type LoaderContext } from "./context.ts";

function sha256Of(content: Uint8Array): string {
  return hashOf("sha256", content);
}

/** Empty if there is no such file. */
function digestOfFile(
  { files, vm }: LoaderContext,
  path: string,
  digest: (content: Uint8Array) => string,
): string {
  if (files.ofCaller().kind(path) !== "file") return "";
  const content = files.ofCaller().read(path);
  vm.meter.spend(content.length >> 6);
  return digest(content);
}

function checksumsOfAll(context: LoaderContext): LuaTable {
  const table = new LuaTable();
  for (const path of context.files.ofCaller().filesUnder("/", true)) {
    table.set(bytesOf(path), digestOfFile(context, path, crc32Of));
  }
  return table;
}

function createArchive({ vm }: LoaderContext, contents: LuaTable): string {
  const entries = contents.entries()
    .map(([name, content]) => [stringAt([name], 0), stringAt([content], 0)])
    .filter(([name, content]) => name !== "" && content !== "");
  if (entries.length === 0) return "";
  vm.meter.allowString(entries.reduce((sum, [, content]) => sum + content.length, 0));
  const files = new Map<string, Uint8Array>();
  for (const [name, content] of entries) {
    files.set(textOf(name).replace(/^\//, ""), toArray(content));
  }
  return textOf(fromArray(zip(files)));
}

/** As in the client, a short string is taken for a path. */
const SHORTEST_ARCHIVE = 64;

function decompressArchive({ vm, bridge, files }: LoaderContext, dataOrPath: string): LuaTable {
  const bytes = bytesOf(dataOrPath);
  const archive = bytes.length < SHORTEST_ARCHIVE
    ? files.ofCaller().read(bridge.convert("path", [bytes], 0) as string)
    : toArray(bytes);
  const table = new LuaTable();
  for (const [name, content] of unzip(archive)) {
    vm.meter.allowString(content.length);
    table.set(bytesOf(name.replaceAll("\\", "/")), fromArray(content));
  }
  return table;
}

export const PACKED_FILES: TableDeclaration<LoaderContext> = {
  name: "g_resources",
  doc: "Checksums and zip archives.",
  members: [
    fn(
      "fileChecksum(path: path): string",
      "A file's CRC-32, or an empty string.",
      (context, path) => digestOfFile(context, path, crc32Of),
    ),
    fn("filesChecksums(): table<string,string>", "That of every file, by path.", checksumsOfAll),
    fn(
      "fileSha256(path: path): string",
      "A file's SHA-256, or an empty string.",
      (context, path) => digestOfFile(context, path, sha256Of),
    ),
    fn(
      "fileSha256InWorkDir(path: string): string",
      "The same, from the root.",
      (context, path) => digestOfFile(context, absolutePath(path), sha256Of),
    ),
    fn("createArchive(files: table): string", "A zip archive of contents by name.", createArchive),
    fn(
      "decompressArchive(dataOrPath: string): table<string,string>",
      "The reverse.",
      decompressArchive,
    ),
    fn("isLoadedFromArchive(): boolean", "False: the files are in folders.", () => false),
    fn("isLoadedFromMemory(): boolean", "False.", () => false),
  ],
};
