/** What the running Lua has, read without running any of it. */
import { parseSignature } from "../../game/engine/format.ts";
import type { Parts } from "../../host/parts.ts";
import { type Member, signatureOf } from "../../lua/bridge/declare.ts";
import { takesSelf } from "../../lua/frames.ts";
import { reachableTables } from "../../lua/reachable.ts";
import { LuaTable } from "../../lua/table.ts";
import { isClosure, isFunction, type LuaValue } from "../../lua/values.ts";
import type { Callee } from "./terms.ts";

const MAX_INHERITANCE = 32;

/** A table, and those that its `__index` leads to. */
export function lineageOf(table: LuaTable): LuaTable[] {
  const lineage: LuaTable[] = [];
  let next: LuaValue = table;
  while (next instanceof LuaTable && lineage.length < MAX_INHERITANCE) {
    lineage.push(next);
    next = next.metatable?.get("__index");
  }
  return lineage;
}

export function memberOf(table: LuaTable, name: string): LuaValue {
  return lineageOf(table).map((owner) => owner.get(name)).find((value) => value !== undefined);
}

/** Whether a function of some module's answers for the names that it lacks. */
export function isOpenEnded(table: LuaTable): boolean {
  return isClosure(lineageOf(table).at(-1)!.metatable?.get("__index"));
}

export function namesIn(
  tables: Iterable<LuaTable>,
  accepts = (_value: LuaValue) => true,
): string[] {
  return [...tables].flatMap((table) =>
    table.entries().flatMap(([key, value]) =>
      typeof key === "string" && accepts(value) ? [key] : []
    )
  );
}

export class LiveValues {
  readonly #parts: Parts;
  readonly #tables: Set<LuaTable>;
  readonly #methods = new Map<string | undefined, Set<string>>();
  readonly #libraries: Set<LuaValue>;

  constructor(parts: Parts) {
    const { vm, bridge, loader } = parts;
    this.#parts = parts;
    const held = loader.all.flatMap(({ owner }) => [...owner.held.keys()]);
    this.#tables = reachableTables([vm.globals, ...bridge.tables.values(), ...held]);
    const standard = "bit bit32 coroutine debug io math os string table".split(" ");
    this.#libraries = new Set([
      ...bridge.tables.values(),
      ...standard.map((name) => vm.globals.get(name)),
    ]);
  }

  /** Whether a table is one of Lua's or of the engine's, which code adds to only by its name. */
  isLibrary(table: LuaTable): boolean {
    return this.#libraries.has(table);
  }

  /** Whether the host declares a member that is in no table, as a field or a file's method is. */
  declares(name: string): boolean {
    return this.#parts.bridge.declarations.some(({ members }) =>
      members.some((member) => member.kind === "field" && member.name === name)
    );
  }

  /** The methods of a class, with those of its bases and its subclasses. With none, of anything. */
  methodsOf(className?: string): Set<string> {
    return this.#methods.getOrInsertComputed(className, () => {
      const isCallable = (value: LuaValue) =>
        isFunction(value) || (value instanceof LuaTable && !!value.metatable?.get("__call"));
      const own = className && this.#parts.bridge.tables.get(className);
      const kin = [...this.#tables].map(lineageOf).filter((tables) =>
        !own || tables.includes(own) || this.#isLuaClass(tables[0])
      );
      return new Set(namesIn(new Set(kin.flat()), isCallable));
    });
  }

  /** Such a class gives its methods to an object of the engine's as it makes that. */
  #isLuaClass(table: LuaTable): boolean {
    return isFunction(table.get("create")) && !this.isLibrary(table);
  }

  /** How a function that lies in a table must be called, if that is known. */
  calleeOf(table: LuaTable, name: string): Callee | undefined {
    const { bridge, double } = this.#parts;
    const value = memberOf(table, name);
    if (isClosure(value)) {
      const { is_vararg, numparams } = value.p;
      return { takesSelf: takesSelf(value), mostArguments: is_vararg ? Infinity : numparams };
    }
    if (!isFunction(value)) return undefined;
    const holder = lineageOf(table).find((owner) => owner.get(name) === value);
    const tableName = [...bridge.tables].find(([, table]) => table === holder)?.[0];
    if (tableName === undefined) return undefined;
    // The table itself would shift any argument that one of these is given.
    if (tableName.startsWith("g_")) return { takesSelf: false, mostArguments: 0 };
    const declared = this.#declared([tableName], name);
    const isMethod = declared?.kind === "function"
      ? declared.isMethod
      : double.engine.lineOf(tableName, name)?.startsWith("static") === false;
    return isMethod ? { takesSelf: true, mostArguments: Infinity } : undefined;
  }

  #declared(tables: readonly string[], name: string): Member | undefined {
    return this.#parts.bridge.declarations
      .filter((declaration) => tables.includes(declaration.name))
      .flatMap(({ members }) => members)
      .findLast((member) => member.name === name);
  }

  /** The class of what a function of the host or the engine returns, if it is an object. */
  resultOf(table: string, name: string): string | undefined {
    const { bridge, double } = this.#parts;
    const declared = this.#declared(double.engine.lineageOf(table), name);
    const line = double.engine.lineOf(table, name);
    const type = declared?.kind === "function"
      ? signatureOf(declared).returns
      : line?.includes("(") && parseSignature(line).results[0];
    const className = type ? type.replace(/\?$/, "") : "";
    const isClass = bridge.declarations.some(({ name, matches }) => matches && name === className);
    return isClass ? className : undefined;
  }
}
