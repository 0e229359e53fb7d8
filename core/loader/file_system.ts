/** The only files that modules can reach: the module folders, and each one's own data folder. */
import type { Encoding } from "../base/encoding/encoding.ts";
import { LimitError, megabytes } from "../base/limits.ts";
import { FileError, ProblemError } from "../base/problems/errors.ts";
import type { Place, Problem } from "../base/problems/problem.ts";
import { DiskFolder } from "../base/storage/disk_folder.ts";
import { pathWithin } from "../base/storage/disk_paths.ts";
import { isPlainFileName, safeFileName } from "../base/storage/file_names.ts";
import {
  byteOrder,
  type EntryKind,
  findIgnoringCase,
  type Folder,
  joinPath,
  MAX_FILE_BYTES,
  spellingOf,
  walk,
} from "../base/storage/folder.ts";
import { fromArray, readable } from "../base/text/bytes.ts";

/** What a file or folder costs besides its content. */
const ENTRY_BYTES = 4096;
const MAX_PATH_DEPTH = 15;
/** A huge one would stall the host outside the VM's watch. */
const MAX_PATH_LENGTH = 4096;
/** How such a file starts. */
const SEALED_FORMS = [
  { mark: "\x1bLJ", form: "compiled for LuaJIT" },
  { mark: "\x1bLuaQ", form: "compiled for Lua 5.1" },
  { mark: "ENC3", form: "encrypted" },
];

export const MISSING_FILE_FIX = "add the file, or correct its name";

/** A path that is not there, or not allowed. The message never shows where the files really are. */
export class PathError extends ProblemError {
  override name = "PathError";
}

/** The absolute form of `path`, which is relative to the directory `base` unless it starts with /. */
export function absolutePath(path: string, base = ""): string {
  if (path.length > MAX_PATH_LENGTH) throw new PathError("the path is too long");
  const forward = readable(path).replaceAll("\\", "/");
  const parts = (forward.startsWith("/") ? forward : `${base}/${forward}`).split("/")
    .filter((part) => part !== "" && part !== ".");
  if (parts.includes("..")) throw new PathError(`"${path}": ".." is not allowed in a path`);
  if (parts.some((part) => /[:\0]/.test(part))) throw new PathError(`"${path}" is not a path here`);
  return `/${parts.join("/")}`;
}

/** Undefined for a path that leads out of the modules' files, or that no file can have. */
export function possiblePath(path: string, base = ""): string | undefined {
  try {
    return absolutePath(path, base);
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
  }
}

export function directoryOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

export function withExtension(path: string, extension: string): string {
  return path.toLowerCase().endsWith(`.${extension.toLowerCase()}`) ? path : `${path}.${extension}`;
}

export function wrongCase(place: Place, spelling: string): Problem {
  return {
    place,
    cause: `the file is ${spelling}: letter case matters on Linux and Android`,
    fix: "write the name as the file has it",
  };
}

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

export interface Located {
  readonly folder: Folder;
  readonly path: string;
  /** The absolute path with the letter case of the files. */
  readonly spelling: string;
  /** Whether it is one of a client's files. */
  readonly isOverlay?: boolean;
}

/** The module folders, each under its own name, and beneath them a client's trees. */
export class Mounts {
  readonly modules = new Map<string, Folder>();
  /** Folders of the author's modules that `addSearchPath` has put at the root. */
  readonly searched: { path: string; folder: Folder }[] = [];
  /** Folders whose content appears at the root. The first that has a path wins. */
  readonly overlays: Folder[] = [];

  /** The author's folders that lie at a deeper path, as a bot's config does. Written copies hide their files. */
  readonly grafts = new Map<string, Folder>();

  /** Told of a file that was read by a name in another letter case than its own. */
  onWrongCase: ((spelling: string) => void) | undefined;

  /** @param encoding How the files that are not Unicode are read. */
  constructor(readonly encoding: Encoding) {}

  get hasClient(): boolean {
    return this.overlays.length > 0;
  }

  /** Whether a path is in the folder of one of the author's modules. */
  isAuthors(path: string): boolean {
    return this.modules.has(path.split("/", 2)[1]) || this.inGrafts(path).length > 0;
  }

  /** What modules call those of these files on disk that are in their folders. */
  pathsOf(diskPaths: readonly string[]): string[] {
    return [...this.modules].flatMap(([name, folder]) => {
      if (!(folder instanceof DiskFolder)) return [];
      return diskPaths.flatMap((path) => pathWithin(folder.root, path) ?? [])
        .map((way) => `/${joinPath(name, way)}`);
    });
  }

  /** Every folder that may hold `path`. */
  candidates(path: string): Located[] {
    // Real mods expect to lie in one of these folders of the client.
    const inClient = /^\/(?:mods|modules)(\/.+)$/s.exec(path)?.[1];
    return [
      ...this.inModule(path),
      ...inClient ? this.inModule(inClient) : [],
      ...this.searched.map((entry) => ({
        folder: entry.folder,
        path: path.slice(1),
        spelling: entry.path,
      })),
      ...this.overlays.map((folder) => ({
        folder,
        path: path.slice(1),
        spelling: "",
        isOverlay: true,
      })),
    ];
  }

  inGrafts(path: string): Located[] {
    return [...this.grafts].filter(([top]) => `${path}/`.startsWith(`${top}/`))
      .map(([top, folder]) => ({
        folder,
        path: path.slice(top.length + 1),
        spelling: top,
        isOverlay: false,
      }));
  }

  private inModule(path: string): Located[] {
    const [, top, ...rest] = path.split("/");
    const name = this.modules.has(top)
      ? top
      : [...this.modules.keys()].find((name) => name.toLowerCase() === top.toLowerCase());
    if (name === undefined) return [];
    return [{ folder: this.modules.get(name)!, path: rest.join("/"), spelling: `/${name}` }];
  }
}

/** The file system as one module sees it. Paths are absolute, from `absolutePath`. */
export class FileSystem {
  private readonly ownFolder: Folder | undefined;
  private usedBytes: number | undefined;

  /** @param data Where writes go. Reads find a module's file before a written one. */
  constructor(private readonly mounts: Mounts, data?: Folder, readonly limit = 0) {
    this.ownFolder = data;
  }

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
      const entry = absolutePath(name.replaceAll(":", "_"), path);
      const kind = this.kind(entry);
      const descends = kind === "directory" && recursive && depth < MAX_PATH_DEPTH;
      return kind === "file" ? [entry] : descends ? this.filesUnder(entry, true, depth + 1) : [];
    });
  }

  read(path: string): Uint8Array {
    const found = this.locate(path);
    const content = this.hidingPlaces(path, () => found?.folder.read(found.path));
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
    if (
      existing && existing.folder !== this.ownFolder &&
      existing.folder.kind(existing.path) === "file"
    ) {
      throw new PathError(`${path}: a module's own files are read-only`);
    }
    return this.dataPath(path);
  }

  write(path: string, content: Uint8Array): void {
    const target = this.writablePath(path);
    this.reserve(target, content.length);
    this.hidingPlaces(path, () => this.data.write(target, content));
  }

  /** Adds to a file that is there. `target` is what `writablePath` gave for `path`. */
  append(path: string, target: string, content: Uint8Array): void {
    this.charge(content.length);
    this.hidingPlaces(path, () => this.data.append(target, content));
  }

  makeDirectory(path: string): void {
    if (path === "/") return;
    const target = this.writablePath(path);
    if (!this.data.kind(target)) this.reserve(target, 0);
    this.hidingPlaces(path, () => this.data.makeDirectory(target));
  }

  /** Returns whether there was something to remove. */
  remove(path: string): boolean {
    const target = this.writablePath(path);
    if (!this.data.kind(target)) return false;
    const size = this.data.size(target);
    this.hidingPlaces(path, () => this.data.remove(target));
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

  private hidingPlaces<T>(path: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof FileError ? new PathError(`${path}: ${error.problem.cause}`) : error;
    }
  }
}
