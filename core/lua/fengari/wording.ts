/** LuaJIT's words for fengari's errors. */
import { type Bytes, fromArray, toArray } from "../../base/text/bytes.ts";
import type { Problem } from "../../base/problems/problem.ts";
import { lobject, replace } from "./load.ts";

export const TYPE_ERROR_FORMAT = "attempt to %s a %s value%s";
const NAMED_FORMAT = toArray("attempt to %s %s (a %s value)");
const NAMELESS = /^$|^ \(constant |^ \(field '\?'\)$/;
const RUN_TIME_CAUSES = new Map([
  ["'__index' chain too long; possible loop", "loop in gettable"],
  ["'__newindex' chain too long; possible loop", "loop in settable"],
]);

/** A group named `line` is the line that LuaJIT blames. */
const SYNTAX_CAUSES: [RegExp, string][] = [
  [/^(unfinished long \w+) \(starting at line \d+\)/, "$1"],
  [/near <eof>$/, "near '<eof>'"],
  [/^(<eof>|<name>) expected/, "'$1' expected"],
  [/near '<\\(\d+)>'$/, "near 'char($1)'"],
  [
    /^(?:invalid escape sequence|hexadecimal digit expected|missing '[{}]'|.{7,14} too large) near '(.*)\\.*$/s,
    "invalid escape sequence near '$1'",
  ],
  [/^<break> at line (?<line>\d+) not inside a loop/, "no loop to break"],
  [/^no visible label ('.*') for <goto> at line (?<line>\d+)/, "undefined label $1"],
  [/^label ('.*') already defined on line \d+/, "duplicate label $1"],
  [/^(<goto .*>) at line (?<line>\d+)/, "$1"],
  [/^too many JS levels .*/s, "chunk has too many syntax levels"],
  [
    /^too many (.*) \(limit is (\d+)\) in (main function|function at line \d+).*/s,
    "$3 has more than $2 $1",
  ],
];

/** A syntax error of fengari's, as LuaJIT has it. */
export function rewordSyntax({ place, cause }: Problem): Problem {
  for (const [pattern, words] of SYNTAX_CAUSES) {
    const line = pattern.exec(cause)?.groups?.line;
    if (place && line) place = { file: place.file, line: Number(line) };
    cause = cause.replace(pattern, words);
  }
  return { place, cause };
}

/** How messages name a chunk. Unlike in LuaJIT, a file keeps its whole name. */
export function chunkName(source: Bytes): Bytes {
  if (source[0] === "@") return source.slice(1);
  if (source[0] === "=") return source.slice(1, 60);
  const start = /^[ -\xff]{0,48}/.exec(source)![0];
  return start === source ? `[string "${start}"]` : `[string "${start.slice(0, 45)}..."]`;
}

/** Errors read "attempt to index local 'x' (a nil value)". */
export function wordErrorsLikeLuaJit(): void {
  const { luaO_pushvfstring } = lobject;
  replace(lobject, {
    luaO_chunkid: (source) => toArray(chunkName(fromArray(source))),
    luaO_pushvfstring(L, format, args) {
      const text = fromArray(format);
      if (text !== TYPE_ERROR_FORMAT) {
        return luaO_pushvfstring(L, toArray(RUN_TIME_CAUSES.get(text) ?? text), args);
      }
      const [action, type, variable] = args as Uint8Array[];
      return NAMELESS.test(fromArray(variable))
        ? luaO_pushvfstring(L, format, [action, type, toArray("")])
        : luaO_pushvfstring(L, NAMED_FORMAT, [action, variable.subarray(2, -1), type]);
    },
  });
}
