import type { Place } from "../../base/problems/problem.ts";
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
  readonly place: Place;
}
