import assert from "node:assert/strict";
import { join } from "node:path";
import { startHost } from "../../../core/testing.ts";
import { execute, moduleFiles, ROOT, scratch } from "../../support.js";

const start = (lua, options) => startHost({ sources: moduleFiles("demo", lua), ...options });

Deno.test("a Lua error fails the action that caused it, with file and line", () => {
  assert.throws(
    () => start("\nmissing()"),
    /Cannot load demo: \/demo\/demo.lua:2: attempt to call global 'missing'/,
  );
  using host = start(
    "Keybind.add { name = 'x', primary = 'F1', onDown = function()\n scheduleEvent(function() error('late') end, 50) end }",
  );
  host.press("F1");
  assert.throws(() => host.wait(50), /\/demo\/demo.lua:2: late/);
  assert.equal(host.log.at(-1).level, "error");
});

Deno.test("a leak fails dispose, with the line that made it", () => {
  const lua =
    "\ng_ui.createWidget('Label', rootWidget):setId('left')\nKeybind.new('A', 'b', 'F1', '')";
  assert.throws(
    () => start(lua).dispose(),
    /the widget left \(\/demo\/demo.lua:2\), the keybind \[A: b\] \(\/demo\/demo.lua:3\)/,
  );
  assert.doesNotThrow(() => start(lua, { allowLeaks: true }).dispose());
});

Deno.test("hold repeats, with modifiers, and releases", () => {
  using host = start(
    "Keybind.add { name = 'x', primary = 'Ctrl+K', onPress = function(_, t) print(t) end, onUp = function() print('up') end }",
  );
  host.hold("Ctrl+K", 545);
  assert.deepEqual(host.printed, ["0", "510", "540", "up"]);
});

Deno.test("a spy sees calls and lets them through, or stands in, also while modules load", () => {
  let fetch, set;
  using host = start(
    "print(api.fetch('a', { 1 })) g_settings.set('k', 5) print(g_settings.get('k'))",
    {
      setup(host) {
        fetch = host.spy("api.fetch", (name) => `got ${name}`);
        set = host.spy("g_settings.set");
      },
    },
  );
  assert.deepEqual([fetch.calls, set.calls, host.printed], [[["a", [1]]], [["k", 5]], [
    "got a",
    "5",
  ]]);
  assert.throws(() => host.spy("g_settings.sett"), /no such function/);
  assert.throws(() => host.widget("rot"), /There is no widget "rot"/);
});

Deno.test("the game's double: state, signals, calls, and misspelt names", () => {
  using host = start(`
    local function heal(player, health) if health < 50 then g_game.talk('exura') end end
    function LocalPlayer.onHealthChange(...) heal(...) end
    function g_game.onTextMessage(mode, text) print(mode, text) end`);
  host.login("Ann", "druid");
  host.game.set("LocalPlayer", { health: 20, level: 8, skillLevel: [11, 12] });
  host.game.fire("g_game", "onTextMessage", 1, "hi");
  assert.deepEqual([host.game.calls("g_game.talk"), host.printed], [[["exura"]], ["1\thi"]]);
  assert.deepEqual(
    host.lua(
      "local p = g_game.getLocalPlayer() return { p:getName(), p:getVocation(), p:getLevel(), p:getSkillLevel(2), p:isLocalPlayer(), #g_map.getSpectators() }",
    ),
    ["Ann", 4, 8, 12, true, 0],
  );
  assert.throws(() => host.lua("g_game.tlak('x')"), /attempt to call field 'tlak'/);
  assert.throws(() => host.game.calls("g_game.tlak"), /did you mean "g_game.talk"/);
  assert.throws(() => host.game.set("LocalPlayer", { helth: 1 }), /did you mean "health"/);
});

Deno.test("a failing Lua test names its line, and the next gets a fresh host", async () => {
  using folder = scratch({
    ...moduleFiles(
      "demo",
      "count = 0 Keybind.add { name = 'x', primary = 'F1', onDown = function() count = count + 1 end }",
    ),
    "demo/demo_test.lua":
      "test('wrong', function() host.press('F1')\n assertEqual({ count }, { 2 }) end)\n" +
      "test('fresh', function() assertEqual(count, 0) end)\ntest('no widget', function() host.click('nope') end)",
    "demo/demo_test.ts":
      'import { luaTests } from "othost/testing";\nluaTests(import.meta.dirname!);',
  });
  const { code, out } = await execute(Deno.execPath(), [
    "test",
    "-R",
    "--no-check",
    "-c",
    join(ROOT, "deno.json"),
    folder.at("demo/demo_test.ts"),
  ]);
  assert.equal(code, 1);
  assert.match(out, /fresh \.\.\. ok/);
  assert.match(folder.shorten(out), / demo\/demo_test.lua:2: expected \{ 2 \}, but got \{ 1 \}/);
  assert.match(folder.shorten(out), / demo\/demo_test.lua:4: There is no widget "nope"/);
});
