/** The scripts and folders that `--server` names. */
import { basename, dirname, join, resolve } from "node:path";
import { CommandError } from "../../base/problems/errors.ts";
import { kindOnDisk } from "../../base/storage/disk_entry.ts";
import { DiskFolder } from "../../base/storage/disk_folder.ts";
import { pathWithin, wayFrom } from "../../base/storage/disk_paths.ts";
import { findIgnoringCase, joinPath } from "../../base/storage/folder.ts";

const MAX_DEPTH = 12;
const SCRIPT = /\.(?:lua|xml|txt)$/i;
/** Disabled and hidden files, and the parts of a server that are not about players' events. */
const SKIPPED =
  /^[.#]|^(?:node_modules|__MACOSX|npcs?|monsters?|spells|weapons|movements|migrations|chatchannels|raids|world)$/i;
/** Declarations for an editor, which would put empty tables in the place of the classes. */
const DECLARATIONS = /^cpplinter\.lua$|\.d\.lua$/i;
/** Newer TFS reads its XML files in the first, and Canary the game's own packets in the second. */
const SERVERS_OWN = /^(?:data\/)?(?:scripts\/xml|modules\/scripts)$/i;

export class GivenFile {
  /** The way from the working folder. Unlike a module's path, it never starts with a slash. */
  readonly name: string;

  constructor(readonly folder: DiskFolder, readonly path: string) {
    this.name = wayFrom(Deno.cwd(), join(folder.root, path));
  }

  read(): Uint8Array {
    return this.folder.read(this.path) ?? new Uint8Array();
  }
}

export interface GivenPath {
  /** For a single script, the `data` folder that it lies in, or else its own folder. */
  readonly folder: DiskFolder;
  /** Set for a single script. */
  readonly script?: string;
}

/** `data/lib/a.lua`, `lib/a.lua` and `a.lua`: what was shipped seldom lies as on the server. */
export function tailsOf(path: string): string[] {
  const parts = path.split(/[/\\]/).filter((part) => /^[^.][^:\0]*$/.test(part));
  return parts.map((_, index) => parts.slice(index).join("/")).slice(-MAX_DEPTH);
}

/** The directories around a path, innermost first, down to "". */
export function directoriesAround(path: string): string[] {
  const parts = path.split("/");
  return parts.map((_, index) => parts.slice(0, index).join("/")).reverse();
}

function givenPath(path: string): GivenPath {
  const folder = new DiskFolder(path, true);
  const kind = kindOnDisk(path);
  if (!kind) throw new CommandError(`There is no server script or folder ${path}`);
  if (kind === "directory") return { folder };
  if (!SCRIPT.test(path)) {
    throw new CommandError(`${path} is not a server script: give a .lua or .xml file, or a folder`);
  }
  const file = Deno.realPathSync(resolve(path));
  const near = [dirname(file), dirname(dirname(file)), dirname(dirname(dirname(file)))];
  const root = near.find((directory) => basename(directory) === "data") ?? near[0];
  return { folder: new DiskFolder(root, true), script: wayFrom(root, file) };
}

function filesUnder(folder: DiskFolder, directory: string, depth: number): GivenFile[] {
  const entries = folder.entries(directory).filter(([name]) =>
    !SKIPPED.test(name) && !DECLARATIONS.test(name)
  );
  // What lies beside a manifest is the client's half.
  const isModule = entries.some(([name]) => /\.otmod$/i.test(name));
  return entries.flatMap(([name, kind]) => {
    const path = joinPath(directory, name);
    if (kind === "file") return isModule ? [] : [new GivenFile(folder, path)];
    return depth < MAX_DEPTH && !SERVERS_OWN.test(path) ? filesUnder(folder, path, depth + 1) : [];
  });
}

export class GivenFiles {
  readonly paths: readonly GivenPath[];
  /** The files of each path, as they were at the last `refresh`. */
  groups: readonly (readonly GivenFile[])[] = [];
  /** All that has been listed or found, by name. */
  private readonly known = new Map<string, GivenFile>();

  /** Throws for a path that is not there. */
  constructor(paths: readonly string[] = []) {
    this.paths = paths.map(givenPath);
  }

  /** The folders in which an edit may concern the server. A script's own may be a huge one. */
  get watched(): { path: string; recursive: boolean }[] {
    return this.paths.map(({ folder: { root }, script }) => ({
      path: root,
      recursive: script === undefined || basename(root) === "data",
    }));
  }

  /** Whether a file on disk has been used, or would be. */
  concerns(diskPath: string): boolean {
    const isInFolder = this.paths.some(({ folder, script }) =>
      script === undefined && pathWithin(folder.root, diskPath) !== undefined
    );
    const isScript = SCRIPT.test(diskPath) && !SKIPPED.test(basename(diskPath));
    return (isInFolder && isScript) || this.known.has(wayFrom(Deno.cwd(), diskPath));
  }

  refresh(): void {
    this.groups = this.paths.map(({ folder, script }) =>
      script === undefined ? filesUnder(folder, "", 0) : [new GivenFile(folder, script)]
    );
    for (const file of this.groups.flat()) this.known.set(file.name, file);
  }

  /**
   * The Lua file that shares the longest tail with a path, and of those the nearest.
   *
   * @param from The name of the file that asks.
   */
  findLua(path: string, from = ""): GivenFile | undefined {
    if (!/\.lua$/i.test(path)) return undefined;
    const asker = this.known.get(from);
    const near = asker
      ? directoriesAround(asker.path).map((at) => ({ folder: asker.folder, at }))
      : [];
    const places = [...near, ...this.paths.map(({ folder }) => ({ folder, at: "" }))];
    for (const tail of tailsOf(path)) {
      for (const { folder, at } of places) {
        const found = findIgnoringCase(folder, joinPath(at, tail));
        if (found === undefined || folder.kind(found) !== "file") continue;
        const file = new GivenFile(folder, found);
        this.known.set(file.name, file);
        if (file.name !== from) return file;
      }
      const ending = `/${tail.toLowerCase()}`;
      const listed = this.groups.flat().find(({ name }) =>
        name !== from && `/${name.toLowerCase()}`.endsWith(ending)
      );
      if (listed) return listed;
    }
  }
}
