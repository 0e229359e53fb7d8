import assert from "node:assert/strict";
import { Encoding } from "../../../core/base/encoding/encoding.ts";
import { Log } from "../../../core/base/problems/log.ts";
import * as harness from "../../../core/testing.ts";
import { moduleFiles, othost, scratch, startHost, within } from "../../support.js";
import { savedAs } from "./saved_as.js";

function warningsFor(text, codePage, label) {
  const said = [];
  const encoding = new Encoding(label, new Log(({ message }) => said.push(message)));
  encoding.decode(savedAs(codePage, text), "file");
  return said;
}

/** A folder with one module `m`, all of whose files are in a code page. */
function project(codePage, lua, files) {
  const texts = Object.entries(within("modules", moduleFiles("m", lua, "", files)));
  return scratch(Object.fromEntries(texts.map(([path, text]) => [path, savedAs(codePage, text)])));
}

const WORDS = { "windows-1250": "Światło", "cp1251": "Лечение", "gbk": "治疗", "big5": "成功" };

for (const [label, word] of Object.entries(WORDS)) {
  Deno.test(`with the encoding ${label}, scripts, styles and data files agree`, () => {
    using folder = project(
      label,
      `local label = g_ui.displayUI('m')
      print('${word}', label:getText() == '${word}', g_resources.readFileContents('word.txt') == '${word}')
      label:destroy()`,
      { "m.otui": `Label\n  text: ${word}\n`, "word.txt": word },
    );
    using host = startHost({ modules: [folder.at("modules")], encoding: label });
    assert.deepEqual(host.printed, [`${word}\ttrue\ttrue`]);
    host.assertClean();
  });
}

Deno.test("each host has its own encoding, and the harness takes one", () => {
  using folder = project("cp1251", "function _G.say() print('Да', '\\196') end");
  const modules = [folder.at("modules")];
  using russian = harness.startHost({ modules, encoding: "cp1251" });
  using greek = startHost({ modules, encoding: "greek" });
  russian.lua("say()");
  assert.deepEqual([russian.printed, greek.play("lua say()")], [["Да\tД"], ["Δΰ\tΔ"]]);
});

Deno.test("a key that was set before the encoding was named is kept", async () => {
  using folder = project(
    "windows-1250",
    "Keybind.add { name = 'Światło', primary = 'F1', onDown = function() print('żar') end }",
  );
  const before = await othost(folder, ["keys", "set", "Œwiat³o", "F2"]);
  assert.match(before.err, /^warning: \/m\/m.lua:1: .*"Œwiat³o".*--encoding windows-1250.*\n$/);
  const after = await othost(folder, ["--script", "-", "--encoding", "cp1250"], "press F2");
  assert.deepEqual([after.out, after.err], ["żar\n", ""]);
});

Deno.test("other code pages are told from Windows-1252", () => {
  const foreign = {
    "windows-1250": [
      "Światło",
      "łódź",
      "Zażółć",
      "Wyjdź",
      "Usuń zakładkę",
      "są",
      "już",
      "żar",
      "Město",
    ],
    "iso-8859-2": ["Książka"],
    "windows-1251": ["Да", "Привет, мир", "ЛЕЧЕНИЕ"],
    "koi8-r": ["Привет"],
    "gbk": ["你好", "攻击", "设置快捷键"],
    "shift_jis": ["こんにちは"],
  };
  const western = [
    "Poção de mana, é à vista: 1º, 2ª, açúcar, AÇÃO",
    "¿Qué? ¡Sí! ¿Añadir?",
    "cœur, Œuvre, « déjà », où, l’été, créée",
    "Größe: 3 m³, 20°C, ±5, £20, ©2010, Übergröße",
    "blåbær, øl, hääyö, così, più",
    "•••• ———— “é”",
  ];
  const warns = (codePage) => (text) => warningsFor(`print('${text}')`, codePage).length > 0;
  for (const [codePage, texts] of Object.entries(foreign)) {
    assert.deepEqual(texts.filter(warns(codePage)), texts);
  }
  assert.deepEqual(western.filter(warns("windows-1252")), []);
});

Deno.test("a host warns of the code page once, and not when one is named", () => {
  using folder = project("cp1251", "\nprint('Привет') dofile('other')", { "other.lua": "-- Мир" });
  using host = startHost({ modules: [folder.at("modules")] });
  host.play("reload m");
  assert.deepEqual(host.log.match(/^warning: \S+/gm), ["warning: /m/m.lua:2:"]);
  assert.deepEqual(warningsFor("Привет", "cp1251", "latin1"), []);
});

Deno.test("an XML declaration comes before the option, and valid Unicode before both", () => {
  const encoding = new Encoding("gbk", new Log(assert.fail));
  const xml = "<?xml version='1.0' encoding='ISO-8859-2'?><a>łódź</a>";
  assert.equal(encoding.decode(savedAs("iso-8859-2", xml), "file"), xml);
  assert.equal(encoding.decode(new TextEncoder().encode(xml), "file"), xml);
  assert.match(warningsFor("<?xml encoding='ansi'?>é", "latin1")[0], /^file:1: unknown encoding/);
});

Deno.test("a file that is not in the named encoding is named, and a wrong label refused", async () => {
  assert.match(warningsFor("\nolé'", "latin1", "gbk")[0], /^file:2: .*neither Unicode nor gbk/);
  using folder = scratch();
  const { code, err } = await othost(folder, ["keys", "--encoding", "polish"]);
  assert.equal(code, 2);
  assert.match(err, /Unknown encoding "polish": give a WHATWG label/);
});

Deno.test("a code page is also named by its Windows number", () => {
  const read = (label, ...bytes) =>
    new Encoding(label, new Log(() => {})).decode(Uint8Array.from(bytes), "file");
  assert.equal(read("1251", 0xe4, 0xe0), "да");
  assert.equal(read("cp936", 0xba, 0xc3), "好");
});

Deno.test("every command writes the names of a Windows-1252 module as UTF-8", async () => {
  using folder = project(
    "latin1",
    "Keybind.add { name = 'Poção', primary = 'F1' } Keybind.add { name = 'Poção', primary = 'F2' }",
  );
  const calls = ["keys --json", "keys why F1", "check", "check --json"];
  for (const call of calls) {
    assert.match((await othost(folder, call.split(" "))).out, /Poção/, call);
  }
});
