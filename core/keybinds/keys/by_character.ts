import { findKeyCode, SHIFT } from "./codes.ts";
import { type Stroke, strokeOf } from "./sequence.ts";

const SHIFT_ON_ANY_SIDE = SHIFT * 0x111;
const SYMBOL = /^[\p{P}\p{S}]$/u;
const LETTER = /^\p{L}$/u;

/**
 * A press's second name, from the character that it types. Shift+/ is also `?`, and a key that goes
 * by its place is also its letter: a Russian Ctrl+A is `Ctrl+ф`, and a French 2 is `é`.
 */
export function strokeByCharacter(character: string, modifiers: number): Stroke | undefined {
  const isSymbol = SYMBOL.test(character);
  const isOtherLetter = character >= "\x80" && LETTER.test(character);
  const code = isSymbol || isOtherLetter ? findKeyCode(character) : undefined;
  if (code === undefined) return undefined;
  return strokeOf(code, isSymbol ? modifiers & ~SHIFT_ON_ANY_SIDE : modifiers);
}
