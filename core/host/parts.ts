/** The parts of one host, wired together. The Lua API's implementations get this. */
import type { Clock } from "../base/clock/clock.ts";
import { Console } from "../commands/console.ts";
import { MacroFiles } from "../systems/macros/macro_files.ts";
import { KeybindSystem } from "../keybinds/system.ts";
import type { Limits } from "../base/limits.ts";
import type { ModuleSource } from "../loader/discovery.ts";
import {
  absolutePath,
  FileSystem,
  Mounts,
  PathError,
  withExtension,
} from "../loader/file_system.ts";
import { describeFailure, Loader } from "../loader/loader.ts";
import type { Manifest } from "../loader/manifest.ts";
import type { Module } from "../loader/module.ts";
import { ModuleRunner, sourceAtLine } from "../loader/module_runner.ts";
import { type Leftover, Owner } from "../loader/owner.ts";
import type { Log } from "../base/problems/log.ts";
import { LuaError } from "../lua/errors.ts";
import { openLibraries } from "../lua/library/open.ts";
import type { LuaValue } from "../lua/values.ts";
import { LuaVm } from "../lua/vm.ts";
import type { Folder } from "../base/storage/folder.ts";
import type { ResultCache } from "../base/storage/result_cache.ts";
import { bytesOf, textOf } from "../base/text/bytes.ts";
import { isDeclaration, parseOtui } from "../widgets/styles.ts";
import { Ui } from "../widgets/ui.ts";
import { Bridge } from "../lua/bridge/bridge.ts";
import { Configs } from "../loader/configs.ts";
import { Game } from "../game/game.ts";
import { LuaKeys } from "../keybinds/lua/lua_keys.ts";
import { LuaWidgets } from "../widgets/lua/lua_widgets.ts";
import { Remote } from "../server/remote.ts";
import { Signals } from "../loader/signals.ts";

/** A limit that the module catches with `pcall` counts this much of a strike. */
const CAUGHT_STRIKE = 0.1;

export interface RuntimeServices {
  readonly clock: Clock;
  readonly log: Log;
  readonly limits: Limits;
  readonly sources: readonly ModuleSource[];
  readonly profiles: Folder;
  readonly cache?: ResultCache;
  readonly reservedKeys?: readonly string[];
  adaptManifest?(manifest: Manifest): Manifest;
  print(line: string): void;
  /** Milliseconds since 1970. */
  wallTime(): number;
}

export class Runtime {
  readonly clock: Clock;
  readonly log: Log;
  readonly limits: Limits;
  readonly profiles: Folder;
  readonly cache: ResultCache | undefined;
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly mounts = new Mounts();
  /** The module folders, without any data folder. */
  readonly sources = new FileSystem(this.mounts);
  readonly runner: ModuleRunner;
  readonly loader: Loader;
  readonly signals: Signals = new Signals(this);
  readonly widgets: LuaWidgets;
  readonly ui: Ui;
  readonly keybinds: KeybindSystem;
  readonly keys: LuaKeys;
  readonly console: Console;
  readonly macroFiles: MacroFiles;
  readonly configs: Configs;
  readonly game: Game = new Game(this);
  readonly remote: Remote = new Remote(this);
  /** Called as each module starts to load, before its scripts. */
  readonly onPrepare: ((module: Module) => void)[] = [];
  /** Called after the last module has unloaded. */
  readonly onStop: (() => void)[] = [];
  /** Owns what is done from the console, a script or the embedding program. */
  readonly consoleOwner: Owner;
  /** Owns a client's start script. */
  readonly clientOwner: Owner;
  readonly app = { name: "othost", compactName: "othost" };
  /** False until the Lua API is installed. */
  isReady = false;
  readonly #fileSystems = new Map<Owner, FileSystem>();
  readonly #states = new Map<unknown, unknown>();
  #callbackOwner: Owner | undefined;

  constructor(services: RuntimeServices) {
    const { clock, log, limits, profiles, reservedKeys } = services;
    [this.clock, this.log, this.limits, this.profiles] = [clock, log, limits, profiles];
    const vm = this.vm = new LuaVm(limits, this.cache = services.cache);
    vm.onLimit = (account, caught) => this.#strike(account as Owner, caught);
    this.consoleOwner = new Owner("console", limits);
    this.consoleOwner.active = true;
    vm.accounts.add(this.consoleOwner);
    this.clientOwner = Object.assign(new Owner("client", limits), {
      active: true,
      isClients: true,
    });
    openLibraries(vm, {
      wallTime: services.wallTime,
      print: (line) => {
        this.owner().checkLog(line.length);
        if (this.caller()?.isClients) log.info(textOf(line));
        else services.print(textOf(line));
      },
    });
    const widgets = this.widgets = new LuaWidgets(this);
    this.bridge = new Bridge(vm, this, {
      beforeMethod: (self, name) => widgets.beforeMethod(self, name),
      onAssign: (object, value) => widgets.onAssign(object, value),
    });
    this.runner = new ModuleRunner({
      ...{ vm, log, sources: this.sources },
      importStyles: (path) => this.#importListedStyles(path),
      prepare: (module) => this.onPrepare.forEach((prepare) => prepare(module)),
    });
    this.loader = new Loader(services.sources, {
      ...{ vm, log, limits, mounts: this.mounts, runner: this.runner },
      adaptManifest: services.adaptManifest,
      beforeUnload: (owner) => this.keybinds.keyboard.releaseFor(owner),
      afterUnload: (owner) => this.#forget(owner),
    });
    this.ui = new Ui({
      ...{ clock, log, scripting: widgets },
      imageSize: (path) => widgets.imageSize(path),
      report: (error) => this.report(error),
      onDestroyed: (widget) => widgets.onDestroyed(widget),
      onFocusMoved: () => widgets.onFocusMoved(),
    });
    this.keybinds = new KeybindSystem({
      clock,
      log,
      folder: profiles,
      focus: this.ui,
      reservedKeys,
    });
    this.keys = new LuaKeys(this);
    this.console = new Console(clock, log);
    this.macroFiles = new MacroFiles(profiles, this.keybinds, this.console);
    this.configs = new Configs(this);
  }

  /**
   * Whom what is registered now belongs to: the module that is loading, or else the one whose
   * code is nearest on the stack, so that a module called by another keeps its own things.
   */
  owner(): Owner {
    const loading = this.runner.running.at(-1)?.owner;
    if (loading) return loading;
    const caller = this.caller();
    if (caller?.active) return caller;
    return this.#callbackOwner?.active ? this.#callbackOwner : this.consoleOwner;
  }

  /** The module whose code is running, looking past the client's libraries. */
  caller(): Owner | undefined {
    const { vm } = this;
    return (vm.caller(({ isLibrary }) => !isLibrary) ?? vm.caller()) as Owner | undefined;
  }

  /** The files of the module whose code is running. */
  files(): FileSystem {
    const caller = this.caller() ?? this.owner();
    // As in the real client, its own modules share one folder.
    const owner = caller.isClients ? this.clientOwner : caller;
    if (!this.#fileSystems.has(owner)) {
      const isModule = owner !== this.consoleOwner && owner !== this.clientOwner;
      const name = isModule ? owner.name : `.${owner.name}`;
      const data = FileSystem.dataFolder(this.profiles, name);
      this.#fileSystems.set(owner, new FileSystem(this.mounts, data, this.limits.storedBytes));
    }
    return this.#fileSystems.get(owner)!;
  }

  /** The one instance, for this host, of what a part of the API keeps between calls. */
  state<State>(kind: new (runtime: Runtime) => State): State {
    if (!this.#states.has(kind)) this.#states.set(kind, new kind(this));
    return this.#states.get(kind) as State;
  }

  /** Calls a Lua callback. If it fails, the error is logged and the result is undefined. */
  invoke(callback: LuaValue, args: readonly LuaValue[], owner?: Owner): LuaValue[] | undefined {
    const outer = this.#callbackOwner;
    this.#callbackOwner = owner ?? outer;
    try {
      return this.vm.call(callback, args);
    } catch (error) {
      this.report(error);
    } finally {
      this.#callbackOwner = outer;
    }
  }

  report(error: unknown): void {
    if (this.vm.meter.stop) return;
    const culprit = error instanceof LuaError ? error.account as Owner | undefined : undefined;
    const message = describeFailure(error);
    const text = culprit && culprit !== this.consoleOwner
      ? `In ${culprit.name}: ${message}`
      : message;
    if (!culprit || culprit.mayLog(text.length)) this.log.error(text);
    else if (error instanceof LuaError && error.isLimit) this.log.once("error", text);
  }

  /** Warns once, at the line of the module code that is running. */
  warnCaller(reason: string): void {
    this.log.once("warning", `${this.vm.callerPlace()}: ${reason}`);
  }

  /** Runs Lua in the shared environment. Throws a `LuaError`. */
  evaluate(code: string, name: string, line = 1): LuaValue[] {
    const { vm } = this;
    return vm.call(
      vm.compile(sourceAtLine(code, line), bytesOf(`=${name}`), this.consoleOwner, vm.globals),
    );
  }

  /** The content of an image of the modules. The extension may be left out. */
  readImage(path: string): Uint8Array | undefined {
    try {
      return this.sources.read(withExtension(absolutePath(path), "png"));
    } catch (error) {
      if (!(error instanceof PathError)) throw error;
    }
  }

  /** A file in a manifest's list may hold a main widget too, which `loadUI` builds later. */
  #importListedStyles(path: string): void {
    for (
      const node of parseOtui(this.sources.readText(path), path).children.filter(isDeclaration)
    ) {
      this.ui.styles.declare(node, this.owner());
    }
  }

  #forget(owner: Owner): Leftover[] {
    this.keybinds.forgetOwner(owner);
    this.ui.styles.forget(owner);
    this.widgets.forgetImages();
    return this.signals.sweep(owner);
  }

  #strike(owner: Owner, caught: boolean): void {
    const before = owner.strikes;
    owner.strikes += caught ? CAUGHT_STRIKE : 1;
    if (owner.strikes < this.limits.strikes || before >= this.limits.strikes) return;
    // Its timers go at once: thousands may be due before the unload has its turn.
    const dropTimers = () => owner.dispose((error) => this.report(error), ["timer"]);
    dropTimers();
    this.clock.soon(() => {
      const module = this.loader.all.find((module) => module.owner === owner);
      if (!module) owner.strikes = 0;
      if (!module?.isLoaded) return void dropTimers();
      this.log.error(`${module.name} is unloaded: it keeps going past its limits`);
      this.loader.unload(module);
      module.failure = "it kept going past its limits";
    }, true);
  }
}
