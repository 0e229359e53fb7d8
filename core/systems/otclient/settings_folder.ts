/** Reads the settings folder of a user of OTClient, of any of its families. */
import type { OtmlNode } from "../../base/otml/node.ts";
import { FileError } from "../../base/problems/errors.ts";
import { findIgnoringCase } from "../../base/storage/folder.ts";
import { readable } from "../../base/text/bytes.ts";
import type { ClientFiles, ImportedProfile } from "./client_files.ts";
import { isHotkeyList, readHotkeyList } from "./hotkey_list.ts";
import { PRESET_SETTINGS, readPresets } from "./presets.ts";

/** OTClientV8 keeps each of its five sets of hotkeys in a file. */
export const HOTKEY_SET = /^hotkeys_(\d+)\.otml$/i;

export interface ClientSettings {
  readonly profiles: readonly ImportedProfile[];
  readonly current: ImportedProfile | undefined;
  /** What modules have stored in `g_settings`. */
  readonly settings: readonly OtmlNode[];
}

/** Throws a `FileError` if a file is broken, so that nothing is imported in part. */
export function readClientSettings(files: ClientFiles): ClientSettings {
  const { folder } = files;
  const config = files.read("config.otml");
  const presets = readPresets(files, config);
  const setFiles = folder.list("").filter((file) => HOTKEY_SET.test(file));
  if (presets.profiles.length + setFiles.length === 0 && !findIgnoringCase(folder, "config.otml")) {
    throw new FileError(
      { file: folder.describe("") },
      "it has no config.otml, no hotkeys_1.otml and no controls folder",
    );
  }
  const sets = setFiles.flatMap((file) => readHotkeySet(files, file) ?? []);
  return {
    profiles: [...presets.profiles, ...sets, ...readCharacters(files, config.get("game_hotkeys"))],
    current: presets.current ?? chosenSet(config, sets),
    settings: config.children.filter(({ tag }) => !PRESET_SETTINGS.includes(tag)),
  };
}

function setName(number: string): string {
  return `Hotkeys ${number}`;
}

/** Undefined for a set that was never used: the client makes all five files. */
export function readHotkeySet(files: ClientFiles, file: string): ImportedProfile | undefined {
  const document = files.read(file);
  files.warnOfStrays(document, ["hotkeys"]);
  const list = document.get("hotkeys");
  return list && readHotkeyList(files, list, setName(HOTKEY_SET.exec(file)![1]));
}

/** `config.otml` has each character's choice. The set that most have chosen is the current one. */
function chosenSet(config: OtmlNode, sets: ImportedProfile[]): ImportedProfile | undefined {
  const choices = config.get("hotkeys")?.children.map(({ text }) => setName(text)) ?? [];
  const votes = ({ name }: ImportedProfile) => choices.filter((choice) => choice === name).length;
  return sets.toSorted((a, b) => votes(b) - votes(a))[0];
}

/**
 * The other families keep a list in `config.otml` for each server and character. A profile has the
 * character's name, which is what switching at login goes by.
 */
function readCharacters(files: ClientFiles, node: OtmlNode | undefined): ImportedProfile[] {
  if (!node) return [];
  if (!isHotkeyList(node)) return node.children.flatMap((child) => readCharacters(files, child));
  const name = node.tag === "game_hotkeys" || node.tag === "" ? "Hotkeys" : readable(node.tag);
  const profile = readHotkeyList(files, node, name);
  return profile ? [profile] : [];
}
