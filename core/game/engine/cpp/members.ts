/** The functions and fields that the body of a C++ class declares. */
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

export interface Members {
  readonly functions: Map<string, CppFunction>;
  readonly fields: Map<string, CppField>;
}

const SPECIFIER =
  /\b(?:public|private|protected)\s*:|\[\[.*?\]\]|\btemplate\s*<[^>]*>|\b(?:static|virtual|inline|constexpr|explicit|friend|mutable|extern)\b/g;

export function membersOf(code: string): Members {
  const members: Members = { functions: new Map(), fields: new Map() };
  const marks = /[;({]/g;
  let start = 0;
  for (let match = marks.exec(code); match; match = marks.exec(code)) {
    const head = code.slice(start, match.index);
    if (match[0] === "(" && isInTemplate(head)) {
      marks.lastIndex = closerOf(code, match.index);
      continue;
    }
    if (match[0] === "(") marks.lastIndex = addFunction(members, head, code, match.index);
    else if (match[0] === ";") addField(members, head, "");
    else {
      const braced = inside(code, match.index);
      addField(members, head, braced);
      marks.lastIndex += braced.length + 1;
    }
    start = marks.lastIndex;
  }
  return members;
}

/** The brackets of `std::function<void()>` start no parameter list. */
function isInTemplate(head: string): boolean {
  return /<[^>]*$/.test(head.replace(/operator.*/s, ""));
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
