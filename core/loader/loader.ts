import type { Limits } from "../base/limits.ts";
import type { OtmlNode } from "../base/otml/node.ts";
import { FileError, ProblemError, problemOf } from "../base/problems/errors.ts";
import type { Log } from "../base/problems/log.ts";
import { printProblem, type Problem } from "../base/problems/problem.ts";
import { bytesOf } from "../base/text/bytes.ts";
import { nearest } from "../base/text/suggest.ts";
import { LuaTable } from "../lua/table.ts";
import type { LuaVm } from "../lua/vm.ts";
import { findManifests, type ModuleSource, mountSources } from "./discovery.ts";
import { failureOf } from "./failure.ts";
import { type Hook, itemName, type Manifest, PASSES } from "./manifest.ts";
import { Module } from "./module.ts";
import type { ModuleRunner } from "./module_runner.ts";
import { idleProblem, whyDisabled } from "./module_state.ts";
import type { Mounts } from "./mounts.ts";
import { type Leftover, listLeftovers, type Owner } from "./owner.ts";

const MISSING_MODULE = { fix: "add that module", mayNeedClient: true };

export interface LoaderServices {
  readonly vm: LuaVm;
  readonly log: Log;
  readonly limits: Limits;
  readonly mounts: Mounts;
  readonly runner: ModuleRunner;
  adaptManifest?(manifest: Manifest): Manifest;
}

export interface LoaderObserver {
  /** Told of a name that no module has. */
  onMiss(name: string): void;
  beforePass(maxPriority: number): void;
}

/** The modules of a host, and the order in which they load and unload. */
export class Loader {
  /** Lua's `package.loaded`, which is also `modules`. */
  readonly table = new LuaTable();
  /** In the order in which their loads finished. */
  readonly loaded: Module[] = [];
  /** Those that `summon` has made. */
  private readonly standIns = new Set<Module>();
  /** Told of what a module did not clean up, in place of the warning. */
  onLeftovers: ((module: Module, leftovers: Leftover[]) => void) | undefined;
  observer: LoaderObserver | undefined;
  /** Called while the module's code can still run. */
  readonly beforeUnload: ((owner: Owner) => void)[] = [];
  /** Each takes back what the owner did that it does not track itself, and names any leftovers. */
  readonly afterUnload: ((owner: Owner) => Leftover[] | void)[] = [];
  /** Gives the manifest of a stand-in for a module that is named and not there. */
  standInFor = (_name: string): Manifest | undefined => undefined;
  /** The manifests that were named one by one. */
  private readonly named = new Set<string>();
  private modules = new Map<string, Module>();

  constructor(
    private readonly sources: readonly ModuleSource[],
    private readonly services: LoaderServices,
  ) {}

  get all(): Module[] {
    return [...this.modules.values()];
  }

  find(name: string): Module | undefined {
    const module = this.modules.get(name);
    if (!module) this.observer?.onMiss(name);
    return module;
  }

  /** The module of that name, or else a stand-in for it. */
  summon(name: string): Module | undefined {
    const { vm, limits } = this.services;
    const manifest = this.find(name) ? undefined : this.standInFor(name);
    if (manifest) {
      const module = new Module(manifest, vm, limits);
      vm.accounts.add(module.owner);
      this.standIns.add(module);
      this.modules.set(name, module);
    }
    return this.find(name);
  }

  require(name: string): Module {
    const module = this.summon(name);
    if (module) return module;
    throw new ProblemError(`There is no module "${name}"`, {
      suggestion: nearest(name, this.modules.keys()),
      ...MISSING_MODULE,
    });
  }

  /** Reads the folders and manifests again. A loaded module stays known, whatever became of it. */
  discover(): void {
    const { mounts, log, vm, limits, adaptManifest = (manifest) => manifest } = this.services;
    const alone = mountSources(this.sources, mounts, log);
    const found = new Map<string, Module>();
    for (const manifest of findManifests(mounts, log, this.named).map(adaptManifest)) {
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
      module.standsAside = mounts.hasClient && !manifest.withClient &&
        !alone.includes(manifest.directory.slice(1));
      vm.accounts.add(module.owner);
      found.set(module.name, module);
    }
    for (const module of this.all.filter(({ name }) => !found.has(name))) {
      if (module.state === "unloaded") vm.accounts.delete(module.owner);
      else found.set(module.name, module);
    }
    this.modules = found;
  }

  /** Takes in a manifest that does not lie where the others do. */
  discoverOne(path: string): Module | undefined {
    const isFor = ({ manifest }: Module) => manifest.file.toLowerCase() === path.toLowerCase();
    if (!this.all.some(isFor)) this.named.add(path);
    this.discover();
    const module = this.all.find(isFor);
    if (!module) this.named.delete(path);
    return module;
  }

  /** @param wanted Narrows the modules that the pass may start from. */
  autoload(maxPriority: number, wanted = (_module: Module) => true): void {
    this.observer?.beforePass(maxPriority);
    const due = this.all.filter(({ manifest, standsAside }) =>
      manifest.autoload && manifest.enabled && !standsAside && manifest.priority <= maxPriority
    );
    due.sort((a, b) => a.manifest.priority - b.manifest.priority);
    for (const module of due) if (wanted(module)) this.load(module);
  }

  autoloadAll(): void {
    for (const maxPriority of Object.values(PASSES)) this.autoload(maxPriority);
    this.explainIdle();
  }

  /** Says why each module that nothing tried to load is not loaded, unless it stands aside. */
  explainIdle(modules = this.all): void {
    for (const module of modules.filter((m) => !m.everTried && !m.standsAside)) {
      this.services.log.once(module.manifest.enabled ? "warning" : "info", idleProblem(module));
    }
  }

  load(module: Module): boolean {
    if (module.state !== "unloaded") return true;
    const { log } = this.services;
    const { manifest } = module;
    const isFirstTry = !module.everTried;
    module.everTried = true;
    try {
      if (!manifest.enabled) throw new FileError(manifest, whyDisabled(manifest));
      this.table.set(bytesOf(module.name), module.environment);
      for (const dependency of manifest.dependencies) this.loadDependency(module, dependency);
      // A dependency may list this module in its load-later.
      if (module.state !== "unloaded") return true;
      this.start(module, isFirstTry);
    } catch (error) {
      const failure = this.failure(error, module);
      const isNews = !module.failure || printProblem(failure) !== printProblem(module.failure);
      if (isNews) log.error({ ...failure, during: `Cannot load ${module.name}` });
      module.failure = failure;
      this.takeBack(module);
      return false;
    }
    module.state = "loaded";
    module.failure = undefined;
    this.loaded.push(module);
    for (const item of manifest.loadLater) {
      const later = this.summon(itemName(item));
      if (!later) log.error(problemOf(this.missing(item, "load-later")));
      else if (later.manifest.enabled) this.load(later);
    }
    return true;
  }

  unload(module: Module): void {
    if (module.state !== "loaded") return;
    const { runner, log } = this.services;
    // What then goes wrong in its `terminate` only follows from what was told already.
    const isHalfThere = module.loadedWithErrors && !module.manifest.isClients;
    module.state = "unloading";
    module.refusedFiles = [];
    for (const prepare of this.beforeUnload) prepare(module.owner);
    let isExcused = false;
    try {
      runner.stop(module);
    } catch (error) {
      if (isHalfThere) isExcused = true;
      else log.error({ ...this.failure(error, module), during: `While ${module.name} unloads` });
    }
    const leftovers = this.takeBack(module);
    module.environment.clear();
    this.loaded.splice(this.loaded.indexOf(module), 1);
    if (leftovers.length === 0 || module.manifest.isClients || isExcused) return;
    if (this.onLeftovers) this.onLeftovers(module, leftovers);
    else log.warn(`${module.name} did not clean up ${listLeftovers(leftovers)}; othost did it`);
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
    while (true) {
      const next = this.loaded.findLast((module) => this.canUnload(module));
      if (!next) break;
      this.unload(next);
      unloaded.unshift(next);
    }
    for (const module of unloaded) if (this.load(module)) this.runHook(module, "onReload");
  }

  unloadAll(): void {
    const newestFirst = this.loaded.toReversed();
    // A stand-in may have loaded after the module that uses it.
    for (const module of newestFirst) if (!this.standIns.has(module)) this.unload(module);
    for (const module of newestFirst) this.unload(module);
  }

  /** Unloads the author's modules, and those of the client that have loaded after any of them. */
  unloadAuthors(): void {
    const first = this.loaded.findIndex(({ manifest }) => !manifest.isClients);
    if (first < 0) return;
    for (const module of this.loaded.slice(first).reverse()) this.unload(module);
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
      this.services.runner.runHook(module, hook);
    } catch (error) {
      this.services.log.error({
        ...this.failure(error, module),
        during: `In @${hook} of ${module.name}`,
      });
    }
  }

  private start(module: Module, isFirstTry: boolean): void {
    const { vm, runner, log } = this.services;
    const { owner, manifest } = module;
    module.state = "running";
    owner.active = true;
    owner.sandboxed = manifest.sandboxed;
    owner.strikes = 0;
    owner.isClients = manifest.isClients ?? false;
    owner.isLibrary = owner.isClients && !manifest.sandboxed && manifest.scripts.length === 0;
    const errorsBefore = log.errorCount;
    // A first load has its own time. A later one may be part of a loop that must be stopped.
    if (isFirstTry) vm.meter.apart(() => runner.start(module));
    else runner.start(module);
    module.loadedWithErrors = log.errorCount > errorsBefore;
  }

  private loadDependency(module: Module, item: OtmlNode): void {
    const dependency = this.summon(itemName(item));
    // A server has none of the client's modules.
    if (!dependency && module.manifest.isServerSide) return;
    if (!dependency) throw this.missing(item, "missing dependency");
    if (dependency.isLoaded) return;
    const cycle = this.pathTo(module, dependency, new Set());
    if (cycle) {
      throw new FileError(item, `dependency cycle: ${[module.name, ...cycle].join(" -> ")}`, {
        fix: "move one of these dependencies to load-later",
      });
    }
    if (!this.load(dependency)) {
      throw new FileError(item, `its dependency "${dependency.name}" did not load`, {
        fix: "mend that module first",
      });
    }
  }

  private missing(item: OtmlNode, role: string): FileError {
    const name = itemName(item);
    const suggestion = nearest(name, this.modules.keys());
    return new FileError(item, `${role}: there is no module "${name}"`, {
      suggestion,
      ...MISSING_MODULE,
    });
  }

  private failure(error: unknown, { name }: Module): Problem {
    return { ...failureOf(error, this.services.mounts), owner: name };
  }

  /** The names along the dependencies from `from` to `goal`, if they lead there. */
  private pathTo(goal: Module, from: Module | undefined, seen: Set<Module>): string[] | undefined {
    if (from === goal) return [goal.name];
    if (!from || seen.has(from)) return undefined;
    seen.add(from);
    for (const item of from.manifest.dependencies) {
      const rest = this.pathTo(goal, this.find(itemName(item)), seen);
      if (rest) return [from.name, ...rest];
    }
  }

  private takeBack(module: Module): Leftover[] {
    const { owner } = module;
    const { log, vm } = this.services;
    const report = (error: unknown) => log.error(this.failure(error, module));
    for (const prepare of this.beforeUnload) prepare(owner);
    const leftovers = owner.dispose(report);
    // The onDestroy handlers that just ran may have registered more.
    owner.dispose(report);
    owner.active = false;
    for (const takeBack of this.afterUnload) leftovers.push(...takeBack(owner) ?? []);
    vm.forget(owner);
    this.table.set(bytesOf(module.name), undefined);
    module.state = "unloaded";
    return leftovers;
  }
}
