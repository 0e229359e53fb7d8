/** `g_keyboard` bindings, as a profile remaps them. */
import assert from "node:assert/strict";
import { runKeys } from "../../core/keybinds/commands/keys.ts";
import { demo, scratch } from "../support.js";

const TOGGLE =
  "\nfunction toggle() print('toggle') end\ng_keyboard.bindKeyDown('Ctrl+T', toggle)\n";

function titles(host) {
  return JSON.parse(runKeys(host.parts.keybinds, [], { json: true })[0]).map(({ title }) => title);
}

Deno.test("a hard-coded key is named by its module and its function, or else by its key", () => {
  using host = demo(`${TOGGLE}
    local function close() end
    Bag = {}
    function Bag.open() end
    Bag.sort = function() end
    function one() end function two() end
    g_keyboard.bindKeyDown('F1', close)
    g_keyboard.bindKeyDown('F2', Bag.open)
    g_keyboard.bindKeyDown('F3', Bag.sort)
    g_keyboard.bindKeyDown('F4', function() toggle() end)
    g_keyboard.bindKeyDown('F5', toggle)
    g_keyboard.bindKeyDown('F6', print)
    g_keyboard.bindKeyDown('F7', two)
    local callback = function() end
    g_keyboard.bindKeyDown('F8', callback)`);
  assert.deepEqual(
    titles(host),
    ["toggle", "close", "Bag.open", "Bag.sort", "F4", "toggle (F5)", "F6", "two", "F8"]
      .map((name) => `demo: ${name}`),
  );
});

Deno.test("a key that is named by no function shows its code, if that is one line", () => {
  using host = demo(`
    g_keyboard.bindKeyDown('F1', function() walk(North) end)
    g_keyboard.bindKeyDown('F2', function(widget)
      walk(South)
    end)
    g_keyboard.bindKeyDown('F3', function()
      if not ready then return end
      walk(East)
    end)`);
  const listed = JSON.parse(runKeys(host.parts.keybinds, [], { json: true })[0]);
  assert.deepEqual(listed.map(({ tooltip }) => tooltip), ["walk(North)", "walk(South)", ""]);
});

Deno.test("a remap is by chat mode, is saved, and survives edits to the file", () => {
  using folder = scratch();
  {
    using host = demo(TOGGLE, { profiles: folder.path });
    assert.deepEqual(host.play('run keys set "demo: toggle" F9 --chat on', "press Ctrl+T"), []);
    assert.deepEqual(host.play("press F9"), ["toggle"]);
    assert.deepEqual(host.play("run chat off", "press F9 Ctrl+T", "run chat on"), ["toggle"]);
  }
  const edited = `\n\ng_keyboard.bindKeyDown('F1', say('new'))${
    TOGGLE.replace("Ctrl+T", "Ctrl+Y")
  }`;
  using host = demo(edited, { profiles: folder.path });
  assert.deepEqual(host.play("press Ctrl+Y F9 F1"), ["toggle", "new"]);
  assert.deepEqual(host.play("run keys reset", "press F9 Ctrl+Y"), ["toggle"]);
  host.assertClean();
});

Deno.test("the module's own unbind finds a remapped key, and its next bind is remapped too", () => {
  using host = demo(TOGGLE);
  host.play("run keys set toggle F9", "lua g_keyboard.unbindKeyDown('F9')");
  assert.deepEqual(host.play("press F9"), ["toggle"]);
  assert.deepEqual(host.play("lua g_keyboard.unbindKeyDown('Ctrl+T')", "press F9 Ctrl+T"), []);
  assert.deepEqual(host.play("reload", "press F9 Ctrl+T"), ["toggle"]);
});

Deno.test("the down, press and up of one key are one action, and move together", () => {
  using host = demo(`
    local function start() print('start') end
    local function stop() print('stop') end
    g_keyboard.bindKeyDown('W', start, nil, true)
    g_keyboard.bindKeyPress('W', say('step'))
    g_keyboard.bindKeyUp('W', stop, nil, true)`);
  assert.deepEqual(titles(host), ["demo: start"]);
  assert.deepEqual(host.play("run keys set start I", "press W I"), ["start", "step", "stop"]);
  assert.throws(() => runKeys(host.parts.keybinds, ["set", "start", "Ctrl+I"], {}), /single key/);
  const verdicts = JSON.parse(runKeys(host.parts.keybinds, ["why", "I"], { json: true })[0]);
  assert.deepEqual(verdicts.map(({ outcome }) => outcome), ["wins"]);
});

Deno.test("a remap has conflicts like any other key, and can take one from a hard-coded key", () => {
  using host = demo(
    `${TOGGLE} Keybind.add { name = 'Heal', primary = 'F1', onDown = say('heal') }`,
  );
  const keys = (line, flags = {}) => runKeys(host.parts.keybinds, line.split(" "), flags);
  assert.deepEqual(keys("set toggle F1"), [
    "[demo: toggle] has F1",
    "Conflict: F1 is shared by [demo: Heal] and [demo: toggle]",
  ]);
  assert.equal(keys("conflicts").length, 1);
  keys("reset");
  assert.equal(
    keys("set Heal Ctrl+T", { replace: true })[1],
    "[demo: toggle] no longer has Ctrl+T",
  );
  assert.deepEqual(host.play("press Ctrl+T"), ["heal"]);
});

Deno.test("a remap meets the keys of widgets around its own, and leaves other windows' alone", () => {
  using host = demo(`
    local game, other = g_ui.createWidget('UIWidget', rootWidget), g_ui.createWidget('UIWidget', rootWidget)
    g_keyboard.bindKeyDown('F1', print, game)
    g_keyboard.bindKeyDown('F2', print, other)
    g_keyboard.bindKeyDown('F3', print)`);
  const notes = (key) => runKeys(host.parts.keybinds, ["set", "demo: F1", key], {}).slice(1);
  assert.deepEqual(notes("F2"), []);
  assert.deepEqual(notes("F3"), ["Conflict: F3 is shared by [demo: F3] and [demo: F1]"]);
  assert.match(runKeys(host.parts.keybinds, ["conflicts"], {}).join(), /^F3 is shared/);
});

Deno.test("a declared action and a hard-coded key of one name are kept apart", () => {
  using host = demo(
    `${TOGGLE} Keybind.add { name = 'toggle', primary = 'F1', onDown = say('named') }`,
  );
  host.play("run keys set toggle F2");
  assert.deepEqual(host.play("press F2 Ctrl+T"), ["named", "toggle"]);
  host.play('run keys set "demo: Ctrl+T" F3');
  assert.deepEqual(host.play("press F2 Ctrl+T F3"), ["named", "toggle"]);
});

Deno.test("a key bound to nil warns, and the client's other argument forms are taken", () => {
  using host = demo(`
    g_keyboard.bindKeyDown('F1', neverDefined)
    g_keyboard.bindKeyDown(1, say('number'), false)
    g_keyboard.bindKeyPress(' ctrl + k ', say('spaced'), nil, 200)
    Keybind.new('Demo', 'Half', 'F2', '')
    Keybind.bind('Demo', 'Half', { { type = KEY_DOWN }, { type = KEY_UP, callback = say('up') } })`);
  assert.deepEqual(host.play("press F1 1 Ctrl+K F2"), ["number", "spaced", "up"]);
  assert.match(host.log, /warning: \/demo\/demo.lua:2: F1 is not bound: the callback is nil/);
  assert.match(host.log, /warning: \/demo\/demo.lua:6: entry 1 of Keybind.bind is ignored/);
  const ask = "lua local are = g_keyboard.areKeysPressed " +
    "print(are('Ctrl+A'), are('Ctrl'), are('Alt+A'), g_keyboard.isKeySetPressed({ left = 'A' }))";
  assert.deepEqual(host.play("down Ctrl", "down A", ask), ["true\ttrue\tfalse\ttrue"]);
});
