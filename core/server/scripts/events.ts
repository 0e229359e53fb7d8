/** The events that a server's scripts have registered, and which creature has asked for which. */
import type { Clock } from "../../base/clock/clock.ts";
import type { Task } from "../../base/clock/task.ts";
import { ProblemError } from "../../base/problems/errors.ts";
import type { Log } from "../../base/problems/log.ts";
import { Creature } from "../../game/world/creature.ts";
import type { Loader } from "../../loader/loader.ts";
import type { Owner } from "../../loader/owner.ts";
import type { Bridge } from "../../lua/bridge/bridge.ts";
import { isTruthy, type LuaValue } from "../../lua/values.ts";
import type { Realm } from "../double/realm.ts";
import { type Being, bodyOf, Player } from "../player.ts";
import type { ScriptCalls } from "./script_calls.ts";
import { DAY_MS, delayUntil, type EventKind, type ScriptEvent } from "./script_event.ts";

const THINK_MS = 1000;
const LEAST_INTERVAL_MS = 50;
/** These are for every player, with no `registerEvent`. */
const FOR_ALL = ["onLogin", "onLogout"];
/** Nothing here fires these. */
// deno-fmt-ignore
const NEVER_FIRED = [
  "onTextEdit", "onHealthChange", "onManaChange", "onRecord", "onPeriodChange", "onSave",
];

export interface EventServices {
  readonly bridge: Bridge;
  readonly clock: Clock;
  readonly log: Log;
  readonly loader: Loader;
  readonly wallTime: () => number;
}

function idIfBeing(value: unknown): unknown {
  return value instanceof Player || value instanceof Creature ? bodyOf(value).id : value;
}

export class Events {
  /** The names that some script's text passes to `registerEvent`. A player has all the others. */
  readonly askedFor = new Set<string>();
  private readonly all = new Set<ScriptEvent>();
  private readonly timers = new Map<ScriptEvent, Task>();
  /** Those that `catchUp` has not seen. */
  private readonly fresh = new Set<ScriptEvent>();
  /** What has been registered and unregistered, for a creature or for monsters of a name. */
  private readonly choices = new Map<Being | string, Map<string, boolean>>();

  constructor(
    private readonly services: EventServices,
    private readonly realm: Realm,
    private readonly calls: ScriptCalls,
  ) {}

  /** It lasts until its owner unloads. Returns false for a name that is taken. */
  add(event: ScriptEvent, owner: Owner): boolean {
    const { log } = this.services;
    const { kind, name, callback, place } = event;
    if (kind === "CreatureEvent" && name !== undefined && this.isKnown(name, callback)) {
      log.warn({ place, cause: `there is a CreatureEvent "${name}" already, and that one stays` });
      return false;
    }
    if (NEVER_FIRED.includes(callback)) {
      log.once("warning", { place, cause: `othost never calls ${callback}` });
    }
    owner.checkRoom("other");
    const isTimed = callback === "onTime" || callback === "onThink";
    if (isTimed && event.time !== undefined) this.waitForTime(event, event.time);
    else if (isTimed) this.timers.set(event, this.thinkTimer(event));
    owner.own("other", {
      keeps: event.run,
      dispose: () => {
        this.timers.get(event)?.cancel();
        this.timers.delete(event);
        this.all.delete(event);
        this.fresh.delete(event);
      },
    });
    this.all.add(event);
    this.fresh.add(event);
    return true;
  }

  of(kind: EventKind, callback?: string): ScriptEvent[] {
    return [...this.all].filter((event) =>
      event.kind === kind && event.callback === (callback ?? event.callback)
    );
  }

  /** After scripts have loaded: their start-up, and the logins that they have missed. */
  catchUp(): void {
    const fresh = [...this.fresh];
    this.fresh.clear();
    for (const event of fresh.filter(({ callback }) => callback === "onStartup")) this.run(event);
    for (const event of fresh.filter(({ callback }) => callback === "onLogin")) {
      for (const player of this.realm.hosts) if (player.isLoggedIn) this.run(event, [player]);
    }
  }

  /** Returns whether there is such an event. */
  choose(subject: Being | string, name: string, isOn: boolean): boolean {
    if (!this.isKnown(name)) return false;
    this.choices.getOrInsertComputed(subject, () => new Map()).set(name, isOn);
    return true;
  }

  forget(being: Being): void {
    this.choices.delete(being);
  }

  /** Calls a creature's events, and each module's global function of that name. */
  fire(being: Being, callback: string, args: readonly unknown[] = []): (LuaValue[] | undefined)[] {
    const own = this.of("CreatureEvent", callback).filter((event) =>
      !event.isFallback && this.isFor(event, being)
    );
    const ofModules = this.services.loader.loaded.flatMap(({ environment }): ScriptEvent[] => {
      const run = being instanceof Player && environment.get(callback);
      return run ? [{ kind: "CreatureEvent", callback, run }] : [];
    });
    return [...own, ...ofModules].map((event) => this.run(event, [being, ...args]));
  }

  run(event: ScriptEvent, args: readonly unknown[] = []): LuaValue[] | undefined {
    const { bridge, log } = this.services;
    const given = event.isLegacy ? args.map(idIfBeing) : args;
    const results = this.calls.invoke(event.run, given.map((arg) => bridge.toLua(arg)));
    if (event.callback === "onLogin" && event.name && results && !isTruthy(results[0])) {
      const cause = `a real server would refuse the login: "${event.name}" does not return true`;
      log.once("warning", { place: event.place, cause });
    }
    return results;
  }

  private isKnown(name: string, callback?: string): boolean {
    return this.of("CreatureEvent", callback).some((event) => event.name === name);
  }

  private isFor({ name, callback }: ScriptEvent, being: Being): boolean {
    const isPlayer = being instanceof Player;
    if (name === undefined || FOR_ALL.includes(callback)) return isPlayer;
    const ofKind = isPlayer ? undefined : this.choices.get(bodyOf(being).values.name.toLowerCase());
    // The line that registers it is often left for the server's own login.lua.
    const unasked = isPlayer && !this.askedFor.has(name);
    return this.choices.get(being)?.get(name) ?? ofKind?.get(name) ?? unasked;
  }

  private waitForTime(event: ScriptEvent, time: string): void {
    const { clock, wallTime } = this.services;
    const task = clock.after(delayUntil(time, wallTime()), () => {
      this.waitForTime(event, time);
      this.run(event, [DAY_MS]);
    });
    this.timers.set(event, task);
  }

  private thinkTimer(event: ScriptEvent): Task {
    const { clock } = this.services;
    if (event.kind === "CreatureEvent") return clock.every(THINK_MS, () => this.think(event));
    if (event.interval === undefined) {
      throw new ProblemError(`the GlobalEvent "${event.name}" has neither an interval nor a time`);
    }
    const interval = Math.max(event.interval, LEAST_INTERVAL_MS);
    return clock.every(interval, () => this.run(event, [interval]));
  }

  private think(event: ScriptEvent): void {
    for (const being of this.realm.beings) {
      if (this.isFor(event, being)) this.run(event, [being, THINK_MS]);
    }
  }
}
