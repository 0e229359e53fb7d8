import { ALT, CTRL, keyName, META, MODIFIER_KEYS, SHIFT } from "../../keybinds/keys/codes.ts";
import { codeOf, modifiersOf, type Stroke } from "../../keybinds/keys/sequence.ts";

const RIGHT_SIDE = 0xf00;
const TAKES_ANY_MODIFIER =
  /^(?:Up|Down|Left|Right|Home|End|PageUp|PageDown|Insert|Delete|F\d|F1[012])$/;
/** Ctrl with I, M and [ are the bytes of Tab, Enter and Escape. */
const HAS_CONTROL_BYTE = /^(?:[A-HJ-LN-Z\\\]^/]|Space)$/;

/** Whether a terminal can report a stroke as itself. */
export function isSendable(stroke: Stroke, hasKittyProtocol: boolean): boolean {
  const name = keyName(codeOf(stroke))!;
  if (/^(?:Mouse|Wheel|Gamepad)/.test(name)) return false;
  if (hasKittyProtocol) return true;
  const modifiers = modifiersOf(stroke) & ~ALT;
  if (modifiers & META || stroke & RIGHT_SIDE || MODIFIER_KEYS.has(codeOf(stroke))) return false;
  if (TAKES_ANY_MODIFIER.test(name)) return true;
  if (modifiers & CTRL) return modifiers === CTRL && HAS_CONTROL_BYTE.test(name);
  if (name.length === 1 || name === "Plus" || name === "Tab") return true;
  return modifiers !== SHIFT && ["Space", "Enter", "Escape", "Backspace"].includes(name);
}
