import assert from "node:assert/strict";
import { demo, namesIn, scratch } from "../support.js";

const DECLARE = `
  for name, key in pairs({ Jump = 'J', Kick = 'K' }) do
    Keybind.new('Demo', name, key, '')
    Keybind.bind('Demo', name, { { type = KEY_DOWN, callback = say(name) } })
  end
  function _G.set(name, keys, preset) Keybind.setPrimaryActionKey('Demo', name, preset or Keybind.currentPreset, keys, CHAT_MODE.ON) end `;

/** Starts a host on the folder, plays the lines, and quits. */
function run(folder, ...lines) {
  using host = demo(DECLARE, { profiles: folder.path });
  return Object.assign(host.play(...lines), { log: host.log });
}

function printedBy(folder, ...lines) {
  return [...run(folder, ...lines)];
}

Deno.test("a profile holds only the user's changes, under a format version", () => {
  using folder = scratch();
  run(folder, "lua set('Jump', 'ctrl+t') set('Kick', 'X') set('Kick', 'K')");
  assert.equal(
    folder.read("keybinds/Default.otml"),
    "version: 1\nkeys:\n  Demo:\n    Jump:\n      chat-on:\n        primary: Ctrl+T\n",
  );
});

Deno.test("the chat mode and the current profile survive a restart", () => {
  using folder = scratch();
  run(
    folder,
    "lua Keybind.newPreset('Night Shift') Keybind.selectPreset('Night Shift') Keybind.setChatMode(CHAT_MODE.OFF)",
  );
  assert.deepEqual(printedBy(folder, "lua print(Keybind.currentPreset, Keybind.chatMode)"), [
    "Night Shift\t2",
  ]);
});

Deno.test("a key that is cleared and then assigned survives a restart, and the old key is free", () => {
  using folder = scratch();
  run(folder, "lua set('Jump', '') set('Jump', 'Ctrl+T') set('Kick', '')");
  const result = run(folder, "press J K Ctrl+T", "lua print(Keybind.isKeyComboUsed('J'))");
  assert.deepEqual([[...result], result.log], [["Jump", "false"], ""]);
});

Deno.test("every punctuation key, and a digit, comes back as the same string", () => {
  using folder = scratch();
  for (const key of "1-[\\;:\"'/~|#]") {
    run(folder, `lua set('Jump', ${JSON.stringify(key)})`);
    assert.deepEqual(
      printedBy(
        folder,
        `lua print(Keybind.getKeybindKeys('Demo', 'Jump').primary == ${JSON.stringify(key)})`,
        `press ${key}`,
      ),
      ["true", "Jump"],
      key,
    );
  }
});

Deno.test("editing a copy leaves the original, and a rename takes the keys along", () => {
  using folder = scratch();
  run(
    folder,
    "lua Keybind.newPreset('P') set('Jump', 'A', 'P') Keybind.copyPreset('P', 'Q') set('Jump', 'B', 'Q') Keybind.selectPreset('Q') Keybind.renamePreset('Q', 'R')",
  );
  assert.deepEqual(
    printedBy(
      folder,
      "lua print(table.concat(Keybind.presets, ' '), Keybind.currentPreset, Keybind.getKeybindKeys('Demo', 'Jump', 1, 'P').primary)",
      "press A B",
    ),
    ["Default P R\tR\tA", "Jump"],
  );
});

Deno.test("(a_b, c) and (a, b_c) are two actions, also after a restart", () => {
  using folder = scratch();
  const declare = "lua Keybind.new('a_b', 'c', 'M') Keybind.new('a', 'b_c', 'N')";
  run(folder, declare, "lua Keybind.setPrimaryActionKey('a_b', 'c', 'Default', 'O', 1)");
  assert.deepEqual(
    printedBy(
      folder,
      declare,
      "lua print(Keybind.getKeybindKeys('a_b', 'c').primary, Keybind.getKeybindKeys('a', 'b_c').primary)",
    ),
    ["O\tN"],
  );
});

Deno.test("two hosts that share a folder keep each other's changes", () => {
  using folder = scratch();
  {
    using one = demo(DECLARE, { profiles: folder.path });
    using two = demo(DECLARE, { profiles: folder.path });
    one.play("lua set('Jump', 'A') g_settings.set('one', 1) Keybind.newPreset('One')");
    two.play("lua set('Kick', 'B') g_settings.set('two', 2) Keybind.newPreset('Two')");
  }
  assert.deepEqual(
    printedBy(
      folder,
      "press A B",
      "lua print(g_settings.get('one'), g_settings.get('two'), #Keybind.presets)",
    ),
    ["Jump", "Kick", "1\t2\t3"],
  );
});

Deno.test("a file that is broken, or from a newer version, is reported and never overwritten", () => {
  const files = {
    "keys:\n  Demo:\n     Jump:\n": /Default.otml:3:6: indented by 5/,
    "version: 2\nfuture: yes\n":
      /Default.otml:1: written by a newer othost \(format 2; this one reads 1\)/,
  };
  for (const [text, message] of Object.entries(files)) {
    using folder = scratch({
      "keybinds/Default.otml": text,
      "config.otml": " odd: 1",
      "keybinds.otml": "\tchat: off",
    });
    const result = run(
      folder,
      "lua set('Jump', 'A') g_settings.set('k', 1) KeybindManager:toggleAutoProfileSwitching()",
      "press A K",
    );
    assert.deepEqual([...result], ["Jump", "Kick"]);
    assert.match(result.log, message);
    assert.deepEqual(["keybinds/Default.otml", "config.otml", "keybinds.otml"].map(folder.read), [
      text,
      " odd: 1",
      "\tchat: off",
    ]);
  }
});

Deno.test("the keys of a module that is away, and the user's comments, stay in the file", () => {
  const text =
    "version: 1\n// mine\nkeys:\n  // away for now\n  Gone:\n    Act:\n      chat-on:\n        primary: F9\n// the end\n";
  using folder = scratch({ "keybinds/Default.otml": text });
  run(folder, "lua set('Jump', 'A') Keybind.resetKeybindsToDefault('Default')");
  assert.equal(folder.read("keybinds/Default.otml"), text);
  assert.deepEqual(
    printedBy(
      folder,
      "lua Keybind.new('Gone', 'Act', 'G') print(Keybind.getKeybindKeys('Gone', 'Act').primary)",
    ),
    ["F9"],
  );
});

Deno.test("an edit to a profile applies at once, and a broken one leaves the last good keys", () => {
  using folder = scratch();
  using host = demo(DECLARE, { profiles: folder.path });
  const edit = (key) => {
    folder.write(
      "keybinds/Default.otml",
      `keys:\n  Demo:\n    Jump:\n      chat-on:\n        primary: ${key}\n`,
    );
    host.core.refreshProfiles();
    return host.play("press J A");
  };
  assert.deepEqual([edit("A"), edit("Ctlr+A"), edit("A\n   x")], [["Jump"], ["Jump"], ["Jump"]]);
  assert.match(host.log, /Default.otml:5:18: Cannot read the keys "Ctlr\+A"/);
  assert.match(host.log, /Default.otml:6:4: indented by 3/);
});

Deno.test("settings come back with any key, any bytes and their types", () => {
  using folder = scratch();
  const keys = "{ 'https://a.test', 'host:7171', ' ', '- x', '// y', '%3A', 'plain' }";
  run(
    folder,
    `lua for i, key in ipairs(${keys}) do g_settings.set(key, ' ' .. i .. '\\229\\n"') end`,
    "lua g_settings.setNode('node', { n = 42, s = '42', t = true, ['a:b'] = { 'x' } }) g_settings.setList('list', { '~', '[a]' }) g_settings.set('at', { x = 1, y = 2 })",
  );
  assert.deepEqual(
    printedBy(
      folder,
      `lua local same = 0 for i, key in ipairs(${keys}) do if g_settings.get(key) == ' ' .. i .. '\\229\\n"' then same = same + 1 end end print(same)`,
      "lua local n = g_settings.getNode('node') print(type(n.n), type(n.s), n.t, n['a:b']['1'], unpack(g_settings.getList('list')))",
      "lua print(g_settings.getPoint('at').y, g_settings.getNumber('missing', 5), g_settings.getBoolean('missing'))",
    ),
    ["7", "number\tstring\ttrue\tx\t~\t[a]", "2\t5\tfalse"],
  );
});

Deno.test("a config of a module's own is saved in its data folder", () => {
  using folder = scratch();
  run(folder, "lua local c = g_configs.create('/mine.otml') c:set('k', 'v') c:save()");
  assert.deepEqual(
    printedBy(
      folder,
      "lua print(g_configs.load('/mine.otml'):get('k'), g_configs.load('/other.otml'))",
    ),
    ["v\tnil"],
  );
});

Deno.test("hotkeys are kept in the profile, fire, and survive the removal of another", () => {
  using folder = scratch();
  run(
    folder,
    "lua for i, text in ipairs({ 'one', '42', 'three' }) do Keybind.newHotkey(HOTKEY_ACTION.TEXT_AUTO, { text = text }, 'F' .. i, '', CHAT_MODE.ON) end",
    "lua Keybind.removeHotkey(1) Keybind.editHotkeyKeys(1, 'ctrl+3', '3') Keybind.editHotkey(2, HOTKEY_ACTION.SPELL, { words = 'lumo', parameter = 'x' })",
  );
  assert.deepEqual(
    printedBy(
      folder,
      "lua g_game.talk = print",
      "press F1 3 F3",
      "lua print(Keybind.getHotkeyKeys(1).primary, type(Keybind.hotkeys[1].Default[1].data.text), Keybind.isKeyComboUsed('F3'))",
      "lua Keybind.unbindHotkey(1)",
      "press 3",
      "lua Keybind.removeAllHotkeys()",
      "press F3",
    ),
    ["42", "lumo x", "Ctrl+3\tstring\ttrue"],
  );
});

Deno.test("a preset that does not exist has no hotkeys", () => {
  using folder = scratch();
  assert.deepEqual(
    printedBy(
      folder,
      "lua Keybind.newHotkey(HOTKEY_ACTION.TEXT, { text = 'hi' }, 'F1')",
      "lua print(Keybind.getHotkeyKeys(1, 'Default').primary, Keybind.getHotkeyKeys(1, 'Gone').primary == '')",
    ),
    ["F1\ttrue"],
  );
});

Deno.test("a login selects the profile of the character, or else of the vocation, in any case", () => {
  using folder = scratch();
  const show = "lua print(Keybind.currentPreset)";
  run(folder, "lua Keybind.newPreset('Sir Ann') Keybind.newPreset('Knight')");
  assert.deepEqual(
    printedBy(folder, "login sir ann", show, "lua KeybindManager:toggleAutoProfileSwitching()"),
    ["Default"],
  );
  assert.deepEqual(
    printedBy(
      folder,
      "login SIR ANN, knight",
      show,
      "login Bo, knight",
      show,
      "login Cy, druid",
      show,
    ),
    ["Sir Ann", "Knight", "Knight"],
  );
});

Deno.test("Default and protected profiles cannot be deleted; deleting the current one selects Default", () => {
  using folder = scratch();
  run(
    folder,
    "lua KeybindManager:createProfile('Safe'):protect() KeybindManager:createProfile('Brief'):activate()",
  );
  assert.deepEqual(
    printedBy(
      folder,
      "lua local m = KeybindManager print(m.defaultProfile:delete(), m:getProfileByName('Safe'):delete(), m.currentProfile:delete(), m.currentProfile.name)",
    ),
    ["false\tfalse\ttrue\tDefault"],
  );
  assert.deepEqual(namesIn(folder.at("keybinds")), ["Safe.otml"]);
});
