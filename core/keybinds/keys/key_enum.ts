/** The `KEY_…` numbers that scripts from other games give for keys. */
import { KEY_NAMES, keyCode } from "./codes.ts";
import { codeOf, type Sequence } from "./sequence.ts";

/** OTClient has `KEY_UP` = 1, `KEY_DOWN` = 2 and `KEY_PRESS` = 3, so five keys swap numbers. */
const SWAPPED = new Map([
  [1, keyCode("Up")],
  [2, keyCode("Down")],
  [1001, keyCode("Escape")],
  [1002, keyCode("Tab")],
  [1003, keyCode("Backspace")],
]);
const ENUM_OF_SWAPPED = new Map([...SWAPPED].map(([value, code]) => [code, value]));
const FIRST_GAMEPAD_KEY = keyCode("GamepadA");

export function keyCodeOfEnum(value: number): number {
  return SWAPPED.get(value) ?? value;
}

export function enumOfKeyCode(code: number): number {
  return ENUM_OF_SWAPPED.get(code) ?? code;
}

export function enumOfKeys(keys: Sequence): number {
  return keys.length === 0 ? 0 : enumOfKeyCode(codeOf(keys.at(-1)!));
}

/** `KEY_A`, `KEY_F1`, `KEY_PAD_0`, `MOUSE_LEFT` and the rest. */
export const KEY_ENUM: Record<string, number> = { KEY_NONE: 0, KEY_INVALID: 0 };
for (const [code, names] of KEY_NAMES) {
  if (code >= FIRST_GAMEPAD_KEY) continue;
  for (const name of names) {
    const prefix = name.startsWith("Mouse_") ? "" : "KEY_";
    if (/^\w+$/.test(name)) KEY_ENUM[prefix + name.toUpperCase()] = enumOfKeyCode(code);
  }
}
