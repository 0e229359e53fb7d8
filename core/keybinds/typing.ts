/** Whole presses, as a script or a test makes them. Queued events run after each step. */
import { KeyError, parseSequence, type Stroke } from "./keys/sequence.ts";
import type { KeybindSystem } from "./system.ts";

export function tapStroke(
  { keyboard, clock }: KeybindSystem,
  stroke: Stroke,
  character?: string,
): void {
  keyboard.tap(stroke, () => clock.settle(), character);
}

export function pressKeys(system: KeybindSystem, keys: string): void {
  const sequence = parseSequence(keys);
  if (sequence.length === 0) throw new KeyError("Name the keys to press");
  for (const stroke of sequence) tapStroke(system, stroke);
}

/** Text input alone. No key goes down, so no binding fires. */
export function typeText({ keyboard, clock }: KeybindSystem, text: string): void {
  for (const character of text) {
    keyboard.type(character);
    clock.settle();
  }
}
