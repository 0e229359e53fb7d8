/** The signature of what a binding names: a member, a free function, a cast of one, or a lambda. */
import type { Signature } from "../declarations.ts";
import { closerOf, inside, splitList } from "../lists.ts";
import type { Binding } from "./bindings.ts";
import { type Headers, lastName } from "./headers.ts";
import type { CppFunction } from "./members.ts";
import type { CppTypes } from "./types.ts";

const LAMBDA = /^(?:[\w:]+\(\s*)?\[[^\]]*\]\s*/;
const CAST = /^(?:static_cast<|\()(.+?)\(\s*(?:\w+::)*\*\s*\)\s*\(([^()]*)\)/s;
const NAMED = /^&?\s*(?:(?:\w+::)*(\w+)::)?(\w+)$/;
/** What an expression's type is, where its first words say so. `$1` is the type that they name. */
const EXPRESSIONS: readonly [RegExp, string][] = [
  [/^(?:std::make_shared<|\w+\(\s*new\s+)(\w+).*/s, "$1"],
  [/^(?:static_cast|stdext::\w+)<(.+?)>\s*\(.*/s, "$1"],
  [/^(?:"|std::string\b|(?:std|stdext)::to_string\b).*/s, "string"],
  [/^(std::\w+<.+>)\s*[({].*/s, "$1"],
  [/^(?:true|false)$/, "bool"],
  [/^-?\d+$/, "int"],
  [/^-?\d*\.\d*f?$/, "double"],
];

export class SignatureReader {
  constructor(private readonly headers: Headers, private readonly types: CppTypes) {}

  /** Undefined if the headers do not tell. */
  read({ name, kind, target }: Binding): Signature | undefined {
    const [, scope = "", member] = NAMED.exec(target) ?? [];
    const cpp = member
      ? this.headers.functionOf(scope, member)
      : lambdaOf(target) ?? castOf(target);
    if (!cpp) return undefined;
    const takesSelf = kind === "method" && LAMBDA.test(target);
    const returned = /\breturn\b\s*([^;]+);\s*$/.exec(cpp.body)?.[1].trim();
    const result = /\bauto\b/.test(cpp.result) ? this.deduce(returned, scope, cpp) : cpp.result;
    const results = this.types.resultsOf(result);
    const isPlainGetter = returned !== undefined && /^\s*return\b/.test(cpp.body);
    return {
      name,
      isStatic: kind === "static",
      parameters: this.types.parametersOf(cpp.parameters.slice(takesSelf ? 1 : 0)),
      results,
      initial: isPlainGetter
        ? literalOf(this.headers.fieldOf(scope, returned)?.initial ?? returned, results[0])
        : undefined,
    };
  }

  /** The C++ type of what a function with no written result returns. */
  private deduce(expression: string | undefined, scope: string, cpp: CppFunction): string {
    if (expression === undefined) return /\breturn\s*[^;\s]/.test(cpp.body) ? "auto" : "void";
    const [pattern, type] = EXPRESSIONS.find(([pattern]) => pattern.test(expression)) ?? [];
    if (pattern) return expression.replace(pattern, type!);
    const typeOfVariable = (name: string) =>
      this.headers.fieldOf(scope, name)?.type ??
        new RegExp(`((?:\\w+::)*\\w+(?:<[^;=()]*>)?)[\\s&]+${name}\\s*[;={(]`)
          .exec(`${cpp.parameters.join(";")};${cpp.body}`)?.[1] ??
        this.headers.fieldOf("", name)?.type ?? "auto";
    // A variable, or the last of a choice between two.
    const variable = /^(?:.*\s:\s)?(\w+)$/s.exec(expression)?.[1];
    if (variable) return typeOfVariable(variable);
    const [, owner = "", joint, member] = /^(?:(\w+)(::|\.|->))?(\w+)\(/.exec(expression) ?? [];
    const className = joint === "." || joint === "->" ? pointeeOf(typeOfVariable(owner)) : owner;
    if (member === "size") return "int";
    return this.headers.functionOf(className || scope, member)?.result ?? "auto";
  }
}

function pointeeOf(type: string): string {
  return /_ptr<(\w+)>/.exec(type)?.[1] ?? lastName(type).replace(/Ptr$/, "");
}

function lambdaOf(target: string): CppFunction | undefined {
  const start = LAMBDA.exec(target)?.[0].length;
  if (start === undefined) return undefined;
  const hasList = target[start] === "(";
  const afterList = hasList ? closerOf(target, start) : start;
  const open = target.indexOf("{", afterList);
  return {
    result: /->(.+)/s.exec(target.slice(afterList, open))?.[1] ?? "auto",
    parameters: hasList ? splitList(inside(target, start)) : [],
    body: inside(target, open),
  };
}

/** A cast that picks one of several overloads spells the signature out. */
function castOf(target: string): CppFunction | undefined {
  const [, result, list] = CAST.exec(target) ?? [];
  return result === undefined ? undefined : { result, parameters: splitList(list), body: "" };
}

/** Zero, false and "" are left out: a function of that type answers so anyway. */
function literalOf(text: string, type: string | undefined): Signature["initial"] {
  if (type === "boolean") return text === "true" || undefined;
  if (type === "string") return /^"([^"\\]+)"$/.exec(text)?.[1];
  if (type === "integer" || type === "number") {
    return Number(text.replace(/(?<=\.\d*)f$/, "")) || undefined;
  }
}
