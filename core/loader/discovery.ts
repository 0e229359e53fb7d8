/** Finds module folders and their manifests, and says why a folder is not one. */
import { FileError } from "../base/problems/errors.ts";
import type { Log } from "../base/problems/log.ts";
import type { Problem } from "../base/problems/problem.ts";
import { isSamePath } from "../base/storage/disk_paths.ts";
import { type Folder, walk } from "../base/storage/folder.ts";
import { FileSystem } from "./file_system.ts";
import { type Manifest, readManifest } from "./manifest.ts";
import type { Mounts } from "./mounts.ts";
import { PathError } from "./paths.ts";
import { isClutter } from "./project_folders.ts";

const MANIFEST = /^[^.].*\.otmod$/i;

/** A folder of module folders, or one module's folder. */
export interface ModuleSource {
  readonly folder: Folder;
  /** The folder's own name. */
  readonly name: string;
}

/** @returns The names of the folders that were given alone, not among others. */
export function mountSources(sources: readonly ModuleSource[], mounts: Mounts, log: Log): string[] {
  const alone: string[] = [];
  mounts.modules.clear();
  const mount = (name: string, folder: Folder) => {
    const first = mounts.modules.get(name)?.describe("");
    if (first === undefined) mounts.modules.set(name, folder);
    else if (!isSamePath(first, folder.describe(""))) {
      log.once("warning", `${folder.describe("")} is skipped: ${first} has the same folder name`);
    }
  };
  for (const { folder, name } of sources) {
    const entries = folder.list("").filter((entry) => !isClutter(entry));
    const directories = entries.filter((entry) => folder.kind(entry) === "directory");
    const holdsModules = directories.some((entry) => folder.list(entry).some(isManifest));
    const loose = entries.find(isManifest);
    if (loose && !holdsModules) {
      mount(name, folder.confine(""));
      alone.push(name);
      continue;
    }
    if (loose) {
      log.once("warning", {
        cause: `${folder.describe(loose)} is not loaded`,
        advice: "give it a folder",
      });
    }
    for (const entry of directories) mount(entry, folder.confine(entry));
    for (const archive of entries.filter((entry) => /\.(?:zip|rar|7z|otpkg)$/i.test(entry))) {
      log.once("warning", {
        cause: `${folder.describe(archive)} is not loaded`,
        advice: "unpack it first",
      });
    }
  }
  return alone;
}

export function isManifest(name: string): boolean {
  return MANIFEST.test(name);
}

/**
 * The manifests that can be read, in the byte order of their folders' names. An author's module
 * takes the place of the client's of the same name.
 */
export function findManifests(mounts: Mounts, log: Log, named: Iterable<string>): Manifest[] {
  const files = new FileSystem(mounts);
  const usual = files.list("/").flatMap((directory) => {
    const names = files.list(`/${directory}`).filter(isManifest);
    const folder = mounts.modules.get(directory);
    if (names.length === 0 && folder) log.once("warning", whyNoModule(folder));
    return names.map((name) => `/${directory}/${name}`);
  });
  const manifests = [...new Set([...usual, ...named])].flatMap((path) => {
    try {
      const manifest = readManifest(
        files.readText(path),
        path,
        (problem) => log.once("warning", problem),
      );

      return { ...manifest, isClients: files.locate(path)!.isOverlay };
    } catch (error) {
      if (!(error instanceof FileError || error instanceof PathError)) throw error;
      log.once("error", error.problem);
      return [];
    }
  });
  const authors = new Set(manifests.filter((m) => !m.isClients).map(({ name }) => name));
  return manifests.filter(({ isClients, name }) => !isClients || !authors.has(name));
}

function whyNoModule(folder: Folder): Problem | string {
  const entries = walk(folder, "", 4);
  const nested = entries.find((path) => /\.otmod$/i.test(path));
  if (nested) {
    return {
      cause: `${folder.describe(nested)} is not loaded: it is nested too deep`,
      advice: `Move its folder up, beside ${folder.describe("")}`,
    };
  }
  const misnamed = entries.find((path) => /\.otmod\./i.test(path));
  return `${folder.describe("")} is not a module: it has no .otmod file` +
    (misnamed ? ` (${misnamed} must end in .otmod)` : "");
}
