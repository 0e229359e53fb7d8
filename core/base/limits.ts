import { ProblemError } from "./problems/errors.ts";

/** What one module may use. docs/security.md says how exact each is. */
export interface Limits {
  /** How long one call into Lua may run, in milliseconds. */
  readonly runMilliseconds: number;
  /** The length of one string. */
  readonly stringBytes: number;
  /** What the Lua values of all modules may keep alive. */
  readonly heapBytes: number;
  readonly widgets: number;
  /** Timers and queued events that wait at one time. */
  readonly timers: number;
  /** Each of: keybinds, key bindings, connected signals, commands and open files. */
  readonly registrations: number;
  /** Lines printed or logged in ten seconds. A long line counts once for each kilobyte. */
  readonly logLines: number;
  /** The size of its data folder. */
  readonly storedBytes: number;
  /** How often it may go past a limit before it is unloaded. */
  readonly strikes: number;
}

const MB = 1024 * 1024;

export const DEFAULT_LIMITS: Limits = Object.freeze({
  runMilliseconds: 1000,
  stringBytes: 64 * MB,
  heapBytes: 256 * MB,
  widgets: 50_000,
  timers: 10_000,
  registrations: 50_000,
  logLines: 50_000,
  storedBytes: 64 * MB,
  strikes: 3,
});

export function megabytes(bytes: number): string {
  return bytes >= MB ? `${Math.round(bytes / MB)} MB` : `${bytes} bytes`;
}

export const LIMIT_FIX = "see the limits in docs/security.md";

/** A module went past one of its limits. */
export class LimitError extends ProblemError {
  override name = "LimitError";

  constructor(cause: string) {
    super(cause, { fix: LIMIT_FIX });
  }
}
