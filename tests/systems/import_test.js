import assert from "node:assert/strict";
import { join } from "node:path";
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
