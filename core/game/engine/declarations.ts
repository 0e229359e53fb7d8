/** What an engine offers to Lua, as data. `format.ts` has its text form. */
import type { FamilyName } from "../../base/family.ts";

/** A `struct` is a plain table that functions take or give, such as an outfit. */
export type TableKind = "table" | "class" | "struct";

export interface EngineTable {
  readonly kind: TableKind;
  /** `_G` for global functions. */
  readonly name: string;
  base?: string;
  /** Each member's line, by its name. Most are never called, so they are parsed only then. */
  readonly members: Map<string, string>;
}

/** Some members of a table, and the families that have them. */
export interface Block extends EngineTable {
  readonly families: readonly FamilyName[];
}

export interface Parameter {
  /** It ends in `?` if the parameter is optional. `...` stands for any others. */
  readonly name: string;
  readonly type: string;
}

export interface Signature {
  readonly name: string;
  /** A function of a class that takes no object. */
  readonly isStatic: boolean;
  readonly parameters: readonly Parameter[];
  /** In LuaLS's notation. */
  readonly results: readonly string[];
  /** What it answers until something changes that. */
  readonly initial?: string | number | boolean;
}

/** The tables of one engine, by name. */
export class Engine {
  readonly tables = new Map<string, EngineTable>();
  private readonly lineages = new Map<string, readonly string[]>();

  /** @param family Undefined where it stands for every family. */
  constructor(readonly family?: FamilyName) {}

  /** A member takes the place of an earlier one of its name. */
  add({ kind, name, base, members }: EngineTable): void {
    const known = this.tables.get(name);
    this.lineages.clear();
    if (!known) {
      this.tables.set(name, { kind, name, base, members: new Map(members) });
      return;
    }
    if (base && !this.findLineage(base).includes(name)) known.base = base;
    members.forEach((line, member) => known.members.set(member, line));
  }

  /** The class and those that it derives from, nearest first. */
  lineageOf(className: string): readonly string[] {
    return this.lineages.getOrInsertComputed(className, () => this.findLineage(className));
  }

  /** The line of a table's member, or of one that a class inherits. */
  lineOf(table: string, member: string): string | undefined {
    for (const name of this.lineageOf(table)) {
      const line = this.tables.get(name)?.members.get(member);
      if (line !== undefined) return line;
    }
  }

  private findLineage(className: string): string[] {
    const lineage: string[] = [];
    let name: string | undefined = className;
    while (name !== undefined && !lineage.includes(name)) {
      lineage.push(name);
      name = this.tables.get(name)?.base;
    }
    return lineage;
  }
}
