/** Puts the double's functions into a VM, beside the real ones and never in their place. */
import type { RawFunction } from "../../lua/fengari/internals.ts";
import { LuaTable } from "../../lua/table.ts";
import type { Engine, EngineTable } from "../engine/declarations.ts";
import type { Doubled } from "../engine/doubled.ts";
import { engineOf } from "../engine/families.ts";
import type { GameContext } from "./context.ts";
import { DoubledFunction } from "./doubled_function.ts";
import { watchRealFunctions } from "./watched.ts";

/** To be called when the real functions are installed. By default it stands for every family. */
export function installDouble(context: GameContext, engine: Engine = engineOf()): void {
  context.double.engine = engine;
  const depthOf = ({ name }: EngineTable) => engine.lineageOf(name).length;
  const tables = [...engine.tables.values()].filter(({ kind }) => kind !== "struct");
  for (const table of tables.sort((a, b) => depthOf(a) - depthOf(b))) installTable(context, table);
  watchRealFunctions(context);
  // The heap limit finds what a native function keeps by this property.
  Object.defineProperty(context.bridge.tableAt("g_map").get("getTile"), "keeps", {
    get: () => context.double.keptValues,
  });
}

function installTable(context: GameContext, declared: EngineTable): void {
  const { bridge, vm, double } = context;
  const { name, kind, base, members } = declared;
  const isNew = !bridge.tables.has(name);
  if (isNew) {
    const global = vm.globals.get(name);
    if (global !== undefined && !(global instanceof LuaTable)) return;
    const matches = (value: object) => double.derives((value as Doubled).engineClass, name);
    const ofClass = kind === "class" ? { base, matches } : {};
    bridge.install(context, { name, doc: "", members: [], ...ofClass });
  }
  const table = bridge.tables.get(name)!;
  const doubled = double.functions.get(name) ?? new Set<string>();
  double.functions.set(name, doubled);
  for (const member of members.keys()) {
    if (table.get(member) !== undefined) continue;
    // A real subclass that binds its base's function again must not hide the real one.
    if (!isNew && kind === "class" && member !== "create" && vm.index(table, member)) continue;
    doubled.add(member);
    const native = nativeFor(context, declared, member);
    table.set(member, native);
    if (name === "UIWidget") bridge.yielding.add(native);
  }
}

/** There are thousands, and most are never called, so each is made at its first call. */
function nativeFor(context: GameContext, table: EngineTable, member: string): RawFunction {
  let native: RawFunction | undefined;
  return (L) => {
    if (!native) {
      const implementation = new DoubledFunction(context, table, member);
      native = context.vm.native(member, (args) => implementation.call(args));
    }
    return native(L);
  };
}
