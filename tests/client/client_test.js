/** `--client`, on a small tree that is written for these tests. */
import assert from "node:assert/strict";
import { checkModules } from "../../core/front/check/check.ts";
import { startHost as startTestHost } from "../../core/testing.ts";
import { describeSurvey } from "../../core/front/cli/survey.ts";
import { surveyClient } from "../../core/front/survey/survey.ts";
import { moduleFiles, othost, png, scratch, startHost, within } from "../support.js";

const manifest = (name, fields) => `Module\n  name: ${name}\n${fields}`;
const TREE = {
  "init.lua": `
    assert(os.getenv('HOME') == nil)
    g_resources.addSearchPath(g_resources.getWorkDir() .. 'extra', true)
    g_resources.setLayout('wide')
    g_modules.discoverModules()
    for _, name in ipairs({ 'base', 'web', 'shell' }) do g_modules.ensureModuleLoaded(name) end
    g_modules.autoLoadModules(9999)`,
  ".git/config": "private",
  "data/where.txt": "data",
  "extra/where.txt": "extra",
  "data/look.txt": "plain",
  "layouts/wide/look.txt": "wide",
  "data/skin.otui":
    "&ink: #102030\nFancyLabel < UIWidget\n  font: tiny\n  color: $ink\n  text-auto-resize: true\n  unheard-of: 1\n",
  "data/tiny.otfont":
    "Font\n  name: tiny\n  texture: tiny\n  height: 6\n  glyph-size: 8 8\n  first-glyph: 65\n  space-width: 2\n  spacing: 1 0\n",
  "data/tiny.png": png(16, 8, (x) => [255, 255, 255, x < 3 || (x >= 8 && x < 13) ? 255 : 0]),
  "modules/base/base.otmod": manifest("base", "  @onLoad: dofile('base')\n"),
  "modules/base/base.lua": `
    rootWidget, modules = g_ui.getRootWidget(), package.loaded
    function print() end
    Keybind = {} function Keybind.new() error('the tree has its own') end
    g_keyboard = {} function g_keyboard.bindKeyDown() end
    function g_keyboard.describe() return 'added' end
    function scheduleEvent(f, delay) return g_dispatcher.scheduleEvent(f, delay) end
    function connect(object, signal, f) 
      if type(object[signal]) ~= 'table' then object[signal] = { object[signal] } end
      table.insert(object[signal], f)
    end
    g_fonts.importFont('/tiny') g_ui.importStyle('/skin')`,
  "modules/web/web.otmod": manifest("web", "  @onLoad: error('no page', 0)\n"),
  "modules/shell/shell.otmod": manifest("shell", "  sandboxed: true\n  scripts: [ shell ]\n"),
  "modules/shell/shell.lua": `
    panel = g_ui.createWidget('UIMap', rootWidget) panel:setId('map') panel:hide() panel:setText(nil)
    connect(g_game, 'onGameStart', function() panel:show() panel:setZoom(g_game.getClientVersion()) end)
    Keybind.new('Shell', 'Look', 'F2', '')
    Keybind.bind('Shell', 'Look', { { type = KEY_DOWN, callback = function() g_fork.shine(3) end } })
    function rebind(keys) Keybind.setPrimaryActionKey('Shell', 'Look', Keybind.currentPreset, keys, CHAT_MODE.ON) end`,
  "src/luafunctions.cpp":
    'g_lua.bindSingletonFunction("g_fork", "shine", 0);\n// g_lua.bindSingletonFunction("g_fork", "old", 0);',
};

function withClient(lua, options) {
  const tree = scratch(TREE);
  const host = startHost({ client: tree.path, sources: moduleFiles("mine", lua), ...options });
  return {
    host,
    tree,
    [Symbol.dispose]: () => [host, tree].forEach((part) => part[Symbol.dispose]()),
  };
}

Deno.test("the tree's start script decides the paths and the order, and a failure stops no other", () => {
  using running = withClient(
    "for _, file in ipairs({ 'where', 'look' }) do print(g_resources.readFileContents('/' .. file .. '.txt')) end",
  );
  const { host } = running;
  assert.deepEqual(host.printed, ["extra", "wide"]);
  assert.deepEqual(host.parts.loader.loaded.map(({ name }) => name), ["base", "shell", "mine"]);
  assert.match(
    host.log,
    /^error: Cannot load web: .*no page/,
  );
});

Deno.test("a start script that waits for its updater is not waited for", () => {
  using tree = scratch({
    "init.lua": "g_modules.ensureModuleLoaded('updater') g_http.get('http://localhost/update', 5)",
    "modules/updater/updater.otmod": manifest("updater", "  reloadable: false\n"),
    "modules/client/client.otmod": manifest("client", ""),
    "modules/game_interface/interface.otmod": manifest("game_interface", ""),
  });
  using host = startHost({ client: tree.path, sources: moduleFiles("mine", "") });
  assert.deepEqual(host.parts.loader.loaded.map(({ name }) => name), [
    "client",
    "game_interface",
    "mine",
  ]);
  assert.match(host.log, /has not loaded the game, so the usual order takes over/);
  const { modules } = surveyClient({ client: tree.path });
  assert.equal(modules.find(({ name }) => name === "updater").state, "not started");
});

Deno.test("its library replaces the prelude, but keys and print stay ours", () => {
  using running = withClient(
    "g_keyboard.bindKeyDown('F1', function() print(g_keyboard.describe(), UIButton, os.execute) end)",
  );
  assert.deepEqual(
    running.host.play(
      "press F1",
      "press F2",
      "lua print(GameDouble.calls('g_fork.shine')[1][1], g_fork.old)",
    ),
    ["added\tnil\tnil", "3\tnil"],
  );
});

Deno.test("the checkout is read-only, and its dot files are out of sight", () => {
  using running = withClient(
    "print(g_resources.writeFileContents('/where.txt', 'x'), g_resources.fileExists('/.git/config'), (pcall(g_resources.addSearchPath, '/..')))",
  );
  assert.deepEqual([running.host.printed, running.tree.read("extra/where.txt")], [[
    "false\tfalse\tfalse",
  ], "extra"]);
});

Deno.test("text is measured with its bitmap font, and styles have variables", () => {
  using running = withClient(
    "local l = g_ui.createWidget('FancyLabel', rootWidget) l:setText('AB A\\nB') print(l:getWidth(), l:getHeight(), l:getColor().g)",
  );
  assert.deepEqual(running.host.printed, ["16\t12\t32"]);
  assert.doesNotMatch(running.host.log, /unheard-of/);
});

Deno.test("what an author's module does through the tree's library is still the author's", () => {
  using running = withClient(
    "connect(g_game, 'onGameStart', function() print('start') end) connect(g_game, 'onPing', function() scheduleEvent(function() print('late') end, 50) end)",
  );
  assert.deepEqual(
    running.host.play(
      "lua GameDouble.fire('g_game', 'onPing')",
      "reload mine",
      "wait 100",
      "login Ann",
    ),
    ["start"],
  );
  assert.match(running.host.log, /mine did not clean up the timer .*the signal g_game.onGameStart/);
});

Deno.test("a method that a module adds to a class goes with it, and is no leftover", () => {
  using running = withClient(
    "function UIItem:onDrop() end function g_game.onPing() end",
  );
  assert.deepEqual(
    running.host.play("lua g_modules.getModule('mine'):unload() print(UIItem.onDrop)"),
    ["nil"],
  );
  assert.match(running.host.log, /did not clean up the signal g_game.onPing/);
  assert.doesNotMatch(running.host.log, /onDrop/);
});

Deno.test("an author's module takes the place of the client's of that name", () => {
  using running = withClient("", { sources: moduleFiles("shell", "print('my shell')") });
  assert.deepEqual(running.host.printed, ["my shell"]);
  assert.equal(running.host.findWidget("map"), undefined);
});

Deno.test("the harness and check run on it, and do not blame the author for the tree", () => {
  using tree = scratch(TREE);
  const sources = moduleFiles(
    "mine",
    "function zoom() return modules.shell.panel:getZoom() end",
    "  dependencies: [ shell ]\n",
  );
  using host = startTestHost({ client: tree.path, sources });
  host.login("Ann");
  assert.deepEqual([host.widget("map").visible, host.lua("return modules.mine.zoom()")], [
    true,
    1098,
  ]);
  assert.deepEqual(checkModules({ client: tree.path, sources }).findings, []);
  assert.throws(
    () =>
      startTestHost({
        client: tree.path,
        sources: moduleFiles("mine", "modules.shell.rebind({})"),
      }),
    /Cannot load mine/,
  );
});

Deno.test("its keybinds are in keys, and its own rebinds are in the profile", async () => {
  using folder = scratch(within("client", TREE));
  await othost(folder, ["--client", "client", "--script", "-"], "lua modules.shell.rebind('F9')");
  assert.match(
    (await othost(folder, ["keys", "--client", "client"])).out,
    /Shell: Look +F9 +F2 +shell/,
  );
  assert.match(
    (await othost(folder, ["keys", "--client", "profiles"])).err,
    /not an OTClient checkout/,
  );
});

Deno.test("the survey gives each module's state and cause", () => {
  using tree = scratch(TREE);
  assert.match(
    describeSurvey(surveyClient({ client: tree.path })).join("\n"),
    /web +failed +.*no page[^]*Loaded with no error: 2 of 3[^]*focused: 1 of 1/,
  );
});
