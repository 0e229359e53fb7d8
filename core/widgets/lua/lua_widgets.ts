/** Ties widgets to Lua: their owners, their classes, their signals and the code in styles. */
import type { KeyEvent, Phase } from "../../keybinds/action.ts";
import type { Module } from "../../loader/module.ts";
import { sourceAtLine } from "../../loader/module_runner.ts";
import type { Owner } from "../../loader/owner.ts";
import { compileProto, instantiate } from "../../lua/compile.ts";
import type { Proto } from "../../lua/fengari/internals.ts";
import { LuaTable } from "../../lua/table.ts";
import { isClosure, isFunction, LuaUserdata, type LuaValue } from "../../lua/values.ts";
import type { OtmlNode } from "../../base/otml/node.ts";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import type { Size } from "../../base/geometry.ts";
import { destroy } from "../tree.ts";
import type { WidgetScripting } from "../ui.ts";
import { Widget } from "../widget.ts";
import type { Runtime } from "../../host/parts.ts";
import { type Emitter, fieldsOf, slotsIn } from "../../loader/signals.ts";

const KEY_SIGNALS = { down: "onKeyDown", press: "onKeyPress", up: "onKeyUp" } as const;
const HARMLESS_WHEN_DESTROYED =
  /^(?:is[A-Z]|getId$|getParent$|getChildren$|getChildCount$|hasChild)/;

export class LuaWidgets implements WidgetScripting {
  /** Grows when image files may have changed. */
  imageVersion = 0;
  readonly #runtime: Runtime;
  readonly #owners = new Map<Widget, { owner: Owner; release(): void }>();
  readonly #compiled = new WeakMap<OtmlNode, Proto>();
  readonly #imageSizes = new Map<string, Size | undefined>();
  /** The phases for which a widget's signal has been given the slot below. */
  readonly #listening = new WeakMap<Widget, Set<Phase>>();
  /** The slot that runs a widget's key bindings, in its turn among the widget's own handlers. */
  readonly #bindingsSlot: LuaValue;
  #runBindings: (() => boolean) | undefined;
  #focused: readonly Module[] = [];
  #checkingFocus = false;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    this.#bindingsSlot = runtime.vm.native("keyBindings", () => {
      const run = this.#runBindings;
      this.#runBindings = undefined;
      return run?.() ?? false;
    });
  }

  create(engineClass: string): Widget {
    const owner = this.#runtime.owner();
    owner.checkRoom("widget");
    const widget = this.#runtime.ui.newWidget(engineClass);
    widget.madeAt = this.#runtime.vm.callerPlace() ?? "";
    const release = owner.own("widget", {
      keeps: this.#runtime.bridge.wrap(widget),
      describe: () => this.ownerOf(widget.parent) === owner ? undefined : `the widget ${widget.id}`,
      dispose: () => destroy(widget.lineage.findLast((w) => this.ownerOf(w) === owner) ?? widget),
    });
    this.#owners.set(widget, { owner, release });
    return widget;
  }

  ownerOf(widget: Widget | undefined): Owner | undefined {
    return this.#owners.get(widget!)?.owner;
  }

  /** The id of an emitter that is a live widget of someone other than `owner`. */
  idIfForeign(emitter: Emitter, owner: Owner): string | undefined {
    const widget = emitter instanceof LuaUserdata && emitter.payload;
    return widget instanceof Widget && this.ownerOf(widget) !== owner ? widget.id : undefined;
  }

  onDestroyed(widget: Widget): void {
    const { signals, bridge, keys } = this.#runtime;
    this.#owners.get(widget)?.release();
    this.#owners.delete(widget);
    signals.release(bridge.wrap(widget));
    keys.forgetWidget(widget);
  }

  beforeMethod(self: unknown, method: string): void {
    // While its onDestroy runs it still has an owner, and may tidy up.
    if (!(self instanceof Widget) || !self.destroyed || this.#owners.has(self)) return;
    const place = this.#runtime.vm.callerPlace();
    if (place === undefined || HARMLESS_WHEN_DESTROYED.test(method)) return;
    const message = `${place}: ${method}() is called on the destroyed widget "${self.id}"`;
    this.#runtime.log.once("warning", message);
  }

  onAssign(object: LuaUserdata, value: LuaValue): void {
    if (!(object.payload instanceof Widget)) return;
    for (const slot of isClosure(value) || value instanceof LuaTable ? handlersIn(value) : []) {
      const author = slot.p.account as Owner | undefined;
      if (author && author !== this.ownerOf(object.payload)) {
        this.#runtime.signals.noteAssignment(author, object);
      }
    }
  }

  emit(widget: Widget, signal: string, args: readonly unknown[]): boolean {
    const { bridge, signals, isReady } = this.#runtime;
    if (!isReady) return false;
    const object = bridge.wrap(widget);
    const tooltip = signal === "onStyleApply" ? (args[1] as OtmlNode).get("tooltip") : undefined;
    if (tooltip) fieldsOf(object).set("tooltip", bytesOf(tooltip.text));
    return signals.emit(object, signal, [object, ...args]);
  }

  /** Puts a widget's bindings among the slots of its key signal, as the client's binding does. */
  listen(widget: Widget, phase: Phase): void {
    const { bridge, signals } = this.#runtime;
    const phases = this.#listening.get(widget) ?? new Set();
    if (phases.has(phase)) return;
    this.#listening.set(widget, phases.add(phase));
    const [object, signal] = [bridge.wrap(widget), KEY_SIGNALS[phase]];
    if (signals.handlerOf(object, signal)) signals.attach(object, signal, this.#bindingsSlot);
    else fieldsOf(object).set(signal, this.#bindingsSlot);
  }

  hasKeyHandlers(widget: Widget, phase: Phase): boolean {
    const { bridge, signals, ui } = this.#runtime;
    const handler = signals.handlerOf(bridge.wrap(widget), KEY_SIGNALS[phase]);
    // With no handler, a widget other than the root may have had its bindings cut off.
    return handler !== this.#bindingsSlot && (handler !== undefined || widget !== ui.root);
  }

  offerKey(widget: Widget, event: KeyEvent, runBindings: () => boolean): boolean {
    const { bridge, signals, ui, log } = this.#runtime;
    const [object, signal] = [bridge.wrap(widget), KEY_SIGNALS[event.phase]];
    const handler = signals.handlerOf(object, signal);
    if (handler === this.#bindingsSlot) return runBindings();
    const outer = this.#runBindings;
    this.#runBindings = runBindings;
    const ticks = event.phase === "press" ? [event.ticks] : [];
    const taken = handler !== undefined &&
      signals.emit(object, signal, [object, event.code, event.modifiers, ...ticks]);
    const ranBindings = this.#runBindings === undefined;
    this.#runBindings = outer;
    if (taken || ranBindings) return taken;
    // An assignment to the signal drops the bindings, as in the client. But no one module may
    // silence the root, where every other module's keys are.
    const wasDropped = this.#listening.get(widget)?.has(event.phase) &&
      !slotsIn(handler).includes(this.#bindingsSlot);
    if (widget === ui.root || !wasDropped) return runBindings();
    log.once(
      "warning",
      `Assigning ${widget.id}.${signal} has cut off its bound keys: use connect()`,
    );
    return false;
  }

  instantiate(className: string): Widget {
    const { vm } = this.#runtime;
    const name = bytesOf(className);
    const create = vm.index(vm.index(vm.environment, name) ?? vm.globals.get(name), "create");
    if (!isFunction(create)) {
      const known = vm.globals.entries().map(([key]) => String(key)).filter((k) => /^UI/.test(k));
      throw new Error(`unknown widget class "${className}"${didYouMean(className, known)}`);
    }
    const [made] = vm.call(create);
    if (made instanceof LuaUserdata && made.payload instanceof Widget) return made.payload;
    throw new Error(`${className}.create() did not return a widget`);
  }

  evaluate(node: OtmlNode): string {
    return textOf(String(this.#run(node, `return tostring(${node.text}\n)`)));
  }

  setHandler(widget: Widget, node: OtmlNode): void {
    const code = node.text;
    const body = /^\s*function\s*\(/.test(code) ? code : `function(self) ${code}\nend`;
    this.#store(widget, node, this.#run(node, `return ${body}`));
  }

  setField(widget: Widget, node: OtmlNode): void {
    const isColor = /^#[\da-f]{3,8}$/i.test(node.text);
    this.#store(widget, node, isColor ? node.text : this.#run(node, `return ${node.text}`));
  }

  ownProperties(widget: Widget, { file }: OtmlNode): readonly string[] | "any" {
    if (this.#isClients(file)) return "any";
    const { bridge, signals } = this.#runtime;
    const object = bridge.wrap(widget);
    const readers = handlersIn(signals.handlerOf(object, "onStyleApply"));
    const isDoubled = !["UIWidget", "UITextEdit"].includes(widget.engineClass);
    if (isDoubled || readers.some(({ p }) => p.account)) return "any";
    const listed = signals.handlerOf(object, "styleProperties");
    return ["tooltip", ...listed instanceof LuaTable ? listed.items().map(String) : []];
  }

  /** Reads the size from the head of a PNG file. */
  imageSize(path: string): Size | undefined {
    if (!this.#imageSizes.has(path)) {
      const image = this.#runtime.readImage(path);
      const view = image && image.length >= 24 && new DataView(image.buffer, image.byteOffset);
      const size = view ? { width: view.getUint32(16), height: view.getUint32(20) } : undefined;
      if (!image) this.#runtime.log.once("warning", `${path}: no such image`);
      this.#imageSizes.set(path, size);
    }
    return this.#imageSizes.get(path);
  }

  forgetImages(): void {
    this.#imageSizes.clear();
    this.imageVersion++;
  }

  /** Runs `@onFocus` and `@onBlur` once the focus has come to rest. */
  onFocusMoved(): void {
    if (this.#checkingFocus) return;
    this.#checkingFocus = true;
    const { clock, loader, ui } = this.#runtime;
    clock.soon(() => {
      this.#checkingFocus = false;
      const owners = ui.focusChain().map((widget) => this.ownerOf(widget));
      const before = this.#focused.filter((module) => module.isLoaded);
      const now = this.#focused = loader.loaded.filter(({ owner }) => owners.includes(owner));
      for (const module of before) if (!now.includes(module)) loader.runHook(module, "onBlur");
      for (const module of now) if (!before.includes(module)) loader.runHook(module, "onFocus");
    });
  }

  #store(widget: Widget, node: OtmlNode, value: LuaValue): void {
    fieldsOf(this.#runtime.bridge.wrap(widget)).set(bytesOf(node.tag.slice(1)), value);
  }

  /** Code in one of the client's styles stays the client's, whoever uses the style first. */
  #authorOf(file: string): Owner {
    const owner = this.#runtime.owner();
    return !owner.isClients && this.#isClients(file) ? this.#runtime.clientOwner : owner;
  }

  #isClients(file: string): boolean {
    const { modules, overlays } = this.#runtime.mounts;
    return overlays.length > 0 && file.startsWith("/") && !modules.has(file.split("/", 2)[1]);
  }

  #run(node: OtmlNode, code: string): LuaValue {
    const { vm, sources } = this.#runtime;
    let proto = this.#compiled.get(node);
    if (!proto) {
      const author = node.file.startsWith("/") ? this.#authorOf(node.file) : undefined;
      const source = sourceAtLine(code, node.valueLine);
      const isFixed = this.#isClients(node.file) && sources.kind(node.file) === "file";
      proto = compileProto(
        vm.thread,
        source,
        bytesOf(`@${node.file}`),
        author,
        isFixed ? vm.cache : undefined,
      );
      this.#compiled.set(node, proto);
    }
    return vm.call(instantiate(vm.thread, proto, vm.environment))[0];
  }
}

/** The Lua functions in a signal's field. A long table is data, not a list of slots. */
function handlersIn(value: LuaValue) {
  const slots = value instanceof LuaTable ? value.length <= 64 ? value.items() : [] : [value];
  return slots.filter(isClosure);
}
