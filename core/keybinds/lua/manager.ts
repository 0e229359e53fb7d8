/** The Lua face of `KeybindManager`, its profiles and its categories. */
import type { SavedDocument } from "../../base/storage/saved_document.ts";
import { textOf } from "../../base/text/bytes.ts";
import { Config } from "../../loader/configs.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { LuaTable } from "../../lua/table.ts";
import { LuaUserdata, type LuaValue } from "../../lua/values.ts";
import type { KeyDisplay } from "../associations.ts";
import { KeybindCategory } from "../public/category.ts";
import type { Keybind } from "../public/keybind.ts";
import type { KeybindManager } from "../public/manager.ts";
import { KeybindProfile } from "../public/profile.ts";
import { fn, type KeybindsContext, membersOf } from "./context.ts";

/** The name in a string, or of the profile or category that is given in its place. */
function nameOf(context: KeybindsContext, value: LuaValue): string {
  const name = value instanceof LuaUserdata ? context.vm.index(value, "name") : value;
  return context.bridge.convertValue("string", name, 1) as string;
}

/** A keybind object, or what `Keybind.getAction` returns. */
function keybindOf(context: KeybindsContext, value: LuaValue): Keybind<KeyDisplay> {
  if (!(value instanceof LuaTable)) {
    return context.bridge.convertValue("KeybindObject", value, 1) as Keybind<KeyDisplay>;
  }
  const category = textOf(String(value.get("category")));
  const name = textOf(String(value.get("action")));
  context.keys.require(category, name);
  return context.keys.manager.getKeybindByName(name, category)!;
}

/** A copy, so that a module can read the file but change it only through the manager. */
function configOf(context: KeybindsContext, name: string, file: SavedDocument): Config {
  return new Config(name, file.detached(), context.limits.storedBytes, () => {});
}

const manager = membersOf<KeybindManager<KeyDisplay>>();

export const MANAGER: TableDeclaration<KeybindsContext> = {
  name: "KeybindManager",
  isOthostOnly: true,
  doc: "The host's one manager of actions, profiles and chat mode.",
  self: (context: KeybindsContext) => context.keys.manager,
  members: [
    manager.field(
      "categories: KeybindCategory[]",
      "All categories, in order.",
      (_, m) => m.categories,
    ),
    manager.field("profiles: KeybindProfile[]", "All profiles.", (_, m) => m.profiles),
    manager.field(
      "currentProfile: KeybindProfile",
      "The profile in force.",
      (_, m) => m.currentProfile,
    ),
    manager.field("defaultProfile: KeybindProfile", "`Default`.", (_, m) => m.defaultProfile),

    manager.field(
      "config: Config",
      "A copy of `keybinds.otml`.",
      (context) => configOf(context, "/keybinds.otml", context.keybinds.store.settings),
    ),
    manager.field(
      "keyComboMode: ChatMode",
      "The chat mode.",
      (_, m) => m.keyComboMode,
      (_, m, mode) => m.setChatMode(mode),
    ),
    manager.field(
      "autoProfileSwitching: boolean",
      "Whether a login selects the profile named after the character or the vocation.",
      (_, m) => m.autoProfileSwitching,
      (_, m, on) => {
        if (on !== m.autoProfileSwitching) m.toggleAutoProfileSwitching();
      },
    ),
    manager.field(
      "keybindsMuted: boolean",
      "Setting it mutes or unmutes, with the calling module as the holder.",
      (_, m) => m.keybindsMuted,
      (_, m, on) => m.keybindsMuted = on,
    ),
    manager.field(
      "keybindToWidgetAssociations: table",
      "Lists of widgets, by category and name.",
      (_, m) => m.keybindToWidgetAssociations,
    ),
    manager.field(
      "rememberedFocusBindings: table",
      "Widgets, by category and name.",
      (_, m) => m.rememberedFocusBindings,
    ),
    manager.field(
      "sequenceTimeout: number",
      "The longest pause inside a sequence, in milliseconds.",
      (_, m) => m.sequenceTimeout,
      (_, m, ms) => m.sequenceTimeout = ms,
    ),
    manager.method(
      "initialize()",
      "Reads the profiles folder again, and gives `Default` a file.",
      (_, m) => m.initialize(),
    ),
    manager.method(
      "createDefaultProfile()",
      "Gives `Default` a file.",
      (_, m) => m.createDefaultProfile(),
    ),
    manager.method(
      "createProfile(name: string): KeybindProfile?",
      "Copies the current profile.",
      (_, m, name) => m.createProfile(name),
    ),
    manager.method(
      "getProfileByName(name: string): KeybindProfile?",
      "Letter case matters.",
      (_, m, name) => m.getProfileByName(name),
    ),
    manager.method(
      "addProfile(profile: any): boolean",
      "Lists a profile again.",
      (context, m, p) => m.addProfile(nameOf(context, p)),
    ),
    manager.method(
      "registerProfile(profile: any): boolean",
      "The same as `addProfile`.",
      (context, m, p) => m.addProfile(nameOf(context, p)),
    ),
    manager.method(
      "removeProfile(profile: any)",
      "Takes a profile out of the list. Its file stays.",
      (context, m, p) => m.removeProfile(nameOf(context, p)),
    ),
    manager.method(
      "getCategories(): KeybindCategory[]",
      "All categories, in order.",
      (_, m) => m.categories,
    ),
    manager.method(
      "hasCategoryByName(name: string): boolean",
      "Whether there is such a category.",
      (_, m, name) => m.hasCategoryByName(name),
    ),
    manager.method(
      "getCategoryByName(name: string): KeybindCategory?",
      "That category.",
      (_, m, name) => m.getCategoryByName(name),
    ),
    manager.method(
      "addCategory(category: any): KeybindCategory",
      "Adds a category. These are listed first, in the order added.",
      (context, m, c) => m.addCategory(nameOf(context, c)),
    ),
    manager.method(
      "getKeybindByName(name: string, category: string): KeybindObject?",
      "Any action, however it was declared.",
      (_, m, name, category) => m.getKeybindByName(name, category),
    ),
    manager.method("getKeyComboMode(): ChatMode", "The chat mode.", (_, m) => m.keyComboMode),
    manager.method("getChatMode(): ChatMode", "The chat mode.", (_, m) => m.keyComboMode),
    manager.method(
      "toggleChatMode()",
      "Switches chat mode, and saves it.",
      (_, m) => m.toggleChatMode(),
    ),
    manager.method(
      "toggleAutoProfileSwitching()",
      "Flips `autoProfileSwitching`, and saves it.",
      (_, m) => m.toggleAutoProfileSwitching(),
    ),
    manager.method(
      "resetToDefaults()",
      "Puts back every default key of the current profile.",
      (_, m) => m.resetToDefaults(),
    ),
    manager.method(
      "setAssociationBetween(keybind: any, widget: UIWidget)",
      "Keeps the widget's `keyCombo` and `altKeyCombo` children showing the keys.",
      (context, m, keybind, widget) => {
        if (!widget.destroyed) m.setAssociationBetween(keybindOf(context, keybind), widget);
      },
    ),
    manager.method(
      "rememberFocusBindingFor(keybind: any)",
      "Keeps its `bindToWidget` for when it is declared anew.",
      (context, m, k) => m.rememberFocusBindingFor(keybindOf(context, k)),
    ),

    manager.method(
      "mute(holder?: any)",
      "Mutes keybinds until every holder has unmuted. A widget does so when it is destroyed.",
      (_, m, holder) => m.mute(holder),
    ),
    manager.method(
      "unmute(holder?: any)",
      "Takes back one holder's mute.",
      (_, m, holder) => m.unmute(holder),
    ),
    manager.method(
      "isSequenceOngoing(): boolean",
      "Whether a sequence is under way.",
      (_, m) => m.isSequenceOngoing(),
    ),
    manager.method("getKeysSoFar(): string[]", "Its keys so far.", (_, m) => m.getKeysSoFar()),
    manager.method(
      "getNextKeys(): string[]",
      "The keys that can come next.",
      (_, m) => m.getNextKeys(),
    ),
    manager.method("resetSequence()", "Abandons it.", (_, m) => m.resetSequence()),
    manager.method(
      "why(keys: string): table[]",
      "The `action`, `outcome` and `reason` for each action on those keys.",
      (_, m, keys) => m.why(keys),
    ),
  ],
};

export const MANAGER_CLASS: TableDeclaration<KeybindsContext> = {
  name: "_keybindManager",
  isOthostOnly: true,
  doc: "The manager's class.",
  members: [
    fn(
      "create(): any",
      "Gives `KeybindManager`: a host has only one.",
      ({ bridge }) => bridge.tableAt("KeybindManager"),
    ),
  ],
};

export const ALWAYS_LISTED = "Has no effect: the controls editor lists everything by itself.";
const profile = membersOf<KeybindProfile>();

function profileConfig(context: KeybindsContext, { name, fullpath }: KeybindProfile): Config {
  return configOf(context, fullpath, context.keybinds.store.require(name).file);
}

export const PROFILE: TableDeclaration<KeybindsContext> = {
  name: "KeybindProfile",
  doc: "A named set of the user's changes.",
  matches: (value) => value instanceof KeybindProfile,
  members: [
    profile.field("name: string", "Its name.", (_, p) => p.name),
    profile.field("protected: boolean", "Whether it is kept from deletion.", (_, p) => p.protected),
    profile.field("fullpath: string", "Its file.", (_, p) => p.fullpath),
    profile.field("config: Config", "A copy of its file.", profileConfig),
    profile.method("getName(): string", "Its name.", (_, p) => p.name),
    profile.method("getFullPath(): string", "Its file.", (_, p) => p.fullpath),
    profile.method("getConfig(): Config", "A copy of its file.", profileConfig),
    profile.method("activate()", "Makes it the current profile.", (_, p) => p.activate()),
    profile.method("selectAsOption()", "The same as `activate`.", (_, p) => p.activate()),
    profile.method("injectAsOption()", ALWAYS_LISTED, () => {}),
    profile.method(
      "protect(): boolean",
      "Keeps it from being deleted or renamed.",
      (_, p) => p.protect(),
    ),
    profile.method(
      "delete(): boolean",
      "Deletes it and its file. False if it is protected.",
      (_, p) => p.delete(),
    ),
  ],
};

const category = membersOf<KeybindCategory<KeyDisplay>>();

export const CATEGORY: TableDeclaration<KeybindsContext> = {
  name: "KeybindCategory",
  doc: "The keybinds that share a category.",
  matches: (value) => value instanceof KeybindCategory,
  members: [
    category.field("name: string", "Its name.", (_, c) => c.name),
    category.field("keybinds: KeybindObject[]", "Its keybinds, in order.", (_, c) => c.keybinds),
    fn(
      "create(self: table, name: string): KeybindCategory",
      "Adds a category.",
      ({ keys }, _, name) => keys.manager.addCategory(name),
    ),
    category.method(
      "getKeybinds(): KeybindObject[]",
      "Its keybinds, in order.",
      (_, c) => c.keybinds,
    ),
    category.method(
      "getKeybindByName(name: string): KeybindObject?",
      "One of them.",
      (_, c, name) => c.getKeybindByName(name),
    ),
    category.method(
      "addKeybind(keybind: KeybindObject): boolean",
      "Whether the keybind is in it: each joins its category when it is made.",
      (_, c, k) => c.keybinds.includes(k),
    ),
    category.method(
      "removeKeybindByName(name: string)",
      "Removes one.",
      (_, c, name) => c.removeKeybindByName(name),
    ),
    category.method("remove()", "Removes it with all of its keybinds.", (_, c) => c.remove()),
    category.method("injectAsOption()", ALWAYS_LISTED, () => {}),
  ],
};
