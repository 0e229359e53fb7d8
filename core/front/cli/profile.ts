import { basename, dirname } from "node:path";
import { CommandError } from "../../base/problems/errors.ts";
import { DiskFolder } from "../../base/storage/disk_folder.ts";
import { encodeText, readText } from "../../base/storage/text_file.ts";
import { HostCore } from "../../host/host_core.ts";
import type { Parts } from "../../host/parts.ts";
import { runProfile } from "../../keybinds/commands/profile.ts";
import { exportProfile, importProfile } from "../../keybinds/profiles/yaml_exchange.ts";
import { readClientSettings } from "../../systems/otclient/settings_folder.ts";
import { printLine } from "../terminal/output.ts";
import { type Call, hostOptionsOf, typedPath } from "./options.ts";

/** Profiles hold names and keys alone, so no module needs to load. */
export function profile(call: Call): boolean {
  const { parts } = new HostCore({
    ...hostOptionsOf(call),
    modules: [],
    client: undefined,
    clock: "virtual",
  });
  const [verb, ...args] = call.words;
  const lines = verb === "export"
    ? exportTo(parts, ...args)
    : verb === "import"
    ? importFrom(parts, ...args)
    : runProfile(parts.keybinds, call.words, call.json);
  parts.configs.saveSettings();
  if (parts.keybinds.save()) lines.forEach(printLine);
  return parts.log.errorCount === 0;
}

function exportTo({ keybinds }: Parts, name = keybinds.profile.name, file = "-"): string[] {
  const profile = keybinds.store.require(name);
  if (profile.file.problem) return [];
  const text = exportProfile(profile);
  if (file === "-") return [text.trimEnd()];
  const path = typedPath(file);
  new DiskFolder(dirname(path)).write(basename(path), encodeText(text));
  return [`Exported ${name} to ${file}`];
}

function importFrom(parts: Parts, given?: string, name?: string): string[] {
  if (given === undefined) throw new CommandError("Write: profile import PATH [NAME]");
  const path = typedPath(given);
  const parent = new DiskFolder(dirname(path));
  if (parent.kind(basename(path)) === "directory") {
    return importClientFolder(parts, new DiskFolder(path));
  }
  const text = readText(parent, basename(path));
  if (text === undefined) throw new CommandError(`There is no file or folder ${given}`);
  return [`Imported ${importProfile(parts.keybinds.store, text, given, name).name}`];
}

/** Nothing that is here already is replaced. */
function importClientFolder({ keybinds, configs, log }: Parts, folder: DiskFolder): string[] {
  const { presets, current, settings } = readClientSettings(folder, log);
  const lines = presets.map(({ name, content }) => {
    const profile = keybinds.store.create(keybinds.store.freeName(name), content);
    if (name === current) keybinds.selectProfile(profile);
    return `Imported ${profile.name}${name === current ? ", which is now current" : ""}`;
  });
  const fresh = settings.filter(({ name }) => !configs.settings.get(name));
  for (const node of fresh) configs.settings.set(node.name, node);
  const kept = settings.length - fresh.length;
  return [
    ...lines,
    `Imported ${fresh.length} settings${kept > 0 ? `; ${kept} here already were kept` : ""}`,
  ];
}
