/** Keys as the `KeybindManager` API spells them, where `<none>` is no key. */
import { parseSequence, printSequence, type Sequence } from "./sequence.ts";

const NO_KEY = "<none>";

export function parseCombo(text: string): Sequence {
  return text === NO_KEY ? [] : parseSequence(text);
}

export function printCombo(keys: Sequence): string {
  return printSequence(keys) || NO_KEY;
}
