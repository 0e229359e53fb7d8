import { foldedName } from "./file_names.ts";

export type EntryKind = "file" | "directory";

export const MAX_FILE_BYTES = 32 * 1024 * 1024;

/** A tree of files. Paths are relative and use `/`; "" is the folder itself. */
export interface Folder {
  /** How a message names the path. */
  describe(path: string): string;
  kind(path: string): EntryKind | undefined;
  /** The names in a directory, in byte order. Empty if there is no such directory. */
  list(path: string): string[];
  /** Undefined if there is no such file. */
  read(path: string): Uint8Array | undefined;
  /** A reader sees the old content or the new, never a part. Makes the parent directories. */
  write(path: string, content: Uint8Array): void;
  /** Adds to the end of a file that is there, at a cost that does not grow with the file. */
  append(path: string, content: Uint8Array): void;
  makeDirectory(path: string): void;
  /** Removes a file or an empty directory, if it is there. */
  remove(path: string): void;
  /** The size of a file, or 0. */
  size(path: string): number;
  /** When it last changed, in milliseconds since 1970. 0 if that is not known. */
  modified(path: string): number;
  /** A directory of this folder that no path or link leads out of. */
  confine(path: string): Folder;
  /** Runs `work` while no other process does, so that it can read, change and write a file. */
  locked<T>(work: () => T): T;
}

export function joinPath(...parts: string[]): string {
  return parts.filter(Boolean).join("/");
}

export function byteOrder(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** The path as the folder spells it: modules written on Windows get the letter case wrong. */
export function findIgnoringCase(folder: Folder, path: string): string | undefined {
  return folder.kind(path) ? spellingOf(folder, path) : findInListings(folder, path);
}

/** The letter case of a path that is there. A disk that ignores case finds it under any other too. */
export function spellingOf(folder: Folder, path: string): string {
  const otherCase = path === path.toUpperCase() ? path.toLowerCase() : path.toUpperCase();
  const mayDiffer = otherCase !== path && folder.kind(otherCase) !== undefined;
  return mayDiffer ? findInListings(folder, path) ?? path : path;
}

function findInListings(folder: Folder, path: string): string | undefined {
  let found = "";
  for (const part of path.split("/")) {
    const names = folder.list(found);
    const wanted = foldedName(part);
    const name = names.includes(part) ? part : names.find((name) => foldedName(name) === wanted);
    if (name === undefined) return undefined;
    found = joinPath(found, name);
  }
  return folder.kind(found) ? found : undefined;
}

/** The files and directories under `path`, each directory before what it holds. */
export function walk(folder: Folder, path: string, maxDepth = 16): string[] {
  return folder.list(path).flatMap((name) => {
    const entry = joinPath(path, name);
    const descends = maxDepth > 1 && folder.kind(entry) === "directory";
    return descends ? [entry, ...walk(folder, entry, maxDepth - 1)] : [entry];
  });
}
