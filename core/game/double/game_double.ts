/**
 * A TEST DOUBLE for the game engine. It plays no game and never touches the network: it answers
 * from state that a test sets, and records the calls made to it.
 */
import type { Clock } from "../../base/clock/clock.ts";
import { ProblemError } from "../../base/problems/errors.ts";
import { nearest } from "../../base/text/suggest.ts";
import type { Callers } from "../../loader/callers.ts";
import { fieldsOf, type Signals } from "../../loader/signals.ts";
import type { Bridge } from "../../lua/bridge/bridge.ts";
import { luaToPlain } from "../../lua/bridge/plain_values.ts";
import { LuaTable } from "../../lua/table.ts";
import { LuaUserdata, type LuaValue } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";
import type { LuaWidgets } from "../../widgets/lua/lua_widgets.ts";
import { Engine } from "../engine/declarations.ts";
import { type GameCall, logCall } from "./call_log.ts";
import { Doubled } from "./doubled.ts";

export type { GameCall };

/** `getMaxHealth`, `setMaxHealth` and `isPremium` are about `maxHealth` and `premium`. */
export function stateName(functionName: string): string {
  return functionName.replace(
    /^(?:get|set|is)([A-Z]+?)(?=[A-Z][a-z]|[^A-Z]|$)/,
    (_, head) => head.toLowerCase(),
  );
}

export interface DoubleServices {
  readonly vm: LuaVm;
  readonly clock?: Clock;
  readonly bridge: Bridge;
  readonly callers: Callers;
  readonly signals: Signals;
  readonly widgets: LuaWidgets;
}

export class GameDouble {
  readonly player = new Doubled("LocalPlayer");
  /** Told of the names of the player's values that a test has set. */
  onPlayerChange = (_changed: string[]) => {};
  /** The newest calls, oldest first. */
  readonly calls: GameCall[] = [];
  /** The doubled functions that each module has called. */
  readonly usedBy = new Map<string, Set<string>>();
  /** The doubled functions of each table and class. */
  readonly functions = new Map<string, Set<string>>();
  /** What was installed. */
  engine = new Engine();
  readonly #services: DoubleServices;
  readonly #tableStates = new Map<string, LuaTable>();
  /** An object's state is among its fields, under a key that no module can write. */
  readonly #stateKey = new LuaTable();

  constructor(services: DoubleServices) {
    this.#services = services;
  }

  get family() {
    return this.engine.family;
  }

  derives(className: string | undefined, base: string): boolean {
    return className !== undefined && this.engine.lineageOf(className).includes(base);
  }

  /**
   * What tests and setters have stored, by `stateName`.
   *
   * @param subject The name of a global table, or an object.
   */
  stateOf(subject: string | LuaUserdata): LuaTable {
    const known = this.storedOn(subject);
    if (known) return known;
    const state = new LuaTable();
    if (typeof subject === "string") this.#tableStates.set(subject, state);
    else fieldsOf(subject).set(this.#stateKey, state);
    return state;
  }

  /** The same, if there is any. */
  storedOn(subject: string | LuaUserdata): LuaTable | undefined {
    if (typeof subject === "string") return this.#tableStates.get(subject);
    return subject.fields?.get(this.#stateKey) as LuaTable | undefined;
  }

  create(className: string): LuaUserdata {
    const { bridge, widgets } = this.#services;
    if (!this.derives(className, "UIWidget")) return bridge.wrap(new Doubled(className));
    return bridge.wrap(widgets.create(className));
  }

  record(name: string, args: readonly LuaValue[]): void {
    const { vm } = this.#services;
    const caller = this.#services.callers.caller()?.name ?? "";
    this.usedBy.set(caller, (this.usedBy.get(caller) ?? new Set()).add(name));
    const copy = (value: LuaValue) => {
      if (value instanceof LuaUserdata && value.payload instanceof Doubled) {
        return value.payload.describe();
      }
      try {
        return luaToPlain(vm, value);
      } catch (error) {
        // A table that contains itself has no copy.
        if (vm.meter.stop) throw error;
      }
    };
    logCall(this.calls, { name, args: args.map(copy) });
  }

  /** The arguments of each call. A name that is not doubled is a mistake, not an empty list. */
  callsOf(name: string): (readonly unknown[])[] {
    const [table, member] = name.split(".");
    if (!this.functions.get(table)?.has(member)) {
      const known = [...this.functions].flatMap(([table, names]) =>
        [...names].map((n) => `${table}.${n}`)
      );
      throw new ProblemError(`"${name}" is not a function of the game's double`, {
        suggestion: nearest(name, known),
      });
    }
    return this.calls.filter((call) => call.name === name).map(({ args }) => args);
  }

  /** Sets what getters answer. A change to the player fires its signals, as the engine would. */
  set(target: LuaValue, values: LuaTable): void {
    const { bridge } = this.#services;
    const subject = this.#subjectOf(target);
    const className = subject instanceof LuaUserdata
      ? (subject.payload as Doubled).engineClass
      : String(target);
    const known = this.engine.lineageOf(className)
      .flatMap((name) => [...this.functions.get(name) ?? []].map(stateName));
    const changed = values.entries().map(([key, value]) => {
      const name = String(key);
      if (!known.includes(name)) {
        throw new ProblemError(`${className} has no state "${name}"`, {
          suggestion: nearest(name, known),
        });
      }
      this.stateOf(subject).set(name, value);
      return name;
    });
    if (subject === bridge.wrap(this.player)) this.onPlayerChange(changed);
  }

  /** Fires a signal. An object's handlers get the object first. */
  fire(target: LuaValue, signal: string, args: readonly LuaValue[]): void {
    const { bridge, signals } = this.#services;
    const subject = this.#subjectOf(target);
    const emitter = typeof subject === "string" ? bridge.tableAt(subject) : subject;
    const self = typeof subject === "string" ? [] : [subject];
    signals.call(signals.handlerOf(emitter, signal), [...self, ...args]);
  }

  #subjectOf(target: LuaValue): string | LuaUserdata {
    const { bridge } = this.#services;
    if (target instanceof LuaUserdata) return target;
    if (target === "LocalPlayer") return bridge.wrap(this.player);
    const tables = [...this.functions.keys()].filter((name) => name.startsWith("g_"));
    if (tables.includes(target as string)) return target as string;
    const suggestion = nearest(String(target), [...tables, "LocalPlayer"]);
    throw new ProblemError(`"${target}" is not "LocalPlayer" or a doubled table such as "g_game"`, {
      suggestion,
    });
  }
}
