/** What a feature gives to the console. */

/** What a command returns to hold up the rest of its macro. */
export interface Pause {
  readonly seconds: number;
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
}

/** One of the host's own commands. */
export interface BuiltInCommand extends CommandTraits {
  /**
   * @param rest The arguments as they were written.
   * @returns Lines to log, or a pause.
   */
  run(args: string[], rest: string): string[] | Pause | void;
}
