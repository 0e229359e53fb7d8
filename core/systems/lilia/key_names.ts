/** Keys as Lilia and its engine name them. */
import { findKeyCode, keyCode } from "../../keybinds/keys/codes.ts";
import { enumOfKeyCode } from "../../keybinds/keys/key_enum.ts";

/** The engine counts mouse buttons from 1, and names the keypad by what it does without Num Lock. */
// deno-fmt-ignore
const NAMES = new Map(Object.entries({
  mouse1: "MouseLeft", mouse2: "MouseRight", mouse3: "MouseMiddle", mouse4: "MouseBack",
  mouse5: "MouseForward", mouse_4: "MouseBack", mouse_5: "MouseForward",
  mwheelup: "WheelUp", mwheeldown: "WheelDown",
  mouse_wheel_up: "WheelUp", mouse_wheel_down: "WheelDown",
  kp_ins: "Numpad0", kp_end: "Numpad1", kp_downarrow: "Numpad2", kp_pgdn: "Numpad3",
  kp_leftarrow: "Numpad4", kp_rightarrow: "Numpad6", kp_home: "Numpad7", kp_uparrow: "Numpad8",
  kp_pgup: "Numpad9", kp_del: "NumpadDecimal", kp_slash: "NumpadDivide",
  capslocktoggle: "CapsLock", numlocktoggle: "NumLock", scrolllocktoggle: "ScrollLock",
}));

/** The name in our grammar. "" is no key. */
export function ourKeyName(name: string): string {
  const bare = name.replace(/^key_/i, "");
  if (/^(?:none|first)$/i.test(bare)) return "";
  return NAMES.get(bare.toLowerCase()) ?? bare.replace(/^kp_/i, "Pad_");
}

export function enumOfName(name: string): number {
  return enumOfKeyCode(findKeyCode(ourKeyName(name)) ?? 0);
}

/** The engine's constants that are not `KEY_` and one of our names. */
export const ENGINE_KEYS: Record<string, number> = {
  KEY_FIRST: 0,
  BUTTON_CODE_NONE: 0,
  KEY_CAPSLOCKTOGGLE: keyCode("CapsLock"),
  KEY_NUMLOCKTOGGLE: keyCode("NumLock"),
  KEY_SCROLLLOCKTOGGLE: keyCode("ScrollLock"),
  MOUSE_4: keyCode("MouseBack"),
  MOUSE_5: keyCode("MouseForward"),
  MOUSE_WHEEL_UP: keyCode("WheelUp"),
  MOUSE_WHEEL_DOWN: keyCode("WheelDown"),
};
