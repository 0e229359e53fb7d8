/**
 * A TEST DOUBLE for the game engine. It never touches the network: it answers from a small world
 * and from what a test sets, and records the calls made to it.
 */
import type { Clock } from "../../base/clock/clock.ts";
import { ProblemError } from "../../base/problems/errors.ts";
import { textOf } from "../../base/text/bytes.ts";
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
import { Doubled } from "../engine/doubled.ts";
import { addLayers } from "../views/layers.ts";
import { Views } from "../views/views.ts";
import { Director } from "../world/director.ts";
import type { Source, WorldListener } from "../world/events.ts";
import { Thing } from "../world/things.ts";
import { World } from "../world/world.ts";
import { CallLog, type GameCall } from "./call_log.ts";
import { objectsOf } from "./kept_values.ts";
import { answersByNumber, stateName } from "./stored_answers.ts";
import { plainWithObjects } from "./typed_values.ts";

export interface DoubleServices {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly clock: Clock;
  readonly callers: Callers;
  readonly signals: Signals;
  readonly widgets: LuaWidgets;
}

/** An extended opcode that a module sent. */
export interface SentOpcode {
  readonly opcode: number;
  readonly buffer: string;
}

/** The connection to a server, which another feature has. */
export interface Connection {
  readonly protocol: Doubled;
  readonly sentOpcodes: readonly SentOpcode[];
  receiveOpcode(opcode: number, buffer: string): void;
  sendOpcode(opcode: number, buffer: string): void;
}

/** What happens in place of a function's plain outcome. A script gets the call's arguments. */
export type Outcome = "refuse" | ((args: LuaValue[]) => LuaValue[]);

export class GameDouble implements WorldListener {
  readonly world: World;
  readonly director: Director;
  readonly views: Views;
  readonly callLog = new CallLog();
  /** The newest calls, oldest first. */
  readonly calls = this.callLog.calls;
  /** The doubled functions that each module has called. */
  readonly usedBy = new Map<string, Set<string>>();
  /** The doubled functions of each table and class. */
  readonly functions = new Map<string, Set<string>>();
  /** The real functions of each table whose calls are recorded, and whose answers can be set. */
  readonly watched = new Map<string, Set<string>>();
  /** By the function's full name. */
  readonly outcomes = new Map<string, Outcome>();
  /** A server's scripts hear these requests first, by full name, and say when to `proceed`. */
  readonly overheard = new Map<string, (args: LuaValue[], proceed: () => void) => void>();
  /** What was installed. */
  engine = new Engine();
  connection: Connection | undefined;
  private readonly tableStates = new Map<string, LuaTable>();
  /** An object's state is among its fields, under a key that no module can write. */
  private readonly stateKey = new LuaTable();

  constructor(private readonly services: DoubleServices) {
    this.world = new World(services.clock, this);
    this.director = new Director(this.world);
    this.views = new Views(this.world);
    addLayers(services.widgets.ui.painter, this.world, this.views);
    services.widgets.styleListeners.add((widget, style) => this.views.applyStyle(widget, style));
    services.widgets.destroyListeners.add((widget) => this.views.forget(widget));
  }

  get family() {
    return this.engine.family;
  }

  derives(className: string | undefined, base: string): boolean {
    return className !== undefined && this.engine.lineageOf(className).includes(base);
  }

  onSignal(source: Source, signal: string, args: readonly unknown[]): void {
    const { bridge, signals } = this.services;
    if (typeof source === "string") signals.emit(bridge.tableAt(source), signal, args);
    else signals.emit(bridge.wrap(source), signal, [source, ...args]);
  }

  onChange(): void {
    this.views.repaintMaps();
  }

  /**
   * What tests and setters have stored beside the world, by `stateName`.
   *
   * @param subject The name of a global table, or an object.
   */
  stateOf(subject: string | LuaUserdata): LuaTable {
    const known = this.storedOn(subject);
    if (known) return known;
    const state = new LuaTable();
    if (typeof subject === "string") this.tableStates.set(subject, state);
    else fieldsOf(subject).set(this.stateKey, state);
    return state;
  }

  /** The same, if there is any. */
  storedOn(subject: string | LuaUserdata): LuaTable | undefined {
    if (typeof subject === "string") return this.tableStates.get(subject);
    return subject.fields?.get(this.stateKey) as LuaTable | undefined;
  }

  /** All that Lua may have stored in the double, for the heap limit. */
  get keptValues(): LuaTable {
    return LuaTable.list([
      ...this.tableStates.values(),
      ...objectsOf(this.world, this.services.bridge),
    ]);
  }

  create(className: string): LuaUserdata {
    const { bridge, widgets } = this.services;
    const lineage = this.engine.lineageOf(className);
    if (lineage.includes("UIWidget")) return bridge.wrap(widgets.create(className));
    if (lineage.includes("Creature")) return bridge.wrap(this.world.newCreature(className));
    if (lineage.includes("Item")) return bridge.wrap(this.world.newItem(0));
    return bridge.wrap(lineage.includes("Thing") ? new Thing(className) : new Doubled(className));
  }

  record(name: string, args: readonly LuaValue[]): void {
    const caller = this.services.callers.caller()?.name ?? "";
    this.usedBy.getOrInsertComputed(caller, () => new Set()).add(name);
    this.callLog.add({ name, args: args.map((arg) => this.readable(arg)) });
  }

  /** A copy, as it reads among a call's arguments. */
  readable(value: LuaValue): unknown {
    const { vm } = this.services;
    if (value instanceof LuaUserdata && value.payload instanceof Doubled) {
      return value.payload.describe();
    }
    try {
      return luaToPlain(vm, value);
    } catch (error) {
      // A table that contains itself has no copy.
      if (vm.meter.stop) throw error;
    }
  }

  setFeature(feature: number, isOn: boolean): void {
    answersByNumber(this.stateOf("g_game"), "feature").set(feature, isOn);
  }

  /** The arguments of each call. A name that is not doubled is a mistake, not an empty list. */
  callsOf(name: string, calls: readonly GameCall[] = this.calls): (readonly unknown[])[] {
    const [table, member] = name.split(".");
    const fullName = this.watched.get(table)?.has(member) ? name : this.functionNamed(name);
    return calls.filter((call) => call.name === fullName).map(({ args }) => args);
  }

  /** The name that calls are recorded by: a method goes by the class that declares it. */
  functionNamed(name: string): string {
    const [member, table = "_G"] = name.split(/[.:]/).reverse();
    const owner = this.engine.lineageOf(table).find((one) => this.functions.get(one)?.has(member));
    if (owner) return `${owner}.${member}`;
    const known = [...this.functions].flatMap(([table, names]) =>
      [...names].map((member) => `${table}.${member}`)
    );
    throw new ProblemError(`"${name}" is not a function of the game's double`, {
      suggestion: nearest(name, known),
    });
  }

  /** Changes the world, which fires its signals. For any other name, sets what its getter answers. */
  set(target: LuaValue, values: LuaTable): void {
    const subject = this.subjectOf(target);
    const object = typeof subject === "string" ? subject : subject.payload as Doubled;
    const className = typeof object === "string" ? object : object.engineClass;
    const ofWorld = this.director.fieldsOf(object);
    const known = this.engine.lineageOf(className)
      .flatMap((name) => [...this.functions.get(name) ?? [], ...this.watched.get(name) ?? []])
      .map(stateName)
      .concat(ofWorld);
    const entries = values.entries().map(([key, value]) => ({ name: String(key), value }));
    const unknown = entries.find(({ name }) => !known.includes(name))?.name;
    if (unknown !== undefined) {
      throw new ProblemError(`${className} has no state "${unknown}"`, {
        suggestion: nearest(unknown, known),
      });
    }
    const changes: Record<string, unknown> = {};
    for (const { name, value } of entries) {
      if (ofWorld.includes(name)) changes[name] = plainWithObjects(this.services.vm, value);
      else this.stateOf(subject).set(name, value);
    }
    this.director.change(object, changes);
  }

  /** Fires a signal. An object's handlers get the object first. */
  fire(target: LuaValue, signal: string, args: readonly LuaValue[]): void {
    const { bridge, signals } = this.services;
    const subject = this.subjectOf(target);
    const isTable = typeof subject === "string";
    const handler = signals.handlerOf(isTable ? bridge.tableAt(subject) : subject, signal);
    // With no handler of its own, `g_game` stands for the connection.
    const isConnection = isTable
      ? subject === "g_game" && !handler
      : subject.payload === this.connection?.protocol;
    if (isConnection && signal === "onExtendedOpcode") {
      this.connection?.receiveOpcode(Number(args[0]), textOf(String(args[1] ?? "")));
    } else signals.call(handler, isTable ? [...args] : [subject, ...args]);
  }

  private subjectOf(target: LuaValue): string | LuaUserdata {
    if (target instanceof LuaUserdata) return target;
    const name = typeof target === "string" ? textOf(target) : target;
    const tables = [...this.functions.keys(), ...this.watched.keys()]
      .filter((table) => table.startsWith("g_"));
    if (typeof name === "string" && tables.includes(name)) return name;
    const object = name === "ProtocolGame"
      ? this.connection?.protocol
      : this.director.findCreature(name);
    if (object) return this.services.bridge.wrap(object);
    const known = [...tables, "ProtocolGame", ...this.director.creatureNames];
    throw new ProblemError(
      `"${name}" is not "LocalPlayer", a creature on the map or a doubled table such as "g_game"`,
      { suggestion: nearest(String(name), known) },
    );
  }
}
