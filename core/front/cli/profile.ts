import { basename, dirname } from "node:path";
import { CommandError, FileError } from "../../base/problems/errors.ts";
import { saveText } from "../../base/storage/disk_entry.ts";
import { DiskFolder } from "../../base/storage/disk_folder.ts";
import { typedPath } from "../../base/typed_path.ts";
import { HostCore } from "../../host/host_core.ts";
import type { Parts } from "../../host/parts.ts";
import { runProfile } from "../../keybinds/commands/profile.ts";
import { markSharedKeys } from "../../keybinds/profiles/shared_keys.ts";
import { exportProfile, importProfile } from "../../keybinds/profiles/yaml_exchange.ts";
import { ClientFiles, type ImportedProfile } from "../../systems/otclient/client_files.ts";
import {
  HOTKEY_SET,
  readClientSettings,
  readHotkeySet,
} from "../../systems/otclient/settings_folder.ts";
import { printLine } from "../terminal/output.ts";
import { type Call, hostOptionsOf } from "./options.ts";

/** Profiles hold names and keys alone, so no module needs to load. */
export function profile(call: Call): boolean {
  const { parts } = new HostCore({
    ...hostOptionsOf(call),
    modules: [],
    client: undefined,
    clock: "virtual",
  });
  const lines = answer(parts, call);
  parts.configs.saveSettings();
  if (parts.keybinds.save()) lines.forEach(printLine);
  return parts.log.errorCount === 0;
}

function answer(parts: Parts, { words, json }: Call): string[] {
  const [verb, ...args] = words;
  if (verb === "export") return exportTo(parts, ...args);
  if (verb === "import") return importFrom(parts, ...args);
  return runProfile(parts.keybinds, words, json);
}

function exportTo({ keybinds }: Parts, name = keybinds.profile.name, file = "-"): string[] {
  const profile = keybinds.store.require(name);
  if (profile.file.problem) return [];
  const text = exportProfile(profile);
  if (file === "-") return [text.trimEnd()];
  saveText(typedPath(file), text);
  return [`Exported ${name} to ${file}`];
}

function importFrom(parts: Parts, given?: string, name?: string): string[] {
  if (given === undefined) throw new CommandError("Write: profile import PATH [NAME]");
  const { keybinds, encoding, log } = parts;
  const path = typedPath(given);
  const parent = new DiskFolder(dirname(path));
  const file = basename(path);
  if (parent.kind(file) === "directory") {
    if (name !== undefined) log.warn(`"${name}" is not used: a folder's profiles keep their names`);
    return importClientFolder(parts, new ClientFiles(new DiskFolder(path), encoding, log));
  }
  const content = parent.read(file);
  if (!content) throw new CommandError(`There is no file or folder ${given}`);
  if (HOTKEY_SET.test(file)) {
    const set = readHotkeySet(new ClientFiles(parent, encoding, log), file);
    if (!set) throw new FileError({ file: given }, "it has no hotkey to import");
    return [addProfile(parts, { ...set, name: name ?? set.name }, false)];
  }
  if (/\.otml$/i.test(file)) {
    throw new FileError({ file: given }, "name the client's whole settings folder, not one file");
  }
  const text = encoding.decode(content, given);
  return [`Imported ${importProfile(keybinds.store, text, given, { name, log }).name}`];
}

function addProfile(
  { keybinds, log }: Parts,
  imported: ImportedProfile,
  isCurrent: boolean,
): string {
  const { name, content, summary } = imported;
  const profile = keybinds.store.create(keybinds.store.freeName(name), content);
  for (const line of markSharedKeys(profile)) log.warn(`${profile.name}: ${line}`);
  if (isCurrent) keybinds.selectProfile(profile);
  const title = summary ? `${profile.name} (${summary})` : profile.name;
  return `Imported ${title}${isCurrent ? ", which is now current" : ""}`;
}

/** Nothing that is here already is replaced. */
function importClientFolder(parts: Parts, files: ClientFiles): string[] {
  const { configs } = parts;
  const { profiles, current, settings } = readClientSettings(files);
  const lines = profiles.map((profile) => addProfile(parts, profile, profile === current));
  const kept = settings.map(({ name }) => name).filter((name) => configs.settings.get(name));
  const fresh = settings.filter(({ name }) => !kept.includes(name));
  for (const node of fresh) configs.settings.set(node.name, node);
  lines.push(`Imported ${fresh.length} ${fresh.length === 1 ? "setting" : "settings"}`);
  if (kept.length > 0) lines.push(`Left out, since they are set here already: ${kept.join(", ")}`);
  const { unread } = files;
  if (unread.length > 0) {
    lines.push(`Left out, since othost does not read them: ${unread.join(", ")}`);
  }
  return lines;
}
