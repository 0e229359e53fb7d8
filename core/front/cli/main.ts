import { CommandError, FileError, messageOf } from "../../base/problems/errors.ts";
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

const WRONG_CALLS = [CommandError, KeyError, ProfileError];

function commandNamed(name: string): (call: Call) => Promise<boolean> {
  if (Object.hasOwn(COMMANDS, name)) return COMMANDS[name];
  const suggestion = nearest(name, Object.keys(COMMANDS));
  throw new CommandError(`Unknown command "${name}"`, { suggestion, advice: "See --help" });
}

/** Resolves to the exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    const call = parseCall(args);
    if (call.help || call.command === "help") HELP.forEach(printLine);
    else if (call.version) printLine(`othost ${VERSION}`);
    else return await commandNamed(call.command)(call) ? 0 : 1;
    return 0;
  } catch (error) {
    const isWrongCall = WRONG_CALLS.some((kind) => error instanceof kind);
    if (!isWrongCall && !(error instanceof FileError)) throw error;
    printError(`error: ${messageOf(error)}`);
    return isWrongCall ? 2 : 1;
  }
}
