/** The lines of `--script`. */
import { CommandError } from "../../commands/registry.ts";
import type { HostCore } from "../../host/host_core.ts";
import { KeyError, parseKey } from "../../keybinds/keys/sequence.ts";
import { LuaError } from "../../lua/errors.ts";
import { decodeText } from "../../base/storage/text_file.ts";
import { fromArray, toArray } from "../../base/text/bytes.ts";
import { at, messageOf, type Place } from "../../base/problems/problem.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { typedPath } from "./options.ts";

class BadLine extends Error {}

const VERBS: Record<
  string,
  (core: HostCore, rest: string, place: Required<Omit<Place, "column">>) => void
> = {
  down: (core, key) => core.runtime.keybinds.keyboard.down(parseKey(key)),
  up: (core, key) => core.runtime.keybinds.keyboard.up(parseKey(key)),
  press: (core, keys) => core.press(keys),
  type: (core, text) => core.type(text),
  click: (core, id) => core.click(id.trim()),
  wait(core, time) {
    if (!/^\d+(?:\.\d+)?$/.test(time.trim())) {
      throw new BadLine(`wait takes milliseconds, not "${time}"`);
    }
    core.wait(Number(time));
  },
  lua(core, code, { file, line }) {
    try {
      core.runtime.evaluate(code, file, line);
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
      core.runtime.report(error);
    }
  },
  run: (core, command, place) => core.runtime.console.enter(command.trim(), at(place, "")),
  login: (core, who) => core.login(who),
  logout: (core) => core.runtime.game.logout(),
  reload: (core, name) => core.reload(name.trim()),
};

/** A line that cannot be read throws a `CommandError`. One that fails is logged. */
export function runScriptLine(core: HostCore, text: string, file: string, line: number): void {
  const [, verb, rest] = /^\s*(\S*)[ \t]?(.*?)\r?$/s.exec(text)!;
  if (verb === "" || /^(?:#|\/\/|--)/.test(verb)) return;
  try {
    if (!Object.hasOwn(VERBS, verb)) {
      throw new BadLine(`unknown script line "${verb}"${didYouMean(verb, Object.keys(VERBS))}`);
    }
    VERBS[verb](core, rest, { file, line });
  } catch (error) {
    const message = at({ file, line }, messageOf(error));
    if (error instanceof BadLine || error instanceof KeyError) throw new CommandError(message);
    core.runtime.log.error(message);
  }
  core.settle();
}

/** Standard input is run as it arrives, so another program can drive the host. */
async function* batchesOfStandardInput(): AsyncGenerator<string[]> {
  let pending = "";
  for await (const chunk of Deno.stdin.readable) {
    const lines = (pending + fromArray(chunk)).split("\n");
    pending = lines.pop()!;
    yield lines.map((line) => decodeText(toArray(line)));
  }
  yield [decodeText(toArray(pending))];
}

/** Reads the script before any module loads. Returns the function that runs it. */
export function openScript(
  path: string,
): (core: HostCore, afterLine?: () => Promise<void>) => Promise<void> {
  let batches: Iterable<string[]> | AsyncIterable<string[]>;
  try {
    batches = path === "-"
      ? batchesOfStandardInput()
      : [decodeText(Deno.readFileSync(typedPath(path))).split(/\r\n?|\n/)];
  } catch (error) {
    throw new CommandError(
      `Cannot read the script ${path}: ${messageOf(error).replace(/ \(os error.*/, "")}`,
    );
  }
  return async (core, afterLine) => {
    let line = 0;
    for await (const batch of batches) {
      core.refreshProfiles();
      for (const text of batch) {
        runScriptLine(core, text, path === "-" ? "stdin" : path, ++line);
        if (afterLine) await afterLine();
      }
    }
  };
}
