import assert from "node:assert/strict";
import { globalSummary } from "../../core/front/terminal/screen.ts";
import { runKeys } from "../../core/keybinds/commands/keys.ts";
import { parseOneStroke, printSequence } from "../../core/keybinds/keys/sequence.ts";
import { demo, scratch } from "../support.js";

const LUA =
  `_G.talk = Keybind.add { name = 'Talk', primary = 'F1', onDown = say('talk'), onUp = say('quiet') }
  Keybind.add { name = 'Heal', primary = 'F2', onDown = say('heal') }
  g_keyboard.bindKeyDown('F3', say('raw'))`;

const globalKeys = (host) =>
  host.parts.keybinds.globalKeys.list().map(({ sequence }) => printSequence(sequence));

function pressOutside(host, ...keys) {
  for (const key of keys) host.parts.keybinds.outside.tap(parseOneStroke(key), () => {});
  return host.play();
}

Deno.test("a mark is saved and listed, follows the user's rebinding, and can be taken off", () => {
  using folder = scratch();
  {
    using host = demo(LUA, { profiles: folder.path });
    host.play("run keys set Talk --global", 'run keys set "demo: F3" Ctrl+F3 --global');
  }
  using host = demo(LUA, { profiles: folder.path });
  assert.deepEqual(globalKeys(host), ["F1", "Ctrl+F3"]);
  const listed = runKeys(host.parts.keybinds, ["global"], {}).slice(2);
  assert.deepEqual(listed.map((line) => line.split("  ")[0]), [
    "demo: Talk (global)",
    "demo: F3 (global)",
  ]);
  assert.match(globalSummary(host.core)[0].text, /: F1 \(demo: Talk\), Ctrl\+F3 \(demo: F3\)$/);
  host.play("run keys set Talk F9", 'run keys set "demo: F3" --no-global');
  assert.deepEqual(globalKeys(host), ["F9"]);
  host.play("run keys set Talk --no-global");
  assert.doesNotMatch(folder.read("keybinds.otml"), /global/);
  host.assertClean();
});

Deno.test("from outside only global keys fire, and no widget hears or types anything", () => {
  using host = demo(`${LUA} connect(rootWidget, { onKeyDown = say('overheard') })
    _G.field = g_ui.createWidget('TextEdit', rootWidget)`);
  host.play("run keys set Talk T --global");
  assert.deepEqual(pressOutside(host, "F2", "A", "T", "F3"), ["talk", "quiet"]);
  assert.deepEqual(host.play("lua print(field:getText())"), [""]);
});

Deno.test("Lua can neither mark an action nor move a marked one to other keys", () => {
  using host = demo(`${LUA}
    print(pcall(Keybind.add, { name = 'Spy', primary = 'A', global = true }))
    print(pcall(Keybind.add, { name = 'Spy', primary = 'A', globalKeys = { 'A' } }))
    KeybindManager.config:setNode('global', { keys = { demo = { Heal = 'F2' } } })
    KeybindManager.config:save()
    function _G.mark() Command.run('keys set Heal --global') end`);
  assert.deepEqual(host.play().map((line) => /^false\t.*unknown field/.test(line)), [true, true]);
  assert.match(
    host.play("lua print(select(2, pcall(mark)))").join() + host.log,
    /cannot run "keys"/,
  );
  assert.deepEqual(globalKeys(host), []);
  host.play("run keys set Talk --global");
  for (const move of ["talk:setDefaultKeyCombo('A', 'A')", "talk:update('B', 'B')"]) {
    host.play(`lua ${move}`);
    assert.deepEqual([globalKeys(host), pressOutside(host, "A", "B")], [[], []]);
  }
  host.play("run keys set Talk F8 --secondary");
  assert.deepEqual(globalKeys(host), ["F8"]);
});
