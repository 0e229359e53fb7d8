/** Finds a dot where a call needs a colon, the reverse, and a call that lacks its parentheses. */
import type { Report } from "../../base/problems/log.ts";
import type { Use } from "./lua_reading.ts";
import type { ModuleNames } from "./module_names.ts";
import { type Callee, printTerm, type Term } from "./terms.ts";

type Field = Term & { kind: "field" };

const LITERALS: readonly Term["kind"][] = ["string", "constant", "function"];

function written({ base, name }: Field, joint: string): string {
  const owner = printTerm(base);
  return `${owner.includes("…") ? "" : owner}${joint}${name}`;
}

function lacksSelf({ base, name }: Field, [first]: readonly Term[], names: ModuleNames): boolean {
  const isObject = names.referentOf(base)?.kind === "instance";
  if (first === undefined) return isObject || !names.ignoresSelf(name);
  if (LITERALS.includes(first.kind)) return true;
  // A class's method is also called on another object, as in `UIWindow.onKeyPress(self)`.
  return isObject && printTerm(first) !== "self" &&
    (first.kind === "result" || printTerm(first) !== printTerm(base));
}

/** With a colon each argument comes one place later, which matters once the last has no place. */
function losesArgument({ mostArguments }: Callee, args: readonly Term[]): boolean {
  return args.length > 0 && args.length >= mostArguments;
}

export function wrongCallForm(use: Use, names: ModuleNames): Report | undefined {
  const { term, place, how, args } = use;
  if (term.kind !== "field" || how === "read" || use.isProtected) return undefined;
  const callee = names.calleeOf(term);
  if (!callee) return undefined;
  const mistake = (cause: string, suggestion: string): Report => ({
    severity: "error",
    place,
    cause,
    suggestion,
  });
  const name = written(term, term.joint);
  if (how === "index") return mistake(`${name} is a function, and is not called`, `${name}()`);
  if (term.joint === "." && callee.takesSelf && lacksSelf(term, args, names)) {
    return mistake(`${term.name} is a method, and needs a colon`, written(term, ":"));
  }
  if (term.joint === ":" && !callee.takesSelf && losesArgument(callee, args)) {
    return mistake(`${term.name} is no method, and needs a dot`, written(term, "."));
  }
}
