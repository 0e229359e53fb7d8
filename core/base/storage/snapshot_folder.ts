import { FileError } from "../problems/errors.ts";
import type { DiskFolder } from "./disk_folder.ts";
import { type EntryKind, type Folder, joinPath } from "./folder.ts";

/**
 * A read-only tree whose directories are each listed once, for one that is searched thousands of
 * times. Names that start with a dot, such as `.git`, are not in it.
 */
export class SnapshotFolder implements Folder {
  constructor(
    private readonly disk: DiskFolder,
    private readonly root = "",
    private readonly listings = new Map<string, Map<string, EntryKind>>(),
  ) {}

  describe(path: string): string {
    return this.disk.describe(joinPath(this.root, path));
  }

  kind(path: string): EntryKind | undefined {
    return this.kindOf(joinPath(this.root, path));
  }

  list(path: string): string[] {
    return [...this.listing(joinPath(this.root, path))?.keys() ?? []];
  }

  read(path: string): Uint8Array | undefined {
    return this.kind(path) && this.disk.read(joinPath(this.root, path));
  }

  size(path: string): number {
    return this.kind(path) ? this.disk.size(joinPath(this.root, path)) : 0;
  }

  modified(path: string): number {
    return this.kind(path) ? this.disk.modified(joinPath(this.root, path)) : 0;
  }

  write(path: string): never {
    throw new FileError({ file: this.describe(path) }, "it is read-only");
  }

  append(path: string): never {
    this.write(path);
  }

  makeDirectory(path: string): never {
    this.write(path);
  }

  remove(path: string): never {
    this.write(path);
  }

  confine(path: string): Folder {
    return new SnapshotFolder(this.disk, joinPath(this.root, path), this.listings);
  }

  locked<T>(work: () => T): T {
    return work();
  }

  private kindOf(path: string): EntryKind | undefined {
    if (path === "") return "directory";
    const slash = path.lastIndexOf("/");
    return this.listing(path.slice(0, Math.max(slash, 0)))?.get(path.slice(slash + 1));
  }

  private listing(path: string): Map<string, EntryKind> | undefined {
    if (!this.listings.has(path) && this.kindOf(path) === "directory") {
      const shown = this.disk.entries(path).filter(([name]) => !name.startsWith("."));
      this.listings.set(path, new Map(shown));
    }
    return this.listings.get(path);
  }
}
