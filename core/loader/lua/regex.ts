import process from "node:process";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { fn, type LoaderContext } from "./context.ts";

const MAX_MATCHES = 10_000;

/** The meter cannot look inside a regular expression, so V8's own timeout watches it. */
function regexMatch({ limits, vm }: LoaderContext, text: string, pattern: string): string[][] {
  const { runInThisContext } = process.getBuiltinModule("node:vm");
  const [subject, source] = [text, pattern].map((part) => JSON.stringify(bytesOf(part)));
  const code = `[...${subject}.matchAll(new RegExp(${source}, "g")).take(${MAX_MATCHES})]`;
  try {
    const matches: string[][] = runInThisContext(code, { timeout: limits.runMilliseconds });
    for (const group of matches.flat()) vm.meter.allowString(group?.length ?? 0);
    return matches.map((groups) => Array.from(groups, (group) => textOf(group ?? "")));
  } catch (error) {
    if (error instanceof SyntaxError) return [];
    vm.meter.spend(Infinity);
    throw error;
  }
}

export const REGEX: TableDeclaration<LoaderContext> = {
  name: "_G",
  doc: "Regular expressions.",
  members: [
    fn(
      "regexMatch(text: string, pattern: string): string[][]",
      "Each match of an ECMAScript pattern, with its groups.",
      (context, text, pattern) => text && pattern ? regexMatch(context, text, pattern) : [],
    ),
  ],
};
