/** Reads an OTClient user's settings folder: `config.otml`, and the presets under `controls/`. */
import { OtmlNode } from "../../base/otml/node.ts";
import { parseOtml } from "../../base/otml/parse.ts";
import { itemsOf } from "../../base/otml/values.ts";
import { FileError } from "../../base/problems/errors.ts";
import type { Log } from "../../base/problems/log.ts";
import type { Folder } from "../../base/storage/folder.ts";
import { readText } from "../../base/storage/text_file.ts";
import { CHAT_MODES, CHAT_ON, type Slot, SLOTS } from "../../keybinds/action.ts";
import {
  KeyError,
  parseSequence,
  printSequence,
  type Sequence,
} from "../../keybinds/keys/sequence.ts";
import { hotkeyNode } from "../../keybinds/profiles/hotkeys.ts";
import { modeTag, setAt } from "../../keybinds/profiles/profile.ts";

const PRESET_SETTINGS = ["controls-presets", "controls-preset-current"];

export interface ClientSettings {
  readonly presets: readonly { readonly name: string; readonly content: OtmlNode }[];
  readonly current: string | undefined;
  /** What modules have stored in `g_settings`. */
  readonly settings: readonly OtmlNode[];
}

/** Throws a `FileError` if a file is broken, so that nothing is imported in part. */
export function readClientSettings(folder: Folder, log: Log): ClientSettings {
  const read = (path: string) => {
    // The client writes the keys " ~ and | bare, and then cannot read them back.
    const text = (readText(folder, path) ?? "").replace(
      /^( *(?:primary|secondary):) ([~|]?)(?=\r?$)/gm,
      (_, head, key) => `${head} ${{ "~": "Tilde", "|": "Pipe" }[key as string] ?? "DoubleQuote"}`,
    );
    return parseOtml(text, folder.describe(path));
  };
  const config = read("config.otml");
  const files = ["keybinds", "hotkeys"].flatMap((kind) => folder.list(`controls/${kind}`));
  const names = new Set([
    ...itemsOf(config.get("controls-presets")).map(({ text }) => text),
    ...files.filter((file) => file.endsWith(".otml")).map((file) => file.slice(0, -".otml".length)),
  ]);
  if (names.size === 0 && !folder.kind("config.otml")) {
    throw new FileError(
      { file: folder.describe("") },
      "it has no config.otml and no controls folder",
    );
  }
  const keysIn = (node: OtmlNode | undefined, slot: Slot): Sequence => {
    try {
      return parseSequence(node?.get(slot)?.text ?? "");
    } catch (error) {
      if (!(error instanceof KeyError)) throw error;
      log.warn({ ...error.problem, place: node!.get(slot), advice: "It is imported as no key" });
      return [];
    }
  };
  const presets = [...names].map((name) => {
    const content = new OtmlNode();
    for (const action of read(`controls/keybinds/${name}.otml`).children) {
      for (const mode of CHAT_MODES) {
        for (const slot of SLOTS) {
          const keys = printSequence(keysIn(action.get(String(mode)), slot));
          setAt(content, ["imported", action.tag, modeTag(mode), slot], keys);
        }
      }
    }
    for (const group of read(`controls/hotkeys/${name}.otml`).children) {
      // After removing a hotkey, the client writes the rest without the level for the chat mode.
      const isStray = group.get("action") !== undefined;
      const mode = CHAT_MODES.find((mode) => !isStray && group.tag === String(mode)) ?? CHAT_ON;
      const hotkeys = isStray
        ? [group]
        : group.children.sort((a, b) => Number(a.tag) - Number(b.tag));
      for (const hotkey of hotkeys) {
        content.section("hotkeys").section(modeTag(mode)).add(hotkeyNode({
          action: Number(hotkey.get("action")?.text),
          data: withQuotedParameter(hotkey.get("data") ?? new OtmlNode()),
          primary: keysIn(hotkey, "primary"),
          secondary: keysIn(hotkey, "secondary"),
        }));
      }
    }
    return { name, content };
  });
  const settings = config.children.filter(({ tag }) => !PRESET_SETTINGS.includes(tag));
  return { presets, current: config.get("controls-preset-current")?.text, settings };
}

/** A spell's parameter loses its quotes in the client's file, and gets them back on loading. */
function withQuotedParameter(data: OtmlNode): OtmlNode {
  const parameter = data.get("parameter");
  if (parameter) data.set(OtmlNode.entry("parameter", `"${parameter.text}"`));
  return data;
}
