import { type CommandTraits, completeWord, type Completion, type Pause } from "../base/command.ts";
import { CommandError } from "../base/problems/errors.ts";
import { nearest } from "../base/text/suggest.ts";
import type { ActionOwner } from "../keybinds/action.ts";

export interface Command extends CommandTraits {
  readonly owner: ActionOwner;
  /** @param rest The arguments as they were written. */
  run(args: string[], rest: string): Pause | void;
}

/** Words, where double quotes keep spaces together. */
export function splitWords(text: string): string[] {
  return [...text.matchAll(/"([^"]*)"(?=\s|$)|\S+/g)].map(([word, quoted]) => quoted ?? word);
}

/** The commands of the console and of both macro files. Names ignore letter case. */
export class CommandRegistry {
  /** The last command of each name is the one in force. */
  private readonly commands = new Map<string, Command[]>();

  get all(): Command[] {
    return [...this.commands.keys()].sort().map((name) => this.find(name)!);
  }

  find(name: string): Command | undefined {
    return this.commands.get(name.toLowerCase())?.at(-1);
  }

  /** Returns the function that removes it, and uncovers any earlier command of its name. */
  register(command: Command): () => void {
    if (!/^[^\s;|()]+$/.test(command.name) || command.name.includes("->")) {
      throw new CommandError(
        `Cannot name a command "${command.name}": leave out spaces, ;|() and ->`,
      );
    }
    const name = command.name.toLowerCase();
    this.commands.set(name, [...this.commands.get(name) ?? [], command]);
    return () => {
      const rest = this.commands.get(name)?.filter((other) => other !== command) ?? [];
      if (rest.length > 0) this.commands.set(name, rest);
      else this.commands.delete(name);
    };
  }

  /** Completes a command's name, a switch's value or an argument. */
  complete(text: string): Completion {
    const [head, name] = /^\s*(\S+)\s/.exec(text) ?? [];
    if (head) {
      const { start = 0, names = [] } = this.find(name!)?.complete?.(text.slice(head.length)) ?? {};
      return { start: head.length + start, names };
    }
    const spellingsOf = ({ name, state }: Command) =>
      state && text.includes("-") ? ["on", "off", "toggle"].map((to) => `${name}->${to}`) : [name];
    return completeWord(text, () => this.all.flatMap(spellingsOf));
  }

  /** Runs `name words`, `name(argument)` or `name->on`. */
  execute(line: string, isTrusted: boolean): Pause | void {
    const [, name, tail] = /^\s*(.*?)(?=\s|\(|->|$)\s*(.*)$/s.exec(line.trimEnd())!;
    const command = this.find(name);
    if (!command) {
      const suggestion = nearest(name, this.all.map((known) => known.name));
      const isLikeLua = isTrusted && suggestion === undefined && /[(=]/.test(line);
      const advice = isLikeLua ? 'for Lua, write "lua" before it' : undefined;
      throw new CommandError(`Unknown command "${name}"`, { suggestion, advice });
    }
    if (command.isPrivileged && !isTrusted) throw new CommandError(`A module cannot run "${name}"`);
    if (command.takesLine) return command.run(splitWords(tail), tail);
    if (command.state) return flip(command, command.state, tail.replace(/^->\s*/, ""));
    if (tail.startsWith("->")) throw new CommandError(`"${name}" is not a switch: write ${name}()`);
    const argument = /^\((.*)\)$/s.exec(tail)?.[1].trim().replace(/^(["'])(.*)\1$/s, "$2");
    if (argument === undefined) return command.run(splitWords(tail), tail);
    return command.run(argument === "" ? [] : [argument], argument);
  }
}

function flip(command: Command, state: { on: boolean }, word: string): Pause | void {
  const wanted = word.toLowerCase() || "toggle";
  if (!["on", "off", "toggle", "true", "false"].includes(wanted)) {
    throw new CommandError(`"${command.name}" takes ->on, ->off or ->toggle, not "${word}"`);
  }
  state.on = wanted === "toggle" ? !state.on : wanted === "on" || wanted === "true";
  return command.run([], "");
}
