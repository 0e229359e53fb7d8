/** Names a key as the page and the terminal do, so that one binding serves all three. */
import { strokeByCharacter } from "../../../keybinds/keys/by_character.ts";
import { ALT, findKeyCode, keyCode, MODIFIER_KEYS, SHIFT } from "../../../keybinds/keys/codes.ts";
import { type Stroke, strokeOf } from "../../../keybinds/keys/sequence.ts";
import { nameOfKey } from "../../../keybinds/portable/key_names.ts";
import type { RawKey } from "./raw_key.ts";

/** What a US keyboard has at each scan code. */
const US_KEYS = "  1234567890-=  qwertyuiop[]  asdfghjkl;'` \\zxcvbnm,./";
const RIGHT_ALT = ALT << 8;
/** Times a modifier, its bits for either side, the left and the right. */
const ALL_SIDES = 0x111;

/** The strokes that a press may be bound as, best first: Shift+/ is also `?`. */
export function readingsOf(key: RawKey, modifiers: number): Stroke[] {
  const [plain] = key.characters;
  const name = plain === " " ? "Space" : key.name;
  const place = US_KEYS[key.position]?.trim() ?? "";
  // A dead key types nothing, so it goes by its place.
  const code = findKeyCode(name ?? nameOfKey(plain || place, place));
  if (code === undefined) return [];
  const stroke = strokeOf(code, modifiers);
  if (name === "NumpadEnter") return [stroke, strokeOf(keyCode("Enter"), modifiers)];
  const eitherSide = MODIFIER_KEYS.get(code)?.eitherSide;
  if (eitherSide !== undefined) return [stroke, strokeOf(eitherSide, modifiers)];
  if (name !== undefined) return [stroke];

  const level = modifiers & SHIFT ? 1 : 0;
  const withAltGr = modifiers & RIGHT_ALT ? key.characters[2 + level] : "";
  // Typing ą with AltGr is no Alt+A.
  if (withAltGr) return characterStrokes(withAltGr, modifiers & ~(ALT * ALL_SIDES));
  return [stroke, ...characterStrokes(key.characters[level], modifiers)];
}

function characterStrokes(character: string, modifiers: number): Stroke[] {
  const stroke = strokeByCharacter(character, modifiers);
  return stroke === undefined ? [] : [stroke];
}
