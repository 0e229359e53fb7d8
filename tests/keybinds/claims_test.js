/** One key never runs two actions by accident. */
import assert from "node:assert/strict";
import { markSharedKeys } from "../../core/keybinds/profiles/shared_keys.ts";
import { demo, moduleFiles, scratch, startHost } from "../support.js";

const add = (name, keys, more = "") =>
  `Keybind.add { name = '${name}', primary = '${keys}', onDown = function() print('${name}') end, ${more} }\n`;
const TWO = add("Heal", "F1") + add("Haste", "F2");

function profileOf(keys) {
  const entries = Object.entries(keys)
    .map(([name, key]) => `    ${name}:\n      chat-on:\n        primary: ${key}\n`);
  return scratch({ "keybinds/Default.otml": `version: 1\nkeys:\n  demo:\n${entries.join("")}` });
}

Deno.test("a default gives way to the user's key, whichever is declared first, until that moves", () => {
  for (const lua of [TWO, add("Haste", "F2") + add("Heal", "F1")]) {
    using folder = profileOf({ Heal: "F2" });
    using host = demo(lua, { profiles: folder.path });
    assert.deepEqual(
      host.play("press F2", "lua print(Keybind.getKeybindKeys('demo', 'Haste').primary)"),
      ["Heal", "nil"],
    );
    assert.match(
      host.log,
      /warning: F2 was chosen for \[demo: Heal\], so \[demo: Haste\] does not have F2 with chat on/,
    );
    assert.deepEqual(host.play("run keys set Heal F3", "press F2"), ["Haste"]);
  }
});

Deno.test("so do a default that would shadow the user's sequence, and a hard-coded key", () => {
  using folder = profileOf({ Heal: "F2 H" });
  using host = demo(`${TWO} g_keyboard.bindKeyDown('F2', say('raw'))`, { profiles: folder.path });
  assert.deepEqual(host.play("press F2 H"), ["Heal"]);
});

Deno.test("a default in another layer, and a hard-coded key on another widget, stay", () => {
  using folder = profileOf({ Heal: "F2" });
  using host = demo(
    `${add("Heal", "F1")} ${add("Zoom", "F2", "layer = 'Map'")}
    g_keyboard.bindKeyDown('F2', say('pane'), g_ui.createWidget('UIWidget', rootWidget))`,
    { profiles: folder.path },
  );
  assert.deepEqual(host.play("press F2", "lua PushActionLayerByName('Map')", "press F2"), [
    "pane",
    "Heal",
    "Zoom",
  ]);
  host.assertClean();
});

Deno.test("a reset does not put a default on a key that the user has given away", () => {
  using host = demo(TWO);
  host.play("run keys set Haste F1 --replace", "run keys reset Heal");
  assert.deepEqual(host.play("press F1"), ["Haste"]);
  assert.deepEqual(host.play("run keys reset", "press F1 F2"), ["Heal", "Haste"]);
});

Deno.test("two actions that the user put on one key both keep it, also after a restart", () => {
  using folder = scratch();
  const lua = TWO + add("Help", "F3", "rebindable = false");
  {
    using host = demo(lua, { profiles: folder.path });
    host.play("run keys set Heal F2", "run keys set Heal F3 --secondary");
  }
  using host = demo(lua, { profiles: folder.path });
  assert.deepEqual(host.play("press F2 F3"), ["Heal", "Haste", "Heal", "Help"]);
  host.assertClean();
});

Deno.test("a module that returns does not share a key that was given away in its absence", () => {
  const sources = {
    ...moduleFiles("one", add("Heal", "F1")),
    ...moduleFiles("two", add("Haste", "F2")),
  };
  using host = startHost({ sources });
  host.play("run keys set Heal F5", "run unload one", "run keys set Haste F5", "run load one");
  assert.deepEqual(host.play("press F5"), ["Haste"]);
  assert.deepEqual(host.play("run keys reset Haste", "press F5"), ["Heal"]);
});

Deno.test("of two imported keys that are the same, the first holds", () => {
  using folder = profileOf({ Haste: "F5", Heal: "F5" });
  using host = demo(TWO, { profiles: folder.path });
  const { keybinds } = host.parts;
  const imported = keybinds.store.copy(keybinds.profile, "Imported");
  assert.match(
    markSharedKeys(imported).join(),
    /^F5 is on both \[demo: Haste\] and \[demo: Heal\]/,
  );
  assert.deepEqual(host.play("run profile select Imported", "press F5"), ["Haste"]);
});

Deno.test("a second key does not double a hold's rate, nor end it early", () => {
  const frames = (...lines) => {
    using host = demo(`_G.n = 0 Keybind.add { name = 'Run', primary = 'W', secondary = 'I',
      hold = true, onDown = function() _G.n = n + 1 end }`);
    return host.play(...lines, "wait 1000", "lua print(n)");
  };
  assert.deepEqual(
    frames("down W", "down I", "wait 500", "up W", "wait 500", "up I"),
    frames("down W", "wait 1000", "up W"),
  );
});

Deno.test("an action's second key ends the search as its first did, and takes over the repeats", () => {
  using host = demo(`Keybind.new('Demo', 'Walk', 'W', 'I')
    Keybind.bind('Demo', 'Walk', { { type = KEY_DOWN, callback = say('down', true) },
      { type = KEY_PRESS, callback = say('press') }, { type = KEY_UP, callback = say('up') } })
    g_keyboard.bindKeyDown('I', say('never'))`);
  assert.deepEqual(host.play("down W", "down I", "wait 520"), ["down", "press", "press"]);
  assert.deepEqual(host.play("up W", "wait 30", "up I"), ["press", "up"]);
});

Deno.test("a broken sequence types its letters in order, and a whole one types none", () => {
  using host = demo(`_G.field = g_ui.createWidget('TextEdit', rootWidget)
    ${add("Leave", "J K L", "widget = field")}`);
  const typed = (...lines) => host.play(...lines, "lua print(field:getText()) field:clearText()");
  assert.deepEqual(typed("press J K A"), ["jka"]);
  assert.deepEqual(typed("press J J K L"), ["Leave", "j"]);
  assert.deepEqual(typed("press J K Backspace"), ["j"]);
  assert.deepEqual(typed("press J", "type x"), ["jx"]);
  assert.deepEqual(typed("press J", "run chat off"), ["j"]);
});

Deno.test("a sequence's first key waits only while something can follow", () => {
  using host = demo(`_G.long = ${add("Long", "G H")}`);
  const waits = (line) =>
    host.play(line, "press G", "lua print(KeybindManager:isSequenceOngoing())", "wait 2000")[0];
  assert.deepEqual(
    [
      "lua long:deactivate()",
      "lua long:activate()",
      "lua KeybindManager:mute()",
      "lua long:setMuteResistance(true)",
      "lua long:setWidgetToBindTo(g_ui.createWidget('UIWidget'))",
    ].map(waits),
    ["false", "true", "false", "true", "false"],
  );
});

Deno.test("an unknown section in a profile is named, and kept", () => {
  using folder = scratch({ "keybinds/Default.otml": "version: 1\nKeys:\n  demo: x\n" });
  using host = demo(TWO, { profiles: folder.path });
  assert.match(host.log, /Default.otml:2: unknown section "Keys" \(did you mean "keys"\?\)/);
  host.play("run keys set Heal F5");
  assert.match(folder.read("keybinds/Default.otml"), /Keys:\n {2}demo: x/);
});
