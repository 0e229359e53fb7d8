/** Runs a client's start script in two halves: the client itself, and then the pass for mods. */
import { Encoding } from "../base/encoding/encoding.ts";
import type { Family } from "../base/family.ts";
import { Log } from "../base/problems/log.ts";
import { bytesOf } from "../base/text/bytes.ts";
import type { Callers } from "../loader/callers.ts";
import { findManifests, type ModuleSource, mountSources } from "../loader/discovery.ts";
import { failureOf } from "../loader/failure.ts";
import type { FileSystem } from "../loader/file_system.ts";
import type { Loader } from "../loader/loader.ts";
import { type Manifest, PASSES } from "../loader/manifest.ts";
import { Mounts } from "../loader/mounts.ts";
import type { LuaClosure } from "../lua/fengari/internals.ts";
import { PausableCall } from "../lua/pausable_call.ts";
import { LuaTable } from "../lua/table.ts";
import { isClosure } from "../lua/values.ts";
import type { LuaVm } from "../lua/vm.ts";
import { describeFamily } from "./recognise.ts";

const START_SCRIPT = "/init.lua";
/** Each pass, and the modules that must be there after it. */
const USUAL_ORDER = [
  [PASSES.libraries, "corelib", "gamelib"],
  [PASSES.client, "client"],
  [PASSES.game, "game_interface"],
] as const;

export interface BootServices {
  readonly vm: LuaVm;
  readonly log: Log;
  readonly callers: Callers;
  readonly mounts: Mounts;
  readonly sources: FileSystem;
  readonly loader: Loader;
}

export class Boot {
  private script: PausableCall | undefined;
  /** The pass that the script has asked for, and that waits. */
  private waitingPass = 0;

  /** The names of the modules that the client has looked for in vain. */
  private readonly missed = new Set<string>();
  /** Whether a pass over the mods has begun where the script could not be paused. */
  private hasPassedMods = false;

  constructor(private readonly services: BootServices, private readonly family: Family) {}

  /**
   * Whether all up to the pass over the mods goes the same way with these modules as without.
   * Before `loadClient` it can only go by the client's modules that have been discovered.
   */
  isUnaffectedBy(modules: readonly ModuleSource[]): boolean {
    const { loader, sources } = this.services;
    const silent = new Log(() => {});

    const alone = new Mounts(new Encoding(undefined, silent));
    mountSources(modules, alone, silent);
    const hidesFiles = [...alone.modules.keys()].some((name) => sources.kind(`/${name}`));
    const comesEarly = ({ name, autoload, priority }: Manifest) =>
      (autoload && priority <= PASSES.game) || this.missed.has(name) ||
      loader.all.some((module) => module.name === name);
    return !this.hasPassedMods && !hidesFiles && !findManifests(alone, silent, []).some(comesEarly);
  }

  /** With the modules discovered, goes as far as the script's first pass over the mods. */
  loadClient(): void {
    const { loader, sources } = this.services;
    loader.observer = {
      onMiss: (name) => this.missed.add(name),
      beforePass: (maxPriority) => this.pauseBeforeMods(maxPriority),
    };
    if (sources.kind(START_SCRIPT)) this.unlessScriptFails(() => this.startScript());
    else this.loadInUsualOrder();
    loader.observer = undefined;
  }

  /** Runs the rest of the script, then loads whatever that has left out. */
  loadMods(): void {
    const { loader, log } = this.services;
    const { script } = this;
    if (script?.isPaused) {
      loader.autoload(this.waitingPass);
      this.unlessScriptFails(() => script.run());
    }
    this.script = undefined;
    loader.autoload(PASSES.mods, ({ everTried }) => !everTried);
    loader.explainIdle(loader.all.filter(({ manifest }) => !manifest.isClients));
    log.info(describeFamily(this.family));
  }

  private startScript(): void {
    const { vm, sources, callers } = this.services;
    const source = bytesOf(sources.readText(START_SCRIPT));
    const chunk = vm.compile(source, `@${START_SCRIPT}`, callers.clientOwner, vm.globals);
    this.runToMods(chunk);
    if (!this.hasPassedMods) this.cancelUpdate();
    if (!this.hasPassedMods) this.stopWaiting();
  }

  private runToMods(body: LuaClosure): void {
    this.script = new PausableCall(this.services.vm, body);
    this.script.run();
  }

  /** As its Cancel button does. The updater then runs the rest of the script. */
  private cancelUpdate(): void {
    const updater = this.services.vm.globals.get("Updater");
    const abort = updater instanceof LuaTable ? updater.get("abort") : undefined;
    if (isClosure(abort)) this.runToMods(abort);
  }

  /** A script may leave the loading to an answer that never comes. */
  private stopWaiting(): void {
    const { loader, log } = this.services;
    if (loader.find("game_interface")?.everTried !== false) return;
    log.info("The client's start script has not loaded the game, so the usual order takes over");
    // Its window would cover the screen.
    const updater = loader.find("updater");
    if (updater) loader.unload(updater);
    this.loadInUsualOrder();
  }

  private pauseBeforeMods(maxPriority: number): void {
    if (maxPriority <= PASSES.game || this.hasPassedMods) return;
    this.waitingPass = maxPriority;
    this.script?.pause();
    this.hasPassedMods = true;
  }

  private unlessScriptFails(work: () => void): void {
    const { log, mounts } = this.services;
    try {
      work();
    } catch (error) {
      log.error({ ...failureOf(error, mounts), during: "The client's start script failed" });
      this.loadInUsualOrder();
    }
  }

  private loadInUsualOrder(): void {
    const { loader } = this.services;
    for (const [priority, ...names] of USUAL_ORDER) {
      loader.autoload(priority);
      for (const module of names.flatMap((name) => loader.find(name) ?? [])) loader.load(module);
    }
  }
}
