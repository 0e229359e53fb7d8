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

function needsColon(term: Field): Pick<Report, "cause" | "suggestion"> {
  return { cause: `${term.name} is a method, and needs a colon`, suggestion: written(term, ":") };
}

/** Of a parameter nothing is known, but a name that only objects have speaks for itself. */
function dotOnUnknown(term: Field, { args, place }: Use, names: ModuleNames): Report | undefined {
  const { base, joint, name } = term;
  if (joint !== "." || base.kind !== "local" || names.referentOf(base)) return undefined;
  const isParameter = base.variable.values.every(({ kind }) => kind === "unknown");
  const hasNoObject = args.length === 0 || LITERALS.includes(args[0].kind);
  if (!isParameter || !hasNoObject || !names.isOnlyMethod(name)) return undefined;
  return { severity: "warning", place, ...needsColon(term) };
}

export function wrongCallForm(use: Use, names: ModuleNames): Report | undefined {
  const { term, place, how, args } = use;
  if (term.kind !== "field" || (how !== "call" && how !== "index") || use.isProtected) {
    return undefined;
  }
  const callee = names.calleeOf(term);
  if (!callee) return how === "call" ? dotOnUnknown(term, use, names) : undefined;
  if (how === "index") {
    // A widget's child may have a method's name as its id, such as `lock`.
    if (callee.takesSelf && !/^get[A-Z]/.test(term.name)) return undefined;
    const name = written(term, term.joint);
    const cause = `${name} is a function, and is not called`;
    return { severity: "error", place, cause, suggestion: `${name}()` };
  }
  if (term.joint === "." && callee.takesSelf && lacksSelf(term, args, names)) {
    return { severity: "error", place, ...needsColon(term) };
  }
  if (term.joint === ":" && !callee.takesSelf && losesArgument(callee, args)) {
    const cause = `${term.name} is no method, and needs a dot`;
    return { severity: "error", place, cause, suggestion: written(term, ".") };
  }
}
