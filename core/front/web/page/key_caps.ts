/** Where the keys of the keyboard picture lie, and what is written on them. */
import { isUsLike, type Layout } from "./layouts.ts";

const keysOf = (characters: string) =>
  [...characters].map((c) => `${/\d/.test(c) ? "Digit" : "Key"}${c}`).join(" ");

const BOTTOM_LETTERS = `${keysOf("ZXCVBNM")} Comma Period Slash`;
const ANSI_ROW = `LeftShift:9 ${BOTTOM_LETTERS} RightShift:11`;
const ISO_ROW = `LeftShift:5 IntlBackslash ${BOTTOM_LETTERS} RightShift:11`;
/** Brazilian and Japanese keyboards have one more key. */
const ABNT_ROW = `LeftShift:5 IntlBackslash ${BOTTOM_LETTERS} IntlRo RightShift:7`;

/**
 * Each key is `name`, or `name:width` in quarters of a key. One that types is named by its `code`,
 * and one with no name is a gap.
 */
export const BLOCKS = [
  [
    "Escape :4 F1 F2 F3 F4 :2 F5 F6 F7 F8 :2 F9 F10 F11 F12",
    `Backquote ${keysOf("1234567890")} Minus Equal Backspace:8`,
    `Tab:6 ${keysOf("QWERTYUIOP")} BracketLeft BracketRight Backslash:6`,
    `CapsLock:7 ${keysOf("ASDFGHJKL")} Semicolon Quote Enter:9`,
    ANSI_ROW,
    "LeftCtrl:5 LeftMeta:5 LeftAlt:5 Space:25 RightAlt:5 RightMeta:5 Menu:5 RightCtrl:5",
  ],
  [
    "PrintScreen ScrollLock Pause",
    "Insert Home PageUp",
    "Delete End PageDown",
    "",
    ":4 Up",
    "Left Down Right",
  ],
  [
    "",
    "NumLock NumpadDivide NumpadMultiply NumpadSubtract",
    "Numpad7 Numpad8 Numpad9 NumpadAdd",
    "Numpad4 Numpad5 Numpad6",
    "Numpad1 Numpad2 Numpad3 NumpadEnter",
    "Numpad0:8 NumpadDecimal",
  ],
];

// deno-fmt-ignore
const LEGENDS: Record<string, string> = {
  Escape: "Esc", PrintScreen: "Prt", ScrollLock: "Scr", Pause: "Brk", Insert: "Ins", Delete: "Del",
  PageUp: "PgUp", PageDown: "PgDn", Up: "↑", Down: "↓", Left: "←", Right: "→", NumLock: "Num",
  NumpadDivide: "/", NumpadMultiply: "*", NumpadSubtract: "−", NumpadAdd: "+", NumpadDecimal: ".",
  NumpadEnter: "Enter", Plus: "+",
};

/** One of the rows of `BLOCKS`, as a keyboard with that layout has it. */
export function rowOn(layout: Layout, row: string): string {
  if (row !== ANSI_ROW || isUsLike(layout)) return row;
  return layout.has("IntlRo") ? ABNT_ROW : ISO_ROW;
}

export function legendOf(name: string): string {
  return LEGENDS[name] ?? name.replace(/^(?:Numpad|Left|Right)(?=.)/, "");
}
