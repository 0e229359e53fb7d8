/** Ties actions and bindings to Lua callbacks, and to the modules that made them. */
import {
  Action,
  type Binding,
  CHAT_OFF,
  CHAT_ON,
  type Handler,
  type KeysByMode,
  keysByMode,
  onlyKey,
  type Phase,
} from "../action.ts";
import { KeybindManager } from "../public/manager.ts";
import { printSequence, sameSequence, type Sequence } from "../keys/sequence.ts";
import type { Owner } from "../../loader/owner.ts";
import { LuaTable } from "../../lua/table.ts";
import { isTruthy, type LuaValue } from "../../lua/values.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import type { Widget } from "../../widgets/widget.ts";
import type { Runtime } from "../../host/parts.ts";

interface FixedBinding {
  readonly phase: Phase;
  readonly keys: Sequence;
  readonly callback: LuaValue;
}

export class LuaKeys {
  readonly manager: KeybindManager<Widget>;
  readonly #runtime: Runtime;
  readonly #byWidget = new Map<Widget, Map<Binding, FixedBinding | undefined>>();

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    this.manager = new KeybindManager<Widget>({
      system: runtime.keybinds,
      owner: () => runtime.owner(),
      adopt: (action) => this.adopt(action),
      commit() {},
      report: (error) => runtime.report(error),
      wrap: (widget) => widget as Widget,
      unwrap: (widget) => widget,
    });
  }

  /** The owner of a new action, once it is known to have room for one. */
  declarer(): Owner {
    const owner = this.#runtime.owner();
    owner.checkRoom("keybind");
    return owner;
  }

  /** @param isLeftover Whether the real client needs the module to delete it. */
  adopt(action: Action, isLeftover = false, keeps?: LuaValue): void {
    action.onRemoved.push((action.owner as Owner).own("keybind", {
      keeps,
      describe: () => isLeftover ? `the keybind [${action.title}]` : undefined,
      dispose: () => this.#runtime.keybinds.remove(action),
    }));
    for (const binding of action.bindings) this.#track(binding);
  }

  require(category: string, name: string): Action {
    const { keymap } = this.#runtime.keybinds;
    const action = keymap.find(category, name);
    if (action) return action;
    const hint = didYouMean(
      `${category}: ${name}`,
      keymap.named.map((a) => `${a.category}: ${a.name}`),
    );
    throw new Error(`there is no keybind [${category}: ${name}]${hint}`);
  }

  /** Each is a string for both chat modes, or a table by chat mode. */
  defaults(primary: LuaValue, secondary: LuaValue, firstIndex: number): KeysByMode {
    const read = (keys: LuaValue, index: number) => {
      const args = new Array<LuaValue>(index).concat([keys ?? ""]);
      return this.#runtime.bridge.convert("keys", args, index) as Sequence;
    };
    const byMode = [primary, secondary].map((keys, i) =>
      keys instanceof LuaTable
        ? [CHAT_ON, CHAT_OFF].map((mode) => read(keys.get(mode), firstIndex + i))
        : new Array<Sequence>(2).fill(read(keys, firstIndex + i))
    );
    return keysByMode((mode, slot) => byMode[slot === "primary" ? 0 : 1][mode - 1]);
  }

  /** Calls a Lua callback for a key, and turns its result into a handler's. */
  call(callback: LuaValue, args: readonly LuaValue[], owner: Owner): boolean | undefined {
    const result = this.#runtime.invoke(callback, args, owner)?.[0];
    return result === undefined ? undefined : isTruthy(result);
  }

  /** A handler that gives the callback the client's arguments: widget, key code, and ticks. */
  handler(phase: Phase, callback: LuaValue, alone = false): Handler {
    const { bridge } = this.#runtime;
    const owner = this.#runtime.owner();
    return {
      phase,
      alone,
      run: ({ code, ticks }, scope) => {
        const widget = bridge.wrap(scope);
        return this.call(
          callback,
          phase === "press" ? [widget, code, ticks] : [widget, code],
          owner,
        );
      },
    };
  }

  bind(action: Action, handlers: readonly Handler[], keeps: LuaValue, widget?: Widget): Binding {
    const { keybinds, ui } = this.#runtime;
    const owner = this.#runtime.owner();
    owner.checkRoom("binding");
    const binding = keybinds.keymap.bind(action, owner, widget ?? ui.root, handlers);
    this.#track(binding, keeps);
    return binding;
  }

  bindFixed(fixed: FixedBinding, widget: Widget, alone: boolean): void {
    const { keybinds, vm } = this.#runtime;
    const owner = this.#runtime.owner();
    owner.checkRoom("binding");
    const action = new Action(
      owner,
      "g_keyboard",
      vm.callerPlace() ?? owner.name,
      onlyKey(fixed.keys),
      {},
      true,
    );
    keybinds.keymap.add(action);
    const handlers = [this.handler(fixed.phase, fixed.callback, alone)];
    const binding = this.bind(action, handlers, fixed.callback, widget);
    this.#byWidget.get(widget)?.set(binding, fixed);
  }

  /** With a callback, removes one binding of it; without, all on those keys. */
  unbindFixed({ phase, keys, callback }: FixedBinding, widget: Widget): void {
    for (const [binding, fixed] of this.#byWidget.get(widget) ?? []) {
      if (fixed?.phase !== phase || !sameSequence(fixed.keys, keys)) continue;
      if (callback !== undefined && callback !== fixed.callback) continue;
      this.#runtime.keybinds.keymap.unbind(binding);
      if (callback !== undefined) return;
    }
  }

  forgetWidget(widget: Widget): void {
    const { keymap, associations, muters } = this.#runtime.keybinds;
    for (const binding of this.#byWidget.get(widget)?.keys() ?? []) keymap.unbind(binding);
    this.#byWidget.delete(widget);
    associations.forget(widget);
    muters.delete(this.#runtime.bridge.wrap(widget));
  }

  #track(binding: Binding, keeps?: LuaValue): void {
    const { keybinds: { keymap }, widgets } = this.#runtime;
    const { action } = binding;
    // A widget that the action is tied to by name may go while the binding stays.
    const widget = binding.ownScope as Widget;
    const bindings = this.#byWidget.get(widget) ?? new Map();
    const release = (binding.owner as Owner).own("binding", {
      keeps,
      describe: () =>
        action.isFixed
          ? `the binding of ${printSequence(action.defaults[CHAT_ON].primary)}`
          : undefined,
      dispose: () => keymap.unbind(binding),
    });
    binding.onWithdrawn = () => {
      release();
      bindings.delete(binding);
      if (action.isFixed) keymap.remove(action);
    };
    if (widget.destroyed) return keymap.unbind(binding);
    this.#byWidget.set(widget, bindings.set(binding, undefined));
    for (const { phase } of binding.handlers) widgets.listen(widget, phase);
  }
}
