/** Finds what C++ binds to Lua: the calls of `bindSingletonFunction` and its like. */
import { insideAfter, splitList } from "../lists.ts";
import { lastName } from "./headers.ts";

export interface Binding {
  readonly table: string;
  readonly name: string;
  /** `method` and `static` belong to a class. */
  readonly kind: "function" | "method" | "static";
  /** The C++ expression that is bound. */
  readonly target: string;
}

const CLASS = /\bregisterClass\s*<\s*([\w:]+)\s*(?:,\s*([\w:]+)\s*)?>/g;
const SINGLETON = /\bregisterSingletonClass\s*\(\s*"(\w+)"/g;
const BIND =
  /\b(?:bind|register)(Singleton|ClassStatic|ClassMember|Global)Function\s*(?:<\s*([\w:]+)[^>(]*>)?\s*\(/g;

/** Each class with its base, if Lua has that. */
export function classesIn(code: string): Map<string, string | undefined> {
  return new Map(
    [...code.matchAll(CLASS)].map(([, name, base = "LuaObject"]) => [
      lastName(name),
      base === "LuaObject" ? undefined : lastName(base),
    ]),
  );
}

export function singletonsIn(code: string): string[] {
  return [...code.matchAll(SINGLETON)].map(([, name]) => name);
}

export function bindingsIn(code: string): Binding[] {
  const bindings: Binding[] = [];
  for (const match of code.matchAll(BIND)) {
    const [, how, className] = match;
    const args = insideAfter(code, match);
    const [, owner, name, rest] = /^\s*(?:("\w+"|[\w:]+<\w+>\(\))\s*,\s*)?"(\w+)"\s*,(.*)/s
      .exec(args) ?? [];
    const table = how === "Global" ? "_G" : className ?? /["<](\w+)/.exec(owner ?? "")?.[1];
    if (!name || !table) continue;
    // A lambda's body may compare with `<`, which is no bracket.
    const target = /^\s*(?:[\w:]+\(\s*)?\[/.test(rest) ? rest.trim() : splitList(rest)[0] ?? "";
    bindings.push({ table: lastName(table), name, kind: kindOf(how, className), target });
  }
  return bindings;
}

function kindOf(how: string, className: string | undefined): Binding["kind"] {
  if (how === "ClassMember") return "method";
  return how === "ClassStatic" && className ? "static" : "function";
}
