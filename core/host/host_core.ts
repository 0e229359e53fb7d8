import { RealClock, VirtualClock } from "../base/clock/clock.ts";
import { CommandError } from "../base/problems/errors.ts";
import { Bot } from "../client/bot/bot.ts";
import { Checkout } from "../client/checkout.ts";
import { gameCommands } from "../game/commands.ts";
import { keybindCommands } from "../keybinds/commands/console.ts";
import { moduleCommands } from "../loader/commands.ts";
import type { ModuleSource } from "../loader/discovery.ts";
import { profilerCommand } from "../loader/profiler/command.ts";
import { serverCommands } from "../server/commands.ts";
import { EmbeddedServer } from "../server/embedded.ts";
import { windowCommands } from "../widgets/commands.ts";
import { inspectCommand } from "../widgets/inspection/command.ts";
import { mouseCommands } from "../widgets/mouse_commands.ts";
import { screenshotCommand } from "../widgets/screenshots.ts";
import { type HostOptions, type HostServices, servicesFor, type Watching } from "./options.ts";
import { assemble, assembleServer, type Parts } from "./parts.ts";

/** A host's parts, from its start to its stop. `Host` is its public face. */
export class HostCore {
  readonly parts: Parts;
  readonly bot: Bot | undefined;
  readonly server: EmbeddedServer | undefined;
  /** Set by a front end that has a controls editor to show. */
  onShowControls: (() => void) | undefined;
  /** Whether a rewind follows its stop, so that the client need not be unloaded. */
  isRewound = false;
  private readonly checkout: Checkout | undefined;
  private readonly sources: ModuleSource[];
  private hasReadSources = false;

  constructor(options: HostOptions & Watching, { embedsServer = true } = {}) {
    const services = servicesFor(options);
    this.sources = services.sources;
    this.checkout = options.client === undefined ? undefined : new Checkout(options.client);
    this.parts = assemble(services, { checkout: this.checkout });
    if (options.bot !== undefined && !this.checkout) {
      throw new CommandError(
        "A bot config runs in a client's game_bot: name one with --client DIR",
      );
    }
    this.bot = options.bot === undefined
      ? undefined
      : new Bot(options.bot, this.parts, services.print);
    if (!embedsServer && options.server?.length) {
      throw new CommandError("With --connect, give --server to othost serve");
    }
    this.server = embedsServer
      ? new EmbeddedServer(this.parts, () => this.assembleServer(services), options.server)
      : undefined;
    const { console, keybinds, ui, game, remote, serverDouble } = this.parts;
    console.define(
      ...moduleCommands(this.parts),
      ...keybindCommands(keybinds, () => this.onShowControls?.()),
      ...windowCommands(ui),
      ...mouseCommands(ui.mouse),
      screenshotCommand(ui),
      inspectCommand(ui),
      profilerCommand(this.parts.profiler),
      ...gameCommands(game),
      ...serverCommands(remote, serverDouble),
    );
  }

  get isStopped(): boolean {
    return this.parts.app.phase === "stopped";
  }

  /** Whether `addModules` after `startClient` gives what having them from the beginning would. */
  canAddLater(modules: readonly ModuleSource[]): boolean {
    return this.checkout?.boot.isUnaffectedBy(modules) ?? false;
  }

  addModules(modules: readonly ModuleSource[]): void {
    this.sources.push(...modules);
    this.hasReadSources = false;
  }

  /** Reads the manifests ahead of the start, which then need not. */
  discover(): void {
    if (!this.hasReadSources) this.parts.loader.discover();
    this.hasReadSources = true;
  }

  /** The first half of `start`, which takes in none of the mods. */
  startClient(): void {
    const { app } = this.parts;
    app.phase = "starting";
    this.discover();
    this.checkout?.boot.loadClient();
    app.phase = "paused";
  }

  /** Loads the modules. */
  start(): void {
    const { loader, app, cache } = this.parts;
    if (app.phase === "new") this.startClient();
    if (app.phase !== "paused") return;
    app.phase = "starting";
    this.discover();
    if (this.checkout) this.checkout.boot.loadMods();
    else loader.autoloadAll();
    for (const listener of [...app.onProfilesChanged, ...app.onStarted]) listener();
    app.phase = "running";
    this.signalApp("onRun");
    cache?.save();
  }

  /** Releases held keys, unloads the modules and saves. */
  stop(): void {
    if (this.isStopped) return;
    const { loader, keybinds, configs, clock, game, callers, app, cache } = this.parts;
    app.phase = "stopping";
    keybinds.keyboard.releaseAll();
    game.logout();
    this.signalApp("onExit");
    this.signalApp("onTerminate");
    if (this.isRewound) loader.unloadAuthors();
    else loader.unloadAll();
    this.settle();
    callers.consoleOwner.dispose((error) => callers.report(error));
    for (const listener of app.onStopped) listener();
    keybinds.save();
    configs.saveSettings();
    cache?.save();
    if (clock instanceof RealClock) clock.stop();
    app.phase = "stopped";
  }

  settle(): void {
    // What the client has queued waits for the mods.
    if (this.parts.app.phase !== "paused") this.parts.clock.settle();
  }

  wait(milliseconds: number): void {
    const { clock } = this.parts;
    if (!(clock instanceof VirtualClock)) {
      throw new Error('Only a host with clock: "virtual" can wait');
    }
    if (!(milliseconds >= 0 && milliseconds < Infinity)) {
      throw new RangeError(`Cannot wait ${milliseconds} ms`);
    }
    clock.advance(milliseconds);
  }

  /** Takes in edits to the files of the profiles folder. */
  refreshProfiles(): void {
    this.parts.keybinds.refresh();
    for (const listener of this.parts.app.onProfilesChanged) listener();
  }

  private assembleServer(services: HostServices): Parts {
    const parts = assembleServer(services);
    this.parts.profiler.includeServer(parts.vm);
    return parts;
  }

  private signalApp(signal: string): void {
    this.settle();
    this.parts.signals.emit(this.parts.bridge.tableAt("g_app"), signal);
    this.settle();
  }
}
