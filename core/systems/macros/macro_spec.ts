import { FileError } from "../../base/problems/errors.ts";
import type { Place, Problem } from "../../base/problems/problem.ts";
import type { Sequence } from "../../keybinds/keys/sequence.ts";

export const MODES = ["Press", "PressRelease", "Hold"] as const;

/** One macro, from either kind of file. */
export interface MacroSpec {
  readonly name: string;
  readonly keys: Sequence;
  readonly parts: readonly (readonly string[])[];
  readonly mode: typeof MODES[number];
  readonly hidden: boolean;
  /** Whether each command waits for a frame of its own. */
  readonly paced: boolean;
  /** Whether it fires while another program has the focus. */
  readonly isGlobal: boolean;
  readonly place: Place;
}

export interface MacroFile {
  readonly macros: readonly MacroSpec[];
  /** Whether every entry could be read. */
  readonly isWhole: boolean;
}

export type Warn = (problem: Problem) => void;

/** An entry with a mistake is left out, with a warning, and the others are read. */
export function readEntries<Entry>(
  entries: readonly Entry[],
  read: (entry: Entry) => MacroSpec,
  warn: Warn,
): MacroFile {
  const macros = entries.flatMap((entry) => {
    try {
      return [read(entry)];
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      warn({ ...error.problem, advice: "This macro is left out" });
      return [];
    }
  });
  return { macros, isWhole: macros.length === entries.length };
}
