import type { Clock } from "../base/clock/clock.ts";
import { type BuiltInCommand, type Completion, oneOf } from "../base/command.ts";
import { CommandError, problemOf } from "../base/problems/errors.ts";
import type { Log } from "../base/problems/log.ts";
import { type Place, placed } from "../base/problems/problem.ts";
import { alignColumns } from "../base/text/table.ts";
import type { LuaValue } from "../lua/values.ts";
import { Macro, type MacroOptions, parseMacro } from "./macro.ts";
import { CommandRegistry } from "./registry.ts";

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
  /** The front ends where a person reads. While there are any, `lua` gives them its values. */
  readonly viewers = new Set<(values: readonly LuaValue[]) => void>();
  /** Kept so that entering `a | b` again goes on to `b`. */
  private readonly macros = new Map<string, Macro>();
  private speed = 1;
  private nesting = 0;

  constructor(readonly clock: Clock, private readonly log: Log) {
    this.addBuiltIns();
  }

  /** Runs a line that someone entered, and remembers it. */
  enter(line: string, origin?: Place): void {
    if (line.trim() === "") return;
    if (!/\blastcommand\b/i.test(line)) this.history.push(line);
    if (this.history.length > MAX_HISTORY) this.history.shift();
    this.run(line, origin);
  }

  runForModule(line: string, origin: Place | undefined): void {
    new Macro(this, parseMacro(line), { origin, isTrusted: false, paced: true }).run();
  }

  run(line: string, origin?: Place): void {
    const parts = this.isOneCommand(line) ? [[line]] : parseMacro(line);
    const macro = this.macros.get(line) ??
      new Macro(this, parts, { origin, isTrusted: true, paced: true });
    if (this.macros.size > MAX_HISTORY) this.macros.clear();
    if (parts.length > 1) this.macros.set(line, macro);
    macro.run();
  }

  /** @param line What has been typed, up to the cursor. */
  complete(line: string): Completion {
    const from = this.isOneCommand(line)
      ? 0
      : Math.max(line.lastIndexOf(";"), line.lastIndexOf("|")) + 1;
    const { start, names } = this.registry.complete(line.slice(from));
    return { start: from + start, names };
  }

  /** Runs one command and logs its failure. Returns how long its macro must pause, in ms. */
  execute(command: string, { origin, isTrusted }: MacroOptions): number {
    this.nesting++;
    try {
      if (this.nesting > MAX_NESTING) throw new CommandError(`"${command}" keeps calling itself`);
      const seconds = this.registry.execute(command, isTrusted)?.seconds ?? 0;
      return seconds * 1000 / this.speed;
    } catch (error) {
      this.log.error(placed({ ...problemOf(error), traceback: undefined }, origin));
      return 0;
    } finally {
      this.nesting--;
    }
  }

  showMessage(message: string): void {
    this.messages.push(message);
    if (this.messages.length > MAX_MESSAGES) this.messages.shift();
    this.log.info(message);
  }

  /** Adds some of the host's own commands. Lines that they return are logged. */
  define(...commands: BuiltInCommand[]): void {
    for (const command of commands) {
      const run = (args: string[], rest: string) => {
        const result = command.run(args, rest);
        if (!Array.isArray(result)) return result;
        this.log.info(result.join("\n"));
      };
      this.registry.register({ ...command, owner: BUILT_IN, run });
    }
  }

  private isOneCommand(line: string): boolean {
    return this.registry.find(line.trim().split(/\s/, 1)[0])?.takesLine ?? false;
  }

  private addBuiltIns(): void {
    const pause = ([seconds]: string[]) => ({ seconds: numberFrom(seconds, "seconds") });
    this.define(
      { name: "wait", help: "SECONDS: pauses the macro", run: pause },
      { name: "functions.sleep", help: "(SECONDS): pauses the macro", run: pause },
      {
        name: "speed",
        help: "FACTOR: makes pauses that many times shorter",
        run: ([factor]) => this.setSpeed(factor),
      },
      {
        name: "showmessage",
        help: "TEXT: shows a message",
        run: (_, text) => this.showMessage(text),
      },
      {
        name: "clearmessages",
        help: "clears the messages",
        run: () => this.clearMessages(),
      },
      {
        name: "lastcommand",
        help: "[N]: enters again the line N before the last",
        isPrivileged: true,
        run: ([back = "0"]) => this.repeat(back),
      },
      {
        name: "AdminCheat",
        help: "COMMAND: runs the command",
        isPrivileged: true,
        run: (_, line) => this.run(line),
      },
      {
        name: "help",
        help: "[NAME]: lists the commands",
        complete: oneOf(() => this.registry.all.map(({ name }) => name)),
        run: ([wanted = ""]) => this.help(wanted),
      },
    );
  }

  private clearMessages(): void {
    this.messages.length = 0;
  }

  private setSpeed(factor: string | undefined): void {
    const speed = numberFrom(factor, "a factor");
    if (speed === 0) throw new CommandError("The speed must be more than 0");
    this.speed = speed;
  }

  private repeat(back: string): void {
    const line = this.history.at(-1 - numberFrom(back, "a number of lines"));
    if (line === undefined) throw new CommandError(`The history has no line ${back}`);
    this.run(line);
  }

  private help(wanted: string): string[] {
    const rows = this.registry.all
      .filter(({ name }) => name.toLowerCase().includes(wanted.toLowerCase()))
      .map(({ name, help, state }) => [state ? `${name}->${state.on ? "on" : "off"}` : name, help]);
    return alignColumns(rows);
  }
}

function numberFrom(word: string | undefined, meaning: string): number {
  const number = word ? Number(word) : NaN;
  if (number >= 0 && number < Infinity) return number;
  throw new CommandError(`Expected ${meaning}, but got "${word ?? ""}"`);
}
