/** Knows the habits of other languages that Lua's parser answers only with "unexpected symbol". */
import type { Problem } from "../base/problems/problem.ts";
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

/** A syntax error, with what the lines where it stands say of its reason. */
export function syntaxProblem({ place, cause }: Problem, source: Bytes): Problem {
  const lines = source.split(/\r\n?|\n/);
  const index = (place?.line ?? 0) - 1;
  // Code pasted from a web page has these, which Lua reads as letters and nobody sees.
  const hasNoBreakSpace = lines[index]?.includes("\xc2\xa0");
  return {
    place,
    cause: hasNoBreakSpace ? `${cause} (the line has a no-break space)` : cause,
    advice: adviceFor(codeOf(lines[index]), codeOf(lines[index - 1])),
    fix: "mend the Lua syntax at or just before this line",
  };
}

function adviceFor(code: string, codeBefore: string): string | undefined {
  if (CONTINUE.test(code) || CONTINUE.test(codeBefore)) {
    return "Lua has no continue, so use goto or an if";
  }
  return HABITS.find(([pattern]) => pattern.test(code))?.[1];
}

function codeOf(line = ""): string {
  return line.length > MAX_LINE_LENGTH ? "" : line.replace(TEXT_OR_COMMENT, "");
}
