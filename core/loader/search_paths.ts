import type { Folder } from "../base/storage/folder.ts";
import { folderOfArchive } from "./archives.ts";
import type { FileSystem } from "./file_system.ts";
import type { Mounts } from "./mounts.ts";
import { absolutePath } from "./paths.ts";

/** The folders whose content appears at the root: a client's, and those that modules add. */
export class SearchPaths {
  /** By the path that each was added under. */
  private readonly added = new Map<string, Folder>();
  private layoutName = "";

  constructor(private readonly mounts: Mounts, private readonly sources: FileSystem) {}

  /** In the order in which they are searched. */
  get all(): string[] {
    const { searched, overlays } = this.mounts;
    const order = [...searched.map(({ folder }) => folder), ...overlays];
    return [...this.added].sort(([, a], [, b]) => order.indexOf(a) - order.indexOf(b)).map((
      [path],
    ) => path);
  }

  get layout(): string {
    return this.layoutName;
  }

  /** Adds a directory, or a zip archive. Returns whether there is one. */
  add(path: string, front: boolean): boolean {
    const found = path === "/" ? undefined : this.sources.locate(path);
    if (!found) return path === "/";
    const isArchive = found.folder.kind(found.path) === "file";
    const folder = isArchive
      ? folderOfArchive(this.sources.read(path))
      : found.folder.confine(found.path);
    this.remove(path);
    this.added.set(path, folder);
    const { searched, overlays } = this.mounts;
    const entry = { path: isArchive ? "" : found.spelling, folder };
    if (!found.isOverlay) searched.splice(front ? 0 : Infinity, 0, entry);
    else overlays.splice(front ? Number(this.layoutName !== "") : Infinity, 0, folder);
    return true;
  }

  remove(path: string): boolean {
    const folder = this.added.get(path);
    if (!folder) return false;
    const { searched, overlays } = this.mounts;
    if (overlays.includes(folder)) overlays.splice(overlays.indexOf(folder), 1);
    else searched.splice(searched.findIndex((entry) => entry.folder === folder), 1);
    if (path === `/layouts/${this.layoutName}`) this.layoutName = "";
    return this.added.delete(path);
  }

  /** Searches `layouts/NAME` first. Returns whether there is such a layout. */
  setLayout(given: string): boolean {
    const name = given.toLowerCase().replaceAll("/", "");
    const path = absolutePath(name, "/layouts");
    const isDefault = name === "" || name === "default";
    if (!isDefault && this.sources.kind(path) !== "directory") return false;
    this.remove(`/layouts/${this.layoutName}`);
    if (!isDefault && this.add(path, true)) this.layoutName = name;
    return true;
  }
}
