/** What a C++ type is in Lua, by the engine's casts. */
import type { Parameter } from "../declarations.ts";
import { splitList } from "../lists.ts";
import { type Headers, lastName } from "./headers.ts";

const INTEGER =
  /^(?:u?int(?:_fast)?\d*(?:_t)?|u?(?:char|short|long)|unsigned|signed|s?size_t|ticks_t|time_t)$/;
const SIMPLE = new Map(Object.entries({
  bool: "boolean",
  float: "number",
  double: "number",
  string: "string",
  string_view: "string",
  function: "function",
  LuaCppFunction: "function",
  OTMLNodePtr: "any",
}));
const LISTS = ["vector", "list", "deque", "set", "unordered_set", "array"];
const MAPS = ["map", "unordered_map"];
const POINTERS = ["shared_ptr", "shared_object_ptr"];
const TUPLES = ["tuple", "pair"];
const MAX_DEPTH = 12;

const LUA_KEYWORDS = /^(?:and|elseif|end|function|in|local|nil|not|or|repeat|then|until)$/;

export class CppTypes {
  /** @param named The classes and structures that Lua knows by their C++ names. */
  constructor(private readonly headers: Headers, private readonly named: ReadonlySet<string>) {}

  /** A tuple is several results. An object may be missing, so its type ends in `?`. */
  resultsOf(cpp: string): string[] {
    const { name, args } = split(cpp);
    if (name === "void") return [];
    return (name === "tuple" ? args : [cpp]).map((type) => this.typeOf(type));
  }

  typeOf(cpp: string, depth = 0): string {
    const { name, args } = split(cpp);
    const inner = (i: number) => this.typeOf(args[i] ?? "", depth + 1).replace(/\?$/, "");
    if (depth > MAX_DEPTH) return "any";
    if (name === "char" && cpp.includes("*")) return "string";
    if (SIMPLE.has(name)) return SIMPLE.get(name)!;
    if (INTEGER.test(name) || this.headers.enums.has(name)) return "integer";
    if (this.named.has(name)) return name;
    if (LISTS.includes(name)) return `${inner(0)}[]`;
    if (MAPS.includes(name)) return `table<${inner(0)}, ${inner(1)}>`;
    if (TUPLES.includes(name)) return "any[]";
    if (POINTERS.includes(name) || name === "optional") return optional(inner(0));
    const alias = this.headers.aliases.get(name);
    if (alias) return this.typeOf(alias, depth + 1);
    const pointee = name.replace(/Ptr$/, "");
    return this.named.has(pointee) ? optional(pointee) : "any";
  }

  parametersOf(list: readonly string[]): Parameter[] {
    return list.filter((text) => text !== "void").map((text, i) => {
      const [declaration, initial] = text.split("=");
      const [, type, given] =
        /^(.*(?:\w\s|[&*>])\s*)(\w+)$/s.exec(declaration.replace(/\bconst\b/g, "").trim()) ?? [];
      const isNamed = given !== undefined && !INTEGER.test(given);
      const name = isNamed ? given.replace(LUA_KEYWORDS, "$&_") : `arg${i + 1}`;
      return {
        name: initial === undefined ? name : `${name}?`,
        type: this.typeOf(isNamed ? type : declaration).replace(/\?$/, ""),
      };
    });
  }
}

function optional(type: string): string {
  return type === "any" ? type : `${type}?`;
}

/** `const std::vector<int>&` is a `vector` of `int`. */
function split(cpp: string): { name: string; args: string[] } {
  const type = cpp.replace(/\bconst\b/g, "");
  const open = type.indexOf("<");
  const args = open < 0 ? [] : splitList(type.slice(open + 1, type.lastIndexOf(">")));
  return { name: lastName(type), args };
}
