import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { keyName, MODIFIER_KEYS } from "../keys/codes.ts";
import { fn, type KeybindsContext } from "./context.ts";

/** As in the client, a modifier shows in the modifier bits and never as a pressed key. */
export function isKeyPressed({ keybinds }: KeybindsContext, code: number): boolean {
  return keybinds.keyboard.isPressed(code);
}

export const IS_KEY_PRESSED = fn(
  "isKeyPressed(key: key): boolean",
  "Whether a key is down.",
  isKeyPressed,
);

export const SET_KEY_DELAY = fn(
  "setKeyDelay(key: key, delay: integer)",
  "Sets the milliseconds between a key's repeats.",
  ({ keybinds }, key, delay) => keybinds.keyboard.autoRepeat.intervals.set(key, Math.max(delay, 1)),
);

export function isAnyKeyPressed({ keybinds }: KeybindsContext): boolean {
  return keybinds.keyboard.heldCodes.some((code) => !MODIFIER_KEYS.has(code) && keyName(code));
}

export const WINDOW_KEYS: TableDeclaration<KeybindsContext> = {
  name: "g_window",
  doc: "The state of the keyboard.",
  members: [
    IS_KEY_PRESSED,
    fn(
      "getKeyboardModifiers(): integer",
      "The sum of the `Keyboard…Modifier` flags that are down.",
      ({ keybinds }) => keybinds.keyboard.modifiers,
    ),
    SET_KEY_DELAY,
  ],
};
