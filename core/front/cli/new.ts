/** `new NAME`: a working module with a test, and what its project needs to run that test. */
import { dirname, isAbsolute, join } from "node:path";
import { pathToFileURL } from "node:url";
import { CommandError } from "../../base/problems/errors.ts";
import { DiskFolder } from "../../base/storage/disk_folder.ts";
import { isInside, wayFrom } from "../../base/storage/disk_paths.ts";
import { isPlainFileName } from "../../base/storage/file_names.ts";
import { findIgnoringCase } from "../../base/storage/folder.ts";
import { encodeText, readText } from "../../base/storage/text_file.ts";
import { capitalised } from "../../base/text/case.ts";
import { typedPath } from "../../base/typed_path.ts";
import { HostCore } from "../../host/host_core.ts";
import { CHAT_MODES } from "../../keybinds/action.ts";
import { parseSequence } from "../../keybinds/keys/sequence.ts";
import { lacksKeybind } from "../check/family_forms.ts";
import { printLine } from "../terminal/output.ts";
import { HOME, othostCommand, shellWord } from "./invocation.ts";
import { type Call, hostOptionsOf } from "./options.ts";
import script from "./template/module.lua" with { type: "text" };
import manifest from "./template/module.otmod" with { type: "text" };
import style from "./template/module.otui" with { type: "text" };
import test from "./template/test.lua" with { type: "text" };
import denoTest from "./template/test.txt" with { type: "text" };

const TEMPLATES = {
  ".otmod": manifest,
  ".lua": script,
  ".otui": style,
  "_test.lua": test,
  "_test.ts": denoTest,
};
/** Terminals can send these, and browsers do not keep them. */
const KEYS = [..."MNJKLUIOYGRZXV123456789"].map((key) => `Alt+${key}`);

const WITH_KEYBIND = {
  bind: `Keybind.new('$title', 'Toggle window', '$key', '')
  Keybind.bind('$title', 'Toggle window', { { type = KEY_DOWN, callback = toggle } })`,
  unbind: "Keybind.delete('$title', 'Toggle window')",
};
const WITH_KEYBOARD = {
  bind: "g_keyboard.bindKeyDown('$key', toggle)",
  unbind: "g_keyboard.unbindKeyDown('$key', toggle)",
};

function filled(template: string, values: Readonly<Record<string, string>>): string {
  return template.replace(
    /\$(name|key|title|bind|unbind)/g,
    (_, field: string) => filled(values[field], values),
  );
}

/** Loads the modules that are there, to see which names and keys they have taken. */
function bindingFor(call: Call, folder: DiskFolder, name: string) {
  const modules = folder.kind("") ? [folder.root] : [];
  const quiet = { profiles: undefined, onPrint() {}, onLog() {} };
  const core = new HostCore({ ...hostOptionsOf({ ...call, modules }), ...quiet, clock: "virtual" });
  core.start();
  const { keybinds, loader } = core.parts;
  const key = KEYS.find((key) =>
    CHAT_MODES.every((mode) => keybinds.index(mode).around(parseSequence(key)).length === 0)
  );
  const namesake = loader.find(name)?.manifest.file;
  const statements = lacksKeybind(core.parts) ? WITH_KEYBOARD : WITH_KEYBIND;
  core.stop();
  if (namesake) throw new CommandError(`${namesake} is named "${name}" already`);
  return { key: key ?? KEYS[0], ...statements };
}

/** Deno takes a link to another drive only as a URL, and then without the package's own imports. */
function linkTo(home: string): { links: string[]; imports?: object } {
  if (!isAbsolute(home)) return { links: [home] };
  const { imports } = JSON.parse(readText(new DiskFolder(HOME), "deno.json")!);
  return { links: [pathToFileURL(HOME).href], imports };
}

/** Lets `deno test` and the Lua language server find othost. No file is replaced. */
function setUpProject(project: DiskFolder): string[] {
  if (isInside(HOME, project.root)) return [];
  const way = wayFrom(project.root, HOME);
  const home = isAbsolute(way) || way.startsWith("..") ? way : `./${way}`;
  const add = (file: string, content: object) => {
    project.write(file, encodeText(`${JSON.stringify(content, null, 2)}\n`));
    return `Wrote ${project.describe(file)}`;
  };
  const settings = { nodeModulesDir: "none", ...linkTo(home) };
  const config = readText(project, "deno.json") ?? readText(project, "deno.jsonc");
  const lines: string[] = [];
  if (config === undefined) {
    lines.push(add("deno.json", { ...settings, test: { permissions: { read: true } } }));
  } else if (!config.includes(settings.links[0])) {
    const fields = JSON.stringify(settings).slice(1, -1);
    lines.push(`For deno test to find othost, add to your deno.json: ${fields}`);
  }
  if (!project.kind(".luarc.json")) {
    const library = [`${home}/types`];
    lines.push(add(".luarc.json", { "runtime.version": "LuaJIT", "workspace.library": library }));
  }
  return lines;
}

export function newModule(call: Call): boolean {
  const [name, excess] = call.words;
  if (name === undefined || excess !== undefined) throw new CommandError("Write: new NAME");
  if (!/^[A-Za-z]\w{0,63}$/.test(name) || !isPlainFileName(name)) {
    throw new CommandError(
      `Cannot name a module "${name}": use a letter, then letters, digits and _`,
    );
  }
  const folder = new DiskFolder(call.modules ? typedPath(call.modules[0]) : "modules");
  const existing = findIgnoringCase(folder, name);
  if (existing) throw new CommandError(`${folder.describe(existing)} exists already`);
  const values = {
    name,
    title: capitalised(name).replaceAll("_", " "),
    ...bindingFor(call, folder, name),
  };
  for (const [ending, template] of Object.entries(TEMPLATES)) {
    folder.write(`${name}/${name}${ending}`, encodeText(filled(template, values)));
  }
  const way = wayFrom(typedPath("."), join(folder.root, name));
  const client = call.client === undefined ? "" : ` --client ${shellWord(call.client)}`;
  printLine(`Wrote ${folder.describe(name)}. Its key is ${values.key}.`);
  setUpProject(new DiskFolder(dirname(folder.root))).forEach(printLine);
  printLine(`Test it with: ${othostCommand()} test ${shellWord(way)}${client}`);
  return true;
}
