/** A client with state in every place where a host keeps some, and a mod for it. */
import { moduleFiles } from "../../../support.js";

const manifest = (name, fields) => `Module\n  name: ${name}\n  autoload: true\n${fields}`;

export const CLIENT = {
  "init.lua": `
    g_configs.loadSettings('/config.otml')
    g_modules.discoverModules()
    local order = {}
    function noteLoad(name) order[#order + 1] = name end
    g_modules.autoLoadModules(99)
    g_modules.autoLoadModules(999)
    assert(pcall(g_modules.autoLoadModules, 9999))
    loadOrder = table.concat(order, ' ') .. (coroutine.running() and ' in a coroutine' or '')`,
  "modules/corelib/corelib.otmod": manifest(
    "corelib",
    "  autoload-priority: 1\n  @onLoad: dofile('corelib')\n",
  ),
  "modules/corelib/corelib.lua": `
    noteLoad('corelib')
    rootWidget, modules = g_ui.getRootWidget(), package.loaded
    function connect(object, signal, f)
      if type(object[signal]) ~= 'table' then object[signal] = { object[signal] } end
      table.insert(object[signal], f)
    end
    math.randomseed(7)`,
  "modules/shell/shell.otmod": manifest(
    "shell",
    "  autoload-priority: 500\n  sandboxed: true\n  scripts: [ shell ]\n",
  ),
  "modules/shell/shell.otui": [
    "Row < UIWidget",
    "  height: 12",
    "  $hover:",
    "    color: red",
    "UIWidget",
    "  id: shell",
    "  size: 200 200",
    "  layout:",
    "    type: verticalBox",
    "  UITextEdit",
    "    id: field",
    "    height: 16",
    "  Row",
    "    id: button",
    "    &clicks: 0",
    "    @onClick: self.clicks = self.clicks + 1",
    "",
  ].join("\n"),
  "modules/shell/shell.lua": `
    noteLoad('shell')
    window = g_ui.loadUI('shell', rootWidget)
    local ticks, presses, logins = 0, 0, 0
    g_dispatcher.cycleEvent(function() ticks = ticks + 1 end, 100)
    once = g_dispatcher.scheduleEvent(function() print('once', ticks) end, 450)
    Keybind.new('Shell', 'Count', 'F2', '')
    Keybind.bind('Shell', 'Count', { { type = KEY_DOWN, callback = function() presses = presses + 1 end } })
    g_keyboard.bindKeyPress('F3', function() presses = presses + 10 end)
    connect(g_game, 'onGameStart', function() logins = logins + 1 end)
    nextNumber = coroutine.wrap(function() for i = 1, math.huge do coroutine.yield(i) end end)
    nextWord = ('word '):rep(3):gmatch('%a+')
    g_resources.writeFileContents('notes.txt', 'first\\nsecond\\n')
    notes = io.open('notes.txt', 'a')
    nextLine = io.lines('notes.txt')
    function counts() return ticks, presses, logins end`,
  "modules/zebra/zebra.otmod": manifest("zebra", "  @onLoad: noteLoad('zebra')\n"),
};

export function mod(lua = "", fields = "", name = "mine") {
  const start = `
    noteLoad('${name}')
    label = g_ui.createWidget('Row', modules.shell and modules.shell.window) label:setId('label')
    function terminate() label:destroy() end`;
  return moduleFiles(name, `${start}\n${lua}`, `  @onUnload: terminate()\n${fields}`);
}
