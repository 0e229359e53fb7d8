import type { Clock } from "../base/clock/clock.ts";
import type { Task } from "../base/clock/task.ts";
import type { HeldKey } from "./held_key.ts";

const REPEAT_INTERVAL = 30;

/** Repeats held keys on the host's own clock. */
export class AutoRepeat {
  /** Milliseconds between repeats, for keys that differ from the rule. */
  readonly intervals = new Map<number, number>();
  private timer: Task | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly held: readonly HeldKey[],
    private readonly repeat: (key: HeldKey, ticks: number) => void,
  ) {}

  start(key: HeldKey): void {
    const interval = this.intervalOf(key);
    key.nextRepeat = this.clock.now + interval;
    // One timer serves all keys and outlives a short tap, so most presses schedule nothing.
    if (this.timer && this.timer.due <= key.nextRepeat) return;
    this.timer?.cancel();
    this.timer = this.clock.after(interval, () => this.tick());
  }

  private intervalOf({ code }: HeldKey): number {
    return this.intervals.get(code) ?? REPEAT_INTERVAL;
  }

  private tick(): void {
    const clock = this.clock;
    const repeating = () => this.held.filter((key) => key.repeats);
    for (const key of repeating()) {
      if (!key.repeats || key.nextRepeat > clock.now) continue;
      key.nextRepeat = clock.now + this.intervalOf(key);
      this.repeat(key, Math.max(1, Math.round(clock.now - key.since)));
    }
    const next = Math.min(...repeating().map((key) => key.nextRepeat));
    this.timer = next === Infinity ? undefined : clock.after(next - clock.now, () => this.tick());
  }
}
