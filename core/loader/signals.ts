/** OTClient's signals: a field that holds one function, or a list of them. */
import { textOf } from "../base/text/bytes.ts";
import type { Bridge } from "../lua/bridge/bridge.ts";
import { definitionOf, takesSelf } from "../lua/frames.ts";
import { LuaTable } from "../lua/table.ts";
import {
  isClosure,
  isFunction,
  isTruthy,
  type LuaKey,
  LuaUserdata,
  type LuaValue,
} from "../lua/values.ts";
import type { LuaVm } from "../lua/vm.ts";
import type { Callers } from "./callers.ts";
import type { Mounts } from "./mounts.ts";
import type { Leftover, Owner } from "./owner.ts";
import { SlotFinder } from "./slot_list.ts";

export type Emitter = LuaTable | LuaUserdata;

/** For each slot of one signal, how to forget each of its connections. */
type Connections = Map<LuaValue, (() => void)[]>;

export function fieldsOf(emitter: Emitter): LuaTable {
  return emitter instanceof LuaTable ? emitter : emitter.fields ??= new LuaTable();
}

export function slotsIn(value: LuaValue): LuaValue[] {
  if (value instanceof LuaTable) return value.entries().map(([, slot]) => slot);
  return value === undefined ? [] : [value];
}

function signalsIn(fields: LuaTable): string[] {
  const signals: string[] = [];
  fields.visitEntries((key) => {
    if (typeof key === "string" && key[0] === "o" && /^on[A-Z]/.test(key)) signals.push(key);
  });
  return signals;
}

/** The objects of one kind, such as widgets, that any module may put a handler on. */
export interface EmitterKind {
  allEmitters(): Emitter[];
  /** The name of one that is alive and belongs to someone other than `owner`. */
  nameIfForeign(emitter: Emitter, owner: Owner): string | undefined;
}

export interface SignalServices {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly callers: Callers;
  readonly mounts: Mounts;
}

export class Signals {
  readonly kinds: EmitterKind[] = [];
  private readonly connections = new Map<Emitter, Map<LuaKey, Connections>>();
  private readonly finder = new SlotFinder();
  /** The objects on which each module has stored a handler by assignment. */
  private readonly assignedTo = new Map<Owner, Set<Emitter>>();

  constructor(private readonly services: SignalServices) {}

  /** What handles a signal: the object's own field, or else its class's. */
  handlerOf(emitter: Emitter, signal: LuaValue): LuaValue {
    const { vm, bridge } = this.services;
    if (emitter instanceof LuaTable) return vm.index(emitter, signal);
    return emitter.fields?.get(signal) ?? bridge.classMember(emitter, signal);
  }

  /** Fires a signal from the host. A true result, or an error, keeps it from the later slots. */
  emit(emitter: Emitter, signal: string, args: readonly unknown[] = []): boolean {
    const handler = this.handlerOf(emitter, signal);
    if (handler === undefined) return false;
    const values = args.map((arg) => this.services.bridge.toLua(arg));
    for (const slot of slotsIn(handler)) {
      const results = this.services.callers.invoke(slot, values, undefined, signal);
      if (!results) return false;
      if (isTruthy(results[0])) return true;
    }
    return false;
  }

  /** Lua's `signalcall`: an error in one slot is logged, and the next one runs. */
  call(handler: LuaValue, args: readonly LuaValue[]): LuaValue {
    if (isFunction(handler)) return (this.services.callers.invoke(handler, args) ?? [false])[0];
    if (handler !== undefined && !(handler instanceof LuaTable)) {
      throw new Error("attempt to call a non function value");
    }
    return slotsIn(handler).some((slot) => isTruthy(this.services.callers.invoke(slot, args)?.[0]));
  }

  /** Adds a slot that belongs to no one. */
  attach(emitter: Emitter, signal: LuaKey, slot: LuaValue, front = false): void {
    const fields = fieldsOf(emitter);
    const own = fields.get(signal);
    if (own instanceof LuaTable) {
      if (front && own.length > 0) own.insertAt(1, slot);
      else own.set(own.length + 1, slot);
      return;
    }
    const earlier = isTruthy(own) ? [own] : this.inheritedSlots(emitter, signal);
    const slots = front ? [slot, ...earlier] : [...earlier, slot];
    fields.set(signal, slots.length === 1 ? slot : LuaTable.list(slots));
  }

  connect(emitter: Emitter, signal: LuaKey, slot: LuaValue, front: boolean): void {
    const owner = this.services.callers.owner();
    owner.checkRoom("signal");
    this.attach(emitter, signal, slot, front);
    const forget = owner.own("signal", {
      keeps: slot,
      describe: () => this.describe(emitter, signal, slot, owner),
      dispose: () => this.disconnect(emitter, signal, slot),
    });
    const signals = this.connections.getOrInsertComputed(emitter, () => new Map());
    signals.getOrInsertComputed(signal, () => new Map()).getOrInsert(slot, []).push(forget);
  }

  /** Without a slot, removes all of them. */
  disconnect(emitter: Emitter, signal: LuaKey, slot?: LuaValue): void {
    const isRepeated = (this.connections.get(emitter)?.get(signal)?.get(slot)?.length ?? 0) > 1;
    this.forget(emitter, signal, slot);
    const fields = fieldsOf(emitter);
    const own = fields.get(signal);
    if (slot === undefined || own === slot) return fields.set(signal, undefined);
    if (!(own instanceof LuaTable)) return;
    const index = isRepeated ? own.items().indexOf(slot) + 1 : this.finder.nearest(own, slot);
    if (!index) return;
    own.removeAt(index);
    if (own.length === 1) fields.set(signal, own.get(1));
  }

  /** The emitter is gone, and its connections with it. */
  release(emitter: Emitter): void {
    for (const signal of this.connections.get(emitter)?.keys() ?? []) {
      this.forget(emitter, signal);
    }
    for (const emitters of this.assignedTo.values()) emitters.delete(emitter);
  }

  noteAssignment(owner: Owner, emitter: Emitter): void {
    this.assignedTo.getOrInsertComputed(owner, () => new Set()).add(emitter);
  }

  /** Removes the handlers that a module assigned to shared objects, as in `g_game.onX = f`. */
  sweep(owner: Owner): Leftover[] {
    const { bridge, vm, mounts } = this.services;
    const left: Leftover[] = [];
    // A client's own `connect` appends to lists without telling us, so any widget may have one.
    const widgets = mounts.hasClient && !owner.isClients
      ? this.kinds.flatMap((kind) => kind.allEmitters())
      : [];
    const shared = [...bridge.tables.values()].filter((table) => table !== vm.globals);
    for (const emitter of [...shared, ...widgets, ...this.assignedTo.get(owner) ?? []]) {
      const fields = fieldsOf(emitter);
      for (const signal of signalsIn(fields)) {
        for (const slot of slotsIn(fields.get(signal))) {
          if (!isClosure(slot) || slot.p.account !== owner) continue;
          // A method that is added to a class has no `disconnect` to match it.
          const isMethod = emitter instanceof LuaTable && fields.get(signal) === slot &&
            takesSelf(slot);
          const what = widgets.length > 0 && !isMethod &&
            this.describe(emitter, signal, slot, owner);
          if (what) left.push({ what, kind: "signal", place: definitionOf(slot) });
          this.disconnect(emitter, signal, slot);
        }
      }
    }
    this.assignedTo.delete(owner);
    return left;
  }

  /** Forgets the newest connection of a slot, or without one all of the signal's. */
  private forget(emitter: Emitter, signal: LuaKey, slot?: LuaValue): void {
    const signals = this.connections.get(emitter);
    const connections = signals?.get(signal);
    if (!signals || !connections) return;
    if (slot === undefined) {
      for (const forget of [...connections.values()].flat()) forget();
      connections.clear();
    } else {
      connections.get(slot)?.pop()?.();
      if (connections.get(slot)?.length === 0) connections.delete(slot);
    }
    if (connections.size === 0) signals.delete(signal);
    if (signals.size === 0) this.connections.delete(emitter);
  }

  private inheritedSlots(emitter: Emitter, signal: LuaKey): LuaValue[] {
    if (emitter instanceof LuaUserdata) return [this.forwarder(emitter, signal)];
    return slotsIn(this.handlerOf(emitter, signal));
  }

  /** Stands first among an object's slots, so that its class's handler still runs. */
  private forwarder(object: LuaUserdata, signal: LuaKey): LuaValue {
    const { vm, bridge } = this.services;
    return vm.native("forward", (args) => this.call(bridge.classMember(object, signal), args));
  }

  /** A connection to the module's own table or widget goes with that, so it is no leftover. */
  private describe(
    emitter: Emitter,
    signal: LuaKey,
    slot: LuaValue,
    owner: Owner,
  ): string | undefined {
    const own = fieldsOf(emitter).get(signal);
    const isThere = own instanceof LuaTable ? this.finder.nearest(own, slot) : own === slot;
    if (!isThere) return undefined;
    const name = this.services.vm.globals.keyOf(emitter) ??
      this.kinds.map((kind) => kind.nameIfForeign(emitter, owner)).find(Boolean);
    return typeof name === "string" ? textOf(`the signal ${name}.${String(signal)}`) : undefined;
  }
}
