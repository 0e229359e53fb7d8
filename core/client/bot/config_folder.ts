/** A bot config's folder, as it lies under `/bot`. It is only read. */
import { basename } from "node:path";
import { CommandError } from "../../base/problems/errors.ts";
import { DiskFolder } from "../../base/storage/disk_folder.ts";
import { pathWithin } from "../../base/storage/disk_paths.ts";
import { type Folder, walk } from "../../base/storage/folder.ts";
import { SnapshotFolder } from "../../base/storage/snapshot_folder.ts";
import type { FileSystem } from "../../loader/file_system.ts";
import type { Mounts } from "../../loader/mounts.ts";

export class ConfigFolder {
  readonly name: string;
  /** As Lua knows it. */
  readonly path: string;
  private readonly disk: DiskFolder;

  constructor(directory: string, private readonly mounts: Mounts) {
    this.disk = new DiskFolder(directory, true);
    if (this.disk.kind("") !== "directory") {
      throw new CommandError(`There is no bot config folder ${directory}`);
    }
    if (!this.disk.list("").some((name) => /\.lua$/i.test(name))) {
      throw new CommandError(`${directory} is not a bot config: it has no .lua file of its own`);
    }
    this.name = basename(this.disk.root).replace(/[<>:"\\|?*]|^\.|[. ]$/g, "_");
    this.path = `/bot/${this.name}`;
    this.renew();
  }

  /** Every file, as Lua knows it. */
  get files(): string[] {
    const folder = this.mounted;
    return walk(folder, "").filter((path) => folder.kind(path) === "file")
      .map((path) => `${this.path}/${path}`);
  }

  private get mounted(): Folder {
    return this.mounts.grafts.get(this.path)!;
  }

  has(path: string): boolean {
    return path.startsWith(`${this.path}/`);
  }

  /** Takes in the files that have come and gone. */
  renew(): void {
    this.mounts.grafts.set(this.path, new SnapshotFolder(this.disk));
  }

  /** What Lua calls those of these files on disk that are in it. */
  pathsOf(diskPaths: readonly string[]): string[] {
    return diskPaths.map((path) => pathWithin(this.disk.root, path))
      .flatMap((way) => way ? `${this.path}/${way}` : []);
  }

  /** The files of which the config has saved a copy, and that have been edited since. */
  newerThanCopies({ data }: FileSystem): string[] {
    return this.files.filter((path) =>
      data.kind(path.slice(1)) === "file" &&
      data.modified(path.slice(1)) < this.mounted.modified(path.slice(this.path.length + 1))
    );
  }
}
