/** Finds test files, and the modules that each one needs. */
import { dirname, join, resolve } from "node:path";
import { CommandError } from "../../base/problems/errors.ts";
import { kindOnDisk } from "../../base/storage/disk_entry.ts";
import { DiskFolder } from "../../base/storage/disk_folder.ts";
import { isInside, isSamePath } from "../../base/storage/disk_paths.ts";
import { readText } from "../../base/storage/text_file.ts";
import { isManifest } from "../../loader/discovery.ts";
import { itemName, type Manifest, readManifest } from "../../loader/manifest.ts";
import { LUA_TEST_FILE } from "../../loader/module_runner.ts";
import { isClutter, isTestFolder } from "../../loader/project_folders.ts";
import type { TestHostOptions } from "../testing/test_host.ts";
import type { TestFile } from "./session.ts";

const MAX_DEPTH = 12;

/** The test files at or under a path, in the order of their names. */
export function testFilesAt(path: string, skipped: readonly string[] = [], depth = 0): string[] {
  const folder = new DiskFolder(path);
  if (folder.kind("") === "file") return LUA_TEST_FILE.test(path) ? [folder.root] : [];
  if (depth > MAX_DEPTH || (depth > 0 && skipped.some((other) => isSamePath(other, path)))) {
    return [];
  }
  return folder.list("")
    .filter((name) => !isClutter(name))
    .flatMap((name) => testFilesAt(join(path, name), skipped, depth + 1));
}

function manifestNamesIn(directory: string): string[] {
  return new DiskFolder(directory).list("").filter(isManifest);
}

function manifestsIn(directory: string): Manifest[] {
  return manifestNamesIn(directory).flatMap((name) => {
    try {
      return [readManifest(readText(new DiskFolder(directory), name)!, name, () => {})];
    } catch {
      // The host that loads it tells what is wrong with it.
      return [];
    }
  });
}

function moduleFoldersIn(directory: string): string[] {
  return new DiskFolder(directory).list("")
    .filter((name) => !isClutter(name))
    .map((name) => join(directory, name))
    .filter((path) => manifestNamesIn(path).length > 0);
}

/** A folder and those around it, innermost first. */
function lineageOf(directory: string): string[] {
  const parent = dirname(directory);
  return parent === directory ? [directory] : [directory, ...lineageOf(parent)];
}

/** A module's folder, and those beside it that hold what it depends on or loads later. */
function withNeeded(module: string, client: string | undefined): string[] {
  if (client !== undefined && isInside(client, module)) return [module];
  const needed = new Set([module]);
  let siblings: string[] | undefined;
  for (const directory of needed) {
    const names = manifestsIn(directory)
      .flatMap(({ dependencies, loadLater }) => [...dependencies, ...loadLater].map(itemName));
    if (names.length === 0) continue;
    siblings ??= moduleFoldersIn(dirname(module));
    for (const sibling of siblings) {
      if (manifestsIn(sibling).some(({ name }) => names.includes(name))) needed.add(sibling);
    }
  }
  return [...needed];
}

/** The folders from a test's own up to the one that was searched, or to the project's. */
function projectFoldersOf(path: string, searched: string, project: string): string[] {
  const lineage = lineageOf(dirname(path));
  const inner = lineage.findIndex(isTestFolder);
  const outermost = isInside(project, path) ? project : searched;
  const top = Math.max(lineage.findIndex((folder) => isSamePath(folder, outermost)), 0);
  return lineage.slice(0, (inner === top ? top + 1 : top) + 1);
}

export interface Search {
  /** Files and folders. */
  readonly paths: readonly string[];
  /** The folder in which the command was typed. */
  readonly project: string;
  /** Folders that hold none of the author's tests. */
  readonly skipped: readonly string[];
  /** Their `modules` load for every test. */
  readonly options: TestHostOptions;
}

export function findTestFiles({ paths, project, skipped, options }: Search): TestFile[] {
  const found = new Map<string, TestFile>();
  for (const searched of paths.map((path) => resolve(path))) {
    const kind = kindOnDisk(searched);
    if (!kind) throw new CommandError(`There is no file or folder ${searched}`);
    if (kind === "file" && !/\.lua$/i.test(searched)) {
      throw new CommandError(`${searched} is not a Lua file`);
    }
    for (const path of kind === "file" ? [searched] : testFilesAt(searched, skipped)) {
      const module = lineageOf(dirname(path)).find((folder) => manifestNamesIn(folder).length > 0);
      if (module) {
        const modules = [...withNeeded(module, options.client), ...options.modules ?? []];
        found.set(path, { path, options: { ...options, modules } });
        continue;
      }
      const projectFolders = projectFoldersOf(path, searched, project);
      const modules = options.modules ?? projectFolders
        .flatMap((folder) => [join(folder, "modules"), folder])
        .filter((folder) => moduleFoldersIn(folder).length > 0)
        .slice(0, 1);
      found.set(path, { path, options: { ...options, modules }, projectFolders });
    }
  }
  return [...found.values()];
}
