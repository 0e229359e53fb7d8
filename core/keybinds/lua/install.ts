import type { Loader } from "../../loader/loader.ts";
import { shortText } from "../../lua/bridge/arguments.ts";
import { ArgumentError } from "../../lua/errors.ts";
import { integerAt } from "../../lua/library/arguments.ts";
import { CHAT_OFF, CHAT_ON } from "../action.ts";
import { parseKey } from "../keys/sequence.ts";
import { parseCombo } from "../public/keybind.ts";
import { KEY_CONSTANTS } from "./constants.ts";
import type { KeybindsContext } from "./context.ts";
import { WINDOW_KEYS } from "./key_state.ts";
import { KEYBIND } from "./keybind.ts";
import { KEYBIND_CREATE, KEYBIND_OBJECT } from "./keybind_objects.ts";
import { KEY_GLOBALS, KEYBOARD } from "./keyboard.ts";
import { CATEGORY, MANAGER, PROFILE } from "./manager.ts";
import { connectHotkeys, PRESETS } from "./presets.ts";

function defineKeyTypes({ bridge, keys }: KeybindsContext): void {
  bridge.defineType("keys", (args, index) => {
    const text = shortText(args, index);
    const sequence = parseCombo(text);
    keys.onKeysRead?.(text);
    return sequence;
  });
  bridge.defineType(
    "key",
    (args, index) =>
      typeof args[index] === "number" ? integerAt(args, index) : parseKey(shortText(args, index)),
  );
  bridge.defineType("ChatMode", (args, index) => {
    const mode = integerAt(args, index);
    if (mode === CHAT_ON || mode === CHAT_OFF) return mode;
    throw new ArgumentError(index, `CHAT_MODE.ON or CHAT_MODE.OFF expected, got ${mode}`);
  });
}

function signalChanges({ keybinds, signals, bridge }: KeybindsContext): void {
  const table = bridge.tableAt("Keybind");
  let known = { chatMode: keybinds.chatMode, profile: keybinds.profile };
  keybinds.listeners.add(() => {
    const { chatMode, profile } = keybinds;
    const before = known;
    known = { chatMode, profile };
    if (before.chatMode !== chatMode) signals.emit(table, "onChatModeChange", [chatMode]);
    if (before.profile !== profile) signals.emit(table, "onPresetChange", [profile.name]);
  });
}

export function installKeybinds(context: KeybindsContext, loader: Loader): void {
  const { bridge, keybinds } = context;
  defineKeyTypes(context);
  bridge.install(context, KEYBIND, PRESETS, KEYBIND_CREATE, KEYBOARD, KEY_GLOBALS, WINDOW_KEYS);
  bridge.install(context, MANAGER, KEYBIND_OBJECT, CATEGORY, PROFILE, KEY_CONSTANTS);
  connectHotkeys(context);
  signalChanges(context);
  loader.beforeUnload.push((owner) => keybinds.keyboard.releaseFor(owner));
  loader.afterUnload.push((owner) => keybinds.forgetOwner(owner));
}
