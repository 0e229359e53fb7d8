/** A hidden second host, in which a save is tried before the running version is given up. */
import type { Report } from "../base/problems/log.ts";
import type { Problem } from "../base/problems/problem.ts";
import { type Folder, MAX_FILE_BYTES, walk } from "../base/storage/folder.ts";
import { concernsAuthor } from "../loader/blame.ts";
import type { Module } from "../loader/module.ts";
import { GivenFiles } from "../server/scripts/given_files.ts";
import { Server } from "../server/server.ts";
import { HostCore } from "./host_core.ts";
import { type HostOptions, servicesFor, type Watching } from "./options.ts";
import { assembleServer, type Parts } from "./parts.ts";

function copyFiles(from: Folder, to: Folder): void {
  for (const path of walk(from, "")) {
    if (from.kind(path) !== "file" || from.size(path) > MAX_FILE_BYTES) continue;
    const content = from.read(path);
    if (content) to.write(path, content);
  }
}

export class Understudy {
  private readonly options: HostOptions & Watching;
  /** Made at the first save, and kept, as a client is slow to boot. */
  private parts: Parts | undefined;

  constructor(private readonly live: Parts, options: HostOptions) {
    this.options = {
      ...options,
      profiles: undefined,
      bot: undefined,
      clock: "virtual",
      onVm: undefined,
      onPrint() {},
      onLog() {},
    };
  }

  /**
   * The first error that loading these modules anew would give.
   *
   * @param modules The running host's, in the order in which they loaded.
   */
  objectionTo(modules: readonly Module[]): Problem | undefined {
    const passes = this.parts !== undefined &&
      this.errorOfReload(this.parts, modules) === undefined;
    if (passes) return undefined;
    // What earlier trials have left behind must not be held against this one.
    this.parts = this.start(modules[0].manifest.isServerSide ?? false);
    return this.errorOfReload(this.parts, modules);
  }

  private start(isServer: boolean): Parts {
    if (isServer) {
      const parts = assembleServer(servicesFor(this.options));
      copyFiles(this.live.profiles, parts.profiles);
      new Server(parts, { files: new GivenFiles(this.options.server) }).loadAll();
      return parts;
    }
    const core = new HostCore(this.options);
    copyFiles(this.live.profiles, core.parts.profiles);
    core.start();
    return core.parts;
  }

  /** Has the same other modules loaded as the running host, and the same character logged in. */
  private catchUp({ loader, game }: Parts): void {
    for (const { name } of this.live.loader.loaded) {
      const module = loader.find(name);
      if (module) loader.load(module);
    }
    const { isOnline, character } = this.live.game;
    if (!isOnline) game.logout();
    else if (!game.isOnline) game.login(character.name, character.vocation);
  }

  private errorOfReload(parts: Parts, modules: readonly Module[]): Problem | undefined {
    const { loader, log, clock, mounts } = parts;
    const counterpartOf = ({ manifest }: Module) =>
      loader.all.find((module) => module.manifest.file === manifest.file);
    this.catchUp(parts);
    for (const module of modules.toReversed().map(counterpartOf)) {
      if (module) loader.unload(module);
    }
    loader.discover();
    clock.settle();
    log.forgetRepeats();
    const errors: Report[] = [];
    const hear = (report: Report) => {
      if (report.severity === "error" && concernsAuthor(mounts, loader, report)) {
        errors.push(report);
      }
    };
    log.listeners.add(hear);
    try {
      for (const running of modules) {
        const module = counterpartOf(running);
        if (!module?.manifest.enabled) continue;
        errors.length = 0;
        module.failure = undefined;
        if (!loader.load(module)) return errors[0] ?? module.failure;
        loader.runHook(module, "onReload");
        clock.settle();
        // A version that has errors itself is not worth keeping from one that loads.
        if (errors.length > 0 && !running.loadedWithErrors) return errors[0];
      }
    } finally {
      log.listeners.delete(hear);
    }
  }
}
