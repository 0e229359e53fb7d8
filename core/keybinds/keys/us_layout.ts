/** What keys type on a US keyboard, for input that does not say: scripts and classic terminals. */
import { findKeyCode, keyCode, keyName, SHIFT } from "./codes.ts";
import { type Stroke, strokeOf } from "./sequence.ts";

const UNSHIFTED = "`1234567890-=[]\\;',./abcdefghijklmnopqrstuvwxyz";
const SHIFTED = '~!@#$%^&*()_+{}|:"<>?ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const NUMPAD = { Decimal: ".", Divide: "/", Multiply: "*", Subtract: "-", Add: "+", Equal: "=" };

const CHARACTERS = new Map<number, readonly [plain: string, shifted: string]>([[32, [" ", " "]]]);
for (let i = 0; i < SHIFTED.length; i++) {
  CHARACTERS.set(keyCode(SHIFTED[i]), [SHIFTED[i], SHIFTED[i]]);
  CHARACTERS.set(keyCode(UNSHIFTED[i]), [UNSHIFTED[i], SHIFTED[i]]);
}
for (const [name, typed] of Object.entries(NUMPAD)) {
  CHARACTERS.set(keyCode(`Numpad${name}`), [typed, typed]);
}
for (const digit of "0123456789") CHARACTERS.set(keyCode(`Numpad${digit}`), [digit, digit]);

/** The character that a key types, or "". */
export function characterOf(code: number, shifted: boolean): string {
  const known = CHARACTERS.get(code);
  if (known) return known[shifted ? 1 : 0];
  const name = keyName(code) ?? "";
  if (name.length !== 1) return "";
  return shifted ? name.toUpperCase() : name;
}

/** The stroke that types a character, if a key does. */
export function strokeThatTypes(character: string): Stroke | undefined {
  if (character === " ") return strokeOf(keyCode("Space"));
  const shifted = SHIFTED.indexOf(character);
  if (shifted >= 0) return strokeOf(keyCode(UNSHIFTED[shifted]), SHIFT);
  const code = findKeyCode(character);
  if (code === undefined) return undefined;
  return strokeOf(code, character === character.toLowerCase() ? 0 : SHIFT);
}
