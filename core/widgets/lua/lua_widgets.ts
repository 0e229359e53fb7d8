/** Ties widgets to Lua: their owners, their classes, their signals and the code in styles. */
import type { Clock } from "../../base/clock/clock.ts";
import type { OtmlNode } from "../../base/otml/node.ts";
import { ProblemError } from "../../base/problems/errors.ts";
import type { Log } from "../../base/problems/log.ts";
import { type Place, printPlace } from "../../base/problems/problem.ts";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import { nearest } from "../../base/text/suggest.ts";
import type { KeyEvent, Phase } from "../../keybinds/action.ts";
import type { Callers } from "../../loader/callers.ts";
import { holdsCode, styleChunkOf } from "../../loader/embedded_code.ts";
import type { Loader } from "../../loader/loader.ts";
import type { Module } from "../../loader/module.ts";
import type { ModuleFiles } from "../../loader/module_files.ts";
import { sourceAtLine } from "../../loader/module_runner.ts";
import type { Owner } from "../../loader/owner.ts";
import { absolutePath, MISSING_FILE_FIX } from "../../loader/paths.ts";
import {
  type Emitter,
  type EmitterKind,
  fieldsOf,
  type Signals,
  slotsIn,
} from "../../loader/signals.ts";
import type { Bridge, ObjectObserver } from "../../lua/bridge/bridge.ts";
import { compileProto, instantiate } from "../../lua/compile.ts";
import type { Proto } from "../../lua/fengari/internals.ts";
import { LuaTable } from "../../lua/table.ts";
import { isClosure, isFunction, LuaUserdata, type LuaValue } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";
import type { WidgetScripting } from "../ports.ts";
import { descendantsOf, destroy } from "../tree.ts";
import { Ui } from "../ui.ts";
import { Widget } from "../widget.ts";

const KEY_SIGNALS = { down: "onKeyDown", press: "onKeyPress", up: "onKeyUp" } as const;
const HARMLESS_WHEN_DESTROYED =
  /^(?:is[A-Z]|getId$|getParent$|getChildren$|getChildCount$|hasChild)/;

export interface LuaWidgetsServices {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly clock: Clock;
  readonly log: Log;
  readonly callers: Callers;
  readonly signals: Signals;
  readonly loader: Loader;
  readonly files: ModuleFiles;
}

export class LuaWidgets implements WidgetScripting<Widget>, ObjectObserver, EmitterKind {
  readonly ui: Ui;
  /** False until Lua has a class for widgets. The root is made before that. */
  isReady = false;
  readonly destroyListeners = new Set<(widget: Widget) => void>();
  /** They hear each style that is applied, before Lua does. */
  readonly styleListeners = new Set<(widget: Widget, style: OtmlNode) => void>();
  private readonly owners = new Map<Widget, { owner: Owner; release(): void }>();
  private readonly compiled = new WeakMap<OtmlNode, Proto>();
  /** The phases for which a widget's signal has been given the slot below. */
  private readonly listening = new Map<Widget, Set<Phase>>();
  /** The slot that runs a widget's key bindings, in its turn among the widget's own handlers. */
  private readonly bindingsSlot: LuaValue;
  private runBindings: (() => boolean) | undefined;
  private focused: readonly Module[] = [];
  private checkingFocus = false;

  constructor(private readonly services: LuaWidgetsServices) {
    const { vm, clock, log, callers, files } = services;
    this.bindingsSlot = vm.native("keyBindings", () => {
      const run = this.runBindings;
      this.runBindings = undefined;
      return run?.() ?? false;
    });
    this.ui = new Ui({
      clock,
      log,
      scripting: this,
      readImage: (path) => files.readImage(path),
      onBadImage: (file, why) =>
        log.once("warning", { place: { file }, cause: `cannot read the image: ${why}` }),
      hasFile: (path) => files.sources.kind(absolutePath(path)) === "file",
      readFile: (path) => files.sources.read(absolutePath(path)),
      report: (error) => callers.report(error),
      onDestroyed: (widget) => this.onDestroyed(widget),
      onFocusMoved: () => this.onFocusMoved(),
    });
  }

  create(engineClass: string): Widget {
    const owner = this.services.callers.owner();
    owner.checkRoom("widget");
    const widget = this.ui.newWidget(engineClass);
    const place = this.services.vm.callerPlace();
    widget.madeAt = place ? printPlace(place) : "";
    const release = owner.own("widget", {
      keeps: this.services.bridge.wrap(widget),
      size: () => textBytesOf(widget),
      describe: () => this.ownerOf(widget.parent) === owner ? undefined : `the widget ${widget.id}`,
      dispose: () => destroy(widget.lineage.findLast((w) => this.ownerOf(w) === owner) ?? widget),
    });
    this.owners.set(widget, { owner, release });
    return widget;
  }

  ownerOf(widget: Widget | undefined): Owner | undefined {
    return this.owners.get(widget!)?.owner;
  }

  allEmitters(): Emitter[] {
    const { root } = this.ui;
    return [root, ...descendantsOf(root)].map((widget) => this.services.bridge.wrap(widget));
  }

  nameIfForeign(emitter: Emitter, owner: Owner): string | undefined {
    const widget = emitter instanceof LuaUserdata && emitter.payload;
    return widget instanceof Widget && this.ownerOf(widget) !== owner ? widget.id : undefined;
  }

  onDestroyed(widget: Widget): void {
    const { signals, bridge } = this.services;
    this.owners.get(widget)?.release();
    this.owners.delete(widget);
    this.listening.delete(widget);
    const object = bridge.wrap(widget);
    signals.release(object);
    for (const listener of this.destroyListeners) listener(widget);
    // As in the client, what Lua kept on the widget goes with it.
    object.fields = undefined;
  }

  beforeMethod(self: unknown, method: string): void {
    if (!(self instanceof Widget)) return;
    this.ui.history?.calling(self, method);
    // While its onDestroy runs it still has an owner, and may tidy up.
    if (!self.destroyed || this.owners.has(self)) return;
    const place = this.services.vm.callerPlace();
    if (place === undefined || HARMLESS_WHEN_DESTROYED.test(method)) return;
    const cause = `${method}() is called on the destroyed widget "${self.id}"`;
    this.services.log.once("warning", { place, cause });
  }

  onAssign(object: LuaUserdata, value: LuaValue): void {
    if (!(object.payload instanceof Widget)) return;
    for (const slot of isClosure(value) || value instanceof LuaTable ? handlersIn(value) : []) {
      const author = slot.p.account as Owner | undefined;
      if (author && author !== this.ownerOf(object.payload)) {
        this.services.signals.noteAssignment(author, object);
      }
    }
  }

  emit(widget: Widget, signal: string, args: readonly unknown[]): boolean {
    const { bridge, signals } = this.services;
    if (!this.isReady) return false;
    const object = bridge.wrap(widget);
    if (signal === "onStyleApply") {
      const style = args[1] as OtmlNode;
      const tooltip = style.get("tooltip");
      if (tooltip) fieldsOf(object).set("tooltip", bytesOf(tooltip.text));
      for (const listener of this.styleListeners) listener(widget, style);
    }
    const isSwapped = signal === "onGeometryChange" && this.ui.styles.family.givesNewRectFirst;
    return signals.emit(object, signal, [object, ...isSwapped ? args.toReversed() : args]);
  }

  /** The bindings become one of the signal's slots, as the client's are. */
  listen(widget: Widget, phase: Phase): void {
    const { bridge, signals } = this.services;
    const phases = this.listening.get(widget) ?? new Set();
    if (phases.has(phase) || widget.destroyed) return;
    this.listening.set(widget, phases.add(phase));
    const object = bridge.wrap(widget);
    const signal = KEY_SIGNALS[phase];
    if (signals.handlerOf(object, signal)) signals.attach(object, signal, this.bindingsSlot);
    else fieldsOf(object).set(signal, this.bindingsSlot);
  }

  objectOf(widget: Widget): LuaUserdata {
    return this.services.bridge.wrap(widget);
  }

  hasHandler(widget: Widget, signal: string): boolean {
    const { bridge, signals } = this.services;
    return this.isReady && signals.handlerOf(bridge.wrap(widget), signal) !== undefined;
  }

  hasKeyHandlers(widget: Widget, phase: Phase): boolean {
    const { bridge, signals } = this.services;
    const handler = signals.handlerOf(bridge.wrap(widget), KEY_SIGNALS[phase]);
    // With no handler, a widget other than the root may have had its bindings cut off.
    return handler !== this.bindingsSlot && (handler !== undefined || widget !== this.ui.root);
  }

  offerKey(widget: Widget, event: KeyEvent, runBindings: () => boolean): boolean {
    const { bridge, signals, log } = this.services;
    const object = bridge.wrap(widget);
    const signal = KEY_SIGNALS[event.phase];
    const handler = signals.handlerOf(object, signal);
    if (handler === this.bindingsSlot) return runBindings();
    const outer = this.runBindings;
    this.runBindings = runBindings;
    const ticks = event.phase === "press" ? [event.ticks] : [];
    const taken = handler !== undefined &&
      signals.emit(object, signal, [object, event.code, event.modifiers, ...ticks]);
    const ranBindings = this.runBindings === undefined;
    this.runBindings = outer;
    if (taken || ranBindings) return taken;
    // An assignment to the signal drops the bindings, as in the client. But no one module may
    // silence the root, where every other module's keys are.
    const wasDropped = this.listening.get(widget)?.has(event.phase) &&
      !slotsIn(handler).includes(this.bindingsSlot);
    if (widget === this.ui.root || !wasDropped) return runBindings();
    log.once(
      "warning",
      {
        cause: `Assigning ${widget.id}.${signal} has cut off its bound keys`,
        advice: "use connect()",
      },
    );
    return false;
  }

  callerPlace(): Place | undefined {
    return this.services.vm.callerPlace();
  }

  warnOfMissingImage(path: string, place = this.callerPlace()): void {
    const cause = `there is no image ${path}`;
    this.services.log.once("warning", { place, cause, fix: MISSING_FILE_FIX });
  }

  instantiate(className: string): Widget {
    const { vm } = this.services;
    const name = bytesOf(className);
    const create = vm.index(vm.index(vm.environment, name) ?? vm.globals.get(name), "create");
    if (!isFunction(create)) {
      const known = vm.globals.entries().map(([key]) => String(key)).filter((k) => /^UI/.test(k));
      throw new ProblemError(`unknown widget class "${className}"`, {
        suggestion: nearest(className, known),
      });
    }
    const [made] = vm.call(create);
    if (made instanceof LuaUserdata && made.payload instanceof Widget) return made.payload;
    throw new Error(`${className}.create() did not return a widget`);
  }

  evaluate(node: OtmlNode): string {
    return textOf(String(this.run(node)));
  }

  setHandler(widget: Widget, node: OtmlNode): void {
    this.store(widget, node, this.run(node));
  }

  setField(widget: Widget, node: OtmlNode): void {
    this.store(widget, node, holdsCode(node) ? this.run(node) : node.text);
  }

  ownProperties(widget: Widget, { file }: OtmlNode): readonly string[] | "any" {
    if (this.isClients(file)) return "any";
    const { bridge, signals } = this.services;
    const object = bridge.wrap(widget);
    const readers = handlersIn(signals.handlerOf(object, "onStyleApply"));
    const isDoubled = !["UIWidget", "UITextEdit"].includes(widget.engineClass);
    if (isDoubled || readers.some(({ p }) => p.account)) return "any";
    const listed = signals.handlerOf(object, "styleProperties");
    return ["tooltip", ...listed instanceof LuaTable ? listed.items().map(String) : []];
  }

  /** Runs `@onFocus` and `@onBlur` once the focus has come to rest. */
  onFocusMoved(): void {
    if (this.checkingFocus) return;
    this.checkingFocus = true;
    const { clock, loader } = this.services;
    clock.soon(() => {
      this.checkingFocus = false;
      const owners = this.ui.focusChain().map((widget) => this.ownerOf(widget));
      const before = this.focused.filter((module) => module.isLoaded);
      const now = this.focused = loader.loaded.filter(({ owner }) => owners.includes(owner));
      for (const module of before) if (!now.includes(module)) loader.runHook(module, "onBlur");
      for (const module of now) if (!before.includes(module)) loader.runHook(module, "onFocus");
    });
  }

  private store(widget: Widget, node: OtmlNode, value: LuaValue): void {
    fieldsOf(this.services.bridge.wrap(widget)).set(bytesOf(node.tag.slice(1)), value);
  }

  /** Code in one of the client's styles stays the client's, whoever uses the style first. */
  private authorOf(file: string): Owner {
    const owner = this.services.callers.owner();
    return !owner.isClients && this.isClients(file) ? this.services.callers.clientOwner : owner;
  }

  isClients(file: string): boolean {
    const { mounts } = this.services.files;
    return mounts.hasClient && file.startsWith("/") && !mounts.isAuthors(file);
  }

  /** Whether it is a file that no module can have written, and so may be cached. */
  private isFixed(file: string): boolean {
    if (file.startsWith("[othost]/")) return true;
    const { mounts, sources } = this.services.files;
    return file.startsWith("/") && mounts.inGrafts(file).length === 0 &&
      sources.kind(file) === "file";
  }

  private run(node: OtmlNode): LuaValue {
    const { vm } = this.services;
    let proto = this.compiled.get(node);
    if (!proto) {
      const author = node.file.startsWith("/") ? this.authorOf(node.file) : undefined;
      const source = sourceAtLine(styleChunkOf(node), node.valueLine);
      proto = compileProto(
        vm.thread,
        source,
        bytesOf(`@${node.file}`),
        author,
        vm.cache && this.isFixed(node.file) ? vm.cache : undefined,
      );
      this.compiled.set(node, proto);
    }
    return vm.call(instantiate(vm.thread, proto, vm.environment))[0];
  }
}

/** The Lua functions in a signal's field. A long table is data, not a list of slots. */
function handlersIn(value: LuaValue) {
  const slots = value instanceof LuaTable ? value.length <= 64 ? value.items() : [] : [value];
  return slots.filter(isClosure);
}

/** The text that a widget keeps outside Lua. */
function textBytesOf({ id, serial, caption, look, editor, markup }: Widget): number {
  let bytes = id === `widget${serial}` ? 0 : id.length;
  bytes += caption.text.length + caption.overflowMark.length;
  for (const value of look.values()) if (typeof value === "string") bytes += value.length;
  bytes += markup?.attributesLength ?? 0;
  return bytes + (editor?.validCharacters.length ?? 0);
}
