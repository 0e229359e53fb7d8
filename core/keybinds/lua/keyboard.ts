import { capitalised } from "../../base/text/case.ts";
import type { Member, TableDeclaration } from "../../lua/bridge/declare.ts";
import { ArgumentError } from "../../lua/errors.ts";
import { functionAt } from "../../lua/library/arguments.ts";
import { isFunction, isTruthy, LuaUserdata, type LuaValue } from "../../lua/values.ts";
import type { Phase } from "../action.ts";
import type { KeyDisplay } from "../associations.ts";
import { ALT, CTRL, keyName, META, MODIFIER_KEYS, SHIFT } from "../keys/codes.ts";
import {
  codeOf,
  modifiersOf,
  printSequence,
  printStroke,
  type Sequence,
  strokeOf,
} from "../keys/sequence.ts";
import { fn, type KeybindsContext } from "./context.ts";
import { IS_KEY_PRESSED, isAnyKeyPressed, isKeyPressed, SET_KEY_DELAY } from "./key_state.ts";
import { NIL_CALLBACK_FIX } from "./keybind.ts";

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

function widgetAt({ bridge }: KeybindsContext, value: LuaValue, index: number): KeyDisplay {
  return bridge.convertValue("UIWidget", value, index) as KeyDisplay;
}

/** Whether every key that is named is down. A modifier without a side is either one. */
function areKeysPressed(context: KeybindsContext, [stroke]: Sequence): boolean {
  if (stroke === undefined) return true;
  const modifier = MODIFIER_KEYS.get(codeOf(stroke));
  const isEitherSide = modifier !== undefined && !modifier.side;
  const wanted = modifiersOf(stroke) | (isEitherSide ? modifier.bit : 0);
  if ((context.keybinds.keyboard.modifiers & wanted) !== wanted) return false;
  return isEitherSide || isKeyPressed(context, codeOf(stroke));
}

function bindAndUnbind(phase: Phase): Member<KeybindsContext>[] {
  const name = `Key${capitalised(phase)}` as const;
  return [
    fn(
      `bind${name}(keys: keys, callback?: any, widget?: any, alone?: boolean): boolean`,
      `Calls back ${WHEN[phase]}, while the widget has the focus. A profile can remap the keys.`,
      (context, keys, callback, widget, alone = false) => {
        if (keys.length === 0) throw new ArgumentError(0, "a key expected, got an empty string");
        const scope = isTruthy(widget) ? widgetAt(context, widget, 2) : context.keybinds.focus.root;
        if (!isTruthy(callback)) {
          const cause = `${printSequence(keys)} is not bound: the callback is nil`;
          context.callers.warnCaller(cause, { fix: NIL_CALLBACK_FIX });
          return false;
        }
        functionAt([undefined, callback], 1);
        if (!neverFires(context, keys)) {
          context.keys.bindHardCoded({ phase, keys, callback }, scope, alone);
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
          : widgetAt(context, rest[index], index + 1);
        context.keys.unbindHardCoded({ phase, keys, callback: rest.find(isFunction) }, widget);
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
  doc: "Hard-coded keys, and the state of the keyboard. Callbacks get the widget, the key code " +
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
          isKeyPressed(context, context.bridge.convertValue("key", key) as number);
        const values = keys.entries().map(([, key]) => key);
        return all ? values.every(isDown) : values.some(isDown);
      },
    ),
    fn(
      "areKeysPressed(keys: keys): boolean",
      "Whether a key and its modifiers are all down.",
      areKeysPressed,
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
      (_, code, modifiers = 0) =>
        keyName(code) && printStroke(strokeOf(code, modifiersOf(modifiers))),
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
