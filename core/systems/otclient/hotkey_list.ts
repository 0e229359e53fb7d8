/** The list of the client's Hotkeys window: under each key, a text or an item to use. */
import { OtmlNode } from "../../base/otml/node.ts";
import { readable } from "../../base/text/bytes.ts";
import { CHAT_MODES, CHAT_OFF } from "../../keybinds/action.ts";
import { type Hotkey, HOTKEY_ACTIONS, hotkeyNode } from "../../keybinds/profiles/hotkeys.ts";
import { modeTag } from "../../keybinds/profiles/profile.ts";
import type { ClientFiles, ImportedProfile } from "./client_files.ts";

const { USE, USE_YOURSELF, USE_TARGET, USE_CROSSHAIR, TEXT, TEXT_AUTO } = HOTKEY_ACTIONS;
const BY_USE_TYPE = [USE, USE_YOURSELF, USE_TARGET, USE_CROSSHAIR];
const FIELDS = ["autoSend", "itemId", "subType", "useType", "value", "action"];

type Deed = Pick<Hotkey, "action" | "data">;

/** Whether a node holds hotkeys, and not the servers or characters that hold them. */
export function isHotkeyList(node: OtmlNode): boolean {
  return node.children.some((entry) =>
    entry.children.some((field) => FIELDS.includes(field.tag) && !field.hasChildren)
  );
}

/** Undefined if no key in it does anything. */
export function readHotkeyList(
  files: ClientFiles,
  list: OtmlNode,
  name: string,
): ImportedProfile | undefined {
  const content = new OtmlNode();
  const used = list.children.filter((entry) => !isEmpty(entry));
  const imported = used.filter((entry) => addHotkey(files, entry, content)).length;
  if (imported === 0) return undefined;
  const counts = [
    [imported, imported === 1 ? "hotkey" : "hotkeys"],
    [used.length - imported, "left out"],
    [list.children.length - used.length, "empty"],
  ];
  const summary = counts.filter(([count]) => count).map((count) => count.join(" ")).join(", ");
  return { name, content, summary };
}

/** The window starts with sixteen keys that do nothing, and saves them. */
function isEmpty(entry: OtmlNode): boolean {
  const hasOwnFields = entry.children.some(({ tag }) => !FIELDS.includes(tag));
  return !hasOwnFields && !entry.get("itemId") && !clientActionOf(entry) && textIn(entry) === "";
}

function addHotkey(files: ClientFiles, entry: OtmlNode, content: OtmlNode): boolean {
  const combo = comboOf(entry);
  files.warnOfStrays(entry, FIELDS);
  const primary = files.keysAt(entry, combo, "This hotkey is left out");
  const deed = primary && deedOf(files, entry, combo);
  if (!primary || !deed) return false;
  // While the chat is on, the client leaves a bare character to it.
  for (const mode of combo.length === 1 ? [CHAT_OFF] as const : CHAT_MODES) {
    const node = hotkeyNode({ ...deed, primary, secondary: [] });
    content.section("hotkeys").section(modeTag(mode)).add(node);
  }
  return true;
}

/** The client writes a key as a bare tag, so `-:` reads as a list item and `Ctrl+::` as a value. */
function comboOf({ tag, value }: OtmlNode): string {
  if (value !== ":") return readable(tag);
  return tag === "" ? "-" : `${tag}:`;
}

function clientActionOf(entry: OtmlNode): string | undefined {
  const action = entry.get("action")?.text;
  return action && action !== "none" ? action : undefined;
}

/** A text in square brackets was read as a list. */
function textIn(entry: OtmlNode): string {
  const value = entry.get("value");
  if (!value?.hasChildren) return value?.text ?? "";
  return `[${value.children.map((item) => item.value).join(", ")}]`;
}

function deedOf(files: ClientFiles, entry: OtmlNode, combo: string): Deed | undefined {
  const clientAction = clientActionOf(entry);
  if (clientAction) {
    files.warn(entry, `${combo} is left out: "${clientAction}" is an action of that client alone`);
    return undefined;
  }
  const data = new OtmlNode();
  if (!entry.get("itemId")) {
    if (textIn(entry) === "") return undefined;
    data.add(OtmlNode.entry("text", textIn(entry)));
    const sendsAtOnce = /^(?:true|1)$/i.test(entry.get("autoSend")?.text ?? "");
    return { action: sendsAtOnce ? TEXT_AUTO : TEXT, data };
  }
  for (const tag of ["itemId", "subType"]) {
    const field = entry.get(tag);
    if (field) data.add(OtmlNode.entry(tag, field.text));
  }
  const useType = entry.get("useType")?.text ?? "0";
  const action = BY_USE_TYPE[Number(useType)];
  if (action === undefined) {
    files.warn(entry, `${combo} gets the crosshair, since no hotkey here has useType ${useType}`);
  }
  return { action: action ?? USE_CROSSHAIR, data };
}
