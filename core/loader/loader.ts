import type { Limits } from "../base/limits.ts";
import type { Log } from "../base/problems/log.ts";
import { LuaError } from "../lua/errors.ts";
import { LuaTable } from "../lua/table.ts";
import type { LuaVm } from "../lua/vm.ts";
import type { OtmlNode } from "../base/otml/node.ts";
import { bytesOf } from "../base/text/bytes.ts";
import { at, FileError, messageOf } from "../base/problems/problem.ts";
import { didYouMean } from "../base/text/suggest.ts";
import { findManifests, type ModuleSource, mountSources } from "./discovery.ts";
import type { Mounts } from "./file_system.ts";
import { type Hook, itemName, LAST_AUTOLOAD_PRIORITY, type Manifest } from "./manifest.ts";
import { Module } from "./module.ts";
import type { ModuleRunner } from "./module_runner.ts";
import { describeLeftover, type Leftover, type Owner } from "./owner.ts";

/** The client's passes: libraries, client, game, mods. Each retries what failed before. */
const AUTOLOAD_PASSES = [99, 499, 999, LAST_AUTOLOAD_PRIORITY];
const MAX_LEFTOVERS_NAMED = 8;

export interface LoaderServices {
  readonly vm: LuaVm;
  readonly log: Log;
  readonly limits: Limits;
  readonly mounts: Mounts;
  readonly runner: ModuleRunner;
  adaptManifest?(manifest: Manifest): Manifest;
  /** Called while the module's code can still run. */
  beforeUnload(owner: Owner): void;
  /** Takes back what the owner did that it does not track itself, and names any leftovers. */
  afterUnload(owner: Owner): Leftover[];
}

export function describeFailure(error: unknown): string {
  const traceback = error instanceof LuaError && error.traceback ? `\n${error.traceback}` : "";
  const message = messageOf(error);
  // The first error that most real mods meet: by custom, these are the names of a client's modules.
  const hint = /attempt to index field '(?:client|game)_\w+' \(a nil value\)$/.test(message)
    ? ". That module is not loaded: a client's own need --client DIR"
    : "";
  return message + hint + traceback;
}

/** The modules of a host, and the order in which they load and unload. */
export class Loader {
  /** Lua's `package.loaded`, which is also `modules`. */
  readonly table = new LuaTable();
  /** In the order in which their loads finished. */
  readonly loaded: Module[] = [];
  /** Told of what a module did not clean up, in place of the warning. */
  onLeftovers: ((module: Module, leftovers: Leftover[]) => void) | undefined;
  readonly #services: LoaderServices;
  readonly #sources: readonly ModuleSource[];
  #modules = new Map<string, Module>();

  constructor(sources: readonly ModuleSource[], services: LoaderServices) {
    this.#sources = sources;
    this.#services = services;
  }

  get all(): Module[] {
    return [...this.#modules.values()];
  }

  find(name: string): Module | undefined {
    return this.#modules.get(name);
  }

  require(name: string): Module {
    const module = this.find(name);
    if (module) return module;
    throw new Error(`There is no module "${name}"${didYouMean(name, this.#modules.keys())}`);
  }

  /** Reads the folders and manifests again. A loaded module stays known, whatever became of it. */
  discover(): void {
    const { mounts, log, vm, limits, adaptManifest = (manifest) => manifest } = this.#services;
    mountSources(this.#sources, mounts, log);
    const found = new Map<string, Module>();
    for (const manifest of findManifests(mounts, log).map(adaptManifest)) {
      const first = found.get(manifest.name)?.manifest.file;
      if (first) {
        log.once(
          "warning",
          `${manifest.file} is skipped: ${first} is named "${manifest.name}" too`,
        );
        continue;
      }
      const module = this.find(manifest.name) ?? new Module(manifest, vm, limits);
      module.manifest = manifest;
      vm.accounts.add(module.owner);
      found.set(module.name, module);
    }
    for (const module of this.all.filter(({ name }) => !found.has(name))) {
      if (module.state === "unloaded") vm.accounts.delete(module.owner);
      else found.set(module.name, module);
    }
    this.#modules = found;
  }

  /** @param wanted Narrows the modules that the pass may start from. */
  autoload(maxPriority: number, wanted = (_module: Module) => true): void {
    const due = this.all.filter(({ manifest: m }) =>
      m.autoload && m.enabled && m.priority <= maxPriority
    );
    due.sort((a, b) => a.manifest.priority - b.manifest.priority);
    for (const module of due) if (wanted(module)) this.load(module);
  }

  autoloadAll(): void {
    for (const maxPriority of AUTOLOAD_PASSES) this.autoload(maxPriority);
    this.explainIdle();
  }

  /** Says why each module that nothing tried to load is not loaded. */
  explainIdle(modules = this.all): void {
    for (const module of modules.filter(({ everTried }) => !everTried)) {
      const { file, enabled } = module.manifest;
      const message = `${file}: ${module.name} is not loaded: ${whyIdle(module)}`;
      this.#services.log.once(enabled ? "warning" : "info", message);
    }
  }

  load(module: Module): boolean {
    if (module.state !== "unloaded") return true;
    const { vm, runner, log } = this.#services;
    const { owner, manifest } = module;
    const isFirstTry = !module.everTried;
    module.everTried = true;
    try {
      if (!manifest.enabled) throw new FileError(manifest, whyIdle(module));
      this.table.set(bytesOf(module.name), module.environment);
      for (const dependency of manifest.dependencies) this.#loadDependency(module, dependency);
      // A dependency may list this module in its load-later.
      if (module.state !== "unloaded") return true;
      module.state = "running";
      [owner.active, owner.sandboxed, owner.strikes] = [true, manifest.sandboxed, 0];
      owner.isClients = manifest.isClients ?? false;
      owner.isLibrary = owner.isClients && !manifest.sandboxed && manifest.scripts.length === 0;
      // A first load has its own time. A later one may be part of a loop that must be stopped.
      if (isFirstTry) vm.meter.apart(() => runner.start(module));
      else runner.start(module);
    } catch (error) {
      const failure = describeFailure(error);
      if (failure !== module.failure) log.error(`Cannot load ${module.name}: ${failure}`);
      module.failure = failure;
      this.#takeBack(module);
      return false;
    }
    module.state = "loaded";
    module.failure = undefined;
    this.loaded.push(module);
    for (const item of manifest.loadLater) {
      const later = this.find(itemName(item));
      if (!later) log.error(at(item, `load-later: ${this.#missing(item)}`));
      else if (later.manifest.enabled) this.load(later);
    }
    return true;
  }

  unload(module: Module): void {
    if (module.state !== "loaded") return;
    const { runner, log, beforeUnload } = this.#services;
    module.state = "unloading";
    beforeUnload(module.owner);
    try {
      runner.stop(module);
    } catch (error) {
      log.error(`While ${module.name} unloads: ${describeFailure(error)}`);
    }
    const leftovers = this.#takeBack(module);
    module.environment.clear();
    this.loaded.splice(this.loaded.indexOf(module), 1);
    if (leftovers.length === 0 || module.manifest.isClients) return;
    if (this.onLeftovers) this.onLeftovers(module, leftovers);
    else log.warn(`${module.name} did not clean up ${summarize(leftovers)}; othost did it`);
  }

  reload(module: Module): boolean {
    const wasLoaded = module.isLoaded;
    this.unload(module);
    module.failure = undefined;
    if (!this.load(module)) return false;
    if (wasLoaded) this.runHook(module, "onReload");
    return true;
  }

  /** Reloads every module that can be unloaded. */
  reloadAll(): void {
    const unloaded: Module[] = [];
    for (let next; (next = this.loaded.findLast((module) => this.canUnload(module)));) {
      this.unload(next);
      unloaded.unshift(next);
    }
    for (const module of unloaded) if (this.load(module)) this.runHook(module, "onReload");
  }

  unloadAll(): void {
    for (const module of this.loaded.toReversed()) this.unload(module);
  }

  canUnload(module: Module): boolean {
    return module.state === "loaded" && module.manifest.reloadable &&
      this.dependentsOf(module).length === 0;
  }

  /** The loaded modules that name it as a dependency. */
  dependentsOf({ name }: Module): Module[] {
    return this.loaded.filter(({ manifest }) =>
      manifest.dependencies.some((d) => itemName(d) === name)
    );
  }

  runHook(module: Module, hook: Hook): void {
    try {
      this.#services.runner.runHook(module, hook);
    } catch (error) {
      this.#services.log.error(`In @${hook} of ${module.name}: ${describeFailure(error)}`);
    }
  }

  #loadDependency(module: Module, item: OtmlNode): void {
    const dependency = this.find(itemName(item));
    // A server has none of the client's modules.
    if (!dependency && module.manifest.isServerSide) return;
    if (!dependency) throw new FileError(item, `missing dependency: ${this.#missing(item)}`);
    if (dependency.isLoaded) return;
    const cycle = this.#pathTo(module, dependency, new Set());
    if (cycle) {
      throw new FileError(item, `dependency cycle: ${[module.name, ...cycle].join(" -> ")}`);
    }
    if (!this.load(dependency)) {
      throw new FileError(item, `its dependency "${dependency.name}" did not load`);
    }
  }

  #missing(item: OtmlNode): string {
    return `there is no module "${itemName(item)}"${
      didYouMean(itemName(item), this.#modules.keys())
    }`;
  }

  /** The names along the dependencies from `from` to `goal`, if they lead there. */
  #pathTo(goal: Module, from: Module | undefined, seen: Set<Module>): string[] | undefined {
    if (from === goal) return [goal.name];
    if (!from || seen.has(from)) return undefined;
    seen.add(from);
    for (const item of from.manifest.dependencies) {
      const rest = this.#pathTo(goal, this.find(itemName(item)), seen);
      if (rest) return [from.name, ...rest];
    }
  }

  #takeBack(module: Module): Leftover[] {
    const { owner } = module;
    const { log, vm, beforeUnload, afterUnload } = this.#services;
    const report = (error: unknown) => log.error(describeFailure(error));
    beforeUnload(owner);
    const leftovers = owner.dispose(report);
    // The onDestroy handlers that just ran may have registered more.
    owner.dispose(report);
    owner.active = false;
    leftovers.push(...afterUnload(owner));
    vm.forget(owner);
    this.table.set(bytesOf(module.name), undefined);
    module.state = "unloaded";
    return leftovers;
  }
}

export function whyIdle({ manifest }: Module): string {
  if (!manifest.enabled) return 'it says "enabled: false"';
  if (!manifest.autoload) return 'add "autoload: true", or make another module depend on it';
  return `its autoload-priority is over ${LAST_AUTOLOAD_PRIORITY}`;
}

function summarize(leftovers: Leftover[]): string {
  const more = leftovers.length - MAX_LEFTOVERS_NAMED;
  return leftovers.slice(0, MAX_LEFTOVERS_NAMED).map(describeLeftover).join(", ") +
    (more > 0 ? ` and ${more} more` : "");
}
