import { basename, dirname, join, resolve, sep } from "node:path";
import { FileError, systemCauseOf } from "../problems/errors.ts";
import { isInside, pathWithin } from "./disk_paths.ts";
import { DiskReads } from "./disk_reads.ts";
import { byteOrder, type EntryKind, type Folder, MAX_FILE_BYTES } from "./folder.ts";
import { HeldFiles, mayBeHeld } from "./held_files.ts";

const LOCK_FILE = ".lock";
const ONE_NAME = /^\w[^/\\]*$/;
const ABANDONED_MS = 3_600_000;
const UNFINISHED = /^\..*\.othost-tmp$/s;

/** A directory on disk. It need not exist until something is written. */
export class DiskFolder implements Folder {
  readonly root: string;
  private readonly held = new HeldFiles();
  private holdsLock = false;

  constructor(root: string, private readonly confined = false) {
    this.root = resolve(root);
  }

  /** Under the working directory it has `/` on Windows too, so that a report is the same everywhere. */
  describe(path: string): string {
    const full = join(this.root, path);
    return (pathWithin(Deno.cwd(), full) ?? full) || ".";
  }

  kind(path: string): EntryKind | undefined {
    const info = this.stat(path);
    return info && kindOf(info);
  }

  size(path: string): number {
    const info = this.stat(path);
    return info?.isFile ? info.size : 0;
  }

  modified(path: string): number {
    return this.stat(path)?.mtime?.getTime() ?? 0;
  }

  list(path: string): string[] {
    if (this.kind(path) !== "directory") return [];
    const names = this.readDirectory(path).map(({ name }) => name);
    for (const name of names) {
      if (UNFINISHED.test(name)) removeIfAbandoned(join(this.root, path, name));
    }
    return names.filter((name) => !UNFINISHED.test(name)).sort(byteOrder);
  }

  /** `list` with each entry's kind. */
  entries(path: string): [name: string, kind: EntryKind][] {
    DiskReads.current?.note(join(this.root, path));
    return this.readDirectory(path)
      .sort((a, b) => byteOrder(a.name, b.name))
      .flatMap((entry): [string, EntryKind][] => {
        // A link has the kind of what it leads to.
        const kind = kindOf(entry) ?? this.kind(join(path, entry.name));
        return kind ? [[entry.name, kind]] : [];
      });
  }

  read(path: string): Uint8Array | undefined {
    const info = this.stat(path);
    if (!info) return undefined;
    const { isFile, size } = info;
    return this.attempt(path, "read the file", (real) => {
      if (!isFile) throw new Error("it is not a plain file");
      if (size > MAX_FILE_BYTES) throw new Error(`it is over ${MAX_FILE_BYTES / 2 ** 20} MB`);
      return Deno.readFileSync(real);
    });
  }

  write(path: string, content: Uint8Array): void {
    this.attempt(path, "save the file", (allowed) => {
      // A link stays one: the file that it leads to is replaced.
      const real = followLinks(allowed);
      Deno.mkdirSync(dirname(real), { recursive: true });
      const unfinished = join(dirname(real), `.${Deno.pid}.othost-tmp`);
      try {
        const mode = this.stat(path)?.mode ?? undefined;
        using file = Deno.openSync(unfinished, { write: true, create: true, truncate: true, mode });
        for (let done = 0; done < content.length;) done += file.writeSync(content.subarray(done));
        file.syncSync();
        Deno.renameSync(unfinished, real);
      } catch (error) {
        if (statOrNothing(unfinished)) Deno.removeSync(unfinished);
        throw error;
      }
    });
  }

  append(path: string, content: Uint8Array): void {
    this.attempt(path, "save the file", (real) => {
      Deno.writeFileSync(real, content, { append: true, create: false });
    });
  }

  makeDirectory(path: string): void {
    this.attempt(path, "make the folder", (real) => Deno.mkdirSync(real, { recursive: true }));
  }

  remove(path: string): void {
    if (!this.kind(path)) return;
    this.attempt(path, "delete it", () => Deno.removeSync(join(this.root, path)));
  }

  confine(path: string): Folder {
    return new DiskFolder(join(this.root, path), true);
  }

  locked<T>(work: () => T): T {
    if (this.holdsLock) return work();
    // The system drops the lock when its process dies, so a crash leaves nothing stale.
    using lock = this.attempt("", "write in the folder", (real) => {
      Deno.mkdirSync(real, { recursive: true });
      return Deno.openSync(join(real, LOCK_FILE), { write: true, create: true });
    });
    lock.lockSync(true);
    this.holdsLock = true;
    try {
      return work();
    } finally {
      this.holdsLock = false;
    }
  }

  private readDirectory(path: string): Deno.DirEntry[] {
    return this.attempt(path, "list the folder", (real) => [...Deno.readDirSync(real)]);
  }

  private stat(path: string): Deno.FileInfo | undefined {
    const full = join(this.root, path);
    DiskReads.current?.note(full);
    // Most of a module's files lie right in its folder, where only a link of that name could lead out.
    if (ONE_NAME.test(path)) {
      const own = statOrNothing(full, Deno.lstatSync);
      if (!own?.isSymlink) return own;
    }
    const info = statOrNothing(full);
    return info && (!this.confined || this.realPath(path) !== undefined) ? info : undefined;
  }

  /** The path on disk, unless its links lead out of bounds. */
  private realPath(path: string): string | undefined {
    const full = join(this.root, path);
    if (!this.confined) return full;
    const real = followLinks(full);
    // A path under the root with no link on the way needs no second look.
    const isPlain = real === full && full.startsWith(this.root + sep);
    return isPlain || isInside(followLinks(this.root), real) ? real : undefined;
  }

  private attempt<T>(path: string, action: string, work: (realPath: string) => T): T {
    try {
      const real = this.realPath(path);
      if (real === undefined) throw new Error("the path leads out of its folder");
      return this.held.retry(`${action} ${path}`, () => work(real));
    } catch (error) {
      const hint = mayBeHeld(error) ? " (another program may have it open)" : "";
      throw new FileError(
        { file: this.describe(path) },
        `cannot ${action}: ${systemCauseOf(error)}${hint}`,
      );
    }
  }
}

function kindOf({ isFile, isDirectory }: Deno.FileInfo | Deno.DirEntry): EntryKind | undefined {
  if (isFile) return "file";
  return isDirectory ? "directory" : undefined;
}

/** The half-written copy that a killed process has left. */
function removeIfAbandoned(path: string): void {
  try {
    if (Date.now() - Deno.statSync(path).mtime!.getTime() > ABANDONED_MS) Deno.removeSync(path);
  } catch {
    // It is gone already, or the folder is read-only. It does no harm where it is.
  }
}

function statOrNothing(path: string, stat = Deno.statSync): Deno.FileInfo | undefined {
  try {
    return stat(path);
  } catch (error) {
    // A missing Deno permission is the embedder's mistake; it must not pass for a missing file.
    if (error instanceof Deno.errors.NotCapable) throw error;
    return undefined;
  }
}

/** Like `realpath`, for a path whose last parts may not exist yet. */
function followLinks(path: string): string {
  try {
    return Deno.realPathSync(path);
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    return dirname(path) === path ? path : join(followLinks(dirname(path)), basename(path));
  }
}
