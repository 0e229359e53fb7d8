/** The lines of `--script`. */
import {
  CommandError,
  ProblemError,
  problemOf,
  systemCauseOf,
} from "../../base/problems/errors.ts";
import { placed } from "../../base/problems/problem.ts";
import { decodeText } from "../../base/storage/text_file.ts";
import { fromArray, toArray } from "../../base/text/bytes.ts";
import { nearest } from "../../base/text/suggest.ts";
import { typedPath } from "../../base/typed_path.ts";
import { loginAs } from "../../game/commands.ts";
import type { HostCore } from "../../host/host_core.ts";
import { KeyError, parseKey } from "../../keybinds/keys/sequence.ts";
import { pressKeys, typeText } from "../../keybinds/typing.ts";
import { reloadByName } from "../../loader/commands.ts";
import { LuaError } from "../../lua/errors.ts";
import { clickWidget } from "../../widgets/find.ts";
import { MOUSE_LINES } from "../../widgets/mouse_commands.ts";
import { saveScreenshot } from "../../widgets/screenshots.ts";

class BadLine extends ProblemError {}

/** @param rest What follows the verb. */
type Verb = (core: HostCore, rest: string, place: { file: string; line: number }) => void;

function readMouseLine(verb: string, rest: string) {
  try {
    return MOUSE_LINES[verb].read(rest.match(/\S+/g) ?? []);
  } catch (error) {
    const problem = problemOf(error);
    throw new BadLine(problem.cause, problem);
  }
}

function mouseVerb(verb: string): Verb {
  return (core, rest) => {
    const move = readMouseLine(verb, rest);
    move(core.parts.ui.mouse);
  };
}

const VERBS: Record<string, Verb> = {
  down: (core, key) => core.parts.keybinds.keyboard.down(parseKey(key)),
  up: (core, key) => core.parts.keybinds.keyboard.up(parseKey(key)),
  press: (core, keys) => pressKeys(core.parts.keybinds, keys),
  type: (core, text) => typeText(core.parts.keybinds, text),
  click: (core, id) => clickWidget(core.parts.ui, id.trim()),
  ...Object.fromEntries(Object.keys(MOUSE_LINES).map((verb) => [verb, mouseVerb(verb)])),
  screenshot(core, file) {
    if (file.trim() === "") throw new BadLine("screenshot takes the name of a PNG file");
    saveScreenshot(core.parts.ui, file);
  },
  wait(core, time) {
    if (!/^\d+(?:\.\d+)?$/.test(time.trim())) {
      throw new BadLine(`wait takes milliseconds, not "${time}"`);
    }
    core.wait(Number(time));
  },
  lua(core, code, { file, line }) {
    try {
      core.parts.callers.evaluate(code, file, line);
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
      core.parts.callers.report(error);
    }
  },
  run: (core, command, place) => core.parts.console.enter(command.trim(), place),
  login: (core, who) => loginAs(core.parts.game, who),
  logout: (core) => core.parts.game.logout(),
  opcode: (core, rest, place) => core.parts.console.enter(`opcode ${rest}`, place),
  world: (core, rest, place) => core.parts.console.enter(`world ${rest}`, place),
  reload: (core, name) => reloadByName(core.parts.loader, core.parts.log, name.trim()),
};

/** A line that cannot be read throws a `CommandError`. One that fails is logged. */
export function runScriptLine(core: HostCore, text: string, file: string, line: number): void {
  const [, verb, rest] = /^\s*(\S*)[ \t]?(.*?)\r?$/s.exec(core.parts.encoding.recode(text))!;
  if (verb === "" || /^(?:#|\/\/|--)/.test(verb)) return;
  try {
    if (!Object.hasOwn(VERBS, verb)) {
      throw new BadLine(`unknown script line "${verb}"`, {
        suggestion: nearest(verb, Object.keys(VERBS)),
      });
    }
    VERBS[verb](core, rest, { file, line });
  } catch (error) {
    const problem = placed(problemOf(error), { file, line });
    if (error instanceof BadLine || error instanceof KeyError) {
      throw new CommandError(problem.cause, problem);
    }
    core.parts.log.error(problem);
  }
  core.settle();
}

/** Standard input is run as it arrives, so another program can drive the host. */
async function* batchesOfStandardInput(): AsyncGenerator<string[]> {
  let pending = "";
  // Not as a stream, since Deno loads those only when one is first made.
  const buffer = new Uint8Array(64 * 1024);
  while (true) {
    const count = await Deno.stdin.read(buffer);
    if (count === null) break;
    const lines = (pending + fromArray(buffer.subarray(0, count))).split("\n");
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
    throw new CommandError(`Cannot read the script ${path}: ${systemCauseOf(error)}`);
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
