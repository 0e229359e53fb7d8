import { fileURLToPath } from "node:url";
import { centerOf, type Point } from "../../base/geometry.ts";
import type { LogEntry } from "../../base/problems/log.ts";
import { bytesOf } from "../../base/text/bytes.ts";
import { Host } from "../../host/host.ts";
import type { HostCore } from "../../host/host_core.ts";
import type { HostOptions, Watching } from "../../host/options.ts";
import { viewOf, widgetOf, type WidgetView } from "../../host/widget_view.ts";
import { codeOf, modifierCodes, parseOneStroke } from "../../keybinds/keys/sequence.ts";
import { describeLeftover } from "../../loader/owner.ts";
import { luaToPlain, plainToLua } from "../../lua/bridge/plain_values.ts";
import { isFunction } from "../../lua/values.ts";
import {
  clickWidget,
  reachableWidget,
  requireWidget,
  type WidgetOrPath,
} from "../../widgets/find.ts";
import type { MouseButton } from "../../widgets/mouse.ts";
import { buttonNamed, checkedNotches, checkedPoint } from "../../widgets/mouse_commands.ts";
import { pictureOf } from "../../widgets/paint/screenshot.ts";
import { coverInto } from "../coverage/harness.ts";
import { Loan } from "./loans.ts";
import { ModuleFailure } from "./module_failure.ts";
import { assertPicture, type PictureOptions } from "./pictures.ts";
import { snapshotOf } from "./snapshot.ts";
import { type CallRecord, type TestGame, testGame } from "./test_game.ts";
import { type TestServer, testServer } from "./test_server.ts";

/** How to start a host for a test. Its clock is always virtual. */
export interface TestHostOptions extends Omit<HostOptions, "clock" | "onPrint" | "onLog"> {
  /** Runs before the modules load: the place to `expose` or `spy` on what their `init` calls. */
  readonly setup?: (host: TestHost) => void;
  /**
   * Boots the client anew for this host, and unloads it at the end. It is the default with a `setup`.
   * With false, the client is a rewound one, and `setup` runs between its modules and the mods.
   */
  readonly fresh?: boolean;
  /** Lets modules leave things behind when they unload. */
  readonly allowLeaks?: boolean;
  /** An lcov file to write. The hosts of one test file that name the same one add up. */
  readonly coverage?: string;
}

/** What a spied function was called with. */
export interface Spy {
  /** The arguments of each call, oldest first. */
  readonly calls: readonly (readonly unknown[])[];
}

/** An id, a path of ids, or the widget itself, as one of several rows that share their id. */
export type Target = string | WidgetView;

function isView(value: WidgetView | Point): value is WidgetView {
  return value instanceof Object && "rect" in value;
}

function unwrapped(target: Target): WidgetOrPath {
  return typeof target === "string" ? target : widgetOf(target);
}

/** A host whose actions throw when a module logs an error, and whose `dispose` throws on a leak. */
export class TestHost extends Host {
  /** The lines of Lua's `print`. */
  readonly printed: string[];
  readonly log: LogEntry[];
  readonly game: TestGame;
  readonly server: TestServer;
  readonly #loan: Loan;
  readonly #calls: CallRecord;
  #isDisposed = false;

  /** @internal Use `startHost`. */
  constructor(loan: Loan, allowLeaks = false) {
    super(() => loan.host);
    const { printed, log, failures } = loan.transcript;
    const { parts } = loan.host;
    this.#loan = loan;
    this.printed = printed;
    this.log = log;
    parts.loader.onLeftovers = ({ name }, leftovers) => {
      if (allowLeaks) return;
      failures.push({
        cause: `${name} did not clean up ${leftovers.map(describeLeftover).join(", ")}`,
        trace: leftovers.flatMap(({ place }) => place ?? []),
      });
    };
    this.#calls = { calls: parts.double.calls, opcodes: parts.remote.sentOpcodes };
    this.game = testGame(parts, this.#calls, (action) => this.act(action));
    this.server = testServer(parts.serverDouble, (action) => this.act(action));
  }

  get #core(): HostCore {
    return this.#loan.host;
  }

  /** Loads the modules. One that would not load by itself is loaded too, if it is named alone. */
  override start(): void {
    super.start();
    const { loader } = this.#core.parts;
    const [only, other] = loader.all.filter(({ manifest }) => !manifest.isClients);
    if (only && !other && !only.everTried) this.act(() => loader.load(only));
  }

  /** Holds a key, with its modifiers, for so long. */
  hold(keys: string, milliseconds: number): void {
    const { keyboard } = this.#core.parts.keybinds;
    const stroke = parseOneStroke(keys);
    const codes = [...modifierCodes(stroke), codeOf(stroke)];
    this.act(() => {
      for (const code of codes) keyboard.down(code);
      this.#core.wait(milliseconds);
      for (const code of codes.reverse()) keyboard.up(code);
    });
  }

  /** Moves the pointer, in the root widget's pixels. */
  move(x: number, y: number): void {
    this.act(() => this.#core.parts.ui.mouse.move(checkedPoint(x, y)));
  }

  mouseDown(button?: MouseButton): void {
    this.act(() => this.#core.parts.ui.mouse.down(buttonNamed(button)));
  }

  mouseUp(button?: MouseButton): void {
    this.act(() => this.#core.parts.ui.mouse.up(buttonNamed(button)));
  }

  /** Turns the wheel where the pointer is. Down is positive. */
  wheel(notches: number): void {
    this.act(() => this.#core.parts.ui.mouse.wheel(checkedNotches(notches)));
  }

  /** Moves the pointer to the middle of a widget. */
  hover(id: Target): void {
    const { ui } = this.#core.parts;
    this.act(() => ui.mouse.move(centerOf(requireWidget(ui, unwrapped(id)).rect)));
  }

  /** Clicks the widget with that id. Throws if there is none. */
  override click(id: Target, button?: MouseButton): void {
    this.act(() => clickWidget(this.#core.parts.ui, unwrapped(id), buttonNamed(button)));
  }

  rightClick(id: Target): void {
    this.click(id, "right");
  }

  doubleClick(id: Target): void {
    const { ui } = this.#core.parts;
    this.act(() => {
      const widget = reachableWidget(ui, unwrapped(id), "double click");
      if (widget) ui.mouse.doubleClick(widget);
    });
  }

  /** Takes a widget by its middle, and drops it on the middle of another, or at a point. */
  drag(id: Target, to: Target | Point): void {
    const { ui } = this.#core.parts;
    this.act(() => {
      const widget = reachableWidget(ui, unwrapped(id), "drag");
      const point = typeof to === "string" || isView(to)
        ? centerOf(requireWidget(ui, unwrapped(to)).rect)
        : checkedPoint(to?.x, to?.y);
      if (widget) ui.mouse.drag(widget, point);
    });
  }

  /** Like `findWidget`, but throws if there is none, and suggests the nearest id. */
  widget(id: string): WidgetView {
    return viewOf(requireWidget(this.#core.parts.ui, id));
  }

  /** The widget tree as text, from the root or from the widget with that id. */
  snapshot(id: Target = "root"): string {
    return snapshotOf(requireWidget(this.#core.parts.ui, unwrapped(id)));
  }

  /** Throws unless the screen, or one widget's part of it, looks as in a stored PNG file. */
  assertScreenshot(file: string | URL, options: PictureOptions = {}): void {
    const { ui } = this.#core.parts;
    const picture = pictureOf(ui.painter, requireWidget(ui, options.id ?? ui.root.id));
    assertPicture(picture, file instanceof URL ? fileURLToPath(file) : file, options);
  }

  /**
   * Records the calls of a global Lua function, such as `g_settings.save`. With `replacement`,
   * that runs in its place, and the function need not exist.
   */
  spy(name: string, replacement?: (...args: never[]) => unknown): Spy {
    const { vm, bridge } = this.#core.parts;
    const [, path, field] = /^(?:(.*)\.)?(.*)$/.exec(bytesOf(name))!;
    const table = bridge.tableAt(path ?? "_G");
    const target = replacement ? plainToLua(vm, replacement, field) : vm.index(table, field);
    if (!isFunction(target)) {
      throw new TypeError(`Cannot spy on "${name}": there is no such function`);
    }
    const calls: unknown[][] = [];
    table.set(
      field,
      vm.native(field, (args) => {
        calls.push(args.map((arg) => luaToPlain(vm, arg)));
        return vm.callInline(target, args);
      }),
    );
    return { calls };
  }

  override dispose(): void {
    if (this.#isDisposed) return;
    super.dispose();
    this.#isDisposed = true;
    // The next test's rewind empties the lists themselves.
    this.#calls.calls = [...this.#calls.calls];
    this.#calls.opcodes = [...this.#calls.opcodes];
    this.#loan.giveBack();
    this.afterAction();
  }

  protected override afterAction(): void {
    const { failures } = this.#loan.transcript;
    if (failures.length === 0) return;
    throw new ModuleFailure(failures.splice(0));
  }
}

/**
 * Starts a host, and disposes of it again if that fails.
 *
 * @param onCore Gets the host's parts before `setup` runs.
 */
export function openHost(
  given: TestHostOptions & Watching,
  onCore?: (core: HostCore) => void,
): TestHost {
  const { setup, allowLeaks, fresh = setup !== undefined, coverage, ...options } = given;
  if (coverage !== undefined) options.onVm = coverInto(coverage, options);
  const attendsLoad = setup !== undefined || options.onVm !== undefined;
  const loan = new Loan({ options, attendsLoad }, fresh);
  const host = new TestHost(loan, allowLeaks);
  try {
    onCore?.(loan.host);
    loan.start(() => {
      setup?.(host);
      host.start();
    });
    return host;
  } catch (error) {
    try {
      host.dispose();
    } catch {
      // What the half-started host left behind would only hide the cause.
    }
    throw error;
  }
}

/**
 * Starts a host on a virtual clock, with a profile that is thrown away.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * using host = startHost({
 *   sources: {
 *     "heal/heal.otmod": "Module\n  name: heal\n  scripts: [ heal ]",
 *     "heal/heal.lua": "Keybind.add { name = 'Heal', primary = 'F1', onDown = function() g_game.talk('exura') end }",
 *   },
 * });
 * host.press("F1");
 * assert.deepEqual(host.game.calls("g_game.talk"), [["exura"]]);
 * ```
 *
 * @param options A string is one module's folder, or a folder of them.
 */
export function startHost(options: TestHostOptions | string = {}): TestHost {
  if (typeof options === "string") return startHost({ modules: [options] });
  return openHost(options);
}
