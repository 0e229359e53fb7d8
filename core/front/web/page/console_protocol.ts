/** What the console in the page and the host say to each other. */
import type { Completion } from "../../../base/command.ts";

export interface ShownValue {
  readonly text: string;
  /** Its key in the value that holds it. */
  readonly name?: string;
  /** Present if it can be unfolded. */
  readonly handle?: number;
  /** The serial number of a widget that the inspector can show. */
  readonly widget?: number;
}

export interface Unfolding {
  readonly entries: readonly ShownValue[];
  readonly total: number;
}

export interface ConsoleLine {
  readonly text: string;
  readonly isLua: boolean;
}

export interface ConsoleRequests {
  enter(line: ConsoleLine): void;
  /** The line is what stands before the cursor. */
  complete(line: ConsoleLine): Completion;
  unfold(part: { handle: number; start: number }): Unfolding;
}
