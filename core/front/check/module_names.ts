/** What the names in one module's code refer to, by what has loaded and by what the files assign. */
import { bytesOf } from "../../base/text/bytes.ts";
import type { Parts } from "../../host/parts.ts";
import type { Module } from "../../loader/module.ts";
import { LuaTable } from "../../lua/table.ts";
import { isOpenEnded, lineageOf, type LiveValues, memberOf, namesIn } from "./live_values.ts";
import type { Assignment } from "./lua_reading.ts";
import type { Definition, SourceFiles } from "./source_files.ts";
import { type Callee, sharedNameOf, type Term, unaliased } from "./terms.ts";

const MAX_DEPTH = 12;
const WAYS_TO_GLOBALS = ["_G", "getfenv", "setfenv", "export", "import"];

/** What an expression is known to give. */
export type Referent =
  | { readonly kind: "table"; readonly table: LuaTable; readonly name: string }
  | { readonly kind: "module"; readonly module: Module }
  | { readonly kind: "instance"; readonly className: string }
  | { readonly kind: "local table" };

function identityOf(referent: Referent | undefined): unknown {
  switch (referent?.kind) {
    case "table":
      return referent.table;
    case "module":
      return referent.module;
    case "instance":
      return referent.className;
  }
}

function isSame(a: Referent | undefined, b: Referent | undefined): boolean {
  return a?.kind === b?.kind && identityOf(a) === identityOf(b);
}

export class ModuleNames {
  readonly #parts: Parts;
  readonly #module: Module;
  readonly #files: SourceFiles;
  readonly #live: LiveValues;
  readonly #assignments: readonly Assignment[];
  /** What its own files assign to each global. */
  readonly #globals = new Map<string, Term[]>();
  /** A name that is in one of its strings may be defined by code that we cannot follow. */
  readonly #strings: Set<string>;
  /** It runs some of its files in a table of its own making, as a bot does. */
  readonly #makesEnvironments: boolean;
  /** It has the means to set a global whose name is in a string. */
  readonly #reachesGlobals: boolean;

  constructor(parts: Parts, module: Module, files: SourceFiles, live: LiveValues) {
    this.#parts = parts;
    this.#module = module;
    this.#files = files;
    this.#live = live;
    const readings = files.of(module).map(({ reading }) => reading);
    this.#assignments = readings.flatMap(({ assignments }) => assignments);
    for (const { target, value } of this.#assignments) {
      if (target.kind === "global") this.#globals.getOrInsert(target.name, []).push(value);
    }
    this.#strings = new Set(readings.flatMap(({ strings }) => [...strings]));
    const used = readings.flatMap(({ uses }) => uses).filter(({ term }) => term.kind === "global");
    this.#makesEnvironments = used.some(({ term: { name }, args }) =>
      name === "setfenv" || name === "module" || (name === "load" && args.length === 4)
    );
    this.#reachesGlobals = used.some(({ term }) => WAYS_TO_GLOBALS.includes(term.name));
  }

  referentOf(term: Term, depth = 0): Referent | undefined {
    if (depth > MAX_DEPTH) return undefined;
    switch (term.kind) {
      case "global":
        return this.#globalReferent(term.name, depth);
      case "local":
        return this.#sharedReferent(term.variable.values, depth);
      case "field":
        return this.#fieldReferent(this.referentOf(term.base, depth + 1), term.name);
      case "result":
        return this.#resultReferent(term.callee, depth);
      case "instance":
        return term;
      case "string":
        return this.#fieldReferent(this.#globalReferent("_G", depth), "string");
      case "table":
        return { kind: "local table" };
    }
  }

  hasGlobal(name: string): boolean {
    if (this.#globals.has(name) || (this.#reachesGlobals && this.#strings.has(name))) return true;
    if (memberOf(this.#module.environment, bytesOf(name)) !== undefined) return true;
    return this.#files.definitionsOf(name).some((definition) =>
      this.#makesEnvironments || isShared(definition) || isOwnedBy(this.#module, definition)
    );
  }

  /** @param owner Undefined where it could be anything. */
  hasMember(owner: Referent | undefined, name: string): boolean {
    if (owner?.kind === "module") return this.#moduleHas(owner.module, name);
    if (owner?.kind === "table") return this.#tableHas(owner, name);
    const className = owner?.kind === "instance" ? owner.className : undefined;
    if (this.#live.methodsOf(className).has(bytesOf(name)) || this.#strings.has(name)) return true;
    return (owner ? this.#fieldsNamed(name) : this.#files.definitionsOf(name)).length > 0;
  }

  #moduleHas(module: Module, name: string): boolean {
    if (memberOf(module.environment, bytesOf(name)) !== undefined) return true;
    return this.#files.definitionsOf(name)
      .some((definition) => isShared(definition) || isOwnedBy(module, definition));
  }

  #tableHas(owner: Referent & { kind: "table" }, name: string): boolean {
    const { table } = owner;
    const { vm, loader } = this.#parts;
    if (table === vm.globals) return this.hasGlobal(name);
    if (table === loader.table && (loader.find(name) || loader.standInFor(name))) return true;
    if (memberOf(table, bytesOf(name)) !== undefined || isOpenEnded(table)) return true;
    const isLibrary = this.#live.isLibrary(table) || table === loader.table;
    if (isLibrary ? this.#live.declares(name) : this.#strings.has(name)) return true;
    return this.#fieldsNamed(name).some(({ kind, table }) =>
      kind === "anything" || table === owner.name || (table === undefined && !isLibrary)
    );
  }

  #fieldsNamed(name: string): Definition[] {
    return this.#files.definitionsOf(name).filter(({ kind }) => kind !== "global");
  }

  /** How a field must be called, if it is sure to hold a function. */
  calleeOf({ base, name }: Term & { kind: "field" }): Callee | undefined {
    const owner = this.referentOf(base);
    if (owner?.kind === "module") return this.#live.calleeOf(owner.module.environment, name);
    if (owner?.kind === "table") return this.#live.calleeOf(owner.table, name);
    if (owner?.kind === "local table") return this.#ownCallee(base, name);
    if (!owner) return undefined;
    const table = this.#parts.bridge.tables.get(owner.className);
    const callee = table && this.#live.calleeOf(table, name);
    // An object's own field may have that name.
    return callee?.takesSelf && this.#fieldsNamed(name).every(isMethod) ? callee : undefined;
  }

  /** Whether the engine's objects have a method of that name, and nothing else has the name. */
  isOnlyMethod(name: string): boolean {
    const holders = [...this.#parts.bridge.tables.values()].filter((table) => table.get(name));
    return holders.length > 0 &&
      holders.every((table) => this.#live.calleeOf(table, name)?.takesSelf) &&
      this.#files.definitionsOf(name).every(isMethod);
  }

  #ownCallee(table: Term, name: string): Callee | undefined {
    const isThatTable = (other: Term) =>
      other.kind === "local" && table.kind === "local" && other.variable === table.variable;
    const [value, ...others] = this.#assignments
      .filter(({ target }) =>
        target.kind === "field" && target.name === name && isThatTable(target.base)
      )
      .map(({ value }) => unaliased(value));
    return value?.kind === "function" && others.length === 0 ? value.callee : undefined;
  }

  /** Whether some method of that name works as well without its object. */
  ignoresSelf(name: string): boolean {
    return this.#files.definitionsOf(name)
      .some(({ value }) => value.kind === "function" && value.callee.ignoresSelf);
  }

  /** Whether any code may read a global of this module. */
  isRead(name: string): boolean {
    return this.#files.mentioning(name).some(({ reading }) =>
      !reading.isWhole || reading.strings.has(name) ||
      reading.uses.some(({ term }) => term.name === name)
    );
  }

  get globalNames(): string[] {
    return [...this.#globals.keys(), ...namesIn(lineageOf(this.#module.environment))];
  }

  memberNames(owner: Referent | undefined): string[] {
    const assignedIn = (module: Module) =>
      this.#files.of(module).flatMap(({ reading }) => reading.assignments).map((a) => a.target);
    if (owner?.kind === "module") {
      const globals = assignedIn(owner.module).filter(({ kind }) => kind === "global");
      return [...namesIn([owner.module.environment]), ...globals.map(({ name }) => name)];
    }
    const tableName = owner?.kind === "table" ? owner.name : undefined;
    const own = assignedIn(this.#module)
      .filter((target) =>
        target.kind === "field" && (!tableName || sharedNameOf(target.base) === tableName)
      )
      .map(({ name }) => name);
    switch (owner?.kind) {
      case "local table":
        return own;
      case "table": {
        const { loader } = this.#parts;
        const modules = owner.table === loader.table ? loader.all.map(({ name }) => name) : [];
        return [...own, ...modules, ...namesIn(lineageOf(owner.table))];
      }
      default:
        return [...this.#live.methodsOf(owner?.className), ...own];
    }
  }

  #globalReferent(name: string, depth: number): Referent | undefined {
    const value = memberOf(this.#module.environment, bytesOf(name));
    const assigned = this.#sharedReferent(this.#globals.get(name) ?? [], depth);
    if (assigned && assigned.kind !== "local table") return assigned;
    const mayBeReplaced = this.#makesEnvironments &&
      this.#files.definitionsOf(name).some((definition) =>
        definition.module === this.#module && definition.kind === "field" &&
        sharedNameOf(definition.value) !== name
      );
    if (mayBeReplaced) return undefined;
    return value instanceof LuaTable ? this.#tableReferent(value, name) : assigned;
  }

  #tableReferent(table: LuaTable, name: string): Referent {
    const module = this.#parts.loader.all.find(({ environment }) => environment === table);
    return module ? { kind: "module", module } : { kind: "table", table, name };
  }

  /** What all the values of a variable have in common. */
  #sharedReferent(values: readonly Term[], depth: number): Referent | undefined {
    const given = values.filter(({ kind }) => kind !== "nil");
    // Each value more would multiply the work on the variables behind it.
    const [first, ...others] = given.map((value) => this.referentOf(value, depth + given.length));
    return others.every((other) => isSame(first, other)) ? first : undefined;
  }

  #fieldReferent(owner: Referent | undefined, name: string): Referent | undefined {
    const { loader } = this.#parts;
    if (owner?.kind !== "table" && owner?.kind !== "module") return undefined;
    const table = owner.kind === "table" ? owner.table : owner.module.environment;
    const module = table === loader.table ? loader.find(name) : undefined;
    if (module) return { kind: "module", module };
    const value = memberOf(table, bytesOf(name));
    return value instanceof LuaTable ? this.#tableReferent(value, name) : undefined;
  }

  #resultReferent(callee: Term, depth: number): Referent | undefined {
    if (callee.kind !== "field") return undefined;
    const owner = this.referentOf(callee.base, depth + 1);
    let table = owner?.kind === "instance" ? owner.className : undefined;
    if (owner?.kind === "table" && this.#live.isLibrary(owner.table)) table = owner.name;
    const className = table && this.#live.resultOf(table, callee.name);
    return className ? { kind: "instance", className } : undefined;
  }
}

/** Whether it may set one of the globals that all modules see. */
function isShared({ module, kind, table }: Definition): boolean {
  return kind === "field" ? table === "_G" : !module.manifest.sandboxed;
}

function isOwnedBy(module: Module, definition: Definition): boolean {
  if (definition.kind === "field") return definition.table === module.name;
  return definition.module === module;
}

function isMethod({ value }: Definition): boolean {
  return value.kind === "function" && value.callee.takesSelf;
}
