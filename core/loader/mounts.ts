import type { Encoding } from "../base/encoding/encoding.ts";
import { DiskFolder } from "../base/storage/disk_folder.ts";
import { pathWithin } from "../base/storage/disk_paths.ts";
import { type Folder, joinPath } from "../base/storage/folder.ts";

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
  /** The author's folders at a deeper path, as a bot's config is. Written copies hide their files. */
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

  /** Every folder that may hold `path`. Each `spelling` is still only that of the folder itself. */
  candidates(path: string): Located[] {
    // Real mods expect to lie in one of these folders of the client.
    const inClient = /^\/(?:mods|modules)(\/.+)$/s.exec(path)?.[1];
    const inner = path.slice(1);
    return [
      ...this.inModule(path),
      ...inClient ? this.inModule(inClient) : [],
      ...this.searched.map(({ folder, path: spelling }) => ({ folder, path: inner, spelling })),
      ...this.overlays.map((folder) => ({ folder, path: inner, spelling: "", isOverlay: true })),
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
