/**
 * A TEST DOUBLE for the game engine. It plays no game and never touches the network: it answers
 * from state that a test sets, and records the calls made to it.
 */
import { ProblemError } from "../../base/problems/errors.ts";
import { nearest } from "../../base/text/suggest.ts";
import type { Callers } from "../../loader/callers.ts";
import type { Signals } from "../../loader/signals.ts";
import type { Bridge } from "../../lua/bridge/bridge.ts";
import { luaToPlain } from "../../lua/bridge/plain_values.ts";
import type { LuaTable } from "../../lua/table.ts";
import { LuaUserdata, type LuaValue } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";
import type { LuaWidgets } from "../../widgets/lua/lua_widgets.ts";

const MAX_CALLS = 10_000;

/** An object of one of the engine's classes. */
export class Doubled {
  constructor(readonly engineClass: string) {}
}

/** One call that Lua made to the double. */
export interface GameCall {
  /** As in `g_game.talk` or `LocalPlayer.getHealth`. */
  readonly name: string;
  /** Without a method's `self`. Objects appear as undefined. */
  readonly args: readonly unknown[];
}

/** `getMaxHealth`, `setMaxHealth` and `isPremium` are about `maxHealth` and `premium`. */
export function stateName(functionName: string): string {
  return functionName.replace(
    /^(?:get|set|is)([A-Z]+?)(?=[A-Z][a-z]|[^A-Z]|$)/,
    (_, head) => head.toLowerCase(),
  );
}

export interface DoubleServices {
  readonly vm: LuaVm;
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
  readonly bases = new Map<string, string | undefined>();
  readonly #services: DoubleServices;
  readonly #states = new WeakMap<object, Map<string, LuaValue>>();

  constructor(services: DoubleServices) {
    this.#services = services;
  }

  /** The class and those that it derives from. */
  lineageOf(className: string | undefined): string[] {
    return className === undefined ? [] : [className, ...this.lineageOf(this.bases.get(className))];
  }

  derives(className: string | undefined, base: string): boolean {
    return className !== undefined &&
      (className === base || this.derives(this.bases.get(className), base));
  }

  /** @param subject A global table, or an object's userdata. */
  stateOf(subject: object): Map<string, LuaValue> {
    if (!this.#states.has(subject)) this.#states.set(subject, new Map());
    return this.#states.get(subject)!;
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
      try {
        return luaToPlain(vm, value);
      } catch (error) {
        // A table that contains itself has no copy.
        if (vm.meter.stop) throw error;
      }
    };
    if (this.calls.push({ name, args: args.map(copy) }) > MAX_CALLS * 2) {
      this.calls.splice(0, MAX_CALLS);
    }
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
    const known = this.lineageOf(className)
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
    const { signals } = this.#services;
    const subject = this.#subjectOf(target);
    const self = subject instanceof LuaUserdata ? [subject] : [];
    signals.call(signals.handlerOf(subject, signal), [...self, ...args]);
  }

  #subjectOf(target: LuaValue): LuaTable | LuaUserdata {
    const { bridge } = this.#services;
    if (target instanceof LuaUserdata) return target;
    if (target === "LocalPlayer") return bridge.wrap(this.player);
    const tables = [...this.functions.keys()].filter((name) => name.startsWith("g_"));
    if (tables.includes(target as string)) return bridge.tableAt(target as string);
    const suggestion = nearest(String(target), [...tables, "LocalPlayer"]);
    throw new ProblemError(`"${target}" is not "LocalPlayer" or a doubled table such as "g_game"`, {
      suggestion,
    });
  }
}
