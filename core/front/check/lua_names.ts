/** Finds the names in Lua code that stand for nothing, also on paths that did not run. */
import type { Report } from "../../base/problems/log.ts";
import { toldOnce } from "./finding.ts";
import { type Assignment, type Reading, type Use, variablesIn } from "./lua_reading.ts";
import type { ModuleNames, Referent } from "./module_names.ts";
import { isSlip, likelyMeant, slipOf } from "./spelling.ts";
import { printTerm } from "./terms.ts";

/** What LuaJIT has, and the sandbox does not. */
const WITHHELD = new RegExp(
  "^(?:jit|ffi|io\\.popen|os\\.execute|string\\.dump|" +
    "debug\\.(?:debug|getregistry|[gs]etupvalue|upvalue(?:id|join)|sethook|setlocal))$",
);
const ENGINE_TABLE = /^(?:g_\w+|Keybind)$/;
/** By custom, these are the names of a client's modules. */
const CLIENTS_MODULE = /^(?:client|game)_\w+$/;

export interface UnknownName extends Report {
  /** Set for a call of one of the engine's functions. */
  readonly engineFunction?: string;
}

/** Code that first asks whether something exists is ready for its absence. */
function isExpected({ term, isProtected }: Use, { asked }: Reading): boolean {
  if (isProtected || asked.has(printTerm(term))) return true;
  return term.kind === "field" && asked.values().some((name) => name.endsWith(`.${term.name}`));
}

function withheld({ term, place }: Use): UnknownName {
  const cause = `othost has no ${printTerm(term)}`;
  return { severity: "warning", place, cause, fix: "ask whether it exists before you use it" };
}

function isHandler({ term }: Use, { assignments }: Reading): boolean {
  return assignments.some(({ target, value }) => value === term && /^on[A-Z]/.test(target.name));
}

function unknownGlobal(use: Use, reading: Reading, names: ModuleNames): UnknownName | undefined {
  const { term: { name }, place, how, scope } = use;
  const declaredAt = reading.topLocals.get(name) ?? 0;
  if (how === "read" && declaredAt > place.line!) {
    const cause = `${name} is nil here: the local of that name starts at line ${declaredAt}`;
    return { severity: "warning", place, cause, fix: "declare the local above this line" };
  }
  const locals = variablesIn(scope).map((variable) => variable.name);
  const suggestion = likelyMeant(name, [...locals, ...names.globalNames]);
  if (how === "read") {
    const cause = `nothing sets the global ${name}`;
    if (suggestion !== undefined && isSlip(name, suggestion)) {
      return { severity: "warning", place, cause, suggestion };
    }
    if (!isHandler(use, reading)) return undefined;
    return { severity: "warning", place, cause, fix: "define that handler", mayNeedClient: true };
  }
  return {
    severity: "error",
    place,
    cause: how === "call" ? `there is no function ${name}` : `there is no global ${name}`,
    suggestion,
    fix: "define it as a global, or as a local above this line",
    mayNeedClient: true,
  };
}

function unknownModule({ term: { name }, place }: Use, suggestion?: string): UnknownName {
  return {
    // A client's module is no mistake. It only cannot be looked at.
    severity: suggestion === undefined && CLIENTS_MODULE.test(name) ? "warning" : "error",
    place,
    cause: `there is no module ${name}`,
    suggestion,
    fix: "add that module",
    mayNeedClient: true,
  };
}

function unknownMember(
  use: Use,
  owner: Referent | undefined,
  names: ModuleNames,
): UnknownName | undefined {
  const { term, place, how } = use;
  if (term.kind !== "field") return undefined;
  const meant = likelyMeant(term.name, names.memberNames(owner));
  if (owner?.kind === "table" && owner.name === "modules") {
    return how === "index" ? unknownModule(use, meant) : undefined;
  }
  const isNamed = (term.joint === "." || (owner !== undefined && owner.kind !== "instance")) &&
    !printTerm(term.base).includes("…");
  const prefix = isNamed ? printTerm(term.base) + term.joint : "";
  const written = prefix + term.name;
  // Later versions of Lua have moved it.
  const suggestion = written === "table.unpack" ? "unpack" : meant && prefix + meant;
  if (how !== "call") {
    if (meant === undefined || !isSlip(term.name, meant)) return undefined;
    return { severity: "warning", place, cause: `nothing sets ${written}`, suggestion };
  }
  // A function in a table of unknown origin may be a callback that only other code gives.
  if (!owner && term.joint === "." && meant === undefined) return undefined;
  const isMethod = !isNamed && term.joint === ":";
  const isEngines = owner?.kind === "table" && ENGINE_TABLE.test(owner.name);
  return {
    severity: "error",
    place,
    cause: `there is no ${isMethod ? "method" : "function"} ${written}`,
    suggestion,
    fix: "use one that exists, or define it",
    mayNeedClient: owner?.kind !== "module",
    engineFunction: isEngines ? written : undefined,
  };
}

function judge(use: Use, reading: Reading, names: ModuleNames): UnknownName | undefined {
  const { term, how } = use;
  if (term.kind === "global") {
    if (names.hasGlobal(term.name) || isExpected(use, reading)) return undefined;
    return WITHHELD.test(term.name) ? withheld(use) : unknownGlobal(use, reading, names);
  }
  const { base } = term;
  if (base.kind === "global" && !names.hasGlobal(base.name)) return undefined;
  const owner = names.referentOf(base);
  const isFixed = owner?.kind === "module" ||
    (owner?.kind === "table" && (owner.name === "modules" || ENGINE_TABLE.test(owner.name)));
  const isConstant = owner?.kind === "table" && /^[A-Z]\w*\.[A-Z]/.test(printTerm(term));
  // Any other table may get its data from anywhere.
  if (how !== "call" && !isFixed && !isConstant) return undefined;
  if (names.hasMember(owner, term.name) || isExpected(use, reading)) return undefined;
  return WITHHELD.test(printTerm(term)) ? withheld(use) : unknownMember(use, owner, names);
}

/** A misspelt local that is assigned to makes a global, and the local keeps its old value. */
function strayGlobal(
  { target: { kind, name }, value, place, scope }: Assignment,
  names: ModuleNames,
): UnknownName | undefined {
  if (kind !== "global" || value.kind === "function" || value.kind === "nil") return undefined;
  const suggestion = slipOf(name, variablesIn(scope).map((variable) => variable.name));
  if (suggestion === undefined || names.isRead(name)) return undefined;
  return { severity: "warning", place, cause: `nothing reads the global ${name}`, suggestion };
}

export function unknownNames(reading: Reading, names: ModuleNames): UnknownName[] {
  return toldOnce([
    ...reading.uses.flatMap((use) => judge(use, reading, names) ?? []),
    ...reading.assignments.flatMap((assignment) => strayGlobal(assignment, names) ?? []),
  ]);
}
