/** Runs the author's bot config in the `game_bot` of a client. */
import type { Clock } from "../../base/clock/clock.ts";
import type { Limits } from "../../base/limits.ts";
import { problemOf } from "../../base/problems/errors.ts";
import type { Log } from "../../base/problems/log.ts";
import { printPlace, type Problem } from "../../base/problems/problem.ts";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import type { Game } from "../../game/game.ts";
import type { KeybindSystem } from "../../keybinds/system.ts";
import type { App } from "../../loader/app.ts";
import type { Callers } from "../../loader/callers.ts";
import type { FileSystem } from "../../loader/file_system.ts";
import { IGNORED } from "../../loader/live_reload.ts";
import type { Loader } from "../../loader/loader.ts";
import type { Module } from "../../loader/module.ts";
import type { ModuleFiles } from "../../loader/module_files.ts";
import type { ModuleRunner } from "../../loader/module_runner.ts";
import type { Mounts } from "../../loader/mounts.ts";
import { Owner } from "../../loader/owner.ts";
import { absolutePath } from "../../loader/paths.ts";
import { setEnvironment } from "../../lua/compile.ts";
import { LuaError } from "../../lua/errors.ts";
import { LuaTable } from "../../lua/table.ts";
import type { LuaValue } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";
import { BotKeys } from "./bot_keys.ts";
import { ConfigFolder } from "./config_folder.ts";
import HOOKS from "./hooks.lua" with { type: "text" };

const MODULE = "game_bot";
/** `game_bot` starts its config this long after the game. */
const START_DELAY_MS = 20;

export interface BotServices {
  readonly vm: LuaVm;
  readonly clock: Clock;
  readonly log: Log;
  readonly limits: Limits;
  readonly app: App;
  readonly mounts: Mounts;
  readonly sources: FileSystem;
  readonly files: ModuleFiles;
  readonly loader: Loader;
  readonly runner: ModuleRunner;
  readonly callers: Callers;
  readonly keybinds: KeybindSystem;
  readonly game: Game;
}

export class Bot {
  private readonly services: BotServices;
  private readonly config: ConfigFolder;
  private readonly keys: BotKeys;
  private readonly hooks: LuaTable;
  private readonly print: LuaValue;
  /** The config's globals, while it runs. */
  private context: LuaTable | undefined;
  private undoChoice: LuaValue;
  /** The files that kept it from reloading. They are checked again with the next change. */
  private broken: string[] = [];

  /** @param print Takes a line of the config's `print`, which is the author's and not the client's. */
  constructor(directory: string, services: BotServices, print: (line: string) => void) {
    const { vm, clock, limits, app, mounts, files, runner, game } = services;
    this.services = services;
    this.config = new ConfigFolder(directory, mounts);
    const { name } = this.config;
    this.keys = new BotKeys(
      services,
      new Owner(name, limits),
      (hook, entry, phase) => this.callHook(hook, entry, phase),
    );
    this.print = vm.native("print", (args) => this.printLine(args, print));
    this.hooks = this.compileHooks();
    // What it saves must not mix with a config of the same name that the client has made.
    files.clientFolder = `.bot-${name}`;
    this.nameChunks();
    runner.onPrepare.push((module) => {
      // Its functions exist once its scripts have run.
      if (module.name === MODULE) clock.soon(() => this.install(module));
    });
    app.onStarted.push(() => this.onStarted());
    game.listeners.add(() => this.onLoginOrLogout());
    game.afterLogin = () => this.awaitStart();
  }

  /** The mistakes that its files have, whether or not they are ever run. */
  syntaxProblems(paths = this.config.files): Problem[] {
    const { vm, sources, runner } = this.services;
    return paths.flatMap((path) => {
      const format = runner.formats.find(({ pattern }) => pattern.test(path));
      try {
        if (sources.kind(path) !== "file") return [];
        if (/\.lua$/i.test(path)) vm.compileFile(path, sources.readText(path));
        else if (/\.otui$/i.test(path)) format?.parse(sources.readText(path), path);
        return [];
      } catch (error) {
        return [problemOf(error)];
      }
    });
  }

  /** Starts it again after edits. With a file that cannot be read, it keeps running as it was. */
  reloadChanged(diskPaths: readonly string[]): void {
    const { log, game } = this.services;
    const config = this.config;
    const changed = config.pathsOf(diskPaths).filter((path) => !IGNORED.test(path));
    if (changed.length === 0) return;
    config.renew();
    const edited = [...new Set([...this.broken, ...changed])];
    const problems = this.syntaxProblems(edited);
    this.broken = problems.length > 0 ? edited : [];
    for (const problem of problems) log.error(problem);
    if (problems.length > 0) return log.info(`${config.name} keeps running as it was`);
    this.callModule("save");
    this.callModule("clear");
    this.dropCopies(edited);
    log.forgetRepeats();
    this.callModule("refresh");
    if (game.isOnline && this.context) log.info(`Reloaded ${config.name}`);
  }

  private get module(): Module | undefined {
    const module = this.services.loader.find(MODULE);
    return module?.isLoaded ? module : undefined;
  }

  private compileHooks(): LuaTable {
    const { vm } = this.services;
    const host = vm.library({
      locate: ([message]) => typeof message === "string" ? this.located(message) : message,
      context: () => this.context,
      syncKeys: () => this.keys.sync(this.context),
      stopped: () => this.onStopped(),
    });
    return vm.call(vm.compileShared("=[othost]/bot_hooks.lua", HOOKS), [host])[0] as LuaTable;
  }

  private callHook(name: string, ...args: LuaValue[]): LuaValue {
    return this.services.callers.invoke(this.hooks.get(name), args, this.module?.owner)?.[0];
  }

  private callModule(name: string): void {
    const module = this.module;
    if (module) this.services.callers.invoke(module.environment.get(name), [], module.owner);
  }

  private install(module: Module): void {
    if (module.isLoaded) this.callHook("install", module.environment);
  }

  private onStarted(): void {
    const { log, loader, files } = this.services;
    const module = loader.find(MODULE);
    this.dropCopies(this.config.newerThanCopies(files.ofClient()));
    if (module && !module.everTried) loader.load(module);
    if (this.module) log.info(`${this.config.name} starts when a character logs in`);
    else log.error(`Cannot run ${this.config.name}: the client has no ${MODULE} that loads`);
  }

  private onLoginOrLogout(): void {
    const { callers, game } = this.services;
    if (this.undoChoice) callers.invoke(this.undoChoice, []);
    const chooses = game.isOnline && this.module;
    this.undoChoice = chooses ? this.callHook("choose", bytesOf(this.config.name)) : undefined;
  }

  /** So that it runs by the time that `login` returns. */
  private awaitStart(): void {
    const { clock, log } = this.services;
    if (!this.module) return;
    clock.advance(START_DELAY_MS);
    if (!this.context) log.error(`${MODULE} has not started ${this.config.name}`);
  }

  private onStopped(): void {
    this.context = undefined;
    this.keys.sync(undefined);
    this.config.renew();
  }

  /** An edit to a file counts for more than the copy that the config saved before it. */
  private dropCopies(paths: readonly string[]): void {
    const { files, sources, log } = this.services;
    const written = files.ofClient();
    for (const path of paths) {
      if (sources.kind(path) !== "file" || written.data.kind(path.slice(1)) !== "file") continue;
      written.remove(path);
      log.info(`${path} has been edited, and takes the place of the copy that was saved`);
    }
  }

  /** `game_bot` gives `load` a label for each file, which an error would show cut short. */
  private nameChunks(): void {
    const { vm } = this.services;
    const load = vm.globals.get("load");
    const native = vm.native("load", (args) => {
      const [source, label, , context] = args;
      const isOurs = context instanceof LuaTable &&
        context.get("configDir") === bytesOf(this.config.path);
      if (isOurs && typeof source === "string" && typeof label === "string") {
        return this.loadFile(textOf(source), textOf(label), context);
      }
      return vm.callInline(load, args);
    });
    vm.globals.set("load", native);
  }

  /** Answers as `load` does. */
  private loadFile(source: string, label: string, context: LuaTable): LuaValue[] {
    const { vm } = this.services;
    if (this.context !== context) this.prepare(context);
    const named = absolutePath(label);
    const path = this.config.has(named) ? named : this.config.path + named;
    try {
      const chunk = vm.compileFile(path, source);
      setEnvironment(chunk, context);
      return [chunk];
    } catch (error) {
      if (!(error instanceof LuaError) || vm.meter.stop) throw error;
      return [undefined, error.value];
    }
  }

  private prepare(context: LuaTable): void {
    this.context = context;
    context.set("print", this.print);
    this.callHook("prepare", context);
  }

  /** The message, after the place of the config's line that led to it. */
  private located(message: string): string {
    const { vm } = this.services;
    const cause = textOf(message);
    const place = vm.traceFor(cause).find(({ file }) => this.config.has(file));
    return !place || cause.includes(printPlace(place)) ? message : vm.messageFor({ place, cause });
  }

  private printLine(args: readonly LuaValue[], print: (line: string) => void): void {
    const { vm, callers } = this.services;
    const tostring = vm.globals.get("tostring");
    const line = args.map((arg) => String(vm.callInline(tostring, [arg])[0])).join("\t");
    if (callers.owner().mayPrint(line.length, this.services)) print(textOf(line));
  }
}
