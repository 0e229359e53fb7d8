/** The only files that modules can reach: the module folders, and each one's own data folder. */
import { LimitError, megabytes } from "../base/limits.ts";
import { FileError } from "../base/problems/errors.ts";
import { isPlainFileName, safeFileName } from "../base/storage/file_names.ts";
import {
  byteOrder,
  type EntryKind,
  findIgnoringCase,
  type Folder,
  MAX_FILE_BYTES,
  spellingOf,
  walk,
} from "../base/storage/folder.ts";
import { fromArray } from "../base/text/bytes.ts";
import type { Located, Mounts } from "./mounts.ts";
import { directoryOf, MISSING_FILE_FIX, PathError, possiblePath } from "./paths.ts";

/** What a file or folder costs besides its content. */
const ENTRY_BYTES = 4096;
const MAX_PATH_DEPTH = 15;

/** How such a file starts. */
const SEALED_FORMS = [
  { mark: "\x1bLJ", form: "compiled for LuaJIT" },
  { mark: "\x1bLuaQ", form: "compiled for Lua 5.1" },
  { mark: "ENC3", form: "encrypted" },
];

/** The two may start differently, as `/mods/hud/a.lua` and `/hud/a.lua` do. */
function differsInCase(path: string, spelling: string): boolean {
  const names = spelling.split("/").reverse();
  return path.split("/").reverse()
    .some((name, i) => name !== names[i] && name.toLowerCase() === names[i]?.toLowerCase());
}

/** Clients are often handed out in such a form, which only their own engine reads. */
function refuseIfSealed(path: string, content: Uint8Array): void {
  const start = fromArray(content.subarray(0, 8));
  const form = SEALED_FORMS.find(({ mark }) => start.startsWith(mark))?.form;
  if (form) throw new PathError(`${path} is ${form}`, { advice: "othost needs its source" });
}

/** The file system as one module sees it. Paths are absolute, from `absolutePath`. */
export class FileSystem {
  private usedBytes: number | undefined;

  /** @param ownFolder Where writes go. Reads find a module's file before a written one. */
  constructor(
    private readonly mounts: Mounts,
    private readonly ownFolder?: Folder,
    readonly limit = 0,
  ) {}

  static dataFolder(profiles: Folder, owner: string): Folder {
    // Names that differ in case get different folders, also where the disk ignores case.
    const folded = owner.replace(/\^|\p{Lu}/gu, (letter) => `^${letter.toLowerCase()}`);
    return profiles.confine(`data/${safeFileName(folded)}`);
  }

  get data(): Folder {
    return this.ownFolder!;
  }

  locate(path: string): Located | undefined {
    const candidates = this.candidates(path);
    for (const ignoresCase of [false, true]) {
      for (const { folder, path, spelling, isOverlay } of candidates) {
        const found = ignoresCase ? findIgnoringCase(folder, path) : folder.kind(path) && path;
        if (found === undefined) continue;
        // A file must have one name on every disk. What a module has written needs none.
        const own = folder === this.ownFolder ? found : spellingOf(folder, found);
        return { folder, path: own, spelling: `${spelling}/${own}`, isOverlay };
      }
    }
  }

  kind(path: string): EntryKind | undefined {
    const found = this.locate(path);
    return path === "/" ? "directory" : found?.folder.kind(found.path);
  }

  list(path: string): string[] {
    const names = this.candidates(path).flatMap(({ folder, path }) => {
      const found = findIgnoringCase(folder, path);
      return found === undefined ? [] : folder.list(found);
    });
    const tops = path === "/" ? this.mounts.modules.keys() : [];
    const grafted = [...this.mounts.grafts.keys()].filter((top) => directoryOf(top) === path)
      .map((top) => top.slice(path.length + 1));
    return [...new Set([...tops, ...grafted, ...names])].sort(byteOrder);
  }

  /** The files under a directory, as absolute paths. */
  filesUnder(path: string, recursive: boolean, depth = 0): string[] {
    return this.list(path).flatMap((name) => {
      const entry = possiblePath(name, path);
      if (entry === undefined) return [];
      const kind = this.kind(entry);
      const descends = kind === "directory" && recursive && depth < MAX_PATH_DEPTH;
      if (descends) return this.filesUnder(entry, true, depth + 1);
      return kind === "file" ? [entry] : [];
    });
  }

  read(path: string): Uint8Array {
    const found = this.locate(path);
    const content = this.hidingRealPath(path, () => found?.folder.read(found.path));
    if (!content) throw new PathError(`${path}: no such file`, { fix: MISSING_FILE_FIX });
    if (found && this.mounts.onWrongCase && differsInCase(path, found.spelling)) {
      this.mounts.onWrongCase(found.spelling);
    }
    return content;
  }

  readText(path: string): string {
    const content = this.read(path);
    refuseIfSealed(path, content);
    // A client's own files, such as its translations, are not the user's to mend.
    const file = this.mounts.isAuthors(path) ? path : undefined;
    return this.mounts.encoding.decode(content, file);
  }

  /** The bytes that Lua gets. What a module wrote itself comes back as it was. */
  readForLua(path: string): Uint8Array {
    const content = this.read(path);
    if (this.locate(path)?.folder === this.ownFolder) return content;
    return this.mounts.encoding.convert(content);
  }

  /** The path within the data folder that stands for `path`. */
  dataPath(path: string): string {
    const parts = path.slice(1).split("/");
    if (parts.length > MAX_PATH_DEPTH || !parts.every((part) => part && isPlainFileName(part))) {
      throw new PathError(`${path}: not a name that a file can have`);
    }
    return findIgnoringCase(this.data, path.slice(1)) ?? path.slice(1);
  }

  /** The same, for a path that is not one of a module's own files. */
  writablePath(path: string): string {
    const existing = this.mounts.inGrafts(path).length > 0 ? undefined : this.locate(path);
    const isShipped = existing && existing.folder !== this.ownFolder &&
      existing.folder.kind(existing.path) === "file";
    if (isShipped) throw new PathError(`${path}: a module's own files are read-only`);
    return this.dataPath(path);
  }

  write(path: string, content: Uint8Array): void {
    const target = this.writablePath(path);
    this.reserve(target, content.length);
    this.hidingRealPath(path, () => this.data.write(target, content));
  }

  /** Adds to a file that is there. `target` is what `writablePath` gave for `path`. */
  append(path: string, target: string, content: Uint8Array): void {
    this.charge(content.length);
    this.hidingRealPath(path, () => this.data.append(target, content));
  }

  makeDirectory(path: string): void {
    if (path === "/") return;
    const target = this.writablePath(path);
    if (!this.data.kind(target)) this.reserve(target, 0);
    this.hidingRealPath(path, () => this.data.makeDirectory(target));
  }

  /** Returns whether there was something to remove. */
  remove(path: string): boolean {
    const target = this.writablePath(path);
    if (!this.data.kind(target)) return false;
    const size = this.data.size(target);
    this.hidingRealPath(path, () => this.data.remove(target));
    if (this.usedBytes !== undefined) this.usedBytes -= ENTRY_BYTES + size;
    return true;
  }

  /** Accounts for a file of the data folder taking a new size. Throws if that is too much. */
  reserve(target: string, size: number): void {
    const { data } = this;
    const newEntries = target.split("/")
      .filter((_, i, parts) => !data.kind(parts.slice(0, i + 1).join("/"))).length;
    const growth = size - data.size(target) + newEntries * ENTRY_BYTES;
    if (size > MAX_FILE_BYTES) {
      throw new LimitError(`file too large: the limit is ${megabytes(MAX_FILE_BYTES)}`);
    }
    this.charge(growth);
  }

  private charge(growth: number): void {
    const { data } = this;
    this.usedBytes ??= walk(data, "").reduce(
      (sum, entry) => sum + ENTRY_BYTES + data.size(entry),
      0,
    );
    if (growth > 0 && this.usedBytes + growth > this.limit) {
      throw new LimitError(
        `too much stored data: the limit is ${megabytes(this.limit)}`,
        "storedBytes",
      );
    }
    this.usedBytes += growth;
  }

  private candidates(path: string): Located[] {
    const data = this.ownFolder
      ? [{ folder: this.ownFolder, path: path.slice(1), spelling: "" }]
      : [];
    return [...this.mounts.candidates(path), ...data, ...this.mounts.inGrafts(path)];
  }

  private hidingRealPath<T>(path: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof FileError ? new PathError(`${path}: ${error.problem.cause}`) : error;
    }
  }
}
