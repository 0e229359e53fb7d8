/** Brings the running modules into line with their folders, after files there have changed. */
import { problemOf } from "../base/problems/errors.ts";
import type { Log } from "../base/problems/log.ts";
import type { Problem } from "../base/problems/problem.ts";
import { bytesOf } from "../base/text/bytes.ts";
import type { LuaVm } from "../lua/vm.ts";
import type { FileSystem } from "./file_system.ts";
import type { Loader } from "./loader.ts";
import { LAST_AUTOLOAD_PRIORITY, readManifest } from "./manifest.ts";
import type { Module } from "./module.ts";
import { LUA_TEST_FILE, type ModuleRunner } from "./module_runner.ts";
import type { Mounts } from "./mounts.ts";

/** Editors' and Explorer's own files, version control, and tests, none of which a module runs. */
export const IGNORED =
  /\/\.|~$|\.(?:sw[a-p]|tmp|bak|md|ts|js)$|\/\d+$|\/(?:#.*#|Thumbs\.db|desktop\.ini)$/i;

export interface Reloadable {
  readonly loader: Loader;
  readonly runner: ModuleRunner;
  readonly mounts: Mounts;
  readonly sources: FileSystem;
  readonly vm: LuaVm;
  readonly log: Log;
}

/** Loads these modules anew where it does no harm, and gives the first error. */
export type Rehearsal = (modules: readonly Module[]) => Problem | undefined;

/** @param diskPaths What has changed, come or gone. */
export function reloadChanged(
  host: Reloadable,
  diskPaths: readonly string[],
  rehearse: Rehearsal,
): void {
  const { loader, log, mounts } = host;
  const before = mounts.pathsOf(diskPaths);
  log.forgetRepeats("error");
  discoverBeneath(loader);
  const changed = [...new Set([...before, ...mounts.pathsOf(diskPaths)])]
    .filter((path) => !IGNORED.test(path) && !LUA_TEST_FILE.test(path));
  if (changed.length === 0) return;
  const filesOf = (module: Module) =>
    changed.filter((path) => `${path}/`.startsWith(`${module.manifest.directory}/`));
  const due = loader.loaded.filter((module) => isDue(host, module, filesOf(module), rehearse));
  const stale = withDependents(loader, due);
  for (const module of stale.toReversed()) loader.unload(module);
  if (stale.length > 0) discoverBeneath(loader);
  const wasLoaded = new Set(loader.loaded);
  for (const module of stale) {
    if (loader.find(module.name) !== module) log.info(`Unloaded ${module.name}`);
    else if (module.manifest.enabled && loader.load(module)) loader.runHook(module, "onReload");
  }
  loader.autoload(LAST_AUTOLOAD_PRIORITY, (module) => module.awaitsTry && !stale.includes(module));
  const edited = loader.all.filter((module) => filesOf(module).length > 0);
  for (const module of edited) {
    if (module.failure && !stale.includes(module) && !module.manifest.autoload) loader.load(module);
  }
  loader.explainIdle(edited);
  for (const module of loader.loaded.filter((module) => !wasLoaded.has(module))) {
    const verb = stale.includes(module) ? "Reloaded" : "Loaded";
    log.info(`${verb} ${module.name}${module.loadedWithErrors ? ", with errors" : ""}`);
  }
}

/** A module that runs keeps the manifest that it loaded with: its `@onUnload` fits that code. */
function discoverBeneath(loader: Loader): void {
  const running = new Map(loader.loaded.map((module) => [module, module.manifest]));
  loader.discover();
  for (const [module, manifest] of running) module.manifest = manifest;
}

/** In the order in which they loaded. */
function withDependents(loader: Loader, modules: readonly Module[]): Module[] {
  const all = new Set(modules);
  for (const module of all) {
    for (const dependent of loader.dependentsOf(module)) all.add(dependent);
  }
  return loader.loaded.filter((module) => all.has(module));
}

/** Whether a running module is to be given up. If its new files are no good, says so. */
function isDue(host: Reloadable, module: Module, changed: string[], rehearse: Rehearsal): boolean {
  const { loader, sources, log } = host;
  const paths = [...new Set([...module.refusedFiles, ...changed])];
  if (paths.length === 0) return false;
  if (!sources.kind(module.manifest.file)) return true;
  if (!module.manifest.reloadable) {
    log.info(`${module.name} has changed, but says "reloadable: false"`);
    return false;
  }
  const mistakes = paths.flatMap((path) => syntaxMistakeIn(host, module, path) ?? []);
  const objection = mistakes[0] ?? rehearse(withDependents(loader, [module]));
  if (!objection) return true;
  module.refusedFiles = paths;
  // Another module's save may have been what it waits for, and is no reason to complain again.
  if (changed.length === 0) return false;
  for (const problem of [objection, ...mistakes.slice(1)]) log.once("error", problem);
  log.info(`${module.name} keeps running as it was`);
  return false;
}

function syntaxMistakeIn(host: Reloadable, module: Module, path: string): Problem | undefined {
  try {
    if (host.sources.kind(path) === "file") checkSyntax(host, module, path);
  } catch (error) {
    return problemOf(error);
  }
}

/** Throws if a module's file cannot be parsed. It runs nothing. */
export function checkSyntax(
  { sources, vm, runner }: Reloadable,
  module: Module,
  path: string,
): void {
  const text = () => sources.readText(path);
  if (/\.lua$/i.test(path)) vm.compile(bytesOf(text()), bytesOf(`@${path}`));
  else if (/\.otmod$/i.test(path)) {
    const { hooks } = readManifest(text(), path, () => {});
    for (const hook of Object.values(hooks)) if (hook) runner.compileHook(module, hook);
  } else runner.formats.find(({ pattern }) => pattern.test(path))?.parse(text(), path);
}
