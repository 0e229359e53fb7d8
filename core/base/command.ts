/** What a feature gives to the console. */

/** What a command returns to hold up the rest of its macro. */
export interface Pause {
  readonly seconds: number;
}

/** What could stand at the end of a text that is being typed. */
export interface Completion {
  /** Where the part begins that a name replaces. */
  readonly start: number;
  readonly names: readonly string[];
}

/** Completes the last word, in any letter case. */
export function completeWord(
  text: string,
  choicesAfter: (words: string[]) => Iterable<string>,
): Completion {
  const words = text.trimStart().split(/\s+/);
  const typed = words.pop()!;
  const names = [...new Set(choicesAfter(words))]
    .filter((name) => name.toLowerCase().startsWith(typed.toLowerCase()));
  return { start: text.length - typed.length, names: names.sort() };
}

/** For a command whose first argument is one of some names. */
export function oneOf(choices: () => Iterable<string>): (rest: string) => Completion {
  return (rest) => completeWord(rest, (words) => words.length === 0 ? choices() : []);
}

export interface CommandTraits {
  readonly name: string;
  readonly help: string;
  /** It takes the rest of the line as it is, with any `;` and `|`. */
  readonly takesLine?: boolean;
  /** It acts with the user's rights, so a module may not run it. */
  readonly isPrivileged?: boolean;
  /** Present for a switch: an on/off value that is set with `name->on`. */
  readonly state?: { on: boolean };
  /** @param rest The arguments, up to the cursor. */
  readonly complete?: (rest: string) => Completion;
}

/** One of the host's own commands. */
export interface BuiltInCommand extends CommandTraits {
  /**
   * @param rest The arguments as they were written.
   * @returns Lines to log, or a pause.
   */
  run(args: string[], rest: string): string[] | Pause | void;
}
