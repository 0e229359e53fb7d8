/** Every file that we read, as editors and systems save it. */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { importProfile } from "../../../core/keybinds/profiles/yaml_exchange.ts";
import { decodeText } from "../../../core/base/storage/text_file.ts";
import { readable } from "../../../core/base/text/bytes.ts";
import { scratch, startHost } from "../../support.js";

const HOME = "Mes módulos";
const FILES = {
  "modules/é m/m.otmod":
    "Module\n  name: café\n  autoload: true\n  scripts: [ m ]\n  @onLoad: |\n    g_ui.displayUI('m')\n",
  "modules/é m/m.otui": "Label\n  id: label\n  text: déjà vu\n  size: 90 20\n",
  "modules/é m/m.lua":
    "Keybind.add {\n  name = 'Général', primary = 'F1', onDown = function() print([[a\nb]]) end }\n",
  "modules/é m/Bindings.xml":
    '<Bindings>\n  <Layer name="General">\n    <Category name="é">\n      <Action name="X" key="F3"><Down>print("xml é")</Down></Action>\n    </Category>\n  </Layer>\n</Bindings>\n',
  "profiles/keybinds.otml": "version: 1\nprofile: Über\n",
  "profiles/keybinds/Über.otml":
    "version: 1\nkeys:\n  café:\n    Général:\n      chat-on:\n        primary: F2\n",
  "profiles/config.otml": "word: née\n",
  "profiles/hotkeys.json":
    '{\n  "hotkeys": [{ "key": "F4", "command": "showmessage json é" }]\n}\n',
  "profiles/keybinds.json5": "{\n  F5: 'showmessage(json5 é)',\n}\n",
  "export.yaml":
    "version: 1\nname: Chéri\nkeys:\n  café:\n    Général:\n      chat-on:\n        primary: F6\n",
};
const EXPECTED = ["a\nb", "xml é", "déjà vu\tnée", "a\nb", "json é", "json5 é", "Chéri"];

const utf16 = (text) => Buffer.from(text, "utf16le");
const FORMS = {
  clean: (text) => text,
  "a byte-order mark": (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "CR alone": (text) => text.replaceAll("\n", "\r"),
  "UTF-16 LE with CRLF": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16 BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 with no mark": utf16,
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
  "trailing spaces": (text) => text.replace(/(?<!\[\[a)\n/g, " \t\n"),
  "no final newline": (text) => text.trimEnd(),
  tabs: (text) => text.replace(/^(?: {2})+/gm, (indent) => "\t".repeat(indent.length / 2)),
};

function outcome(file, form) {
  using folder = scratch();
  for (const [path, text] of Object.entries(FILES)) {
    folder.write(`${HOME}/${path}`, path === file ? form(text) : text);
  }
  using host = startHost({
    modules: [folder.at(HOME, "modules")],
    profiles: folder.at(HOME, "profiles"),
  });
  const { keybinds, console } = host.parts;
  const printed = host.play(
    "press F2 F3 F4 F5",
    "lua print(rootWidget.label:getText(), g_settings.get('word'))",
  );
  try {
    const text = decodeText(Deno.readFileSync(folder.at(HOME, "export.yaml")));
    keybinds.selectProfile(importProfile(keybinds.store, text, "export.yaml"));
  } catch (error) {
    return { log: error.message };
  }
  const seen = [...printed, ...host.play("press F6"), ...console.messages, keybinds.profile.name];
  return { seen: seen.map(readable), log: host.log };
}

for (const [name, form] of Object.entries(FORMS)) {
  Deno.test(`each kind of file with ${name}`, () => {
    for (const [file, text] of Object.entries(FILES)) {
      const { seen, log } = outcome(file, form);
      // How deep a tab is meant to be cannot be known, and the client refuses it too.
      if (name === "tabs" && /\.(?:ot\w+|yaml)$/.test(file) && form(text) !== text) {
        assert.match(log, /\.\w+:\d+:1: .*tab/i, file);
      } else assert.deepEqual(seen, EXPECTED, `${file}\n${log}`);
    }
  });
}

Deno.test("a no-break space that breaks Lua is named", () => {
  const pasted = (text) => text.replace("function() print", "function()\u00a0do print");
  assert.match(
    outcome("modules/é m/m.lua", pasted).log,
    /m.lua:2: .*the line has a no-break space/,
  );
  const mistyped = (text) => text.replace("function()", "function(");
  assert.doesNotMatch(outcome("modules/é m/m.lua", mistyped).log, /no-break/);
});

Deno.test("a file that is too large or too deep is refused with the cause", () => {
  const deep = { "hotkeys.json": "[".repeat(1e5), "keybinds.json5": "{a:".repeat(1e5) };
  using folder = scratch({
    ...deep,
    "m/m.otmod": "Module\n  name: m\n  autoload: true\n",
    "m/Bindings.xml": "<a>".repeat(1e5),
    "config.otml": "",
  });
  Deno.truncateSync(folder.at("config.otml"), 33 * 2 ** 20);
  using host = startHost({ modules: [folder.at("m")], profiles: folder.path });
  host.play("lua g_settings.get('a')");
  for (const file of [...Object.keys(deep), "Bindings.xml"]) {
    assert.match(host.log, new RegExp(`${file}.*nested too deep`));
  }
  assert.match(host.log, /config.otml: cannot read the file: it is over 32 MB/);
});
