/** What a piece of Lua names, assigns and asks about, from its syntax tree. It runs nothing. */
// @ts-types="@types/luaparse"
import luaparse, { type Expression, type Statement } from "luaparse";
import type { Place } from "../../base/problems/problem.ts";
import { NIL, printTerm, type Term, UNKNOWN, type Variable } from "./terms.ts";

type Call = luaparse.CallExpression | luaparse.StringCallExpression | luaparse.TableCallExpression;

/** A global or a field, where its value is needed. */
export interface Use {
  readonly term: Term & { kind: "global" | "field" };
  readonly place: Place;
  /** Unless it is only read, a nil there is an error. */
  readonly how: "call" | "index" | "operand" | "read";
  readonly args: readonly Term[];
  /** The local variables that can be seen from there. */
  readonly scope: Scope;
  /** It is within a `pcall`. */
  readonly isProtected: boolean;
}

export interface Assignment {
  readonly target: Term & { kind: "global" | "field" };
  readonly value: Term;
  readonly place: Place;
  readonly scope?: Scope;
}

/** A list of local variables, newest first. */
export type Scope = { readonly variable: Variable; readonly outer: Scope } | undefined;

export function variablesIn(scope: Scope): Variable[] {
  const variables: Variable[] = [];
  for (let link = scope; link; link = link.outer) variables.push(link.variable);
  return variables;
}

/**
 * luaparse has no one dialect for all that loads here: its LuaJIT refuses what LuaJIT does, such as
 * `;;`, and its 5.3 refuses `goto` as a name.
 */
function parse(source: string): Statement[] | undefined {
  for (const luaVersion of ["LuaJIT", "5.3"] as const) {
    try {
      // The library takes `true`, though its declarations do not say so.
      const extendedIdentifiers = true as false;
      const options = { luaVersion, extendedIdentifiers, locations: true, comments: false };
      return luaparse.parse(source.replace(/^#.*/, ""), options).body;
    } catch (error) {
      if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    }
  }
}

/** Undefined for one with an escape, which is no name of anything. */
function textOfLiteral({ raw }: luaparse.StringLiteral): string | undefined {
  if (raw[0] === "[") return raw.replace(/^\[=*\[|\]=*\]$/g, "");
  return raw.includes("\\") ? undefined : raw.slice(1, -1);
}

function argumentsOf(call: Call): Expression[] {
  if (call.type === "CallExpression") return call.arguments;
  return [call.type === "StringCallExpression" ? call.argument : call.arguments];
}

function localsDeclaredBy(node: Statement): luaparse.Identifier[] {
  if (node.type === "LocalStatement") return node.variables;
  const isLocalFunction = node.type === "FunctionDeclaration" && node.isLocal;
  return isLocalFunction ? [node.identifier as luaparse.Identifier] : [];
}

/** The code of one file, which may be in several pieces. */
export class Reading {
  readonly uses: Use[] = [];
  readonly assignments: Assignment[] = [];
  readonly strings = new Set<string>();
  /** The line of each local of the file's outermost block. */
  readonly topLocals = new Map<string, number>();
  /** What the code tests for being there, as `printTerm` writes it. */
  readonly asked = new Set<string>();
  /** False if a piece has no syntax tree. */
  isWhole = true;
  readonly #file: string;
  #firstLine = 1;
  #scope: Scope;
  #self = UNKNOWN;
  #selfReads = 0;
  #isProtected = false;

  constructor(file: string) {
    this.#file = file;
  }

  /** @param self What `self` is in its outermost function, if that is a widget's handler. */
  add(source: string, firstLine = 1, self = UNKNOWN): void {
    const body = parse(source);
    this.isWhole &&= body !== undefined;
    this.#firstLine = firstLine;
    this.#scope = undefined;
    this.#self = self;
    this.#block(body ?? []);
    for (const node of (body ?? []).flatMap(localsDeclaredBy)) {
      this.topLocals.getOrInsert(node.name, this.#placeOf(node).line);
    }
  }

  /** Notes a field of a table that has no name. */
  addField(name: string, value: Term, place: Place): void {
    const target = { kind: "field", base: UNKNOWN, name, joint: "." } as const;
    this.assignments.push({ target, value, place });
  }

  #placeOf(node: luaparse.Node): Place & { line: number } {
    return { file: this.#file, line: this.#firstLine + node.loc!.start.line - 1 };
  }

  #declare(name: string, value: Term): void {
    this.#scope = { variable: { name, values: [value] }, outer: this.#scope };
  }

  /** @param names Its parameters or loop variables. */
  #block(body: readonly Statement[], names: readonly string[] = [], until?: Expression): void {
    const outer = this.#scope;
    for (const name of names) this.#declare(name, name === "self" && !outer ? this.#self : UNKNOWN);
    for (const statement of body) this.#statement(statement);
    if (until) this.#ask(until);
    this.#scope = outer;
  }

  #statement(node: Statement): void {
    switch (node.type) {
      case "LocalStatement":
      case "AssignmentStatement":
        return this.#assignAll(node);
      case "FunctionDeclaration":
        if (node.isLocal) this.#declare((node.identifier as luaparse.Identifier).name, NIL);
        return this.#assign(node.identifier!, this.#function(node));
      case "CallStatement":
        this.#read(node.expression);
        return;
      case "ReturnStatement":
        for (const value of node.arguments) this.#read(value);
        return;
      case "IfStatement":
        for (const clause of node.clauses) {
          if (clause.type !== "ElseClause") this.#ask(clause.condition);
          this.#block(clause.body);
        }
        return;
      case "WhileStatement":
        this.#ask(node.condition);
        return this.#block(node.body);
      case "RepeatStatement":
        return this.#block(node.body, [], node.condition);
      case "DoStatement":
        return this.#block(node.body);
      case "ForNumericStatement":
        for (const bound of [node.start, node.end, node.step]) if (bound) this.#read(bound);
        return this.#block(node.body, [node.variable.name]);
      case "ForGenericStatement":
        for (const iterator of node.iterators) this.#read(iterator);
        return this.#block(node.body, node.variables.map(({ name }) => name));
    }
  }

  #assignAll(node: luaparse.LocalStatement | luaparse.AssignmentStatement): void {
    const values = node.init.map((value) => this.#read(value));
    for (const [index, target] of node.variables.entries()) {
      const value = values[index] ?? (values.length === 0 ? NIL : UNKNOWN);
      if (node.type === "AssignmentStatement") this.#assign(target, value);
      else this.#declare((target as luaparse.Identifier).name, value);
    }
  }

  #assign(node: Expression, value: Term): void {
    const target = this.#termOf(node);
    if (target.kind === "local") target.variable.values.push(value);
    if (target.kind === "global" || target.kind === "field") {
      this.assignments.push({ target, value, place: this.#placeOf(node), scope: this.#scope });
    }
  }

  #function({ identifier, parameters, body }: luaparse.FunctionDeclaration): Term {
    const names = parameters.flatMap((node) => node.type === "Identifier" ? [node.name] : []);
    if (identifier?.type === "MemberExpression" && identifier.indexer === ":") {
      names.unshift("self");
    }
    const earlierReads = this.#selfReads;
    this.#block(body, names);
    const takesSelf = names[0] === "self";
    const ignoresSelf = takesSelf && this.#selfReads === earlierReads;
    const mostArguments = parameters.at(-1)?.type === "VarargLiteral" ? Infinity : names.length;
    return { kind: "function", callee: { takesSelf, ignoresSelf, mostArguments } };
  }

  /** Reads a value that may well be nil. */
  #ask(node: Expression): Term {
    if (node.type === "LogicalExpression") {
      this.#ask(node.left);
      this.#ask(node.right);
      return UNKNOWN;
    }
    const term = this.#read(node);
    this.asked.add(printTerm(term));
    if (term.kind === "local") {
      for (const value of term.variable.values) this.asked.add(printTerm(value));
    }
    return term;
  }

  #read(node: Expression, how: Use["how"] = "read", args: readonly Term[] = []): Term {
    const term = this.#termOf(node);
    if (term.kind !== "global" && term.kind !== "field") return term;
    const place = this.#placeOf(node.type === "MemberExpression" ? node.identifier : node);
    this.uses.push({ term, place, how, args, scope: this.#scope, isProtected: this.#isProtected });
    return term;
  }

  #termOf(node: Expression): Term {
    switch (node.type) {
      case "Identifier":
        return this.#named(node.name);
      case "MemberExpression": {
        const base = this.#read(node.base, "index");
        return { kind: "field", base, name: node.identifier.name, joint: node.indexer };
      }
      case "IndexExpression": {
        const base = this.#read(node.base, "index");
        const key = this.#read(node.index);
        const name = key.kind === "string" ? key.text : undefined;
        return name === undefined ? UNKNOWN : { kind: "field", base, name, joint: "." };
      }
      case "CallExpression":
      case "StringCallExpression":
      case "TableCallExpression":
        return this.#call(node);
      case "StringLiteral": {
        const text = textOfLiteral(node);
        if (text !== undefined) this.strings.add(text);
        return { kind: "string", text };
      }
      case "NilLiteral":
        return NIL;
      case "TableConstructorExpression":
        return this.#table(node);
      case "FunctionDeclaration":
        return this.#function(node);
      case "NumericLiteral":
      case "BooleanLiteral":
        return { kind: "constant" };
      case "LogicalExpression":
        this.#ask(node.left);
        this.#read(node.right);
        return UNKNOWN;
      case "UnaryExpression":
        if (node.operator === "not") this.#ask(node.argument);
        else this.#read(node.argument, "operand");
        return UNKNOWN;
      case "BinaryExpression":
        this.#readSides(node);
        return UNKNOWN;
      default:
        return UNKNOWN;
    }
  }

  #named(name: string): Term {
    if (name === "self") this.#selfReads++;
    let link = this.#scope;
    while (link && link.variable.name !== name) link = link.outer;
    return link ? { kind: "local", variable: link.variable } : { kind: "global", name };
  }

  #readSides({ left, operator, right }: luaparse.BinaryExpression): void {
    const isNilTest = left.type === "NilLiteral" || right.type === "NilLiteral";
    const takesNil = operator === "==" || operator === "~=";
    for (const side of [left, right]) {
      if (isNilTest) this.#ask(side);
      else this.#read(side, takesNil ? "read" : "operand");
    }
  }

  #call(node: Call): Term {
    const name = node.base.type === "Identifier" ? node.base.name : "";
    const wasProtected = this.#isProtected;
    this.#isProtected ||= name === "pcall" || name === "xpcall";
    const asks = name === "type" || name === "assert";
    const how = name === "pairs" || name === "ipairs" ? "operand" : "read";
    const args = argumentsOf(node).map((arg) => asks ? this.#ask(arg) : this.#read(arg, how));
    this.#isProtected = wasProtected;
    return { kind: "result", callee: this.#read(node.base, "call", args) };
  }

  #table({ fields }: luaparse.TableConstructorExpression): Term {
    for (const field of fields) {
      const value = this.#read(field.value);
      if (field.type === "TableValue") continue;
      const key = field.type === "TableKey" ? this.#read(field.key) : undefined;
      const literal = key?.kind === "string" ? key.text : undefined;
      const name = field.type === "TableKeyString" ? field.key.name : literal;
      if (name === undefined) continue;
      this.addField(name, value, this.#placeOf(field));
    }
    return { kind: "table" };
  }
}
