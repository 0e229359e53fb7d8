/**
 * A comment that says where a piece of code was written. The code can then pass through a client's
 * library, which wraps and compiles it, and still have its own file and line.
 */
import type { Place } from "../../base/problems/problem.ts";
import type { Bytes } from "../../base/text/bytes.ts";

const MARK = /--\[\[@([^\]\n]+):([1-9]\d{0,5})\]\]/;
/** These would end the comment, or part a list of clauses that the code stands in. */
const UNSAFE = /[\]\n;]/;

export function withLineMark(code: string, { file, line = 1 }: Place): string {
  return UNSAFE.test(file) ? code : `--[[@${file}:${line}]] ${code}`;
}

/** The chunk under the name, and at the line, that its mark gives. Undefined if it has none. */
export function markedChunk(source: Bytes): { source: Bytes; name: Bytes } | undefined {
  const [, file, line] = MARK.exec(source) ?? [];
  if (file === undefined) return undefined;
  return { source: "\n".repeat(Number(line) - 1) + source, name: `@${file}` };
}
