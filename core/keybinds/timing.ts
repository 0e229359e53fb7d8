/** Handlers for actions that fire later than the down, or again and again. */
import { type Clock, FRAME_MS } from "../base/clock/clock.ts";
import type { Task } from "../base/clock/task.ts";
import type { Handler, KeyEvent } from "./action.ts";

export interface Timing {
  /** Fires on every frame while the key is held. */
  readonly hold?: boolean;
  /** How long the key must be held before it fires, in milliseconds. */
  readonly delay?: number;
}

/** The down and up handlers that run `fire` with this timing. Its result blocks the key. */
export function timedHandlers(
  clock: Clock,
  { hold = false, delay = 0 }: Timing,
  fire: (event: KeyEvent) => boolean | undefined,
): Handler[] {
  const tasks = new Map<number, Task>();
  const start = (event: KeyEvent) => {
    if (hold) tasks.set(event.code, clock.every(FRAME_MS, () => fire(event)));
    return fire(event);
  };
  return [
    {
      phase: "down",
      run(event) {
        if (delay <= 0) return start(event);
        tasks.set(event.code, clock.after(delay, () => start(event)));
      },
    },
    {
      phase: "up",
      run({ code }) {
        tasks.get(code)?.cancel();
        tasks.delete(code);
        return undefined;
      },
    },
  ];
}
