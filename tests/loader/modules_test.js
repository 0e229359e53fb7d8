import assert from "node:assert/strict";
import { join } from "node:path";
import { describeState } from "../../core/loader/module_state.ts";
import { demo, moduleFiles, ROOT, scratch, startHost } from "../support.js";

Deno.test("a module in the tutorials' form toggles its window on Ctrl+I", () => {
  using host = startHost({ modules: [join(ROOT, "tests/fixtures/tutorial")] });
  const state =
    "lua local w = rootWidget.HelloWindow print(w:isVisible(), w:isFocused(), w:getText(), w.HelloLabel:getText(), w:getX())";
  assert.deepEqual(host.play(state, "press Ctrl+I", state, "press Ctrl+I", state), [
    "false\tfalse\tHello\tHello, World!\t300",
    "true\ttrue\tHello\tHello, World!\t300",
    "false\ttrue\tHello\tHello, World!\t300",
  ]);
  host.play("reload");
  host.assertClean();
});

Deno.test("a module that cleans up nothing leaves one of each after three reloads, and is told", () => {
  using host = demo(`
    g_ui.createWidget('Label', rootWidget):setId('leftover')
    cycleEvent(say('tick'), 100)
    g_keyboard.bindKeyDown('A', say('bound'))
    Keybind.new('Demo', 'Jump', 'J')
    Keybind.bind('Demo', 'Jump', { { type = KEY_DOWN, callback = say('jump') } })
    connect(g_game, { onGameStart = say('connected') })
    g_game.onGameEnd = function() print('assigned') end
    rootWidget.onKeyText = function() print('text') end
    Command.register('hi', say('command'))`);
  host.play("reload demo", "reload demo", "reload demo");
  assert.deepEqual(
    host.play(
      "press A J",
      "wait 100",
      "login Ann",
      "logout",
      "run hi",
      "lua print(rootWidget:getChildCount())",
    ),
    ["bound", "text", "jump", "text", "tick", "connected", "assigned", "command", "1"],
  );
  assert.match(
    host.log,
    /warning: demo did not clean up the widget leftover \(\/demo\/demo.lua:2\), the timer .*:3\), the keybind \[Demo: Jump\] .*:5\), the binding of A .*:4\), the signal g_game.onGameStart .*:7\)/,
  );
  assert.deepEqual(
    host.play("run unload demo", "press A J", "wait 100", "login Ann", "logout"),
    [],
  );
});

Deno.test("a module whose init fails is named with file, line and traceback, and rolled back", () => {
  const broken =
    "function init()\n  Keybind.new('A', 'Act', 'K')\n  g_keyboard.bindKeyDown('K', print)\n  missing()\nend";
  const sound =
    "Keybind.add { name = 'Act', primary = 'K', onDown = function() print('b has K') end }";
  using host = startHost({
    sources: { ...moduleFiles("a", broken, "  @onLoad: init()"), ...moduleFiles("b", sound) },
  });
  assert.match(
    host.log,
    /Cannot load a: \/a\/a.lua:4: attempt to call global 'missing'.*\nstack traceback:\n\t\/a\/a.lua:4: in function 'init'\n\t\/a\/a.otmod:6/,
  );
  assert.deepEqual(host.play("press K"), ["b has K"]);
});

Deno.test("what a module registered goes even if its terminate throws", () => {
  using host = demo(
    "function init() g_keyboard.bindKeyDown('K', say('k')) end function terminate() error('oops') end",
  );
  assert.deepEqual(host.play("press K", "run unload demo", "press K"), ["k"]);
  assert.match(host.log, /While demo unloads: \/demo\/demo.lua:1: oops/);
});

Deno.test("init and terminate are called by name only when there are no hooks", () => {
  const code = (name) =>
    `function init() print('init ${name}') end function terminate() print('end ${name}') end`;
  const open = (name) => ({
    [`${name}/m.otmod`]: `Module\n  name: ${name}\n  autoload: true\n  scripts: [ m ]`,
    [`${name}/m.lua`]: name === "d" ? "" : code(name),
  });
  const host = startHost({
    sources: {
      ...moduleFiles("a", code("a"), "  @onLoad: print('hook')"),
      ...open("b"),
      ...open("c"),
      ...open("d"),
    },
  });
  host.core.stop();
  assert.deepEqual(host.printed, ["hook", "init b", "init c", "end c", "end b"]);
});

Deno.test("@onReload runs after a reload, and not after a first load", () => {
  using host = demo("function refresh() print('refreshed') end", {
    fields: "  @onReload: refresh",
  });
  assert.deepEqual(host.play("reload demo", "reload"), ["refreshed", "refreshed"]);
});

Deno.test("scripts may be a folder, and in the wrong letter case", () => {
  using folder = scratch({
    "m/m.otmod": "Module\n  name: m\n  autoload: true\n  scripts: [ Icons, parts/* ]",
    "m/icons.lua": "print('icons')",
    "m/parts/b.lua": "print('b')",
    "m/parts/a.lua": "print('a')",
    "m/parts/a_test.lua": "print('test')",
    "m/parts/deep/c.lua": "print('c')",
  });
  using host = startHost({ modules: [folder.at("m")] });
  assert.deepEqual(host.printed, ["icons", "a", "b", "c"]);
});

const REASONS = {
  "no autoload": [{ "m/m.otmod": "Module\n  name: m" }, /m is not loaded: add "autoload: true"/],
  "disabled": [
    moduleFiles("m", "", "  enabled: false"),
    /m is not loaded: it says "enabled: false"/,
  ],
  "a priority too high": [
    moduleFiles("m", "", "  autoload-priority: 10000"),
    /priority is over 9999/,
  ],
  "nested too deep": [
    { "pack/m/m.otmod": "Module\n  name: m" },
    /pack\/m\/m.otmod is not loaded: it is nested too deep/,
  ],
  "a misnamed manifest": [{ "m/m.otmod.txt": "" }, /m.otmod.txt must end in .otmod/],
  "a missing dependency": [{
    ...moduleFiles("m", "", "  dependencies: [ bsae ]"),
    "base/b.otmod": "name: base",
  }, /m.otmod:6: missing dependency: there is no module "bsae" \(did you mean "base"\?\)/],
  "a missing script": [{
    ...moduleFiles("m", ""),
    "m/m.otmod": "name: m\nautoload: true\nscripts: [ mian ]",
    "m/main.lua": "",
  }, /m.otmod:3: there is no file \/m\/mian.lua \(did you mean "main.lua"\?\)/],
  "a bad flag": [
    moduleFiles("m", "", "  reloadable: yes"),
    /m.otmod:6: "reloadable" must be true or false, not "yes"/,
  ],
  "lost indentation": [
    { "m/m.otmod": "Module\nname: m" },
    /m.otmod:2: the fields must be indented under "Module"/,
  ],
};

for (const [name, [sources, message]] of Object.entries(REASONS)) {
  Deno.test(`a folder that does not load says why: ${name}`, () => {
    using host = startHost({ sources });
    assert.match(host.log, message);
    assert.deepEqual(host.parts.loader.loaded, []);
  });
}

Deno.test("an unknown manifest field suggests the nearest", () => {
  using host = demo("", { fields: "  sandbox: true" });
  assert.match(
    host.log,
    /warning: \/demo\/demo.otmod:6: unknown field "sandbox" \(did you mean "sandboxed"\?\)/,
  );
});

Deno.test("two modules can each require their own file of one name", () => {
  const user = (name) =>
    moduleFiles(name, "print(require('util').name, require('util') == require('util'))", "", {
      "util.lua": `return { name = '${name}' }`,
    });
  using host = startHost({ sources: { ...user("a"), ...user("b") } });
  assert.deepEqual(host.printed, ["a\ttrue", "b\ttrue"]);
});

Deno.test("a module that another calls keeps what it makes then", () => {
  const provider = moduleFiles(
    "a",
    "function open() g_ui.createWidget('Label', rootWidget):setId('made') end",
  );
  using host = startHost({
    sources: {
      ...provider,
      ...moduleFiles("b", "g_keyboard.bindKeyDown('K', function() modules.a.open() end)"),
    },
  });
  host.play("press K", "run unload b");
  assert.ok(host.findWidget("made"));
  host.play("run unload a");
  assert.equal(host.findWidget("made"), undefined);
});

Deno.test("a module that reaches for a client's module is pointed to --client", () => {
  using host = demo("modules.game_console.addText()");
  assert.match(host.log, /demo.lua:1: .*'game_console'.*not loaded.*--client DIR/);
  using other = demo("modules.typo.go()");
  assert.doesNotMatch(other.log, /--client/);
});

Deno.test("dir/* passes over a file whose name no path can have, and runs the rest once", () => {
  using host = startHost({
    sources: {
      "m/m.otmod": "Module\n  name: m\n  autoload: true\n  scripts: [ parts/* ]",
      "m/parts/a_b.lua": "runs = (runs or 0) + 1",
      "m/parts/a:b.lua": "error('not to be run')",
    },
  });
  assert.deepEqual(host.play("lua print(runs)"), ["1"]);
  host.assertClean();
});

Deno.test("a module for other devices is not loaded, and the reason is its own", () => {
  using host = startHost({
    sources: {
      "touch/touch.otmod": "Module\n  name: touch\n  autoload: true\n  devices: [ mobile ]",
      "off/off.otmod": "Module\n  name: off\n  autoload: true\n  enabled: false",
    },
  });
  const stateOf = (name) => describeState(host.parts.loader.find(name));
  assert.equal(stateOf("touch"), 'not loaded: its "devices" has no desktop');
  assert.equal(stateOf("off"), 'not loaded: it says "enabled: false"');
  host.play("run load touch");
  assert.equal(stateOf("touch"), 'failed: /touch/touch.otmod: its "devices" has no desktop');
});
