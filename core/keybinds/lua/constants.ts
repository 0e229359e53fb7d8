import { CHAT_OFF, CHAT_ON } from "../action.ts";
import { HOTKEY_ACTIONS } from "../profiles/hotkeys.ts";
import { KEY_NAMES, keyCode } from "../keys/codes.ts";
import { capitalised } from "../../base/text/case.ts";
import { AUTO_FOCUS, FOCUS_REASON } from "../../widgets/focus.ts";
import { ALIGN } from "../../base/geometry.ts";
import { EDGES } from "../../widgets/layout/anchor_layout.ts";
import { MOUSE_BUTTON, WHEEL } from "../../widgets/pointer.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { KEY_ENUM } from "../../systems/lilia/keybinds.ts";

/** OTClient's names for keys, where they are not `Key` and the key's own name. */
// deno-fmt-ignore
const SYMBOLS = {
  Exclamation: "!", Quote: '"', NumberSign: "#", Dollar: "$", Percent: "%", Ampersand: "&",
  Apostrophe: "'", LeftParen: "(", RightParen: ")", Asterisk: "*", Comma: ",", Minus: "-",
  Period: ".", Slash: "/", Colon: ":", Semicolon: ";", Less: "<", Equal: "=", Greater: ">",
  Question: "?", AtSign: "@", LeftBracket: "[", Backslash: "\\", RightBracket: "]", Caret: "^",
  Underscore: "_", Grave: "`", LeftCurly: "{", Bar: "|", RightCurly: "}", Tilde: "~",
  CtrlCmd: "Ctrl", AltOpt: "Alt", Control: "Ctrl",
};

function named(pattern: string, values: Iterable<readonly [string, number]>) {
  return Object.fromEntries(
    [...values].map(([name, value]) => [pattern.replace("*", name), value]),
  );
}

function numbered(names: readonly string[]) {
  return names.map((name, i) => [capitalised(name), i] as const);
}

const KEYS = [...KEY_NAMES].map(([code, [name]]) => [name, code] as const);

export const CONSTANTS: TableDeclaration = {
  name: "_G",
  doc: "Constants.",
  members: [],
  constants: {
    ...KEY_ENUM,
    KEY_UP: 1,
    KEY_DOWN: 2,
    KEY_PRESS: 3,
    CHAT_MODE: { ON: CHAT_ON, OFF: CHAT_OFF },
    KEYCOMBO_MODE_REGULAR: CHAT_ON,
    KEYCOMBO_MODE_ALT: CHAT_OFF,
    CHAT_MODE_CLASSIC: CHAT_ON,
    CHAT_MODE_MODERN: CHAT_OFF,
    KB_CALLBACKS: {},
    HOTKEY_ACTION: { ...HOTKEY_ACTIONS },
    ...named("Key*", KEYS.filter(([name]) => /^[A-Za-z\d]+$/.test(name))),
    ...named("Key*", Object.entries(SYMBOLS).map(([name, key]) => [name, keyCode(key)])),
    KeyUnknown: 0,
    FirstKey: 0,
    LastKey: keyCode("Numpad9"),
    KeyCodeDescs: Object.fromEntries(KEYS.map(([name, code]) => [code, name])),
    ...named(
      "Keyboard*Modifier",
      numbered("No Ctrl Alt CtrlAlt Shift CtrlShift AltShift CtrlAltShift Meta".split(" ")),
    ),
    KeyboardPrimaryModifier: 1,
    ...named("Log*", numbered(["debug", "info", "warning", "error", "fatal"])),
    ...named("Anchor*", numbered(["none", ...EDGES])),
    ...named("Align*", Object.entries(ALIGN)),
    ...named("*FocusReason", Object.entries(FOCUS_REASON)),
    ...named("AutoFocus*", Object.entries(AUTO_FOCUS)),
    ...named("Mouse*Button", Object.entries(MOUSE_BUTTON)),
    ...named("MouseWheel*", Object.entries(WHEEL)),
    MouseNoWheel: 0,
  },
};
