/** The presets of the `Keybind` system: a file in `controls/keybinds/` and one in `controls/hotkeys/`. */
import { COMMON_CODE_PAGES, inCodePage } from "../../base/encoding/encoding.ts";
import { OtmlNode } from "../../base/otml/node.ts";
import { itemsOf } from "../../base/otml/values.ts";
import { findIgnoringCase } from "../../base/storage/folder.ts";
import { readable } from "../../base/text/bytes.ts";
import { CHAT_MODES, CHAT_ON, type Slot, SLOTS } from "../../keybinds/action.ts";
import { printSequence, type Sequence } from "../../keybinds/keys/sequence.ts";
import { setAt } from "../../keybinds/profiles/entries.ts";
import { hotkeyNode } from "../../keybinds/profiles/hotkeys.ts";
import { modeTag } from "../../keybinds/profiles/profile.ts";
import type { ClientFiles, ImportedProfile } from "./client_files.ts";

export const PRESET_SETTINGS = ["controls-presets", "controls-preset-current"];

const EXTENSION = /\.otml$/i;
const HOTKEY_FIELDS = ["action", "data", "hotkeyId", ...SLOTS];

export function readPresets(
  files: ClientFiles,
  config: OtmlNode,
): { profiles: ImportedProfile[]; current: ImportedProfile | undefined } {
  const onDisk = ["keybinds", "hotkeys"]
    .flatMap((kind) => findIgnoringCase(files.folder, `controls/${kind}`) ?? [])
    .flatMap((directory) => files.folder.list(directory))
    .filter((file) => EXTENSION.test(file))
    .map((file) => file.replace(EXTENSION, "").normalize());
  const listed = itemsOf(config.get("controls-presets")).map(({ text }) => nameOf(text, onDisk));
  const profiles = [...new Set([...listed, ...onDisk])].map((name) => {
    const content = new OtmlNode();
    addKeybinds(files, files.read(`controls/keybinds/${name}.otml`), content);
    addHotkeys(files, files.read(`controls/hotkeys/${name}.otml`), content);
    return { name, content };
  });
  const current = nameOf(config.get("controls-preset-current")?.text ?? "", onDisk);
  return { profiles, current: profiles.find(({ name }) => name === current) };
}

/** `config.otml` has a name in the user's code page, and the disk has it in Unicode, in any case. */
function nameOf(written: string, onDisk: readonly string[]): string {
  const name = readable(written).normalize();
  if (onDisk.includes(name)) return name;
  const readings = [name, ...COMMON_CODE_PAGES.map((codePage) => inCodePage(written, codePage))]
    .map((reading) => reading.toLowerCase());
  return onDisk.find((file) => readings.includes(file.toLowerCase())) ?? name;
}

function keysIn(files: ClientFiles, node: OtmlNode | undefined, slot: Slot): Sequence {
  const keys = node?.get(slot);
  return (keys && files.keysAt(keys, keys.text, "It is imported as no key")) ?? [];
}

function addKeybinds(files: ClientFiles, document: OtmlNode, content: OtmlNode): void {
  for (const action of document.children) {
    files.warnOfStrays(action, CHAT_MODES.map(String));
    for (const mode of CHAT_MODES) {
      const slots = action.get(String(mode));
      if (slots) files.warnOfStrays(slots, SLOTS);
      for (const slot of SLOTS) {
        const keys = printSequence(keysIn(files, slots, slot));
        setAt(content, ["imported", action.tag, modeTag(mode), slot], keys);
      }
    }
  }
}

function addHotkeys(files: ClientFiles, document: OtmlNode, content: OtmlNode): void {
  for (const group of document.children) {
    // After removing a hotkey, the client writes the rest without the level for the chat mode.
    const isStray = group.get("action") !== undefined;
    const mode = CHAT_MODES.find((mode) => !isStray && group.tag === String(mode)) ?? CHAT_ON;
    const hotkeys = isStray
      ? [group]
      : group.children.sort((a, b) => Number(a.tag) - Number(b.tag));
    for (const hotkey of hotkeys) {
      files.warnOfStrays(hotkey, HOTKEY_FIELDS);
      content.section("hotkeys").section(modeTag(mode)).add(hotkeyNode({
        action: Number(hotkey.get("action")?.text),
        data: withQuotedParameter(hotkey.get("data") ?? new OtmlNode()),
        primary: keysIn(files, hotkey, "primary"),
        secondary: keysIn(files, hotkey, "secondary"),
      }));
    }
  }
}

/** A spell's parameter loses its quotes in the client's file, and gets them back on loading. */
function withQuotedParameter(data: OtmlNode): OtmlNode {
  const parameter = data.get("parameter");
  if (parameter) data.set(OtmlNode.entry("parameter", `"${parameter.text}"`));
  return data;
}
