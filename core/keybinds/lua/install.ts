import type { FileSystem } from "../../loader/file_system.ts";
import type { Loader } from "../../loader/loader.ts";
import { shortText } from "../../lua/bridge/arguments.ts";
import { ArgumentError } from "../../lua/errors.ts";
import { integerAt } from "../../lua/library/arguments.ts";
import { CHAT_OFF, CHAT_ON } from "../action.ts";
import { parseCombo } from "../keys/combo.ts";
import { parseKey } from "../keys/sequence.ts";
import { KEY_CONSTANTS } from "./constants.ts";
import type { KeybindsContext } from "./context.ts";
import { FunctionNames } from "./function_names.ts";
import { WINDOW_KEYS } from "./key_state.ts";
import { KEYBIND } from "./keybind.ts";
import { KEYBIND_CREATE, KEYBIND_OBJECT } from "./keybind_objects.ts";
import { KEY_GLOBALS, KEYBOARD } from "./keyboard.ts";
import { CATEGORY, MANAGER, MANAGER_CLASS, PROFILE } from "./manager.ts";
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

function signalChanges({ keybinds, keys, signals, bridge }: KeybindsContext): void {
  const table = bridge.tableAt("Keybind");

  keybinds.listeners.add(() => {
    const { chatMode, profile } = keybinds;
    const before = keys.signalled;
    keys.signalled = { chatMode, profile };
    if (before.chatMode !== chatMode) signals.emit(table, "onChatModeChange", [chatMode]);
    if (before.profile !== profile) signals.emit(table, "onPresetChange", [profile.name]);
  });
}

export function installKeybinds(
  context: KeybindsContext & { readonly sources: FileSystem },
  loader: Loader,
): void {
  const { vm, bridge, keybinds, keys, sources } = context;
  keys.functionNames = new FunctionNames(vm, sources);
  defineKeyTypes(context);
  bridge.install(context, KEYBIND, PRESETS, KEYBIND_CREATE, KEYBOARD, KEY_GLOBALS, WINDOW_KEYS);
  bridge.install(context, MANAGER, MANAGER_CLASS, KEYBIND_OBJECT, CATEGORY, PROFILE, KEY_CONSTANTS);
  connectHotkeys(context);
  signalChanges(context);
  loader.beforeUnload.push((owner) => {
    keybinds.keyboard.releaseFor(owner);
    keybinds.outside.releaseFor(owner);
  });
  loader.afterUnload.push((owner) => keybinds.forgetOwner(owner));
}
