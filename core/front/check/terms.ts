/** As much of a Lua expression as tells what it refers to. */
export type Term =
  | { readonly kind: "global"; readonly name: string }
  | { readonly kind: "local"; readonly variable: Variable }
  | {
    readonly kind: "field";
    readonly base: Term;
    readonly name: string;
    readonly joint: "." | ":";
  }
  | { readonly kind: "result"; readonly callee: Term }
  | { readonly kind: "instance"; readonly className: string }
  | { readonly kind: "string"; readonly text: string | undefined }
  | { readonly kind: "function"; readonly callee: Callee }
  /** A constant is a number or a boolean. */
  | { readonly kind: "table" | "constant" | "nil" | "unknown" };

/** As much of a function as tells how it must be called. */
export interface Callee {
  readonly takesSelf: boolean;
  /** It takes `self`, and is known not to use it. */
  readonly ignoresSelf?: boolean;
  /** With `self`. Infinite if it takes `...`. */
  readonly mostArguments: number;
}

export interface Variable {
  readonly name: string;
  /** Everything that is ever assigned to it. */
  readonly values: Term[];
}

export const UNKNOWN: Term = { kind: "unknown" };
export const NIL: Term = { kind: "nil" };

const MAX_ALIASES = 8;

/** As in `modules.chat.send`, with `…` for a part that has no name. */
export function printTerm(term: Term): string {
  if (term.kind === "global") return term.name;
  if (term.kind === "local") return term.variable.name;
  return term.kind === "field" ? `${printTerm(term.base)}.${term.name}` : "…";
}

/** What a local variable stands for, if it is only ever given one value. */
export function unaliased(term: Term, depth = 0): Term {
  if (term.kind !== "local" || depth > MAX_ALIASES) return term;
  const values = term.variable.values.filter(({ kind }) => kind !== "nil");
  return values.length === 1 ? unaliased(values[0], depth + 1) : term;
}

/** The name under which a table is shared: `chat` for `modules.chat`. None for a local one. */
export function sharedNameOf(term: Term): string | undefined {
  const meant = unaliased(term);
  return meant.kind === "global" || meant.kind === "field" ? meant.name : undefined;
}
