/** The options of a command, on the command line and at the console alike. */
import { parseArgs, type ParseArgsOptionsConfig } from "node:util";
import { CommandError, messageOf } from "./problems/errors.ts";
import { nearest } from "./text/suggest.ts";

/** Throws a `CommandError` for a wrong call. */
export function parseFlags<Options extends ParseArgsOptionsConfig>(
  args: string[],
  options: Options,
) {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    refuseUnknownOptions(args, options);
    throw new CommandError(messageOf(error));
  }
}

function refuseUnknownOptions(args: string[], options: ParseArgsOptionsConfig): void {
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option" || Object.hasOwn(options, token.name)) continue;
    const suggestion = nearest(token.rawName, Object.keys(options).map((name) => `--${name}`));
    throw new CommandError(`Unknown option ${token.rawName}`, { suggestion });
  }
}
