import type { Clock } from "../base/clock/clock.ts";
import { limitAdvice, LimitError, type Limits } from "../base/limits.ts";
import type { Log } from "../base/problems/log.ts";
import { type Place, printPlace } from "../base/problems/problem.ts";
import { LuaAccount } from "../lua/account.ts";
import type { LuaValue } from "../lua/values.ts";

/** In the order in which they are taken back: a widget's bindings and signals go with it. */
export const KINDS = [
  "widget",
  "timer",
  "keybind",
  "binding",
  "signal",
  "command",
  "other",
] as const;
export type Kind = typeof KINDS[number];

const OWN_LIMITS: Partial<Record<Kind, keyof Limits>> = { widget: "widgets", timer: "timers" };
const LOG_WINDOW_MS = 10_000;
const MAX_LEFTOVERS_NAMED = 8;

export interface Registration {
  /** Names it in the warning about what a module left behind. Without one it goes quietly. */
  describe?(): string | undefined;
  dispose(): void;
  /** The Lua value that the host keeps for it. */
  readonly keeps?: LuaValue;
  /** The bytes of text that the host keeps for it, which count towards the heap limit. */
  size?(): number;
}

/** Something that a module did not clean up. */
export interface Leftover {
  readonly what: string;
  readonly kind: Kind;
  /** Of the code that made it. */
  readonly place?: Place;
}

export function describeLeftover({ what, place }: Leftover): string {
  return place ? `${what} (${printPlace(place)})` : what;
}

export function listLeftovers(leftovers: readonly Leftover[]): string {
  const named = leftovers.slice(0, MAX_LEFTOVERS_NAMED).map(describeLeftover).join(", ");
  const more = leftovers.length - MAX_LEFTOVERS_NAMED;
  return more > 0 ? `${named} and ${more} more` : named;
}

/** The lines of output in the present ten seconds. */
class LineCount {
  private lines = 0;
  private since = -Infinity;

  /** Counts a line, and returns the count before and after it. */
  add(length: number, now: number): { before: number; after: number } {
    if (now - this.since >= LOG_WINDOW_MS) {
      this.since = now;
      this.lines = 0;
    }
    const before = this.lines;
    this.lines += 1 + (length >> 10);
    return { before, after: this.lines };
  }
}

/** Everything that one module has registered, so that all of it can be taken back. */
export class Owner extends LuaAccount {
  /** False while the module is not loaded: its stray functions then act for their caller. */
  active = false;
  strikes = 0;
  private readonly registrations = new Map(
    KINDS.map((kind) => [kind, new Map<Registration, { release(): void; place?: Place }>()]),
  );
  /** Counted apart, so that a flood of prints hides no error. */
  private readonly printed = new LineCount();
  private readonly problems = new LineCount();

  /** @param where Gives the line of code that is running. */
  constructor(
    name: string,
    private readonly limits: Limits,
    readonly where = (): Place | undefined => undefined,
  ) {
    super(name);
  }

  count(kind: Kind): number {
    return this.registrations.get(kind)!.size;
  }

  override get hostBytes(): number {
    let bytes = 0;
    for (const all of this.registrations.values()) {
      for (const registration of all.keys()) bytes += registration.size?.() ?? 0;
    }
    return bytes;
  }

  /** To be called before something is made. Throws if the module has too many already. */
  checkRoom(kind: Kind): void {
    const name = OWN_LIMITS[kind] ?? "registrations";
    const limit = this.limits[name];
    if (this.count(kind) < limit) return;
    const things = kind === "other" ? "registrations" : `${kind}s`;
    throw new LimitError(`too many ${things}: the limit for ${this.name} is ${limit}`, name);
  }

  /** Returns the function to call when the thing has gone by itself. */
  own(kind: Kind, registration: Registration): () => void {
    const all = this.registrations.get(kind)!;
    const drop = registration.keeps === undefined ? undefined : this.hold(registration.keeps);
    const release = () => {
      if (all.delete(registration)) drop?.();
    };
    all.set(registration, { release, place: registration.describe && this.where() });
    return release;
  }

  /** Takes things back, newest first, and returns those that count as leftovers. */
  dispose(onError: (error: unknown) => void, kinds: readonly Kind[] = KINDS): Leftover[] {
    const left: Leftover[] = [];
    for (const kind of kinds) {
      const all = this.registrations.get(kind)!;
      for (const [registration, { place }] of all) {
        const what = registration.describe?.();
        if (what) left.push({ what, kind, place });
      }
      for (const [registration, { release }] of [...all].reverse()) {
        if (!all.has(registration)) continue;
        release();
        try {
          registration.dispose();
        } catch (error) {
          onError(error);
        }
      }
    }
    return left;
  }

  /** Counts a printed line, and returns whether to show it. The first that is dropped is told of. */
  mayPrint(length: number, { clock, log }: { clock: Clock; log: Log }): boolean {
    const limit = this.limits.logLines;
    const { before, after } = this.printed.add(length, clock.now);
    if (before <= limit && after > limit) {
      log.warn({
        cause: `${this.tooMuchOutput}, and the lines past it are dropped`,
        during: `In ${this.name}`,
        owner: this.name,
        place: this.where(),
        advice: limitAdvice("logLines"),
      });
    }
    return after <= limit;
  }

  /** Counts the line of an error or a warning. Returns whether the module is within its limit. */
  mayLog(length: number): boolean {
    return this.problems.add(length, performance.now()).after <= this.limits.logLines;
  }

  checkLog(length: number): void {
    if (!this.mayLog(length)) throw new LimitError(this.tooMuchOutput, "logLines");
  }

  private get tooMuchOutput(): string {
    return `too much output: the limit is ${this.limits.logLines} lines in 10 seconds`;
  }
}
