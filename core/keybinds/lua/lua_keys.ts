/** Ties actions and bindings to Lua callbacks, and to the modules that made them. */
import { ProblemError } from "../../base/problems/errors.ts";
import { nearest } from "../../base/text/suggest.ts";
import type { Callers } from "../../loader/callers.ts";
import type { Owner } from "../../loader/owner.ts";
import type { Bridge } from "../../lua/bridge/bridge.ts";
import { LuaTable } from "../../lua/table.ts";
import { isTruthy, type LuaValue } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";
import {
  Action,
  type Binding,
  CHAT_MODES,
  type Handler,
  type KeysByMode,
  keysByMode,
  type KeyScope,
  onlyKey,
  type Phase,
} from "../action.ts";
import type { KeyDisplay } from "../associations.ts";
import { writtenKeys } from "../hard_coded.ts";
import { printSequence, sameSequence, type Sequence } from "../keys/sequence.ts";
import type { ManagerContext } from "../public/context.ts";
import { KeybindManager } from "../public/manager.ts";
import type { KeybindSystem } from "../system.ts";
import type { FunctionNames } from "./function_names.ts";

interface HardCodedCall {
  readonly phase: Phase;
  readonly keys: Sequence;
  readonly callback: LuaValue;
}

export interface LuaKeysServices {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly callers: Callers;
  readonly keybinds: KeybindSystem;
}

export class LuaKeys {
  readonly manager: KeybindManager<KeyDisplay>;
  /** What Lua was last told of. */
  signalled: Pick<KeybindSystem, "chatMode" | "profile">;
  /** Kept here too, where a checkpoint can reach it. */
  private readonly managerContext: ManagerContext<KeyDisplay>;
  /** Sees each text that Lua gives as keys. */
  onKeysRead: ((text: string) => void) | undefined;
  functionNames: FunctionNames | undefined;
  private readonly byWidget = new Map<KeyScope, Map<Binding, HardCodedCall | undefined>>();

  constructor(private readonly services: LuaKeysServices) {
    const { keybinds, callers } = services;
    this.signalled = { chatMode: keybinds.chatMode, profile: keybinds.profile };
    this.managerContext = {
      system: keybinds,
      owner: () => callers.owner(),
      adopt: (action) => this.adopt(action),
      commit() {},
      report: (error) => callers.report(error),
      wrap: (widget) => widget,
      unwrap: (widget) => widget,
    };
    this.manager = new KeybindManager(this.managerContext);
  }

  /** The owner of a new action, once it is known to have room for one. */
  declarer(): Owner {
    const owner = this.services.callers.owner();
    owner.checkRoom("keybind");
    return owner;
  }

  /** @param isLeftover Whether the real client needs the module to delete it. */
  adopt(action: Action, isLeftover = false, keeps?: LuaValue): void {
    action.onRemoved.push((action.owner as Owner).own("keybind", {
      keeps,
      describe: () => isLeftover ? `the keybind [${action.title}]` : undefined,
      dispose: () => this.services.keybinds.remove(action),
    }));
    for (const binding of action.bindings) this.track(binding);
  }

  require(category: string, name: string): Action {
    const { keymap } = this.services.keybinds;
    const action = keymap.find(category, name);
    if (action) return action;
    const suggestion = nearest(
      `${category}: ${name}`,
      keymap.named.map((a) => `${a.category}: ${a.name}`),
    );
    throw new ProblemError(`there is no keybind [${category}: ${name}]`, { suggestion });
  }

  /** Each is a string for both chat modes, or a table by chat mode. */
  defaults(primary: LuaValue, secondary: LuaValue, firstIndex: number): KeysByMode {
    const read = (keys: LuaValue, index: number) =>
      this.services.bridge.convertValue("keys", keys ?? "", index) as Sequence;
    const byMode = (keys: LuaValue, index: number): Sequence[] => {
      if (keys instanceof LuaTable) return CHAT_MODES.map((mode) => read(keys.get(mode), index));
      const both = read(keys, index);
      return [both, both];
    };
    const slots = {
      primary: byMode(primary, firstIndex),
      secondary: byMode(secondary, firstIndex + 1),
    };
    return keysByMode((mode, slot) => slots[slot][mode - 1]);
  }

  /** Calls a Lua callback for a key, and turns its result into a handler's. */
  call(callback: LuaValue, args: readonly LuaValue[], owner: Owner): boolean | undefined {
    const result = this.services.callers.invoke(callback, args, owner, "key")?.[0];
    return result === undefined ? undefined : isTruthy(result);
  }

  /** A handler that gives the callback the client's arguments: widget, key code, and ticks. */
  handler(phase: Phase, callback: LuaValue, alone = false): Handler {
    const { bridge } = this.services;
    const owner = this.services.callers.owner();
    return {
      phase,
      alone,
      run: ({ code, ticks }, scope) => {
        const widget = bridge.wrap(scope);
        const args = phase === "press" ? [widget, code, ticks] : [widget, code];
        return this.call(callback, args, owner);
      },
    };
  }

  bind(action: Action, handlers: readonly Handler[], keeps: LuaValue, widget?: KeyScope): Binding {
    const { keybinds } = this.services;
    const owner = this.services.callers.owner();
    owner.checkRoom("binding");
    const binding = keybinds.keymap.bind(action, owner, widget ?? keybinds.focus.root, handlers);
    this.track(binding, keeps);
    return binding;
  }

  bindHardCoded(call: HardCodedCall, widget: KeyScope, alone: boolean): void {
    const { keybinds } = this.services;
    const { phase, keys, callback } = call;
    const owner = this.services.callers.owner();
    owner.checkRoom("binding");
    const functionName = this.functionNames?.nameOf(callback);
    const name = keybinds.keymap.hardCoded.nameFor(owner, keys, widget, phase, functionName);
    const options = {
      alone: alone && phase !== "press",
      tooltip: functionName === undefined ? this.functionNames?.bodyOf(callback) : undefined,
      mayDefine: (name: string) => this.functionNames?.mayDefine(callback, name) ?? true,
    };
    const action = new Action(owner, owner.name, name, onlyKey(keys), options, true);
    keybinds.keymap.add(action);
    const handlers = [this.handler(phase, callback, alone)];
    const binding = this.bind(action, handlers, callback, widget);
    this.byWidget.get(widget)?.set(binding, call);
    keybinds.changed();
  }

  /** With a callback, removes one binding of it; without, all that were made for those keys. */
  unbindHardCoded({ phase, keys, callback }: HardCodedCall, widget: KeyScope): void {
    for (const [binding, call] of this.byWidget.get(widget) ?? []) {
      if (call?.phase !== phase || !sameSequence(call.keys, keys)) continue;
      if (callback !== undefined && callback !== call.callback) continue;
      this.services.keybinds.keymap.unbind(binding);
      if (callback !== undefined) return;
    }
  }

  forgetWidget(widget: KeyScope): void {
    const { keymap, associations, muters } = this.services.keybinds;
    for (const binding of this.byWidget.get(widget)?.keys() ?? []) keymap.unbind(binding);
    this.byWidget.delete(widget);
    associations.forget(widget);
    muters.delete(this.services.bridge.wrap(widget));
  }

  private track(binding: Binding, keeps?: LuaValue): void {
    const { keybinds } = this.services;
    const { keymap } = keybinds;
    const { action } = binding;
    // A widget that the action is tied to by name may go while the binding stays.
    const widget = binding.ownScope;
    const bindings = this.byWidget.get(widget) ?? new Map();
    const release = (binding.owner as Owner).own("binding", {
      keeps,
      describe: () =>
        action.isHardCoded ? `the binding of ${printSequence(writtenKeys(action))}` : undefined,
      dispose: () => keymap.unbind(binding),
    });
    binding.onWithdrawn = () => {
      release();
      bindings.delete(binding);
      if (action.isHardCoded) keybinds.remove(action);
    };
    if (widget.destroyed) return keymap.unbind(binding);
    this.byWidget.set(widget, bindings.set(binding, undefined));
    for (const { phase } of binding.handlers) widget.listen(phase);
  }
}
