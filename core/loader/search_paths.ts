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
    const rankOf = (path: string) => order.indexOf(this.added.get(path)!);
    return [...this.added.keys()].sort((a, b) => rankOf(a) - rankOf(b));
  }

  get layout(): string {
    return this.layoutName;
  }

  /** Adds a directory, or a zip archive. Returns whether there is one. */
  add(path: string, front: boolean): boolean {
    if (path === "/") return true;
    const found = this.sources.locate(path);
    if (!found) return false;
    const isArchive = found.folder.kind(found.path) === "file";
    const folder = isArchive
      ? folderOfArchive(this.sources.read(path))
      : found.folder.confine(found.path);
    this.remove(path);
    this.added.set(path, folder);
    const { searched, overlays } = this.mounts;
    const entry = { path: isArchive ? "" : found.spelling, folder };
    const afterLayout = this.layoutName === "" ? 0 : 1;
    if (found.isOverlay) overlays.splice(front ? afterLayout : overlays.length, 0, folder);
    else searched.splice(front ? 0 : searched.length, 0, entry);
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
