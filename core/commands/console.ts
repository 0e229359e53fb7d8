import type { Clock } from "../base/clock/clock.ts";
import type { Log } from "../base/problems/log.ts";
import { messageOf } from "../base/problems/problem.ts";
import { alignColumns } from "../base/text/table.ts";
import { Macro, type MacroOptions, parseMacro } from "./macro.ts";
import { type Command, CommandError, CommandRegistry, type Pause } from "./registry.ts";

const MAX_HISTORY = 100;
const MAX_MESSAGES = 20;
const MAX_NESTING = 32;
const BUILT_IN = { name: "othost" };

/** Runs commands, for the person at the console and for macros. */
export class Console {
  readonly registry = new CommandRegistry();
  /** What was entered, oldest first. */
  readonly history: string[] = [];
  /** What `showmessage` has put on the screen. */
  readonly messages: string[] = [];
  readonly #log: Log;
  /** Kept so that entering `a | b` again goes on to `b`. */
  readonly #macros = new Map<string, Macro>();
  #speed = 1;
  #nesting = 0;

  constructor(readonly clock: Clock, log: Log) {
    this.#log = log;
    this.#addBuiltIns();
  }

  /** Runs a line that someone entered, and remembers it. */
  enter(line: string, origin = ""): void {
    if (line.trim() === "") return;
    if (!/\blastcommand\b/i.test(line)) this.history.push(line);
    if (this.history.length > MAX_HISTORY) this.history.shift();
    this.run(line, origin);
  }

  runForModule(line: string, origin: string): void {
    new Macro(this, parseMacro(line), { origin, isTrusted: false, paced: true }).run();
  }

  run(line: string, origin = ""): void {
    const takesLine = this.registry.find(line.trim().split(/\s/, 1)[0])?.takesLine;
    const parts = takesLine ? [[line]] : parseMacro(line);
    const macro = this.#macros.get(line) ??
      new Macro(this, parts, { origin, isTrusted: true, paced: true });
    if (this.#macros.size > MAX_HISTORY) this.#macros.clear();
    if (parts.length > 1) this.#macros.set(line, macro);
    macro.run();
  }

  /** Runs one command and logs its failure. Returns how long its macro must pause, in ms. */
  execute(command: string, { origin, isTrusted }: MacroOptions): number {
    try {
      if (++this.#nesting > MAX_NESTING) {
        throw new CommandError(`"${command}" keeps calling itself`);
      }
      return (this.registry.execute(command, isTrusted)?.seconds ?? 0) * 1000 / this.#speed;
    } catch (error) {
      this.#log.error(origin + messageOf(error));
      return 0;
    } finally {
      this.#nesting--;
    }
  }

  showMessage(message: string): void {
    if (this.messages.push(message) > MAX_MESSAGES) this.messages.shift();
    this.#log.info(message);
  }

  /** Adds one of the host's own commands. Lines that it returns are logged. */
  define(
    name: string,
    help: string,
    run: (args: string[], rest: string) => string[] | Pause | void,
    options: Pick<Command, "takesLine" | "isPrivileged"> = {},
  ): void {
    const logLines = (args: string[], rest: string) => {
      const result = run(args, rest);
      return Array.isArray(result) ? this.#log.info(result.join("\n")) : result;
    };
    this.registry.register({ name, help, owner: BUILT_IN, run: logLines, ...options });
  }

  defineSwitch(name: string, help: string, state: { on: boolean }): void {
    this.registry.register({ name, help, owner: BUILT_IN, state, run() {} });
  }

  #addBuiltIns(): void {
    const pause = ([seconds]: string[]) => ({ seconds: numberFrom(seconds, "seconds") });
    this.define("wait", "SECONDS: pauses the macro", pause);
    this.define("functions.sleep", "(SECONDS): pauses the macro", pause);
    this.define("speed", "FACTOR: makes pauses that many times shorter", ([factor]) => {
      const speed = numberFrom(factor, "a factor");
      if (speed === 0) throw new CommandError("The speed must be more than 0");
      this.#speed = speed;
    });
    this.define("showmessage", "TEXT: shows a message", (_, text) => this.showMessage(text));
    this.define("clearmessages", "clears the messages", () => void this.messages.splice(0));
    this.define("lastcommand", "[N]: enters again the line N before the last", ([back = "0"]) => {
      const line = this.history.at(-1 - numberFrom(back, "a number of lines"));
      if (line === undefined) throw new CommandError(`The history has no line ${back}`);
      this.run(line);
    }, { isPrivileged: true });
    this.define("help", "[NAME]: lists the commands", ([wanted = ""]) =>
      alignColumns(
        this.registry.all.filter(({ name }) => name.toLowerCase().includes(wanted.toLowerCase()))
          .map((
            { name, help, state },
          ) => [state ? `${name}->${state.on ? "on" : "off"}` : name, help]),
      ));
  }
}

function numberFrom(word: string | undefined, meaning: string): number {
  const number = word ? Number(word) : NaN;
  if (number >= 0 && number < Infinity) return number;
  throw new CommandError(`Expected ${meaning}, but got "${word ?? ""}"`);
}
