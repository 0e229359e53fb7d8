import type { Log } from "../../base/problems/log.ts";
import type { KeyEvent, Phase } from "../../keybinds/action.ts";
import { fieldsOf, type Signals, slotsIn } from "../../loader/signals.ts";
import type { Bridge } from "../../lua/bridge/bridge.ts";
import type { LuaValue } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";
import type { KeyScripting } from "../ports.ts";
import type { Widget } from "../widget.ts";

const KEY_SIGNALS = { down: "onKeyDown", press: "onKeyPress", up: "onKeyUp" } as const;

export interface KeySignalServices {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly log: Log;
  readonly signals: Signals;
}

/** A widget's key bindings are one slot of its key signals, as in the client. */
export class KeySignals implements KeyScripting<Widget> {
  /** The phases for which a widget's signal has been given the slot below. */
  private readonly listening = new Map<Widget, Set<Phase>>();
  /** The slot that runs a widget's key bindings, in its turn among the widget's own handlers. */
  private readonly bindingsSlot: LuaValue;
  private runBindings: (() => boolean) | undefined;

  constructor(private readonly services: KeySignalServices) {
    this.bindingsSlot = services.vm.native("keyBindings", () => {
      const run = this.runBindings;
      this.runBindings = undefined;
      return run?.() ?? false;
    });
  }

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

  forget(widget: Widget): void {
    this.listening.delete(widget);
  }

  hasHandlers(widget: Widget, phase: Phase): boolean {
    const { bridge, signals } = this.services;
    const handler = signals.handlerOf(bridge.wrap(widget), KEY_SIGNALS[phase]);
    // With no handler, a widget other than the root may have had its bindings cut off.
    return handler !== this.bindingsSlot && (handler !== undefined || widget !== widget.ui.root);
  }

  offer(widget: Widget, event: KeyEvent, runBindings: () => boolean): boolean {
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
    if (widget === widget.ui.root || !wasDropped) return runBindings();
    const cause = `Assigning ${widget.id}.${signal} has cut off its bound keys`;
    log.once("warning", { cause, advice: "use connect()" });
    return false;
  }
}
