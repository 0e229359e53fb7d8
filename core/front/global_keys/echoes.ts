import type { Clock } from "../../base/clock/clock.ts";
import type { Action } from "../../keybinds/action.ts";

/** Where a press was reported from: the terminal or the page, or the listener. */
export type Way = "focus" | "listener";

/** How long after one report of a press the other may come. */
const ECHO_MS = 500;

/**
 * While othost has the focus, it hears of each press twice. Not every terminal tells who has the
 * focus, so the two reports are paired instead: the first runs the action, and the second is an echo.
 */
export class Echoes {
  readonly #clock: Clock;
  #expected: { readonly action: Action; readonly way: Way; at: number }[] = [];

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** An action is about to run, and its press may be reported again that way. */
  expect(action: Action, way: Way): void {
    const echo = { action, way, at: this.#clock.now };
    this.#expected.push(echo);
    // The echo cannot be read while the action runs, so that time does not count.
    this.#clock.soon(() => echo.at = this.#clock.now);
  }

  /** Whether a report is an expected echo, which is then expected no more. */
  pairs(action: Action, way: Way): boolean {
    this.#expected = this.#expected.filter(({ at }) => this.#clock.now - at <= ECHO_MS);
    const index = this.#expected.findIndex((echo) => echo.action === action && echo.way === way);
    if (index >= 0) this.#expected.splice(index, 1);
    return index >= 0;
  }
}
