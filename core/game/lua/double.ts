/** Puts the double's functions into a VM, beside the real ones and never in their place. */
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { wrongType } from "../../lua/library/arguments.ts";
import { LuaTable } from "../../lua/table.ts";
import { LuaUserdata, type LuaValue } from "../../lua/values.ts";
import { defaultAnswer } from "../double/answers.ts";
import { type Doubled, type GameDouble, stateName } from "../double/game_double.ts";
import { DOUBLED_CLASSES, DOUBLED_TABLES } from "../double/names.ts";
import { BEHAVIOURS } from "./behaviours.ts";
import { fn, type GameContext } from "./context.ts";

/** A global table or a class of the engine, and the names of its functions. */
export interface EngineTable {
  readonly name: string;
  readonly isClass: boolean;
  readonly base?: string;
  readonly functions: readonly string[];
}

function tablesOf(lists: Readonly<Record<string, string>>, isClass: boolean): EngineTable[] {
  return Object.entries(lists).map(([head, list]) => {
    const [name, base] = head.split(" < ");
    return { name, isClass, base, functions: list.match(/\w+/g) ?? [] };
  });
}

export const KNOWN_ENGINE: readonly EngineTable[] = [
  ...tablesOf(DOUBLED_TABLES, false),
  ...tablesOf(DOUBLED_CLASSES, true),
];

export const GAME_DOUBLE: TableDeclaration<GameContext> = {
  name: "GameDouble",
  isOthostOnly: true,
  doc: "For tests and scripts: steers the stand-in for the game engine. A target is " +
    '`"LocalPlayer"`, the name of a doubled table such as `"g_game"`, or a doubled object.',
  members: [
    fn(
      "set(target: any, values: table)",
      "Sets what getters answer: `{ health = 50 }` is for `getHealth`.",
      (context, target, values) => context.double.set(target, values),
    ),
    fn(
      "fire(target: any, signal: string, ...)",
      "Fires one of the engine's signals.",
      (context, target, signal, ...args) => context.double.fire(target, signal, args),
    ),
    fn(
      "calls(name: string): table[]",
      "The arguments of each call of a function such as `g_game.talk`, oldest first.",
      (context, name) => context.double.callsOf(name),
    ),
    fn("clear()", "Forgets the calls.", (context) => context.double.calls.splice(0)),
  ],
};

export function installDouble(context: GameContext, tables: readonly EngineTable[]): void {
  const { bridge, vm, double } = context;
  for (const { name, isClass, base, functions } of tables) {
    const isNew = !bridge.tables.has(name);
    if (isNew && isClass) double.bases.set(name, base);
    if (isNew) {
      bridge.install(context, { name, doc: "", members: [], ...isClass && classOf(double, name) });
    }
    const table = bridge.tableAt(name);
    const doubled = double.functions.get(name) ?? new Set();
    double.functions.set(name, doubled);
    const extra = isNew ? Object.keys(BEHAVIOURS).filter((key) => key.startsWith(`${name}.`)) : [];
    for (const member of [...functions, ...extra.map((key) => key.slice(name.length + 1))]) {
      if (table.get(member) !== undefined) continue;
      // A subclass that binds its base's function again must not hide the real one.
      if (!isNew && isClass && member !== "create" && vm.index(table, member)) continue;
      doubled.add(member);
      const answer = (args: LuaValue[]) => call(context, name, isClass, member, args);
      const native = vm.native(member, answer);
      table.set(member, native);
      if (name === "UIWidget") bridge.yielding.add(native);
    }
  }
}

function classOf(double: GameDouble, name: string): Pick<TableDeclaration, "base" | "matches"> {
  return {
    base: double.bases.get(name),
    matches: (value) => double.derives((value as Doubled).engineClass, name),
  };
}

function call(
  context: GameContext,
  owner: string,
  isClass: boolean,
  name: string,
  all: LuaValue[],
) {
  const { double } = context;
  const isMethod = isClass && !name.startsWith("create");
  if (isMethod && !(all[0] instanceof LuaUserdata)) throw wrongType(all, 0, owner);
  const args = isMethod ? all.slice(1) : all;
  const state = double.stateOf(isMethod ? all[0] as LuaUserdata : context.bridge.tableAt(owner));
  const fullName = `${owner}.${name}`;
  context.vm.meter.spend(32);
  double.record(fullName, args);
  const stored = name.startsWith("set") ? undefined : state.get(stateName(name));
  if (stored !== undefined) {
    // A table of answers serves a getter that takes a number, such as `getSkillLevel`.
    const isIndexed = stored instanceof LuaTable && typeof args[0] === "number";
    return (isIndexed ? stored.get(args[0]) : stored) ?? context.bridge.toLua(defaultAnswer(name));
  }
  if (Object.hasOwn(BEHAVIOURS, fullName)) return BEHAVIOURS[fullName](context, state, args);
  if (isClass && !isMethod) return double.create(owner);
  if (/^set[A-Z]/.test(name)) state.set(stateName(name), args[0]);
  return context.bridge.toLua(defaultAnswer(name));
}
