import { CommandError, FileError } from "../../base/problems/errors.ts";
import { nearest } from "../../base/text/suggest.ts";
import { VERSION } from "../../base/version.ts";
import { KeyError } from "../../keybinds/keys/sequence.ts";
import { ProfileError } from "../../keybinds/profiles/store.ts";
import { printError, printLine } from "../terminal/output.ts";
import { type Call, HELP, parseCall } from "./options.ts";

/** Each resolves to whether it went without an error. They load only when they are called. */
const COMMANDS: Record<string, (call: Call) => Promise<boolean>> = {
  run: async (call) => (await import("./run.ts")).run(call),
  test: async (call) => (await import("./test.ts")).test(call),
  check: async (call) => (await import("./check.ts")).check(call),
  debug: async (call) => (await import("./debug.ts")).debug(call),
  survey: async (call) => (await import("./survey.ts")).survey(call),
  new: async (call) => (await import("./new.ts")).newModule(call),
  serve: async (call) => (await import("./network.ts")).serve(call),
  keys: async (call) => (await import("./keys.ts")).keys(call),
  profile: async (call) => (await import("./profile.ts")).profile(call),
};

/** Resolves to the exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    const call = parseCall(args);
    if (call.help || call.command === "help") HELP.forEach(printLine);
    else if (call.version) printLine(`othost ${VERSION}`);
    else if (Object.hasOwn(COMMANDS, call.command)) {
      return await COMMANDS[call.command](call) ? 0 : 1;
    } else {
      const suggestion = nearest(call.command, Object.keys(COMMANDS));
      throw new CommandError(`Unknown command "${call.command}"`, {
        suggestion,
        advice: "See --help",
      });
    }
    return 0;
  } catch (error) {
    const isWrongCall = [CommandError, KeyError, ProfileError].some((kind) =>
      error instanceof kind
    );
    if (!isWrongCall && !(error instanceof FileError)) throw error;
    printError(`error: ${(error as Error).message}`);
    return isWrongCall ? 2 : 1;
  }
}
