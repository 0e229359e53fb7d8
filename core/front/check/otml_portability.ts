/** What our OTML parser forgives, and the real client's does not. */
import type { Family } from "../../base/family.ts";
import type { OtmlNode } from "../../base/otml/node.ts";
import { parseOtml } from "../../base/otml/parse.ts";
import { problemOf } from "../../base/problems/errors.ts";
import type { Problem } from "../../base/problems/problem.ts";

const COMMENT_LINE = /^\s*(?:--|#(?!\w+\s*<))/;
const TRAILING_COMMENT = /\s--(?:\s|$)/;
const NO_BREAK_INDENT = /^ *\u00a0/;
const BADLY_INDENTED_BLANK = /^(?:(?: {2})* | *\t\s*)\r?$/;
const TEXT_BLOCK = /:\s*\|/;

function nodesUnder(parent: OtmlNode): OtmlNode[] {
  return parent.allChildren.flatMap((child) => [child, ...nodesUnder(child)]);
}

function refusedIndent(file: string, text: string): Problem | undefined {
  const lines = text.split("\n");
  const pasted = lines.findIndex((line) => NO_BREAK_INDENT.test(line)) + 1;
  if (pasted > 0) {
    const cause = "the real client does not take a no-break space as an indent";
    return { place: { file, line: pasted }, cause, fix: "use plain spaces" };
  }
  const blank = lines.findIndex((line) => BADLY_INDENTED_BLANK.test(line)) + 1;
  if (blank > 0 && !TEXT_BLOCK.test(text)) {
    const cause = "the real client refuses a blank line with a tab or an odd indent";
    return { place: { file, line: blank }, cause, fix: "use an empty line" };
  }
}

/** The line of a comment that a strict parser reads otherwise than ours did. */
function misreadLine(file: string, text: string, ours: readonly OtmlNode[]): number | undefined {
  const lines = text.split("\n");
  let strict: OtmlNode;
  try {
    strict = parseOtml(text, file);
  } catch (error) {
    // The parser stumbles on the comment itself, or on a later line that has lost its parent to it.
    const failedAt = problemOf(error).place?.line;
    const isComment = (line: string) => COMMENT_LINE.test(line) || TRAILING_COMMENT.test(line);
    return lines.slice(0, failedAt).findLastIndex(isComment) + 1 || failedAt;
  }
  const contentByLine = new Map(ours.map(({ line, tag, value }) => [line, tag + value]));
  const keepsComment = ({ line, tag, value }: OtmlNode) =>
    TRAILING_COMMENT.test(tag + value) && contentByLine.has(line) &&
    contentByLine.get(line) !== tag + value;
  return nodesUnder(strict)
    .find((node) => COMMENT_LINE.test(lines[node.line - 1]) || keepsComment(node))?.line;
}

/** @param document What our parser has made of the file. */
export function unportableOtml(
  file: string,
  written: string,
  document: OtmlNode,
  family: Family,
): Problem[] {
  // That family's parser passes over any blank line, and takes # for a comment.
  const text = family.name === "mehah" ? written.replace(/^[ \t]*(?:#.*)?$/gm, "") : written;
  const indent = refusedIndent(file, text);
  if (indent) return [indent];
  const nodes = nodesUnder(document);
  const problems: Problem[] = [];
  const line = misreadLine(file, text, nodes);
  if (line !== undefined) {
    const cause = "the real client reads this comment as data";
    problems.push({ place: { file, line }, cause, fix: "write it on a line of its own, after //" });
  }
  const position = nodes.find(({ tag, value }) => tag === "position" && /^-?\d/.test(value));
  if (position) {
    const cause = 'the real client has no such "position"';
    problems.push({ place: position, cause, fix: "write pos" });
  }
  return problems;
}
