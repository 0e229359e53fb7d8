import { capitalised } from "../../base/text/case.ts";
import type { Member, TableDeclaration } from "../../lua/bridge/declare.ts";
import { ArgumentError } from "../../lua/errors.ts";
import { isFunction, LuaUserdata, type LuaValue } from "../../lua/values.ts";
import type { Phase } from "../action.ts";
import type { KeyDisplay } from "../associations.ts";
import { ALT, CTRL, keyName, META, MODIFIER_KEYS, SHIFT } from "../keys/codes.ts";
import { codeOf, printSequence, printStroke, type Sequence, strokeOf } from "../keys/sequence.ts";
import { fn, type KeybindsContext } from "./context.ts";
import { IS_KEY_PRESSED, isAnyKeyPressed, isKeyPressed, SET_KEY_DELAY } from "./key_state.ts";

const WHEN: Record<Phase, string> = {
  down: "when the keys go down",
  up: "when the key comes up",
  press: "on the press and on each auto-repeat",
};

function neverFires(context: KeybindsContext, keys: Sequence): boolean {
  const modifier = MODIFIER_KEYS.get(codeOf(keys.at(-1)!));
  if (!modifier || modifier.side) return false;
  const name = keyName(modifier.eitherSide);
  context.callers.warnCaller(`${name} alone never fires, as in the client`, {
    advice: `use Left${name} or Right${name}`,
  });
  return true;
}

function bindAndUnbind(phase: Phase): Member<KeybindsContext>[] {
  const name = `Key${capitalised(phase)}` as const;
  return [
    fn(
      `bind${name}(keys: keys, callback: function, widget?: UIWidget, alone?: boolean): boolean`,
      `Calls back ${WHEN[phase]}, while the widget has the focus. No profile can rebind it.`,
      (context, keys, callback, widget, alone = false) => {
        if (keys.length === 0) throw new ArgumentError(0, "a key expected, got an empty string");
        if (!neverFires(context, keys)) {
          context.keys.bindFixed(
            { phase, keys, callback },
            widget ?? context.keybinds.focus.root,
            alone,
          );
        }
        return true;
      },
    ),
    fn(
      `unbind${name}(keys: keys, callbackOrWidget?: any, widgetOrCallback?: any)`,
      "Removes the binding of that callback, or without one every binding of those keys.",
      (context, keys, ...rest: LuaValue[]) => {
        const index = rest.findIndex((value) => value instanceof LuaUserdata);
        const widget = index < 0
          ? context.keybinds.focus.root
          : context.bridge.convert("UIWidget", rest, index) as KeyDisplay;
        context.keys.unbindFixed({ phase, keys, callback: rest.find(isFunction) }, widget);
      },
    ),
  ];
}

const MODIFIER_QUERIES = {
  Ctrl: CTRL,
  Control: CTRL,
  Primary: CTRL,
  Alt: ALT,
  Shift: SHIFT,
  Meta: META,
};

export const KEYBOARD: TableDeclaration<KeybindsContext> = {
  name: "g_keyboard",
  doc:
    "Fixed key bindings, and the state of the keyboard. Callbacks get the widget, the key code " +
    "and, for a press, how long the key has been held. Returning true ends the search.",
  members: [
    ...(["down", "up", "press"] as const).flatMap(bindAndUnbind),
    fn(
      "getModifiers(): integer",
      "The sum of the `Keyboard…Modifier` flags that are down.",
      ({ keybinds }) => keybinds.keyboard.modifiers,
    ),
    IS_KEY_PRESSED,
    fn(
      "isKeySetPressed(keys: table, all?: boolean): boolean",
      "Whether any of the keys is down, or all are.",
      (context, keys, all) => {
        const isDown = (key: LuaValue) =>
          isKeyPressed(context, context.bridge.convert("key", [key], 0) as number);
        return all ? keys.items().every(isDown) : keys.items().some(isDown);
      },
    ),
    fn("isInUse(): boolean", "Whether any key is down.", isAnyKeyPressed),
    ...Object.entries(MODIFIER_QUERIES).map(([name, bit]) =>
      fn(
        `is${name as "Ctrl"}Pressed(): boolean`,
        "Whether that modifier is down.",
        ({ keybinds }) => (keybinds.keyboard.modifiers & bit) !== 0,
      )
    ),
    fn(
      "isPrimaryModifierOnly(modifiers: integer): boolean",
      "Whether the flags are Ctrl alone.",
      (_, flags) => flags === CTRL,
    ),
    fn(
      "isPrimaryShiftModifierOnly(modifiers: integer): boolean",
      "Whether they are Ctrl and Shift.",
      (_, flags) => flags === (CTRL | SHIFT),
    ),
    SET_KEY_DELAY,
  ],
};

export const KEY_GLOBALS: TableDeclaration<KeybindsContext> = {
  name: "_G",
  doc: "Key names.",
  isPrelude: true,
  members: [
    fn(
      "determineKeyComboDesc(code: integer, modifiers?: integer): string?",
      "The name of a key with its modifiers, such as `Ctrl+A`.",
      (_, code, modifiers = 0) => keyName(code) && printStroke(strokeOf(code, modifiers & 0xf)),
    ),
    fn(
      "retranslateKeyComboDesc(keys: keys): string?",
      "The usual spelling of keys.",
      (_, keys) => printSequence(keys) || undefined,
    ),
    fn(
      "translateKeyCombo(codes?: table): string?",
      "The names of key codes, joined by `+`.",
      (_, codes) => codes?.items().map((code) => keyName(Number(code))).join("+") || undefined,
    ),
  ],
};
