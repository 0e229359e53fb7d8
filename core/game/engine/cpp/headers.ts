/** As much of C++ headers as a binding needs: classes with their members, aliases and enums. */
import { closerOf, inside, splitList } from "../lists.ts";

export interface CppFunction {
  readonly result: string;
  readonly parameters: readonly string[];
  /** Empty unless it is defined where it is declared. */
  readonly body: string;
}

export interface CppField {
  readonly type: string;
  readonly initial?: string;
}

interface CppClass {
  readonly bases: string[];
  readonly bodies: string[];
  members?: Members;
}

interface Members {
  readonly functions: Map<string, CppFunction>;
  readonly fields: Map<string, CppField>;
}

const NOT_CODE = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|\/\/.*|\/\*[^]*?\*\/|#(?:.*\\\r?\n)*.*/g;
const CLASS = /\b(?:class|struct|namespace)\s+(\w+)(?:\s+final)?\s*(?::([^;{}()]*))?\{/g;
const ALIAS = /\busing\s+(\w+)\s*=([^;]+);|\btypedef\s([^;{]+?)\b(\w+)\s*;/g;
const ENUM = /\benum\s+(?:class\s+|struct\s+)?(\w+)/g;
const SPECIFIER =
  /\b(?:public|private|protected)\s*:|\[\[.*?\]\]|\btemplate\s*<[^>]*>|\b(?:static|virtual|inline|constexpr|explicit|friend|mutable|extern)\b/g;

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
    for (const { 0: head, 1: name, 2: bases = "", index } of code.matchAll(CLASS)) {
      const known = this.classNamed(name);
      known.bases.push(...splitList(bases).map(lastName));
      known.bodies.push(inside(code, index + head.length - 1));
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
    if (!this.classes.has(name)) this.classes.set(name, { bases: [], bodies: [] });
    return this.classes.get(name)!;
  }

  private find<Found>(className: string, pick: (members: Members) => Found | undefined) {
    // A set visits what is added while it is walked, and no name twice.
    const lineage = new Set([className]);
    for (const name of lineage) {
      const alias = this.aliases.get(name);
      if (alias) lineage.add(lastName(alias));
      const known = this.classes.get(name);
      if (!known) continue;
      const found = pick(known.members ??= membersOf(known.bodies.join(";")));
      if (found) return found;
      for (const base of known.bases) lineage.add(base);
    }
  }
}

function membersOf(code: string): Members {
  const members: Members = { functions: new Map(), fields: new Map() };
  const marks = /[;({]/g;
  let start = 0;
  for (let match; (match = marks.exec(code));) {
    // The brackets of `std::function<void()>` start no parameter list.
    if (
      match[0] === "(" && /<[^>]*$/.test(code.slice(start, match.index).replace(/operator.*/s, ""))
    ) {
      marks.lastIndex = closerOf(code, match.index);
      continue;
    }
    const braced = match[0] === "{" ? inside(code, match.index) : "";
    const head = code.slice(start, match.index);
    if (match[0] === "(") marks.lastIndex = addFunction(members, head, code, match.index);
    else {
      addField(members, head, braced);
      if (match[0] === "{") marks.lastIndex += braced.length + 1;
    }
    start = marks.lastIndex;
  }
  return members;
}

/** Returns where the function's declaration ends. */
function addFunction({ functions }: Members, head: string, code: string, open: number): number {
  const close = closerOf(code, open);
  const ending = /[;{]|$/g;
  ending.lastIndex = Math.min(close, code.length);
  const end = ending.exec(code)!.index;
  const body = code[end] === "{" ? inside(code, end) : "";
  const { type, name } = typeAndName(head);
  if (type !== "" && !functions.has(name)) {
    const trailing = /->(.+)/s.exec(code.slice(close, end))?.[1];
    const parameters = splitList(code.slice(open + 1, close));
    functions.set(name, { result: trailing ?? type, parameters, body });
  }
  return code[end] === "{" ? end + body.length + 2 : end + 1;
}

function addField({ fields }: Members, head: string, braced: string): void {
  const [declaration, assigned] = head.split("=");
  const { type, name } = typeAndName(declaration);
  if (type !== "") fields.set(name, { type, initial: (assigned?.trim() || braced).trim() });
}

function typeAndName(declaration: string): { type: string; name: string } {
  const text = declaration.replace(SPECIFIER, "").trim();
  const start = text.search(/\b\w+$/);
  if (start < 0) return { type: "", name: "" };
  return { type: text.slice(0, start).trim(), name: text.slice(start) };
}
