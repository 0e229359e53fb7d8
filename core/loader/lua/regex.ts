import process from "node:process";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { unshared } from "../../lua/substring.ts";
import { fn, type LoaderContext } from "./context.ts";

const MAX_MATCHES = 10_000;

/**
 * As the client does, it searches anew in what is left after each match, so `^` matches there.
 * It runs as source text, and so can use nothing from outside itself.
 */
function findAll(subject: string, pattern: string, limit: number): (string | undefined)[][] {
  const expression = new RegExp(pattern);
  const matches = [];
  for (let rest = subject; matches.length < limit;) {
    const match = expression.exec(rest);
    if (!match) break;
    matches.push([...match]);
    rest = rest.slice(match.index + match[0].length);
  }
  return matches;
}

/** C++ has POSIX's classes inside brackets, and JavaScript has not. */
// deno-fmt-ignore
const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: "A-Za-z0-9", alpha: "A-Za-z", blank: " \\t", cntrl: "\\0-\\x1f\\x7f", digit: "0-9", d: "0-9",
  graph: "!-~", lower: "a-z", print: " -~", punct: "!-\\/:-@\\[-`{-~", space: " \\t-\\r", s: " \\t-\\r",
  upper: "A-Z", xdigit: "0-9A-Fa-f", w: "\\w",
};

function inJavaScript(pattern: string): string {
  return pattern.replace(
    /\[:([a-z]+):\]/g,
    (whole, name) => Object.hasOwn(POSIX_CLASSES, name) ? POSIX_CLASSES[name] : whole,
  );
}

/**
 * The meter cannot look inside a regular expression, so V8's own timeout watches it. That counts
 * waiting too, so the search starts again, with more time, until the meter says that it must stop.
 */
function findAllMetered({ limits, vm }: LoaderContext, args: string): ReturnType<typeof findAll> {
  const { runInThisContext } = process.getBuiltinModule("node:vm");
  for (let timeout = Math.ceil(limits.runMilliseconds * 1.25);; timeout *= 2) {
    vm.meter.checkNow();
    try {
      return runInThisContext(`(${findAll})(...${args})`, { timeout: Math.min(timeout, 2 ** 31) });
    } catch (error) {
      if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    }
  }
}

function regexMatch(context: LoaderContext, text: string, pattern: string): string[][] {
  const args = JSON.stringify([bytesOf(text), inJavaScript(bytesOf(pattern)), MAX_MATCHES]);
  try {
    const matches = findAllMetered(context, args);
    for (const group of matches.flat()) context.vm.meter.allowString(group?.length ?? 0);
    return matches.map((groups) => groups.map((group) => textOf(unshared(group ?? ""))));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    context.callers.warnCaller(
      `regexMatch finds nothing: "${pattern}" is not a regular expression`,
    );
    return [];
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
