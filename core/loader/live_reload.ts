/** Brings the running modules into line with their folders, after files there have changed. */
import { problemOf } from "../base/problems/errors.ts";
import type { Log } from "../base/problems/log.ts";
import { bytesOf } from "../base/text/bytes.ts";
import type { LuaVm } from "../lua/vm.ts";
import type { FileSystem, Mounts } from "./file_system.ts";
import type { Loader } from "./loader.ts";
import { LAST_AUTOLOAD_PRIORITY, readManifest } from "./manifest.ts";
import type { Module } from "./module.ts";
import { LUA_TEST_FILE, type ModuleRunner } from "./module_runner.ts";

/** Editors' scratch files, version control, and tests, none of which a module runs. */
const IGNORED = /\/\.|~$|\.(?:sw[a-p]|tmp|bak|md|ts|js)$|\/\d+$|\/#.*#$/;

export interface Reloadable {
  readonly loader: Loader;
  readonly runner: ModuleRunner;
  readonly mounts: Mounts;
  readonly sources: FileSystem;
  readonly vm: LuaVm;
  readonly log: Log;
}

/** @param diskPaths What has changed, come or gone. */
export function reloadChanged(host: Reloadable, diskPaths: readonly string[]): void {
  const { loader, log, sources } = host;
  const before = host.mounts.pathsOf(diskPaths);
  log.forgetRepeats("error");
  loader.discover();
  const changed = [...new Set([...before, ...host.mounts.pathsOf(diskPaths)])]
    .filter((path) => !IGNORED.test(path) && !LUA_TEST_FILE.test(path));
  const filesOf = (module: Module) =>
    changed.filter((path) => `${path}/`.startsWith(`${module.manifest.directory}/`));
  const stale = new Set<Module>();
  for (const module of loader.loaded.filter((module) => filesOf(module).length > 0)) {
    const isGone = !sources.kind(module.manifest.file);
    if (!isGone && !module.manifest.reloadable) {
      log.info(`${module.name} has changed, but says "reloadable: false"`);
    } else if (isGone || isSound(host, module, filesOf(module))) stale.add(module);
  }
  for (const module of stale) {
    for (const dependent of loader.dependentsOf(module)) stale.add(dependent);
  }
  const order = loader.loaded.filter((module) => stale.has(module));
  for (const module of order.toReversed()) loader.unload(module);
  if (order.length > 0) loader.discover();
  const wasLoaded = new Set(loader.loaded);
  for (const module of order) {
    if (loader.find(module.name) !== module) log.info(`Unloaded ${module.name}`);
    else if (module.manifest.enabled && loader.load(module)) loader.runHook(module, "onReload");
  }
  if (changed.length === 0) return;
  loader.autoload(
    LAST_AUTOLOAD_PRIORITY,
    (m) => !stale.has(m) && (!m.everTried || m.failure !== undefined),
  );
  for (
    const module of loader.all.filter((m) => m.failure && !stale.has(m) && filesOf(m).length > 0)
  ) {
    if (!module.manifest.autoload) loader.load(module);
  }
  loader.explainIdle(loader.all.filter((module) => filesOf(module).length > 0));
  for (const module of loader.loaded.filter((module) => !wasLoaded.has(module))) {
    log.info(`${stale.has(module) ? "Reloaded" : "Loaded"} ${module.name}`);
  }
}

/** Whether the changed files can be read. If not, says so: the running version then stays. */
function isSound(host: Reloadable, module: Module, changed: string[]): boolean {
  const paths = new Set([...module.brokenFiles, ...changed]);
  const broken = [...paths].filter((path) => {
    try {
      if (host.sources.kind(path) === "file") checkSyntax(host, module, path);
    } catch (error) {
      host.log.once("error", problemOf(error));
      return true;
    }
  });
  module.brokenFiles = broken;
  if (broken.length > 0) host.log.info(`${module.name} keeps running as it was`);
  return broken.length === 0;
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
