/** As much of C++ headers as a binding needs: classes with their members, aliases and enums. */
import { insideAfter, splitList } from "../lists.ts";
import { type CppField, type CppFunction, type Members, membersOf } from "./members.ts";

interface CppClass {
  readonly bases: string[];
  readonly bodies: string[];
  members?: Members;
}

const NOT_CODE = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|\/\/.*|\/\*[^]*?\*\/|#(?:.*\\\r?\n)*.*/g;
const CLASS = /\b(?:class|struct|namespace)\s+(\w+)(?:\s+final)?\s*(?::([^;{}()]*))?\{/g;
const ALIAS = /\busing\s+(\w+)\s*=([^;]+);|\btypedef\s([^;{]+?)\b(\w+)\s*;/g;
const ENUM = /\benum\s+(?:class\s+|struct\s+)?(\w+)/g;

/** Drops comments and preprocessor lines, and empties character literals. */
export function codeOf(source: string): string {
  return source.replace(NOT_CODE, (text) => text[0] === '"' ? text : " ");
}

/** `Otc::Direction` is `Direction`. */
export function lastName(qualified: string): string {
  return /(\w+)\W*$/.exec(qualified.replace(/<.*/s, ""))?.[1] ?? "";
}

export class Headers {
  readonly aliases = new Map<string, string>();
  readonly enums = new Set<string>();
  /** Namespaces too. What is in neither is under "". */
  private readonly classes = new Map<string, CppClass>();

  /** @param code From `codeOf`. */
  add(code: string): void {
    this.classNamed("").bodies.push(code);
    for (const match of code.matchAll(CLASS)) {
      const [, name, bases = ""] = match;
      const known = this.classNamed(name);
      known.bases.push(...splitList(bases).map(lastName));
      known.bodies.push(insideAfter(code, match));
    }
    for (const [, name, type, oldType, oldName] of code.matchAll(ALIAS)) {
      this.aliases.set(name ?? oldName, type ?? oldType);
    }
    for (const [, name] of code.matchAll(ENUM)) this.enums.add(name);
  }

  /** Of overloads, the first. */
  functionOf(className: string, name: string): CppFunction | undefined {
    return this.find(className, ({ functions }) => functions.get(name));
  }

  fieldOf(className: string, name: string): CppField | undefined {
    return this.find(className, ({ fields }) => fields.get(name));
  }

  private classNamed(name: string): CppClass {
    return this.classes.getOrInsertComputed(name, () => ({ bases: [], bodies: [] }));
  }

  private find<Found>(className: string, pick: (members: Members) => Found | undefined) {
    // A set visits what is added while it is walked, and no name twice.
    const lineage = new Set([className]);
    for (const name of lineage) {
      const alias = this.aliases.get(name);
      if (alias) lineage.add(lastName(alias));
      const known = this.classes.get(name);
      if (!known) continue;
      known.members ??= membersOf(known.bodies.join(";"));
      const found = pick(known.members);
      if (found) return found;
      for (const base of known.bases) lineage.add(base);
    }
  }
}
