/** One file or folder on disk, by its whole path. */
import { basename, dirname } from "node:path";
import { DiskFolder } from "./disk_folder.ts";
import type { EntryKind } from "./folder.ts";
import { encodeText } from "./text_file.ts";

export function kindOnDisk(path: string): EntryKind | undefined {
  return new DiskFolder(path).kind("");
}

/** How a message names it. */
export function shownPath(path: string): string {
  return new DiskFolder(path).describe("");
}

/** Whole or not at all. Throws a `FileError`. */
export function saveText(path: string, text: string): void {
  new DiskFolder(dirname(path)).write(basename(path), encodeText(text));
}
