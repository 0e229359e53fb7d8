import { printProblem } from "../base/problems/problem.ts";
import { bytesOf } from "../base/text/bytes.ts";
import { parseKey } from "../keybinds/keys/sequence.ts";
import { KeybindManager } from "../keybinds/public/manager.ts";
import { pressKeys, typeText } from "../keybinds/typing.ts";
import { reloadByName } from "../loader/commands.ts";
import { luaToPlain, plainToLua } from "../lua/bridge/plain_values.ts";
import { LuaTable } from "../lua/table.ts";
import { clickWidget, findWidget } from "../widgets/find.ts";
import { screenshot } from "../widgets/screenshots.ts";
import type { Widget } from "../widgets/widget.ts";
import { HostCore } from "./host_core.ts";
import type { HostOptions } from "./options.ts";
import { viewOf, widgetOf, type WidgetView } from "./widget_view.ts";

/** One module, and how its last load went. */
export interface ModuleInfo {
  readonly name: string;
  readonly loaded: boolean;
  /** Why it did not load. */
  readonly error?: string;
}

/** Modules, their keys and their widgets. Hosts share nothing, so many can run side by side. */
export class Host implements Disposable {
  /** The manager that Lua sees as `KeybindManager`. A change is saved when its call returns. */
  readonly keybinds: KeybindManager<WidgetView>;
  readonly #getCore: () => HostCore;

  /** @internal Use `createHost`. */
  constructor(getCore: () => HostCore) {
    this.#getCore = getCore;
    this.keybinds = new KeybindManager<WidgetView>({
      get system() {
        return getCore().parts.keybinds;
      },
      owner: () => this.#core.parts.callers.consoleOwner,
      adopt: (action) => this.#core.parts.keys.adopt(action),
      commit: () => this.act(() => this.#core.parts.keybinds.save()),
      report: (error) => this.#core.parts.callers.report(error),
      wrap: (widget) => viewOf(widget as Widget),
      unwrap: widgetOf,
    });
  }

  get #core(): HostCore {
    return this.#getCore();
  }

  /** Every module that was found. */
  get modules(): ModuleInfo[] {
    return this.#core.parts.loader.all
      .map(({ name, isLoaded, failure }) => ({
        name,
        loaded: isLoaded,
        error: failure && printProblem(failure),
      }));
  }

  /**
   * Gives Lua a global, or with a dotted name a field of one. Arguments and results are copied:
   * arrays and objects become tables, and a Lua function arrives as a function. What a function
   * throws becomes a Lua error.
   */
  expose(name: string, value: unknown): void {
    const { vm, bridge } = this.#core.parts;
    const path = name.split(".");
    const field = path.pop()!;
    const parent = path.length > 0 ? bridge.tableAt(bytesOf(path.join("."))) : vm.globals;
    const exposed = plainToLua(vm, value, field);
    parent.set(bytesOf(field), exposed);
    if (exposed instanceof LuaTable) vm.guard(exposed);
    vm.guard(parent, bytesOf(field));
    vm.guard(vm.globals, bytesOf(path[0] ?? field));
  }

  /** Loads the modules. One that fails is logged, and the others load. */
  start(): void {
    this.act(() => this.#core.start());
  }

  /** One physical key goes down. Modifiers are keys too. */
  keyDown(key: string): void {
    this.act(() => this.#core.parts.keybinds.keyboard.down(parseKey(key)));
  }

  keyUp(key: string): void {
    this.act(() => this.#core.parts.keybinds.keyboard.up(parseKey(key)));
  }

  /** Presses and releases keys, as in `Ctrl+X Ctrl+S`. */
  press(keys: string): void {
    this.act(() => pressKeys(this.#core.parts.keybinds, keys));
  }

  /** Gives text to the focused widget. No key goes down. */
  type(text: string): void {
    this.act(() => typeText(this.#core.parts.keybinds, text));
  }

  /** Clicks the widget with that id. Throws if there is none. */
  click(id: string): void {
    this.act(() => clickWidget(this.#core.parts.ui, id));
  }

  /** Moves a virtual clock on, with its timers and auto-repeat. */
  wait(milliseconds: number): void {
    this.act(() => this.#core.wait(milliseconds));
  }

  /** Runs Lua in the shared environment, and returns its first result. Throws its error. */
  lua(code: string): unknown {
    const { parts } = this.#core;
    return this.act(() => luaToPlain(parts.vm, parts.callers.evaluate(code, "lua")[0]));
  }

  /** Runs a console command or a macro. */
  run(command: string): void {
    this.act(() => this.#core.parts.console.enter(command));
  }

  login(name: string, vocation?: string): void {
    this.act(() => this.#core.parts.game.login(name, vocation));
  }

  logout(): void {
    this.act(() => this.#core.parts.game.logout());
  }

  /** Reloads one module from its files, or without a name all of them. */
  reload(name?: string): void {
    this.act(() => reloadByName(this.#core.parts.loader, this.#core.parts.log, name));
  }

  /** The widget with that id. `window.ok` looks for `ok` under `window`. */
  findWidget(id: string): WidgetView | undefined {
    const widget = findWidget(this.#core.parts.ui, id);
    return widget && viewOf(widget);
  }

  /** A PNG of the screen, or of the part of it that the widget with that id covers. */
  screenshot(id?: string): Uint8Array {
    return this.act(() => screenshot(this.#core.parts.ui, id));
  }

  /** Unloads the modules, saves, and stops the clock. It may be called again. */
  dispose(): void {
    this.#core.stop();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  /** Called after each action, once the events that it queued have run. */
  protected afterAction(): void {}

  /** Runs an action, and then the events that it queued. */
  protected act<T>(action: () => T): T {
    if (this.#core.isStopped) throw new Error("The host is disposed");
    const result = action();
    if (!this.#core.parts.vm.isRunning) {
      this.#core.settle();
      this.afterAction();
    }
    return result;
  }
}

/**
 * Makes a host. It loads nothing until `start`, so that there is time to `expose` functions.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const heard: string[] = [];
 * using host = createHost({
 *   sources: {
 *     "bell/bell.otmod": "Module\n  name: bell\n  autoload: true\n  scripts: [ bell ]",
 *     "bell/bell.lua": "Keybind.add { name = 'Ring', primary = 'F2', onDown = function() app.say('ding') end }",
 *   },
 * });
 * host.expose("app.say", (text: string) => void heard.push(text));
 * host.start();
 * host.press("F2");
 * assert.deepEqual(heard, ["ding"]);
 * ```
 */
export function createHost(options: HostOptions = {}): Host {
  const core = new HostCore(options);
  return new Host(() => core);
}
