import { MODIFIER_KEYS } from "../../../keybinds/keys/codes.ts";
import {
  codeOf,
  modifierBits,
  modifierCodes,
  type Sequence,
  sidesAgree,
  type Stroke,
  withoutSides,
} from "../../../keybinds/keys/sequence.ts";
import type { KeyReport, Watch } from "../protocol.ts";
import type { RawKey } from "./raw_key.ts";
import { readingsOf } from "./readings.ts";

/**
 * Decides what leaves the listener. Nothing does until a watched sequence is complete. Then its
 * keys and their modifiers are reported, and later the releases of those.
 */
export class Watcher {
  watch: Watch = { sequences: [], timeout: 0 };
  readonly #report: (report: KeyReport) => void;
  /** The code of each key that is down, by position. */
  readonly #held = new Map<number, number>();
  /** The codes that the host believes to be down. */
  readonly #reported = new Set<number>();
  #pending: Sequence = [];
  #pendingSince = 0;

  constructor(report: (report: KeyReport) => void) {
    this.#report = report;
  }

  /** @param now In milliseconds. */
  take(key: RawKey, now: number): void {
    const held = this.#held.get(key.position);
    if (key.isDown && held === undefined) this.#down(key, now);
    else if (!key.isDown && held !== undefined) {
      this.#held.delete(key.position);
      this.#release(held);
    }
  }

  get #modifiers(): number {
    return [...this.#held.values()].flatMap((code) => MODIFIER_KEYS.get(code) ?? [])
      .reduce((bits, modifier) => bits | modifierBits(modifier), 0);
  }

  #down(key: RawKey, now: number): void {
    const readings = readingsOf(key, this.#modifiers);
    const code = codeOf(readings[0] ?? 0);
    const before = now - this.#pendingSince <= this.watch.timeout ? this.#pending : [];
    this.#held.set(key.position, code);
    if (MODIFIER_KEYS.has(code)) {
      if (readings.some((stroke) => this.#completes([stroke]))) this.#press(readings[0]);
      return;
    }
    // The key that breaks a sequence still counts by itself.
    const keys = [before, []].flatMap((start) => readings.map((stroke) => [...start, stroke]))
      .find((keys) => this.watch.sequences.some((sequence) => startsWith(sequence, keys))) ?? [];
    const isComplete = keys.length > 0 && this.#completes(keys);
    this.#pending = isComplete ? [] : keys;
    this.#pendingSince = now;
    if (!isComplete) return;
    for (const stroke of keys.slice(0, -1)) {
      this.#press(stroke);
      this.#release(codeOf(stroke));
    }
    this.#held.set(key.position, codeOf(keys.at(-1)!));
    this.#press(keys.at(-1)!);
  }

  #completes(keys: Sequence): boolean {
    return this.watch.sequences.some((sequence) =>
      sequence.length === keys.length && startsWith(sequence, keys)
    );
  }

  #press(stroke: Stroke): void {
    const codes = [...modifierCodes(stroke), codeOf(stroke)];
    for (const code of this.#reported) {
      if (MODIFIER_KEYS.has(code) && !codes.includes(code)) this.#release(code);
    }
    for (const code of codes.filter((code) => !this.#reported.has(code))) {
      this.#reported.add(code);
      this.#report({ type: "down", code });
    }
  }

  #release(code: number): void {
    if (this.#reported.delete(code)) this.#report({ type: "up", code });
  }
}

function startsWith(sequence: Sequence, pressed: Sequence): boolean {
  const fits = (stroke: Stroke, i: number) =>
    withoutSides(stroke) === withoutSides(sequence[i]) && sidesAgree(sequence[i], stroke);
  return pressed.length <= sequence.length && pressed.every(fits);
}
