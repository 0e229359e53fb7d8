import { CommandError, ProblemError } from "./problems/errors.ts";
import { nearest } from "./text/suggest.ts";

/** What one module may use. docs/security.md says how exact each is. */
export interface Limits {
  /** The processor time of one call into Lua, in milliseconds. */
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

export function limitAdvice(name: keyof Limits): string {
  return `To allow more, use --limit ${name}=VALUE`;
}

/** A module went past one of its limits. */
export class LimitError extends ProblemError {
  override name = "LimitError";

  /** @param limit Left out for one that cannot be changed. */
  constructor(cause: string, limit?: keyof Limits) {
    super(cause, { fix: LIMIT_FIX, advice: limit && limitAdvice(limit) });
  }
}

const SIZE = { units: new Map([["kb", 1024], ["mb", MB], ["gb", 1024 * MB]]), example: "512MB" };
const TIME = { units: new Map([["ms", 1], ["s", 1000]]), example: "5000" };
const COUNT = { units: new Map<string, number>(), example: "5000" };

function measureOf(name: string): typeof COUNT {
  if (name.endsWith("Bytes")) return SIZE;
  return name.endsWith("Milliseconds") ? TIME : COUNT;
}

function parseAmount(name: string, text: string): number {
  const { units, example } = measureOf(name);
  const [, digits, unit] = /^(\d+(?:\.\d+)?(?:e\d+)?) ?([a-z]*)$/.exec(text.toLowerCase()) ?? [];
  const amount = Number(digits) * (unit ? units.get(unit) ?? NaN : 1);
  if (amount >= 1) return Math.round(amount);
  throw new CommandError(`The limit ${name} is a number from 1 up, as ${example}, not "${text}"`);
}

/** Reads the values of `--limit NAME=VALUE`. A size may end in kB, MB or GB, and a time in ms or s. */
export function parseLimits(settings: readonly string[] = []): Partial<Limits> {
  const names = Object.keys(DEFAULT_LIMITS);
  const limits: Record<string, number> = {};
  for (const setting of settings) {
    const [, name, value] = /^([^=]*)=(.*)$/s.exec(setting) ?? [];
    if (name === undefined) throw new CommandError(`--limit takes NAME=VALUE, not "${setting}"`);
    if (!names.includes(name)) {
      throw new CommandError(`Unknown limit "${name}"`, {
        suggestion: nearest(name, names),
        advice: `The limits are ${names.join(", ")}`,
      });
    }
    limits[name] = parseAmount(name, value);
  }
  return limits;
}
