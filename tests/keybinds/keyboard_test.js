import assert from "node:assert/strict";
import { demo } from "../support.js";

/** `action(name, keys, widget)` declares an action that prints its downs and ups. */
const ACTIONS = `
  function action(name, keys, widget)
    Keybind.new('Demo', name, keys, '')
    Keybind.bind('Demo', name, {
      { type = KEY_DOWN, callback = say(name .. ' down') },
      { type = KEY_UP, callback = say(name .. ' up') },
      { type = KEY_PRESS, callback = function(_, _, ticks) if ticks > 0 then print(name .. ' repeat') end end },
    }, widget)
  end
  _G.action = action `;

Deno.test("a key means one action in each chat mode, however often the mode switches", () => {
  using host = demo(
    `${ACTIONS} action('A', { [CHAT_MODE.ON] = 'F1' }) action('B', { [CHAT_MODE.OFF] = 'F1' })`,
  );
  assert.deepEqual(
    host.play("lua for _ = 1, 11 do KeybindManager:toggleChatMode() end", "press F1"),
    ["B down", "B up"],
  );
});

Deno.test("a modifier that comes up first does not turn the key into another", () => {
  using host = demo(`${ACTIONS} action('A', 'L') action('B', 'Ctrl+L')`);
  assert.deepEqual(host.play("down Ctrl", "down L", "up Ctrl", "wait 900", "up L"), [
    "B down",
    "B up",
  ]);
});

Deno.test("auto-repeat starts after 500 ms and comes every 30 ms", () => {
  using host = demo("g_keyboard.bindKeyPress('A', function(_, _, ticks) print(ticks) end)");
  assert.deepEqual(host.play("down A", "wait 580", "up A", "wait 100"), ["0", "510", "540", "570"]);
});

const INTERRUPTIONS = {
  "the chat mode changes": "lua Keybind.setChatMode(CHAT_MODE.OFF)",
  "the profile changes": "lua Keybind.newPreset('P') Keybind.selectPreset('P')",
  "it is rebound": "lua Keybind.setPrimaryActionKey('Demo', 'W', 'Default', 'I', CHAT_MODE.ON)",
  "it is unbound": "lua Keybind.unbind('Demo', 'W')",
  "it is deleted": "lua Keybind.delete('Demo', 'W')",
  "its widget is destroyed": "lua rootWidget.pane:destroy()",
  "its widget loses the focus": "lua g_ui.createWidget('UIWidget', rootWidget)",
  "keybinds are muted": "lua KeybindManager:mute()",
  "its module reloads": "reload demo",
  "the window loses the focus": undefined,
};

for (const [change, line] of Object.entries(INTERRUPTIONS)) {
  Deno.test(`a held key gets one release, and stops repeating, when ${change}`, () => {
    using host = demo(
      `${ACTIONS} local pane = g_ui.createWidget('UIWidget', rootWidget) pane:setId('pane') action('W', 'W', pane)`,
    );
    assert.deepEqual(host.play("down W", "wait 520"), ["W down", "W repeat"]);
    if (!line) host.parts.keybinds.keyboard.releaseAll();
    assert.deepEqual(host.play(line ?? "", "wait 600", "up W"), ["W up"]);
  });
}

Deno.test("a handler for the down can bind the key's up", () => {
  using host = demo(
    "g_keyboard.bindKeyDown('A', function() g_keyboard.bindKeyUp('A', say('up')) end)",
  );
  assert.deepEqual(host.play("press A"), ["up"]);
});

Deno.test("unbind takes (key), (key, fn), (key, widget) and (key, fn, widget)", () => {
  for (const phase of ["Down", "Up", "Press"]) {
    const forms = { "": "w1 w2", ", r1": "w1 w2 r2", ", w": "r1 r2", ", w1, w": "w2 r1 r2" };
    for (const [form, left] of Object.entries(forms)) {
      using host = demo(`
        local w, r1, w1 = g_ui.createWidget('UIWidget', rootWidget), say('r1'), say('w1')
        local bind = g_keyboard.bindKey${phase}
        bind('A', r1) bind('A', say('r2')) bind('A', w1, w) bind('A', say('w2'), w)
        g_keyboard.unbindKey${phase}('A'${form})`);
      assert.equal(host.play("press A").join(" "), left, `${phase}(key${form})`);
    }
  }
});

Deno.test("arrows are reserved for Keybind.new, and alone refuses modifiers", () => {
  const code =
    `${ACTIONS} action('bare', 'Up') action('alt', 'Alt+Up') g_keyboard.bindKeyDown('Up', say('fixed'))
    Keybind.new('Demo', 'alone', 'K', '', true)
    Keybind.setPrimaryActionKey('Demo', 'alone', 'Default', 'Ctrl+K', CHAT_MODE.ON)
    print(Keybind.getKeybindKeys('Demo', 'alone').primary)`;
  using host = demo(code);
  assert.deepEqual(host.play("press Up Alt+Up"), ["K", "fixed", "alt down", "alt up"]);
  assert.match(host.log, /\[Demo: bare\] cannot have Up: that key is reserved/);
  assert.match(
    host.log,
    /\[Demo: alone\] cannot have Ctrl\+K: it takes a single key without modifiers/,
  );
  using free = demo(code, { reservedKeys: [] });
  assert.ok(free.play("press Up").includes("bare down"));
});

Deno.test("an unknown key is an error with a suggestion, and other spellings are taken", () => {
  using host = demo(`print(select(2, pcall(Keybind.new, 'A', 'B', 'Ctlr+K')))
    g_keyboard.bindKeyDown('Esc', say('esc')) g_keyboard.bindKeyDown('Control+B', say('b'))`);
  assert.deepEqual(host.play("press Escape Ctrl+B"), [
    'Cannot read the keys "Ctlr+K": unknown modifier "Ctlr" (did you mean "Ctrl"?)',
    "esc",
    "b",
  ]);
});

Deno.test("an unidentified key runs nothing, and a capture keeps waiting", () => {
  using host = demo(`${ACTIONS} action('none', '') KeybindManager:createCapturer('?', print)`);
  host.parts.keybinds.keyboard.down(0);
  assert.deepEqual(host.play("press Ctrl+K"), ["Ctrl+K"]);
});

Deno.test("the release of a captured key runs nothing", () => {
  using host = demo(`${ACTIONS} action('A', 'J') KeybindManager:createCapturer('?', function(keys)
    Keybind.setPrimaryActionKey('Demo', 'A', 'Default', keys, CHAT_MODE.ON) end)`);
  assert.deepEqual(
    host.play("down V", "wait 900", "up V", "lua print(KeybindManager.capturer)", "press V"),
    ["nil", "A down", "A up"],
  );
});

Deno.test("keys stay muted until every holder has unmuted", () => {
  using host = demo(
    `${ACTIONS} action('A', 'A') action('R', 'R') KeybindManager:getKeybindByName('R', 'Demo'):setMuteResistance(true)
    _G.one, _G.two = g_ui.createWidget('UIWidget'), g_ui.createWidget('UIWidget')
    KeybindManager:mute(one) KeybindManager:mute(two) KeybindManager:mute(two)`,
  );
  assert.deepEqual(host.play("press A R", "lua KeybindManager:unmute(two)", "press A"), [
    "R down",
    "R up",
  ]);
  assert.deepEqual(host.play("lua one:destroy()", "press A"), ["A down", "A up"]);
  assert.deepEqual(
    host.play(
      "lua KeybindManager.keybindsMuted = true",
      "press A",
      "lua print(KeybindManager.keybindsMuted)",
    ),
    ["true"],
  );
});

Deno.test("sequences: a wrong key or a long pause breaks one, and a release is no step", () => {
  using host = demo(
    "g_keyboard.bindKeyDown('g r', say('gr')) g_keyboard.bindKeyDown('g g', say('gg')) g_keyboard.bindKeyDown('Ctrl+X Ctrl+S', say('save'))",
  );
  assert.deepEqual(
    host.play(
      "press g Down r",
      "press g",
      "wait 1500",
      "press r",
      "down g",
      "wait 900",
      "up g",
      "wait 200",
    ),
    [],
  );
  assert.deepEqual(
    host.play("press g", "wait 1000", "press r", "press g g", "press Ctrl+X Ctrl+S"),
    ["gr", "gg", "save"],
  );
  const state =
    "lua local m = KeybindManager print(m:isSequenceOngoing(), table.concat(m:getKeysSoFar()), table.concat(m:getNextKeys(), ' '))";
  assert.deepEqual(host.play("press g", state, "lua KeybindManager:resetSequence()", state), [
    "true\tG\tR G",
    "false\t\t",
  ]);
  assert.deepEqual(
    host.play("lua KeybindManager.sequenceTimeout = 10", "press g", "wait 50", "press r"),
    [],
  );
});

Deno.test("a binding that is another's prefix fires at once, and the shadowed one is reported", () => {
  using host = demo(`${ACTIONS} action('long', 'a b c') action('short', 'a b')`);
  assert.deepEqual(host.play("press a b c"), ["short down", "short up"]);
  assert.match(
    host.log,
    /A B fires \[Demo: short\] at once, so it shadows A B C of \[Demo: long\]/,
  );
});

Deno.test("modifiers can have a side, and be keys themselves", () => {
  using host = demo(
    `${ACTIONS} action('left', 'LeftAlt+C') action('key', 'RightShift') action('mouse', 'Ctrl+Mouse3')`,
  );
  assert.deepEqual(host.play("press RightAlt+C", "press Shift"), []);
  assert.equal(
    host.play("press Alt+C RightShift RightCtrl+MouseBack").join(),
    "left down,left up,key down,key up,mouse down,mouse up",
  );
});

Deno.test("a symbol fires once from whichever key types it", () => {
  using host = demo("g_keyboard.bindKeyDown('?', say('help'))");
  const { keyboard } = host.parts.keybinds;
  host.play("down Shift");
  keyboard.down(45, "?");
  assert.deepEqual(host.play("up -", "up Shift", "press Shift+/"), ["help", "help"]);
});

Deno.test("options: hold with a delay, fire on release, blocking, and an action's own state", () => {
  using host = demo(`
    Keybind.add { name = 'hold', primary = 'H', hold = true, holdDelay = 0.5, state = { n = 0 },
      onDown = function(state) state.n = state.n + 1 end, onUp = function(state) print(state.n) end }
    Keybind.add { name = 'late', primary = 'R', fireOnRelease = true, onDown = say('released') }
    Keybind.add { name = 'block', primary = 'B', onDown = say('blocks', true) }
    g_keyboard.bindKeyDown('B', say('never'))`);
  assert.deepEqual(host.play("down H", "wait 499", "up H", "down H", "wait 1505", "up H"), ["61"]);
  assert.deepEqual(host.play("down R"), []);
  assert.deepEqual(host.play("up R", "press B"), ["released", "blocks"]);
});

Deno.test("options: display name, tooltip, and overwriting a stored key", () => {
  using host = demo(
    "_G.define = function(overwrite) return Keybind.add { category = 'C', name = 'id', displayName = 'Nice', tooltip = 'Tip', primary = 'A', overwrite = overwrite } end",
  );
  assert.deepEqual(
    host.play(
      "lua local k = define() k:update('B', 'B') k:remove()",
      "lua local k = define() print(k.displayName, k.tooltip, k.keyCombo) k:remove()",
      "lua print(define(true).keyCombo)",
    ),
    ["Nice\tTip\tB", "A"],
  );
  assert.match(
    host.play("lua print(select(2, pcall(Keybind.add, { name = 'x', onDwon = print })))")[0],
    /unknown field "onDwon" \(did you mean "onDown"\?\)/,
  );
});

Deno.test("options: a key opens a menu of actions", () => {
  using host = demo(
    `${ACTIONS} action('Jump', '') Keybind.add { name = 'Menu', primary = 'M', menu = { { 'Wave', say('wave') }, { 'Demo', 'Jump' } } }`,
  );
  assert.deepEqual(host.play("press M 1", "press M Down Down Enter", "press M Escape 1"), [
    "wave",
    "Jump down",
    "Jump up",
  ]);
  assert.equal(host.parts.ui.count, 0);
});
