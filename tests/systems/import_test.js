import assert from "node:assert/strict";
import { join } from "node:path";
import { savedAs } from "../base/encoding/saved_as.js";
import { CASES, demo, namesIn, othost, read, readIfPresent, scratch } from "../support.js";

const REPORT = `
  local report = { currentPreset = Keybind.currentPreset, presets = {}, keybinds = {}, hotkeys = {} }
  for _, preset in ipairs(Keybind.presets) do
    if preset ~= 'Default' then
      table.insert(report.presets, preset)
      report.keybinds[preset] = {}
      report.hotkeys[preset] = { chatOn = Keybind.hotkeys[1][preset], chatOff = Keybind.hotkeys[2][preset] }
      for id, action in pairs(Keybind.defaultKeybinds) do
        local function keys(mode) return Keybind.getKeybindKeys(action.category, action.action, mode, preset) end
        report.keybinds[preset][id] = { chatOn = keys(1), chatOff = keys(2) }
      end
    end
  end
  print(json.encode(report))`;

/** A missing key is the same as "", a digit key as its string, and an empty table as any other. */
function normal(text) {
  return JSON.parse(text, (name, value) => {
    if (name === "primary" || name === "secondary") return value === "" ? undefined : String(value);
    return Array.isArray(value) && value.length === 0 ? {} : value;
  });
}

function reportOf(folder, name) {
  using host = demo(read(CASES, "saved", name, "declare.lua") + REPORT, {
    profiles: folder.at("profiles"),
  });
  return normal(host.printed[0]);
}

for (const name of namesIn(join(CASES, "saved"))) {
  Deno.test(`saved/${name} is imported whole, and survives an export`, async () => {
    using folder = scratch();
    const imported = await othost(folder, ["profile", "import", join(CASES, "saved", name)]);
    assert.deepEqual([imported.code, imported.err], [0, ""]);
    const expected = normal(
      readIfPresent(CASES, "saved", name, "effective.othost.json") ??
        read(CASES, "saved", name, "effective.json"),
    );
    assert.deepEqual(reportOf(folder, name), expected);

    await othost(folder, ["profile", "export", "Druid", "druid.yaml"]);
    assert.equal(
      (await othost(folder, ["profile", "import", "druid.yaml"])).out,
      "Imported Druid (2)\n",
    );
    const { keybinds, hotkeys } = reportOf(folder, name);
    assert.deepEqual([keybinds["Druid (2)"], hotkeys["Druid (2)"]], [
      expected.keybinds.Druid,
      expected.hotkeys.Druid,
    ]);
  });
}

Deno.test("an imported key can be rebound and reset, and other settings come along", async () => {
  using folder = scratch({
    "old/config.otml": "volume: 7\n",
    "old/controls/keybinds/Mine.otml": "A_b_c:\n  1:\n    primary: F4\n",
  });
  await othost(folder, ["profile", "import", "old"]);
  using host = demo("Keybind.new('A', 'b_c', 'X') Keybind.selectPreset('Mine')", {
    profiles: folder.at("profiles"),
  });
  const show = "lua print(Keybind.getKeybindKeys('A', 'b_c').primary)";
  assert.deepEqual(
    host.play(
      show,
      "run keys set b_c F5",
      show,
      "run keys reset",
      show,
      "lua print(g_settings.get('volume'))",
    ),
    ["F4", "F5", "X", "7"],
  );
});

Deno.test("a broken export is refused with its line and column", async () => {
  using folder = scratch({
    "bad.yaml": "version: 1\nkeys:\n  A:\n    B:\n      chat-on: { primary: Ctlr+K }\n",
  });
  const { code, err } = await othost(folder, ["profile", "import", "bad.yaml"]);
  assert.equal(code, 1);
  assert.match(err, /bad.yaml:5:27: Cannot read the keys "Ctlr\+K"/);
  assert.deepEqual(namesIn(folder.path), ["bad.yaml"]);
});

Deno.test("an export's sections are read in any letter case, and an unknown one is named", async () => {
  const keys = "  demo:\n    Heal:\n      chat-on:\n        primary: F2\n";
  using folder = scratch({ "mine.yaml": `Version: 1\nKeys:\n${keys}hotkyes: []\nnotes: mine\n` });
  const { code, err } = await othost(folder, ["profile", "import", "mine.yaml"]);
  assert.equal(code, 0);
  assert.match(err, /mine.yaml:7:1: unknown section "hotkyes" \(did you mean "hotkeys"\?\)/);
  assert.match(err, /mine.yaml:8:1: unknown section "notes". It is left out\n$/);
  assert.equal(folder.read("profiles/keybinds/mine.otml"), `version: 1\nkeys:\n${keys}`);
});

Deno.test("an export that was pasted from a web page, with no name, is read", async () => {
  const keys = "keys:\n  demo:\n    Heal:\n      chat-on:\n        primary: F2\n";
  using folder = scratch({ "web.yaml": `version: 1\nname:\n${keys}`.replaceAll(" ", "\u00a0") });
  assert.equal((await othost(folder, ["profile", "import", "web.yaml"])).out, "Imported web\n");
  assert.equal(folder.read("profiles/keybinds/web.otml"), `version: 1\n${keys}`);
});

const HOTKEY_SET = `hotkeys:
  F1:
    autoSend: false
    value:
  F2:
    autoSend: true
    value: exura "Sir Ann
  Shift+F1:
    value: [hi, all]
    autoSend: false
  F3:
    itemId: 3160
    useType: 1
  Ctrl+::
    itemId: 2874
    subType: 7
  -:
    itemId: 3155
    useType: 2
  F4:
    action: attacknext
  Ctrl+Nothing:
    value: lost
`;
const SHOW_HOTKEYS = `connect(Keybind, { onHotkey = function(action, data)
  print(action, data.text or data.itemId, data.subType) return true end })`;

Deno.test("OTClientV8's sets of hotkeys become profiles, and what is left out is named", async () => {
  using folder = scratch({
    "old/config.otml": "hotkeys:\n  Ann_1098: 3\n",
    "old/hotkeys_1.otml": "hotkeys:\n  F2:\n    value: other\n    color: red\n",
    "old/hotkeys_2.otml": "",
    "old/hotkeys_3.otml": HOTKEY_SET,
    "old/settings/profile_1/actionbar.json": "{}",
    ...Object.fromEntries([..."abcdef"].map((name) => [`old/bot/mine/${name}.lua`, ""])),
  });
  const { code, out, err } = await othost(folder, ["profile", "import", "old"]);
  assert.equal(code, 0);
  assert.deepEqual(out.trimEnd().split("\n"), [
    "Imported Hotkeys 1 (1 hotkey)",
    "Imported Hotkeys 3 (5 hotkeys, 2 left out, 1 empty), which is now current",
    "Imported 1 setting",
    "Left out, since othost does not read them: bot/ (6 files), settings/profile_1/actionbar.json",
  ]);
  assert.match(err, /hotkeys_1.otml:4: the unknown entry "color" is left out/);
  assert.match(err, /hotkeys_3.otml:20: F4 is left out: "attacknext"/);
  assert.match(err, /hotkeys_3.otml:22: Cannot read the keys "Ctrl\+Nothing".*left out/);

  using host = demo(SHOW_HOTKEYS, { profiles: folder.at("profiles") });
  assert.deepEqual(host.play("press F1 F2 Shift+F1 F3 Ctrl+: -", "run chat off", "press - F2"), [
    '7\texura "Sir Ann\tnil',
    "6\t[hi, all]\tnil",
    "1\t3160\tnil",
    "5\t2874\t7",
    "3\t3155\tnil",
    '7\texura "Sir Ann\tnil',
  ]);
  const again = await othost(folder, ["profile", "import", "old"]);
  assert.match(again.out, /Left out, since they are set here already: hotkeys\n/);
  const one = await othost(folder, ["profile", "import", "old/hotkeys_1.otml", "Mine"]);
  assert.equal(one.out, "Imported Mine (1 hotkey)\n");
});

Deno.test("the hotkeys of each character in config.otml become a profile of that name", async () => {
  const character = (name, fields) => `    ${name}:\n      F1:\n        ${fields}\n`;
  using folder = scratch({
    "old/config.otml": "game_hotkeys:\n  localhost:\n" + character("Ann", "value: hi") +
      character("Unused", "autoSend: false") + "  127.0.0.1:\n" +
      character("Bob", "itemId: 5\n        useType: 4"),
  });
  const { out, err } = await othost(folder, ["profile", "import", "old"]);
  assert.equal(out, "Imported Ann (1 hotkey)\nImported Bob (1 hotkey)\nImported 1 setting\n");
  assert.match(err, /config.otml:11: F1 gets the crosshair/);
  using host = demo(SHOW_HOTKEYS, { profiles: folder.at("profiles") });
  assert.deepEqual(
    host.play("run profile auto on", "login Ann", "press F1", "logout", "login Bob", "press F1"),
    ["6\thi\tnil", "2\t5\tnil"],
  );
});

Deno.test("an accented preset is one profile, in any code page and Unicode form", async () => {
  const presets = [
    ["windows-1252", "Caça", "Caça"],
    ["windows-1252", "Caça", "Caça".normalize("NFD")],
    ["windows-1250", "Łowca", "Łowca"],
    ["windows-1251", "Маг", "Маг"],
  ];
  for (const [codePage, name, file] of presets) {
    const config = `controls-presets:\n  - ${name}\ncontrols-preset-current: ${name}\n`;
    using folder = scratch({
      "old/config.otml": savedAs(codePage, config),
      [`old/controls/keybinds/${file}.otml`]: "A_b:\n  1:\n    primary: F3\n",
    });
    const { out } = await othost(folder, ["profile", "import", "old"]);
    assert.equal(out, `Imported ${name}, which is now current\nImported 0 settings\n`);
    using host = demo(
      "Keybind.new('A', 'b', 'X') print(Keybind.getKeybindKeys('A', 'b').primary)",
      {
        profiles: folder.at("profiles"),
      },
    );
    assert.deepEqual(host.printed, ["F3"]);
  }
});
