/** The half of OTClient's `Keybind` table that manages presets and user hotkeys. */
import { OtmlNode } from "../../base/otml/node.ts";
import { writeOtml } from "../../base/otml/write.ts";
import { bytesOf } from "../../base/text/bytes.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { tableOf } from "../../lua/bridge/nodes.ts";
import { LuaTable } from "../../lua/table.ts";
import { CHAT_MODES, type ChatMode, printPair } from "../action.ts";
import { type Hotkey, HOTKEY_ACTIONS } from "../profiles/hotkeys.ts";
import { ProfileError, type ProfileStore } from "../profiles/store.ts";
import { fn, type KeybindsContext, membersOf } from "./context.ts";

const MAX_HOTKEYS = 1000;
const MAX_DATA_LENGTH = 4096;

/** The fields of its data that a hotkey of each kind says aloud. */
const SPOKEN_FIELDS = new Map<number, string[]>([
  [HOTKEY_ACTIONS.SPELL, ["words", "parameter"]],
  [HOTKEY_ACTIONS.TEXT_AUTO, ["text"]],
]);

/** Returns whether the change was made. If it was not, a warning says why. */
function attempt(context: KeybindsContext, change: (store: ProfileStore) => void): boolean {
  try {
    change(context.keybinds.store);
    return true;
  } catch (error) {
    if (!(error instanceof ProfileError)) throw error;
    context.log.once("warning", error.problem);
    return false;
  } finally {
    context.keybinds.changed();
  }
}

function describe({ action, data, ...keys }: Hotkey, index: number) {
  return { hotkeyId: index + 1, action, data: tableOf(data, true), ...printPair(keys) };
}

/** By name. Not a plain object, whose keys would turn a name such as "1" into a number. */
function byProfile(
  context: KeybindsContext,
  valueOf: (name: string, index: number) => unknown,
): LuaTable {
  const table = new LuaTable();
  context.keybinds.store.all.forEach(({ name }, i) =>
    table.set(bytesOf(name), context.bridge.toLua(valueOf(name, i)))
  );
  return table;
}

/** A hotkey is a signal. Unless a handler takes it, its words go to `g_game.talk`. */
function fireHotkey(
  { keybinds, signals, bridge }: KeybindsContext,
  id: number,
  mode: ChatMode,
): void {
  const hotkey = keybinds.hotkeys.list(mode)[id - 1];
  if (!hotkey) return;
  const { action, data } = hotkey;
  if (signals.emit(bridge.tableAt("Keybind"), "onHotkey", [action, tableOf(data, true), id])) {
    return;
  }
  const fields = SPOKEN_FIELDS.get(action) ?? [];
  const words = fields.flatMap((name) => data.get(name)?.text ?? []).join(" ");
  if (words !== "") signals.emit(bridge.tableAt("g_game"), "talk", [words]);
}

/** Through the Lua field, so that a module may replace it. */
export function connectHotkeys(context: KeybindsContext): void {
  context.keybinds.hotkeys.onFire = (id, mode) =>
    context.callers.invoke(context.bridge.tableAt("Keybind").get("hotkeyCallback"), [id, mode]);
}

const { field } = membersOf<undefined>();

export const PRESETS: TableDeclaration<KeybindsContext> = {
  name: "Keybind",
  doc:
    "Presets, which are profiles, and the user's hotkeys. Hotkey ids count from 1 in each chat mode.",
  members: [
    field(
      "currentPreset: string",
      "The name of the current profile.",
      ({ keybinds }) => keybinds.profile.name,
    ),
    field(
      "presets: string[]",
      "The names of all profiles.",
      ({ keybinds }) => keybinds.store.all.map(({ name }) => name),
    ),
    field(
      "presetToIndex: table<string,integer>",
      "Each name's place in `presets`.",
      (context) => byProfile(context, (_, i) => i + 1),
    ),
    fn(
      "newPreset(name: string): boolean",
      "Makes an empty profile.",
      (context, name) =>
        !context.keybinds.store.find(name) &&
        attempt(context, (store) => store.create(name)),
    ),
    fn(
      "copyPreset(from: string, to: string): boolean",
      "Copies a profile.",
      (context, from, to) => attempt(context, (store) => store.copy(store.require(from), to)),
    ),
    fn(
      "renamePreset(from: string, to: string): boolean",
      "Renames a profile.",
      (context, from, to) => attempt(context, (store) => store.rename(store.require(from), to)),
    ),
    fn(
      "removePreset(name: string): boolean",
      "Deletes a profile. `Default` takes over if it was current.",
      (context, name) => attempt(context, (store) => store.delete(store.require(name))),
    ),
    fn(
      "selectPreset(name: string): boolean",
      "Switches profile. False if it is unknown or current already.",
      ({ keybinds }, name) => {
        const profile = keybinds.store.find(name);
        return profile !== undefined && keybinds.selectProfile(profile);
      },
    ),
    field("hotkeys: table", "The hotkeys, by chat mode and then by profile.", (context) => {
      const { hotkeys, store } = context.keybinds;
      return CHAT_MODES.map((mode) =>
        byProfile(context, (name) => hotkeys.list(mode, store.find(name)).map(describe))
      );
    }),
    fn(
      "newHotkey(action: integer, data?: Node, primary?: keys, secondary?: keys, chatMode?: ChatMode)",
      "Adds a hotkey for one of `HOTKEY_ACTION` to the current profile.",
      (
        { keybinds: { hotkeys, chatMode } },
        action,
        data = new OtmlNode(),
        primary = [],
        secondary = [],
        mode = chatMode,
      ) => {
        if (hotkeys.list(mode).length >= MAX_HOTKEYS) {
          throw new Error(`the limit is ${MAX_HOTKEYS} hotkeys`);
        }
        hotkeys.add(mode, { action, data: checkedData(data), primary, secondary });
      },
    ),
    fn(
      "editHotkey(id: integer, action: integer, data?: Node, chatMode?: ChatMode)",
      "Changes what a hotkey does.",
      ({ keybinds }, id, action, data = new OtmlNode(), mode = keybinds.chatMode) =>
        keybinds.hotkeys.change(mode, id, { action, data: checkedData(data) }),
    ),
    fn(
      "editHotkeyKeys(id: integer, primary?: keys, secondary?: keys, chatMode?: ChatMode)",
      "Changes its keys.",
      ({ keybinds }, id, primary = [], secondary = [], mode = keybinds.chatMode) =>
        keybinds.hotkeys.change(mode, id, { primary, secondary }),
    ),
    fn(
      "removeHotkey(id: integer, chatMode?: ChatMode)",
      "Removes it. The later ones move up.",
      ({ keybinds }, id, mode = keybinds.chatMode) => keybinds.hotkeys.remove(mode, id),
    ),
    fn(
      "removeAllHotkeys(chatMode?: ChatMode)",
      "Removes those of one chat mode.",
      ({ keybinds }, mode = keybinds.chatMode) => keybinds.hotkeys.remove(mode),
    ),
    fn(
      "getHotkeyKeys(id: integer, preset?: string, chatMode?: ChatMode): table",
      "Its `primary` and `secondary` keys.",
      ({ keybinds }, id, preset, mode = keybinds.chatMode) => {
        const profile = preset === undefined ? keybinds.profile : keybinds.store.find(preset);
        const hotkey = profile && keybinds.hotkeys.list(mode, profile)[id - 1];
        return hotkey ? describe(hotkey, id - 1) : { primary: "", secondary: "" };
      },
    ),
    fn(
      "hotkeyCallback(id: integer, chatMode?: ChatMode)",
      "What a hotkey's key calls. It fires `Keybind.onHotkey(action, data, id)`, then `g_game.talk` for words.",
      (context, id, mode = context.keybinds.chatMode) => fireHotkey(context, id, mode),
    ),
    fn(
      "bindHotkey(id?: integer, chatMode?: ChatMode)",
      "Lets a hotkey fire again.",
      ({ keybinds }, id = 0, mode = keybinds.chatMode) =>
        keybinds.hotkeys.setActive(mode, id, true),
    ),
    fn(
      "unbindHotkey(id?: integer, chatMode?: ChatMode)",
      "Keeps a hotkey from firing until the hotkeys next change.",
      ({ keybinds }, id = 0, mode = keybinds.chatMode) =>
        keybinds.hotkeys.setActive(mode, id, false),
    ),
  ],
};

function checkedData(data: OtmlNode): OtmlNode {
  if (writeOtml(data).length > MAX_DATA_LENGTH) {
    throw new Error("a hotkey's data must be under 4 kB");
  }
  return data;
}
