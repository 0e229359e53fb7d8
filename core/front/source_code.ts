/** The Lua in a file, compiled and not run: where a breakpoint can be, and what coverage counts. */
import { DEFAULT_LIMITS } from "../base/limits.ts";
import type { OtmlNode } from "../base/otml/node.ts";
import { parseOtml } from "../base/otml/parse.ts";
import type { Problem } from "../base/problems/problem.ts";
import { bytesOf } from "../base/text/bytes.ts";
import type { CodeFile } from "../loader/code_files.ts";
import { HOLDS_LUA, holdsCode, hookChunkOf, styleChunkOf } from "../loader/embedded_code.ts";
import { sourceAtLine } from "../loader/module_runner.ts";
import { LuaError } from "../lua/errors.ts";
import type { Proto } from "../lua/fengari/internals.ts";
import { LuaVm } from "../lua/vm.ts";
import { codeInPage } from "../widgets/html/lua/code.ts";

const OTML_FILE = /\.(?:otui|otmod|otml)$/i;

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

/** The lines of a style or a manifest that hold Lua. A variable, and a use of one, hold none. */
export function codeNodesUnder(parent: OtmlNode): OtmlNode[] {
  return parent.children.flatMap((node) => {
    if (!holdsCode(node)) return codeNodesUnder(node);
    const isVariable = node.tag[0] === "&" && parent.tag === "";
    return isVariable || /^\s*(?:$|\$)/.test(node.text) ? [] : [node];
  });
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
  const chunkOf = /\.otmod$/i.test(path) ? hookChunkOf : styleChunkOf;
  return codeNodesUnder(document).map((node) => ({
    firstLine: node.line,
    lastLine: node.valueLine + lineCountOf(node.text) - 1,
    ...compile(sourceAtLine(chunkOf(node), node.valueLine)),
  }));
}
