/** The numbers and letters by which terminals name keys. */
import { keyCode } from "../../keybinds/keys/codes.ts";

function run(first: number, names: string): [number, number][] {
  return names.split(" ").flatMap((name, i) => name === "-" ? [] : [[first + i, keyCode(name)]]);
}

function series(count: number, name: (i: number) => string): string {
  return Array.from({ length: count }, (_, i) => name(i)).join(" ");
}

const DIGITS = series(10, (i) => `Numpad${i}`);

/** `CSI number ~`. */
export const TILDE_KEYS = new Map([
  ...run(1, "Home Insert Delete End PageUp PageDown Home End - - F1 F2 F3 F4 F5 - F6 F7 F8 F9 F10"),
  ...run(23, "F11 F12 F13 F14 - F15 Menu - F17 F18 F19 F20"),
  ...run(57427, "Numpad5"),
]);

/** `CSI 1 ; modifiers letter` and `SS3 letter`, by the letter's code. */
export const LETTER_KEYS = new Map([
  ...run(65, "Up Down Right Left Numpad5 End - Home"),
  ...run(80, "F1 F2 F3 F4"),
]);

/** rxvt's arrows: after CSI with Shift, and after SS3 with Ctrl. */
export const RXVT_ARROWS = new Map(run(97, "Up Down Right Left"));

/** `SS3 letter`, from a keypad in application mode. */
export const KEYPAD_KEYS = new Map([
  ...run(77, "NumpadEnter"),
  ...run(106, `NumpadMultiply NumpadAdd - NumpadSubtract NumpadDecimal NumpadDivide ${DIGITS}`),
]);

/** `CSI number u`, in the kitty keyboard protocol. */
export const KITTY_KEYS = new Map([
  ...run(8, "Backspace Tab - - - Enter"),
  ...run(27, "Escape - - - - Space"),
  ...run(127, "Backspace"),
  ...run(57358, "CapsLock ScrollLock NumLock PrintScreen Pause Menu"),
  ...run(57376, series(23, (i) => `F${i + 13}`)),
  ...run(
    57399,
    `${DIGITS} NumpadDecimal NumpadDivide NumpadMultiply NumpadSubtract NumpadAdd NumpadEnter`,
  ),
  ...run(57415, "NumpadEqual - Left Right Up Down PageUp PageDown Home End Insert Delete Numpad5"),
  ...run(57428, "MediaPlay MediaPlayPause MediaPlayPause - MediaStop - MediaRewind MediaNextTrack"),
  ...run(57436, "MediaPreviousTrack - VolumeDown VolumeUp VolumeMute"),
  ...run(57441, "LeftShift LeftCtrl LeftAlt LeftMeta - LeftMeta"),
  ...run(57447, "RightShift RightCtrl RightAlt RightMeta - RightMeta RightAlt"),
]);

/** Whether a kitty number is the `Left`, `Home` or the like of a keypad without NumLock. */
export function isKeypadArrow(number: number): boolean {
  return number >= 57417 && number <= 57425;
}
