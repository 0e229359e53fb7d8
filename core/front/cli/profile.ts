import { basename, dirname } from "node:path";
import type { Runtime } from "../../host/parts.ts";
import { runProfile } from "../../keybinds/commands/profile.ts";
import { CommandError } from "../../commands/registry.ts";
import { HostCore } from "../../host/host_core.ts";
import { readClientSettings } from "../../systems/otclient/settings_folder.ts";
import { exportProfile, importProfile } from "../../keybinds/profiles/yaml_exchange.ts";
import { DiskFolder } from "../../base/storage/disk_folder.ts";
import { encodeText, readText } from "../../base/storage/text_file.ts";
import { type Call, hostOptionsOf, typedPath } from "./options.ts";
import { printLine } from "../terminal/output.ts";

/** Profiles hold names and keys alone, so no module needs to load. */
export function profile(call: Call): boolean {
  const { runtime } = new HostCore({
    ...hostOptionsOf(call),
    modules: [],
    client: undefined,
    clock: "virtual",
  });
  const [verb, ...args] = call.words;
  const lines = verb === "export"
    ? exportTo(runtime, ...args)
    : verb === "import"
    ? importFrom(runtime, ...args)
    : runProfile(runtime.keybinds, call.words, call.json);
  runtime.configs.saveSettings();
  if (runtime.keybinds.save()) lines.forEach(printLine);
  return runtime.log.errorCount === 0;
}

function exportTo({ keybinds }: Runtime, name = keybinds.profile.name, file = "-"): string[] {
  const profile = keybinds.store.require(name);
  if (profile.file.problem) return [];
  const text = exportProfile(profile);
  if (file === "-") return [text.trimEnd()];
  const path = typedPath(file);
  new DiskFolder(dirname(path)).write(basename(path), encodeText(text));
  return [`Exported ${name} to ${file}`];
}

function importFrom(runtime: Runtime, given?: string, name?: string): string[] {
  if (given === undefined) throw new CommandError("Write: profile import PATH [NAME]");
  const path = typedPath(given);
  const parent = new DiskFolder(dirname(path));
  if (parent.kind(basename(path)) === "directory") {
    return importClientFolder(runtime, new DiskFolder(path));
  }
  const text = readText(parent, basename(path));
  if (text === undefined) throw new CommandError(`There is no file or folder ${given}`);
  return [`Imported ${importProfile(runtime.keybinds.store, text, given, name).name}`];
}

/** Nothing that is here already is replaced. */
function importClientFolder({ keybinds, configs, log }: Runtime, folder: DiskFolder): string[] {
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
