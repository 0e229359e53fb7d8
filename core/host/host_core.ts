import { basename, resolve } from "node:path";
import { installApi } from "./install.ts";
import { Runtime, type RuntimeServices } from "./parts.ts";
import { embedServer } from "../server/server.ts";
import { runHooks } from "../systems/lilia/keybinds.ts";
import { loadBindingsXml } from "../systems/eso/xml_actions.ts";
import { Checkout } from "../client/checkout.ts";
import { RealClock, VirtualClock } from "../base/clock/clock.ts";
import { CommandError } from "../commands/registry.ts";
import { defineHostCommands } from "./host_commands.ts";
import { KeyError, parseSequence, type Stroke } from "../keybinds/keys/sequence.ts";
import { DEFAULT_LIMITS, type Limits } from "../base/limits.ts";
import type { ModuleSource } from "../loader/discovery.ts";
import { LAST_AUTOLOAD_PRIORITY } from "../loader/manifest.ts";
import { Log, type LogEntry } from "../base/problems/log.ts";
import { LuaError } from "../lua/errors.ts";
import { DiskFolder } from "../base/storage/disk_folder.ts";
import { MemoryFolder } from "../base/storage/memory_folder.ts";
import { digestOf, ResultCache } from "../base/storage/result_cache.ts";
import { encodeText } from "../base/storage/text_file.ts";
import { bytesOf, printable, textOf } from "../base/text/bytes.ts";
import { didYouMean } from "../base/text/suggest.ts";
import { STATE } from "../widgets/states.ts";
import { descendantsOf, findById } from "../widgets/tree.ts";
import type { Widget } from "../widgets/widget.ts";

/** How to make a host. Every field may be left out. */
export interface HostOptions {
  /** Folders of module folders, or single modules' folders. */
  readonly modules?: readonly string[];
  /** Modules given as text, by path: `{ "hello/hello.otmod": "…" }`. */
  readonly sources?: Readonly<Record<string, string>>;
  /** An OTClient checkout, whose own modules load beneath those. It is only read. */
  readonly client?: string;
  /** The folder for all user state. Without one, it is kept in memory and thrown away. */
  readonly profiles?: string;
  /** A folder for compiled code, which makes later starts faster. No module may be able to write it. */
  readonly cache?: string;
  /** A virtual clock moves only with `wait`. The default is the real one. */
  readonly clock?: "real" | "virtual";
  readonly limits?: Partial<Limits>;
  /** The keys that `Keybind.new` refuses. The default is the four bare arrows. */
  readonly reservedKeys?: readonly string[];
  /** Gets each line of Lua's `print`. The default writes to standard output. */
  readonly onPrint?: (line: string) => void;
  /** Gets each entry of the log. The default writes to standard error. */
  readonly onLog?: (entry: LogEntry) => void;
}

export function formatEntry({ level, message }: LogEntry): string {
  return (level === "info" ? "" : `${level}: `) + printable(message);
}

export function servicesFor(options: HostOptions): RuntimeServices {
  const clock = options.clock === "virtual" ? new VirtualClock() : new RealClock();
  const startedAt = Date.now();
  return {
    clock,
    log: new Log(options.onLog ?? ((entry) => console.error(formatEntry(entry)))),
    limits: { ...DEFAULT_LIMITS, ...options.limits },
    sources: sourcesOf(options),
    profiles: options.profiles === undefined
      ? new MemoryFolder()
      : new DiskFolder(options.profiles),
    cache: cacheFor(options),
    reservedKeys: options.reservedKeys,
    print: options.onPrint ?? ((line) => console.log(printable(line))),
    wallTime: clock instanceof VirtualClock ? () => startedAt + clock.now : Date.now,
  };
}

/** Each client gets one of sixteen files, so that the folder cannot grow without end. */
function cacheFor({ cache, client }: HostOptions): ResultCache | undefined {
  const name = client === undefined ? "modules" : `client-${digestOf(resolve(client)).at(-1)}`;
  return cache === undefined ? undefined : new ResultCache(new DiskFolder(cache), name);
}

function sourcesOf({ modules = [], sources }: HostOptions): ModuleSource[] {
  const folders = modules.map((path): ModuleSource => {
    const folder = new DiskFolder(path);
    if (folder.kind("") !== "directory") {
      throw new CommandError(`There is no modules folder ${path}`);
    }
    return { folder, name: basename(resolve(path)) };
  });
  if (!sources) return folders;
  const folder = new MemoryFolder();
  for (const [path, text] of Object.entries(sources)) {
    folder.write(path.replace(/^\//, ""), encodeText(text));
  }
  return [...folders, { folder, name: "inline" }];
}

/** A running host, as the front ends drive it. `Host` is its public face. */
export class HostCore {
  readonly runtime: Runtime;
  /** Set by a front end that has a controls editor to show. */
  onShowControls: (() => void) | undefined;
  readonly #checkout: Checkout | undefined;
  #state: "new" | "running" | "stopped" = "new";

  constructor(options: HostOptions, { embedsServer = true } = {}) {
    const services = servicesFor(options);
    const runtime = this.runtime = new Runtime(services);
    this.#checkout = options.client === undefined ? undefined : new Checkout(options.client);
    installApi(runtime, { checkout: this.#checkout });
    runtime.onPrepare.push((module) => loadBindingsXml(runtime, module));
    if (embedsServer) embedServer(runtime, services);
    defineHostCommands(this);
    this.#signalChanges();
  }

  get isStopped(): boolean {
    return this.#state === "stopped";
  }

  /** Loads the modules. */
  start(): void {
    if (this.#state !== "new") return;
    this.#state = "running";
    const { loader, macroFiles } = this.runtime;
    if (this.#checkout) this.#checkout.boot();
    else {
      loader.discover();
      loader.autoloadAll();
    }
    macroFiles.refresh();
    runHooks(this.runtime, "InitializedKeybinds");
    this.#signalApp("onRun");
    this.runtime.cache?.save();
  }

  /** Releases held keys, unloads the modules and saves. */
  stop(): void {
    if (this.#state === "stopped") return;
    const { loader, keybinds, configs, clock, game, consoleOwner, onStop } = this.runtime;
    keybinds.keyboard.releaseAll();
    game.logout();
    this.#signalApp("onExit");
    this.#signalApp("onTerminate");
    loader.unloadAll();
    this.settle();
    consoleOwner.dispose((error) => this.runtime.report(error));
    for (const stop of onStop) stop();
    keybinds.save();
    configs.saveSettings();
    if (clock instanceof RealClock) clock.stop();
    this.#state = "stopped";
  }

  settle(): void {
    this.runtime.clock.settle();
  }

  wait(milliseconds: number): void {
    const { clock } = this.runtime;
    if (!(clock instanceof VirtualClock)) {
      throw new Error('Only a host with clock: "virtual" can wait');
    }
    if (!(milliseconds >= 0 && milliseconds < Infinity)) {
      throw new RangeError(`Cannot wait ${milliseconds} ms`);
    }
    clock.advance(milliseconds);
  }

  press(keys: string): void {
    const sequence = parseSequence(keys);
    if (sequence.length === 0) throw new KeyError("Name the keys to press");
    for (const stroke of sequence) this.tap(stroke);
  }

  tap(stroke: Stroke, character?: string): void {
    this.runtime.keybinds.keyboard.tap(stroke, () => this.settle(), character);
  }

  /** Text input alone. No key goes down, so no binding fires. */
  type(text: string): void {
    for (const character of text) {
      this.runtime.keybinds.keyboard.type(character);
      this.settle();
    }
  }

  /** A visible widget comes before a hidden one of the same id. `a.b` looks for `b` under `a`. */
  findWidget(path: string): Widget | undefined {
    const under = (parent: Widget | undefined, id: string) =>
      parent &&
      (descendantsOf(parent).findLast((w) => w.id === id && !w.has(STATE.hidden)) ??
        findById(parent, id));
    const { root } = this.runtime.ui;
    return path === root.id ? root : under(root, path) ?? path.split(".").reduce(under, root);
  }

  requireWidget(path: string): Widget {
    const widget = this.findWidget(path);
    if (widget) return widget;
    const ids = descendantsOf(this.runtime.ui.root).map(({ id }) => id);
    throw new CommandError(`There is no widget "${path}"${didYouMean(path, ids)}`);
  }

  click(path: string): void {
    const widget = this.requireWidget(path);
    if (widget.has(STATE.hidden | STATE.disabled)) {
      const state = widget.has(STATE.hidden) ? "hidden" : "disabled";
      return this.runtime.log.warn(`The click on "${path}" does nothing: the widget is ${state}`);
    }
    this.runtime.ui.pointer.click(widget);
  }

  /** `NAME` or `NAME, VOCATION`. */
  login(who: string): void {
    const [name, vocation] = who.split(",").map((part) => part.trim());
    if (name === "") throw new CommandError("Name the character: login NAME");
    this.runtime.game.login(name, vocation);
  }

  load(name: string): void {
    const { loader } = this.runtime;
    loader.discover();
    const module = loader.require(name);
    module.failure = undefined;
    loader.load(module);
  }

  /** Without a name, reloads all that can be, and loads what is new or had failed. */
  reload(name = ""): void {
    const { loader, log } = this.runtime;
    log.forgetRepeats();
    loader.discover();
    if (name !== "") return void loader.reload(loader.require(name));
    loader.reloadAll();
    loader.autoload(
      LAST_AUTOLOAD_PRIORITY,
      (module) => !module.everTried || module.failure !== undefined,
    );
  }

  /** Takes in edits to the profiles and the macro files. */
  refreshProfiles(): void {
    this.runtime.keybinds.refresh();
    this.runtime.macroFiles.refresh();
  }

  /** Runs an expression or a statement, and gives its values as one line. */
  showValues(code: string): string[] | undefined {
    const { runtime } = this;
    const isExpression = () => {
      try {
        return runtime.vm.compile(`return ${bytesOf(code)}`, "=console") !== undefined;
      } catch (error) {
        if (error instanceof LuaError) return false;
        throw error;
      }
    };
    const values = runtime.evaluate(isExpression() ? `return ${code}` : code, "console");
    const tostring = runtime.vm.globals.get("tostring");
    const texts = values.map((value) => textOf(String(runtime.vm.call(tostring, [value])[0])));
    return values.some((value) => value !== undefined) ? [texts.join("\t")] : undefined;
  }

  #signalApp(signal: string): void {
    this.settle();
    this.runtime.signals.emit(this.runtime.bridge.tableAt("g_app"), signal);
    this.settle();
  }

  #signalChanges(): void {
    const { keybinds, signals, bridge } = this.runtime;
    let { chatMode, profile } = keybinds;
    keybinds.listeners.add(() => {
      const before = { chatMode, profile };
      ({ chatMode, profile } = keybinds);
      const table = bridge.tables.get("Keybind")!;
      if (before.chatMode !== chatMode) signals.emit(table, "onChatModeChange", [chatMode]);
      if (before.profile !== profile) signals.emit(table, "onPresetChange", [profile.name]);
    });
  }
}
