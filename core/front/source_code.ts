/** The Lua in a file, compiled and not run: where a breakpoint can be, and what coverage counts. */
import { DEFAULT_LIMITS } from "../base/limits.ts";
import type { OtmlNode } from "../base/otml/node.ts";
import { parseOtml } from "../base/otml/parse.ts";
import type { Problem } from "../base/problems/problem.ts";
import { bytesOf } from "../base/text/bytes.ts";
import type { CodeFile } from "../loader/code_files.ts";
import { sourceAtLine } from "../loader/module_runner.ts";
import { LuaError } from "../lua/errors.ts";
import type { Proto } from "../lua/fengari/internals.ts";
import { LuaVm } from "../lua/vm.ts";
import { codeInPage } from "../widgets/html/lua/code.ts";

const OTML_FILE = /\.(?:otui|otmod|otml)$/i;
const HOLDS_LUA = /^[@!&]/;

/** A whole Lua file, or one handler or expression of a style, a page or a manifest. */
export interface Piece {
  readonly firstLine: number;
  readonly lastLine: number;
  /** Its main chunk, and every function in that. None if it does not compile. */
  readonly functions: readonly Proto[];
  readonly mistake?: Problem;
}

function withInner(proto: Proto): Proto[] {
  return [proto, ...proto.p.flatMap(withInner)];
}

function lineCountOf(text: string): number {
  return text.trimEnd().split(/\r\n?|\n/).length;
}

function codeNodesUnder(parent: OtmlNode): OtmlNode[] {
  return parent.children.flatMap((node) => {
    if (!HOLDS_LUA.test(node.tag)) return codeNodesUnder(node);
    const isVariable = node.tag[0] === "&" && parent.tag === "";
    return isVariable || /^\s*(?:$|#[\da-f]{3,8}$|\$)/i.test(node.text) ? [] : [node];
  });
}

/** In the wrapping that it gets when it runs. */
function codeOf({ tag, text }: OtmlNode, isManifest: boolean): string {
  if (isManifest) return /^\s*[\w.:]+\s*$/.test(text) ? `${text.trimEnd()}()` : text;
  if (tag[0] === "!") return `return tostring(${text}\n)`;
  const isValue = tag[0] === "&" || /^\s*function\s*\(/.test(text);
  return isValue ? `return ${text}` : `return function(self) ${text}\nend`;
}

/** Undefined for a kind of file that it cannot read. Throws a `FileError` for broken OTML. */
export function piecesOf({ path, content }: CodeFile): Piece[] | undefined {
  const vm = new LuaVm(DEFAULT_LIMITS);
  const compile = (source: string) => {
    try {
      return { functions: withInner(vm.compile(source, bytesOf(`@${path}`)).p) };
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
      return { functions: [], mistake: error.problem };
    }
  };
  if (/\.lua$/i.test(path)) {
    return [{ firstLine: 1, lastLine: lineCountOf(content), ...compile(bytesOf(content)) }];
  }
  if (/\.html?$/i.test(path)) {
    return codeInPage(content, path).map(({ chunk, place: { line = 1 } }) => {
      const wrapped = `return function(self, event, target) ${chunk}\nend`;
      const { functions, mistake } = compile(sourceAtLine(wrapped, line));
      // The wrapping is the client's own, so the function in it stands for the main chunk.
      const lastLine = line + lineCountOf(chunk) - 1;
      return { firstLine: line, lastLine, functions: functions.slice(1), mistake };
    });
  }
  if (!OTML_FILE.test(path)) return undefined;
  const document = parseOtml(content, path, { looseCommentsExcept: HOLDS_LUA });
  return codeNodesUnder(document).map((node) => ({
    firstLine: node.line,
    lastLine: node.valueLine + lineCountOf(node.text) - 1,
    ...compile(sourceAtLine(codeOf(node, /\.otmod$/i.test(path)), node.valueLine)),
  }));
}
