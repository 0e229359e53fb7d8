import assert from "node:assert/strict";
import { startHost as startHarness } from "../../core/testing.ts";
import { checkModules } from "../../core/front/check/check.ts";
import { scratch, startHost, within } from "../support.js";

/** As little as has the shape of a client's bot: its settings, its globals and its way with errors. */
const GAME_BOT = `
local executor, storage, file
local function guarded(work)
  local succeeded, message = pcall(work)
  if not succeeded then g_logger.error('[BOT] ' .. message) end
end
function executeBot(name)
  local context = { configDir = '/bot/' .. name, storage = storage, pcall = pcall, print = print, g_game = g_game,
    _macros = {}, _hotkeys = {}, _callbacks = { onKeyDown = {}, onKeyUp = {}, onKeyPress = {} } }
  function context.error(text) g_logger.error('[BOT] ' .. text) end
  function context.dofile(path)
    assert(load(g_resources.readFileContents(context.configDir .. '/' .. path), path, nil, context))()
  end
  function context.hotkey(keys, label, callback) context._hotkeys[keys] = { name = label, callback = callback, single = true } end
  function context.onKeyDown(listener) table.insert(context._callbacks.onKeyDown, listener) end
  function context.macro(label, keys, callback)
    if not callback then error('a macro needs a callback') end
    local macro = { name = label, hotkey = keys, callback = callback }
    macro.switch = { onClick = function() macro.enabled = not macro.enabled end }
    table.insert(context._macros, macro)
  end
  context.dofile('main.lua')
  return {
    script = function()
      for _, macro in ipairs(context._macros) do if macro.enabled then guarded(macro.callback) end end
    end,
    callbacks = { onKeyDown = function() error('the host has the keys') end },
  }
end
function save() if executor then g_resources.writeFileContents(file, storage.text) end end
function clear() executor = nil end
function refresh()
  save()
  clear()
  local choice = (g_settings.getNode('bot') or {})[g_game.getCharacterName() .. '_' .. g_game.getClientVersion()]
  if not g_game.isOnline() or not choice or not choice.enabled then return end
  assert(g_resources.listDirectoryFiles('/bot')[1] == choice.config)
  file = '/bot/' .. choice.config .. '/storage.txt'
  storage = { text = g_resources.fileExists(file) and g_resources.readFileContents(file) or '' }
  guarded(function() executor = executeBot(choice.config) end)
end
function g_game.onGameStart() g_dispatcher.scheduleEvent(refresh, 20) end
function g_game.onGameEnd() save() clear() end
g_dispatcher.cycleEvent(function() if executor then executor.script() end end, 10)
g_ui.getRootWidget().onKeyDown = function(_, code, modifiers)
  if executor then executor.callbacks.onKeyDown(code, modifiers) end
end`;

const CLIENT = {
  "modules/game_bot/bot.otmod": "Module\n  name: game_bot\n  sandboxed: true\n  scripts: [ bot ]",
  "modules/game_bot/bot.lua": GAME_BOT,
  "init.lua": `g_settings = {}
    local settings = g_configs.loadSettings('/config.otml')
    function g_settings.getNode(key) return settings:getNode(key) end
    function g_settings.setNode(key, node) settings:setNode(key, node) end
    function determineKeyComboDesc(code) return 'key ' .. code end`,
};

function withConfig(files) {
  const folder = scratch({ ...within("client", CLIENT), ...within("mine", files) });
  const options = { client: folder.at("client"), bot: folder.at("mine") };
  return Object.assign(folder, {
    options,
    stored: { ...options, profiles: folder.at("profiles") },
  });
}

Deno.test("a config runs from the login, and its keys are actions that can be rebound", () => {
  using folder = withConfig({
    "main.lua": `hotkey('F5', 'Heal', function() print('heal') end)
      macro('Spam', 'F6', function() g_game.talk('spam') end)
      onKeyDown(function(keys) if not added then added = keys hotkey('F7', 'Late', function() print('late') end) end end)`,
  });
  using host = startHost(folder.options);
  assert.deepEqual(
    host.play("press F5", "login Ann", "press F5", "press F6", "wait 30", "press F7"),
    ["heal", "late"],
  );
  assert.equal(host.parts.double.callsOf("g_game.talk").length, 3);
  host.play("run keys why F5");
  assert.match(host.log, /wins +mine: Heal/);
  assert.deepEqual(host.play('run keys set "mine: Heal" F9', "press F5", "press F9"), ["heal"]);
  assert.deepEqual(host.play("logout", "press F9"), []);
  assert.deepEqual(host.parts.keybinds.keymap.hardCoded.listed, []);
  host.assertClean();
});

Deno.test("its errors fail a test with its own file and line, also those raised for it", () => {
  const cases = [
    ["\ndofile('lib/deep.lua')", /\/bot\/mine\/lib\/deep.lua:2: attempt to call global 'missing'/],
    ["\n\nmacro('Broken')", /\/bot\/mine\/main.lua:3: .*a macro needs a callback/],
    ["\nerror('told')", /\/bot\/mine\/main.lua:2: told/],
  ];
  for (const [lua, message] of cases) {
    using folder = withConfig({ "main.lua": lua, "lib/deep.lua": "\nmissing()" });
    using host = startHarness(folder.options);
    assert.throws(() => host.login("Ann"), message);
  }
});

Deno.test("check reports them on disk, with the mistakes of files that never ran", () => {
  using folder = withConfig({ "main.lua": "\nmissing()", "lib/unused.lua": "\n\nif then" });
  assert.deepEqual(
    checkModules(folder.options).findings.map(({ file, line }) => [file, line]),
    [[folder.at("mine/lib/unused.lua"), 3], [folder.at("mine/main.lua"), 2]],
  );
});

Deno.test("what it saves goes to the profiles, and gives way to a later edit", () => {
  using folder = withConfig({
    "main.lua": "storage.text = storage.text + 1 print(storage.text)",
    "storage.txt": "10",
  });
  const run = () => {
    using host = startHost(folder.stored);
    return host.play("login Ann")[0];
  };
  assert.deepEqual([run(), run(), folder.read("mine/storage.txt")], ["11", "12", "10"]);
  const later = new Date(Date.now() + 60_000);
  Deno.utimeSync(folder.at("mine/storage.txt"), later, later);
  assert.equal(run(), "11");
  using without = startHost({ ...folder.stored, bot: undefined });
  assert.deepEqual(without.play("login Ann", "wait 100"), []);
  without.assertClean();
});

Deno.test("an edit starts it again with its storage, unless the file is broken", () => {
  using folder = withConfig({ "main.lua": "storage.text = 'kept'" });
  using host = startHost(folder.options);
  const save = (path, text) => {
    Deno.writeTextFileSync(folder.at(path), text);
    host.core.bot.reloadChanged([folder.at(path)]);
    return host.play();
  };
  host.play("login Ann");
  assert.deepEqual(
    save("mine/new.lua", "print(storage.text) hotkey('F5', '', function() print('on') end)"),
    [],
  );
  assert.deepEqual(save("mine/main.lua", "dofile('new.lua')"), ["kept"]);
  assert.deepEqual([save("mine/new.lua", "if then"), host.play("press F5")], [[], ["on"]]);
  assert.match(host.log, /\/bot\/mine\/new.lua:1: .*\nmine keeps running as it was/);
});

Deno.test("what is no config, or has no bot to run in, says so", () => {
  using folder = withConfig({ "notes.txt": "", "sub/main.lua": "" });
  assert.throws(() => startHost(folder.options), /is not a bot config: it has no .lua file/);
  assert.throws(
    () => startHost({ ...folder.options, bot: folder.at("gone") }),
    /no bot config folder/,
  );
  const bot = folder.at("mine/sub");
  assert.throws(() => startHost({ bot }), /--client DIR/);
  Deno.removeSync(folder.at("client/modules/game_bot/bot.otmod"));
  using host = startHost({ ...folder.options, bot });
  assert.match(host.log, /error: Cannot run sub: the client has no game_bot/);
});

Deno.test("a hotkey on a letter fires while the chat line has the focus, which gets the letter too", () => {
  using folder = withConfig({ "main.lua": "hotkey('E', 'Push', function() print('push') end)" });
  using host = startHost(folder.options);
  assert.deepEqual(
    host.play(
      "login Ann",
      "lua chat = UITextEdit.create() g_ui.getRootWidget():addChild(chat) chat:focus()",
      "press E",
      "lua print(chat:getText())",
    ),
    ["push", "e"],
  );
});
