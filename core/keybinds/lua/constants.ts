import { joined, named, numbered } from "../../lua/bridge/constants.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { CHAT_OFF, CHAT_ON } from "../action.ts";
import { KEY_NAMES, keyCode } from "../keys/codes.ts";
import { KEY_ENUM } from "../keys/key_enum.ts";
import { HOTKEY_ACTIONS } from "../profiles/hotkeys.ts";
import type { KeybindsContext } from "./context.ts";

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

const KEYS = [...KEY_NAMES].map(([code, [name]]) => [name, code] as const);

export const KEY_CONSTANTS: TableDeclaration<KeybindsContext> = {
  name: "_G",
  doc: "Constants.",
  members: [],
  constants: joined(
    KEY_ENUM,
    {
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
    },
    named("Key*", KEYS.filter(([name]) => /^[A-Za-z\d]+$/.test(name))),
    named("Key*", Object.entries(SYMBOLS).map(([name, key]) => [name, keyCode(key)])),
    {
      KeyUnknown: 0,
      FirstKey: 0,
      LastKey: keyCode("Numpad9"),
      KeyCodeDescs: Object.fromEntries(KEYS.map(([name, code]) => [code, name])),
      ...named(
        "Keyboard*Modifier",
        numbered("No Ctrl Alt CtrlAlt Shift CtrlShift AltShift CtrlAltShift Meta".split(" ")),
      ),
      KeyboardPrimaryModifier: 1,
    },
  ),
};
