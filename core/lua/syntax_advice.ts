/** Knows the habits of other languages that Lua's parser answers only with "unexpected symbol". */
import type { Bytes } from "../base/text/bytes.ts";

const MAX_LINE_LENGTH = 300;
const TEXT_OR_COMMENT = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\[=*\[.*|--.*/g;

const HABITS: readonly [RegExp, string][] = [
  [/^\s*(?:\/\/|\/\*)|;\s*\/\//, "a comment starts with --"],
  [/!=/, "write ~= for !="],
  [/&&/, "write and for &&"],
  [/\|\|/, "write or for ||"],
  [/!/, "write not for !"],
  [/\+\+/, "write x = x + 1 for x++"],
  [/[\w\])]\s*(?:[-+*/]|\.\.)=/, "write it out, as in x = x + 1"],
  [/\b(?:if|elseif|while)\b(?:(?!\b(?:then|do)\b)[^={])*[^=~<>]=[^=]/, "compare with =="],
  [/^\s*(?:elif|elsif)\b/, "write elseif"],
];
/** It reads as the start of an assignment, so the parser fails only at what follows it. */
const CONTINUE = /(?:^|\b(?:then|else)\s)\s*continue\s*(?:;|end\b|$)/;

/** @param line Where the source failed to parse. */
export function syntaxAdviceFor(source: Bytes, line: number): string | undefined {
  const code = codeAt(source, line);
  if (CONTINUE.test(code) || CONTINUE.test(codeAt(source, line - 1))) {
    return "Lua has no continue, so use goto or an if";
  }
  return HABITS.find(([pattern]) => pattern.test(code))?.[1];
}

function codeAt(source: Bytes, line: number): string {
  const text = source.split(/\r\n?|\n/)[line - 1] ?? "";
  return text.length > MAX_LINE_LENGTH ? "" : text.replace(TEXT_OR_COMMENT, "");
}
