import type { Clock } from "../base/clock/clock.ts";
import type { Task } from "../base/clock/task.ts";
import type { Action, KeyScope } from "./action.ts";
import { DEFAULT_SEQUENCE_TIMEOUT } from "./keys/dispatcher.ts";
import type { Sequence, Stroke } from "./keys/sequence.ts";
import { awaitedAfter } from "./resolver.ts";
import type { Situation } from "./situation.ts";

const NONE: Sequence = [];

export function offerText(chain: readonly KeyScope[], text: string): void {
  for (const scope of chain) if (!scope.destroyed && scope.offerText(text)) return;
}

/** The sequence under way, and the letters that it has so far kept from a text field. */
export class PendingSequence {
  timeout = DEFAULT_SEQUENCE_TIMEOUT;
  keys = NONE;
  private situation: Situation | undefined;
  private withheld: { chain: readonly KeyScope[]; character: string }[] = [];
  private expiry: Task | undefined;

  constructor(private readonly clock: Clock) {}

  get withholdsText(): boolean {
    return this.withheld.length > 0;
  }

  /** The strokes that can follow, each with what it leads to. */
  *next(): Generator<{ stroke: Stroke; action: Action }> {
    if (!this.situation) return;
    for (const { sequence, action } of awaitedAfter(this.keys, this.situation)) {
      yield { stroke: sequence[this.keys.length], action };
    }
  }

  /** @param character What the last key would have typed into a text field, or "". */
  waitAfter(keys: Sequence, situation: Situation, character: string): void {
    this.keys = keys;
    this.situation = situation;
    if (character !== "") this.withheld.push({ chain: situation.chain, character });
    this.expiry?.cancel();
    // One more millisecond, so that a pause of exactly the timeout is still in time.
    this.expiry = this.clock.after(this.timeout + 1, () => this.abandon());
  }

  complete(): void {
    if (this.keys.length === 0) return;
    this.expiry?.cancel();
    this.keys = NONE;
    this.situation = undefined;
    this.withheld = [];
  }

  /** It came to nothing, so its letters are typed after all. */
  abandon(): void {
    const withheld = this.withheld;
    this.complete();
    for (const { chain, character } of withheld) offerText(chain, character);
  }
}
