import assert from "node:assert/strict";
import { moduleFiles, scratch } from "../../support.js";
import { findingsOf, lua, testEachFinds } from "./findings.js";

/** On line 2, in a function that nothing calls. */
const unrun = (code, files) => lua(`function toggle(w)\n${code}\nend`, files);
const otui = (text) => unrun("", { "w.otui": text });
const HOOKS = "  @onLoad: init()\n  @onUnload: terminate()\n";

testEachFinds({
  "a misspelt method": [
    unrun("w:setTxet('a')"),
    /^error m.lua:2 .* method setTxet -> write "setText"/,
  ],
  "a method of another class": [
    unrun("local label = g_ui.createWidget('Label') label:getParent():getHealth()"),
    /^error m.lua:2 there is no method getHealth/,
  ],
  "a misspelt method of the player": [
    unrun("g_game.getLocalPlayer():getHealht()"),
    /^error m.lua:2 .* -> write "getHealth"/,
  ],
  "a misspelt method of a string": [unrun("return ('%d'):fromat(1)"), /-> write "format"/],
  "a method on a later line of a chain": [
    unrun("w:getParent()\n:hdie()"),
    /^error m.lua:3 .*"hide"/,
  ],
  "an undefined function": [
    unrun("refreshAll() refreshAll()"),
    /^error m.lua:2 .* function refreshAll/,
  ],
  "an undefined function whose name is in a string": [unrun("show('show')"), /no function show/],
  "a misspelt function": [unrun("toggel()"), /-> write "toggle"/],
  "a local function that comes too late": [
    lua("function f()\nlater() end local function later() end"),
    /^error m.lua:2 there is no function later -> .* local above/,
  ],
  "a local that is out of scope": [unrun("do local inner = w end inner:hide()"), /no global inner/],
  "a misspelt local": [unrun("local window = w windwo:hide()"), /^error .* -> write "window"/],
  "a misspelt table": [unrun("g_gmae.talk('a')"), /no global g_gmae -> write "g_game"/],
  "a misspelt callback": [unrun("w.onClick = toggel"), /^warning m.lua:2 .* -> write "toggle"/],
  "a misspelt standard function": [unrun("table.isnert({}, 1)"), /-> write "table.insert"/],
  "a function of another table": [
    unrun("local game = g_game game.setTitle()"),
    /no function game.setTitle/,
  ],
  "a misspelt function of its own table": [
    lua("local M = {} function M.refresh() end\nfunction f() M.refersh() end"),
    /^error m.lua:2 .* -> write "M.refresh"/,
  ],
  "a global that only another module has": [
    { ...unrun("helper()"), ...moduleFiles("other", "function helper() end") },
    /no function helper/,
  ],
  "what the sandbox withholds": [unrun("os.execute('a')"), /^warning .* othost has no os.execute/],
  "a misspelt module": [
    { ...unrun("modules.ohter.f()"), ...moduleFiles("other", "function f() end") },
    /^error .* no module ohter -> write "other"/,
  ],
  "a method called with a dot": [
    unrun("local label = g_ui.createWidget('Label') label.setText(w:getText())"),
    /^error m.lua:2 setText is a method.* -> write "label:setText"/,
  ],
  "a method of the player called with a dot": [
    unrun("return g_game.getLocalPlayer().getHealth()"),
    /^error m.lua:2 .* -> write ":getHealth"/,
  ],
  "a method of its own called with a dot": [
    lua("local Bag = {} function Bag:add(n) end\nfunction f() Bag.add(1) end"),
    /^error m.lua:2 .* -> write "Bag:add"/,
  ],
  "a constructor called with a dot": [
    lua(
      "Bag = {} function Bag:new() return setmetatable({}, self) end\nfunction f() Bag.new() end",
    ),
    /^error m.lua:2 .* -> write "Bag:new"/,
  ],
  "an engine's function called with a colon": [
    unrun("g_game:talk('hi')"),
    /^error m.lua:2 talk is no method.* -> write "g_game.talk"/,
  ],
  "a module's function called with a colon": [
    unrun("modules.m:toggle(w)"),
    /^error m.lua:2 .* -> write "modules.m.toggle"/,
  ],
  "a call without its parentheses": [
    unrun("g_game.getLocalPlayer:getName()"),
    /^error m.lua:2 .* -> write "g_game.getLocalPlayer\(\)"/,
  ],
  "a misspelt signal": [
    unrun("connect(g_game, { onGameStrat = toggle })"),
    /^warning m.lua:2 nothing fires the signal onGameStrat -> write "onGameStart"/,
  ],
  "a misspelt signal in a style": [
    otui("Button\n  @onclick: self:hide()\n"),
    /^warning w.otui:2 .* -> write "onClick"/,
  ],
  "a handler that is not defined": [
    unrun("connect(g_game, { onGameEnd = offline })"),
    /^warning m.lua:2 nothing sets the global offline/,
  ],
  "a local that is passed above its line": [
    lua("function f()\nscheduleEvent(later, 5) end\nlocal function later() end"),
    /^warning m.lua:2 later is nil here.* line 3/,
  ],
  "an assignment to a misspelt local": [
    lua("local totals = {}\nfunction f() totlas = {} return totals end"),
    /^warning m.lua:2 nothing reads the global totlas -> write "totals"/,
  ],
  "a script that the manifest lacks": [
    unrun("Parser.parse()", { "parser.lua": "Parser = { parse = print }" }),
    /^warning m.lua:2 Parser is defined in parser.lua, which nothing loads -> .*"scripts"/,
  ],
  "a dot on a parameter": [unrun("w.getParent()"), /^warning .* -> write "w:getParent"/],
  "a global that nothing sets, in a sum": [
    unrun("return 1 + subtotal"),
    /^error m.lua:2 there is no global subtotal/,
  ],
  "a misspelt constant": [unrun("return Skill.Fsit"), /^warning .* -> write "Skill.Fist"/],
  "a misspelt child, once": [
    unrun("local a = g_ui.displayUI('w') a.filtr:hide()\na.filtr:show()", {
      "w.otui": "Panel\n  TextEdit\n    id: filter\n",
    }),
    /^warning m.lua:2 .* -> write "filter"/,
  ],
  "a state without its colon": [
    otui("Row < Label\n  $hover\n    color: red\n"),
    /^error w.otui:2 .* -> write "\$hover:"/,
  ],
  "an unknown layout in a style that is never built": [
    otui("Rows < Panel\n  layout:\n    type: gird\n"),
    /^error w.otui:2 .* -> write "grid"/,
  ],
  "an unknown edge in such a style": [
    otui("Row < Label\n  anchors.top: parent.tpo\n"),
    /^error w.otui:2 .* -> write "top"/,
  ],
  "a value in such a style that only othost reads": [
    otui("Row < Label\n  visible: False\n"),
    /^warning w.otui:2 the real client cannot read .* -> write false/,
  ],
  "a handler without its mark": [
    otui("Row < Label\n  onClick: self:hide()\n"),
    /^warning w.otui:2 .* -> write "@onClick"/,
  ],
  "only what stopped the building of a window, and not its loose anchors": [
    lua("g_ui.displayUI('w')", {
      "w.otui": "Panel\n  Label\n    anchors.top: b.top\n  Lable\n  Label\n    id: b\n",
    }),
    /^error w.otui:4 unknown style/,
  ],
  "a misspelt colour": [unrun("w:setColor('whtie')"), /^warning m.lua:2 .* -> write "white"/],
  "a misspelt state": [
    otui("Button\n  $hover !dsiabled:\n    color: red\n"),
    /^warning w.otui:2 unknown state .* -> write "disabled"/,
  ],
  "a translation without its mark": [
    otui("Label\n  text: tr('Hi')\n"),
    /^warning w.otui:2 .* -> write "!text"/,
  ],
  "a misspelt scroll bar": [
    otui("TextList\n  vertical-scrollbar: scorll\nVerticalScrollBar\n  id: scroll\n"),
    /^warning w.otui:2 .* -> write "scroll"/,
  ],
  "a handler that is no statement, at its own line": [
    otui("Button\n  @onClick: modules.m.toggle\n"),
    /^error w.otui:2 /,
  ],
  "a misspelt terminate, once": [
    moduleFiles("m", "function init() end function terminte() end", HOOKS),
    /^error m.otmod:7 .*terminate/,
  ],
  "a handler that calls nothing": [
    otui("Button\n  @onClick: modules.m.tpyo()\n"),
    /^error w.otui:2 there is no function modules.m.tpyo/,
  ],
  "a typo within a long handler": [
    otui("Button\n  @onClick: |\n    modules.m.toggle()\n    self:hdie()\n"),
    /^error w.otui:4 .* -> write "hide"/,
  ],
  "a typo in an expression": [
    otui("Label\n  !text: translate('a')\n"),
    /^error w.otui:2 .* translate/,
  ],
  "a typo in a hook that did not run": [
    moduleFiles("m", "", "  @onLoad: if later then refersh() end\n"),
    /^error m.otmod:6 there is no function refersh/,
  ],
  "an anchor to no id": [
    otui("Panel\n  Label\n    id: title\n  Label\n    anchors.top: titel.bottom\n"),
    /^error w.otui:5 there is no sibling "titel" .* -> write "title"/,
  ],
  "an anchor to an id that is no sibling": [
    otui("Panel\n  Label\n    id: title\n  Panel\n    Label\n      anchors.fill: title\n"),
    /^error w.otui:6 there is no sibling "title"/,
  ],
  "an unknown font": [
    otui("Label\n  font: verdana-11px-ronded\n"),
    /^error w.otui:2 unknown font .* -> write "verdana-11px-rounded"/,
  ],
  "an unknown font in Lua": [unrun("w:setFont('comic')"), /^error m.lua:2 unknown font "comic"/],
  "a missing image": [
    otui("Panel\n  image-source: art/back\n"),
    /^warning w.otui:2 .* \/m\/art\/back/,
  ],
  "a misspelt property": [otui("Panel\n  marign-top: 1\n"), /^warning w.otui:2 .*"margin-top"/],
  "a misspelt style in Lua": [unrun("g_ui.createWidget('Lable')"), /^error m.lua:2 .*"Label"/],
  "a misspelt file": [
    unrun("g_ui.displayUI('optoins')", { "options.otui": "Panel\n" }),
    /^error m.lua:2 there is no file .* -> write "options.otui"/,
  ],
  "a misspelt id": [
    unrun("w:getChildById('okButon')", { "w.otui": "Button\n  id: okButton\n" }),
    /^warning m.lua:2 .* -> write "okButton"/,
  ],
  "a misspelt key": [unrun("g_keyboard.bindKeyDown('Ctlr+K', toggle)"), /^error m.lua:2 .*"Ctrl"/],
  "a typo that also ran, once": [
    lua("\nrootWidget:setTxet('a')"),
    /^error m.lua:2 .* -> write "setText"/,
  ],
});

for (
  const [kind, text] of Object.entries({
    "an anchor": "anchors.top: nope.top",
    "a font": "font: nope",
    "an image": "image-source: nope",
  })
) {
  Deno.test(`${kind} that is wrong in a window that was built is told once, at its line`, () => {
    const files = { "w.otui": `Panel\n  Label\n    ${text}\n` };
    const code = "function init() w = g_ui.displayUI('w') end function terminate() w:destroy() end";
    assert.match(
      findingsOf(moduleFiles("m", code, HOOKS, files)).join("\n"),
      /^\w+ w.otui:3 .*nope.*$/,
    );
  });
}

const WINDOW = `function init() window = g_ui.displayUI('w')
  window:getChildById('label'):show() end
function terminate() window:destroy() end`;

testEachFinds({
  "only the unknown style, and not what fails for it": [
    moduleFiles("m", WINDOW, HOOKS, { "w.otui": "Panel\n  Lable\n    id: label\n" }),
    /^error w.otui:2 unknown style "Lable"/,
  ],
  "only the unknown base of a style": [
    lua("g_ui.importStyle('a') g_ui.displayUI('b')", {
      "a.otui": "Row < Pannel\n",
      "b.otui": "Row\n",
    }),
    /^error a.otui:1 unknown style "Pannel"/,
  ],
  "only the syntax error, and not what that file defines": [
    lua("function f() helper() g_ui.createWidget('Row') end", {
      "h.lua": "function helper() g_ui.importStyleFromString([[\nRow < Panel]]) if end",
    }),
    /^error h.lua:2 /,
  ],
  "only the dependency's own error": [
    { ...moduleFiles("base", "nope()"), ...moduleFiles("m", "", "  dependencies: [ base ]\n") },
    /^error base\/base.lua:1 /,
  ],
  "only the missing client, and not each of its names": [
    moduleFiles("m", "function f(w) w:theirs() theirsToo() end", "  dependencies: [ game_x ]\n", {
      "w.otui": "TheirWindow\n",
    }),
    /^error m.otmod:6 missing dependency/,
  ],
  "once that a module is written for a client": [
    unrun([..."abcdefghijklm"].map((letter) => `${letter.repeat(6)}()`).join("\n")),
    /^error m.lua:2 there is no function aaaaaa, and 12 more .* --client DIR$/,
  ],
  "only the unknown style, and not the anchors to its children": [
    otui("Framed\n  Label\n    anchors.top: frame.top\n"),
    /^error w.otui:1 unknown style/,
  ],
  "only the error in terminate, and not what that left behind": [
    moduleFiles(
      "m",
      "function init() cycleEvent(print, 9e9) end\nfunction terminate() error('x') end",
      HOOKS,
    ),
    /^error m.lua:2 x/,
  ],
});

Deno.test("what stopped the load comes first, then errors, then warnings", () => {
  const files = { "a.otui": "Panel\n  marign-top: 1\n", "b.lua": "nope()", "z.otui": "Lable\n" };
  const lines = findingsOf(lua("g_ui.displayUI('z')", files));
  assert.deepEqual(lines.map((line) => line.split(":")[0]), [
    "error z.otui",
    "error b.lua",
    "warning a.otui",
  ]);
});

Deno.test("a misspelt field of the manifest comes before what follows from it", () => {
  const sources = {
    "m/m.otmod": "Module\n  name: m\n  autoload: true\n  script: [ m ]\n  @onLoad: init()\n",
    "m/m.lua": "function init() end",
  };
  assert.match(findingsOf(sources)[0], /^warning m.otmod:4 .* -> write "scripts"/);
});

const SOUND = {
  "names that are asked for first": unrun(
    `if extra then extra() end local _ = w.maybe and w:maybe() if type(other) == 'function' then other() end
    if not g_absent then return end g_absent.f() pcall(function() risky() end)
    if modules.game_x ~= nil then modules.game_x.f() end`,
  ),
  "names that are set on other paths": unrun(
    "dofile('late') late() w:added() Shared.f() _G.viaTable = w viaTable() g_game.mine() modules.m.late()",
    {
      "late.lua": "function late(w) function w:added() end Shared = { f = w } g_game.mine = w end",
    },
  ),
  "names that are made in a loop": lua(
    "T = {} for _, k in ipairs { 'A' } do T['get' .. k] = print end function f(o) T.getA() o:getA() end",
  ),
  "a global that is set by its name": unrun(
    "for _, k in ipairs { 'made' } do _G[k] = w end made()",
  ),
  "classes": lua(`local Base = {} Base.__index = Base function Base:area() end
    Child = setmetatable({}, Base) function Child:grow() self:area() Child:area() end
    Any = setmetatable({}, { __index = function() return print end }) function f() Any.thing() end`),
  "dots and colons that do no harm": lua(`local M = {} function M.get(this, key) end
    function M.any(...) end function M:own() end function M:init() end
    function f(w) M:get('a') M:any(1) M.own(w) M.init() g_game:isOnline() UIWidget.hide(w) os.time()
      local label = g_ui.createWidget('Label') label.setText(label, 'a') end`),
  "a child that is named as a method is": unrun("g_ui.displayUI('w').lock:hide()", {
    "w.otui": "Panel\n  Button\n    id: lock\n",
  }),
  "a signal of its own that is near to the engine's": unrun(
    "w.onClicks = toggle signalcall(w.onClicks)",
  ),
  "a field or a comment at the end of a style's code": otui(
    "Panel\n  &count: #'abc'\n  &tint: #ff0000\n  @onClick: self:hide() -- why\n  !text: 1 -- one\n",
  ),
  "a callback that other code gives": unrun("w.whenFinished()"),
  "the methods of files, strings and stock widgets": unrun(
    "io.open('a'):lines() w:close() w:gsub('a', '') g_ui.createWidget('ComboBox'):addOption('a')",
  ),
  "a handler from a style": unrun("w:onPicked()", {
    "w.otui": "Panel\n  @onPicked: self:hide()\n",
  }),
  "goto, as a name and as a statement": unrun("w.goto = 1 goto done ::done:: return 'end'"),
  "files that run in an environment of its making": lua(
    "function run(f) local context = {} context.macro = print setfenv(f, context) end",
    { "script.lua": "macro()" },
  ),
  "a script for the server that it only carries": lua("", {
    "extra/task.lua": "local e = CreatureEvent('a') e:register() Game.save()",
  }),
  "anchors to inherited, later and Lua-made siblings": unrun("w:setId('made')", {
    "w.otui": `Titled < Panel\n  Label\n    id: title\nRow < Label\n  anchors.top: title.bottom
Titled\n  Label\n    anchors.top: title.bottom\n    anchors.left: later.left\n    anchors.right: made.left
    anchors.bottom: none\n  Label\n    id: later\n`,
  }),
  "a font of its own": unrun("", {
    "w.otui": "Label\n  font: mine\n",
    "f.otfont": "Font\n  name: mine\n",
  }),
};

for (const [name, sources] of Object.entries(SOUND)) {
  Deno.test(`check has nothing to say of ${name}`, () => assert.deepEqual(findingsOf(sources), []));
}

Deno.test("over a client, its modules' names count, whether they loaded or not", () => {
  using client = scratch({
    "modules/corelib/corelib.otmod": "Module\n  name: corelib\n  scripts: [ lib ]\n",
    "modules/corelib/lib.lua":
      "modules = package.loaded function prepare(w) w.decorate = print Later = w end",
    "modules/game_x/x.otmod": "Module\n  name: game_x\n  sandboxed: true\n  scripts: [ x ]\n",
    "modules/game_x/x.lua": "function refresh() end",
  });
  const code = "w:decorate() Later() modules.game_x.refresh()\nmodules.game_x.refersh()\nrefresh()";
  assert.deepEqual(
    findingsOf(unrun(code), { client: client.path }).map((line) => line.split(" ->")[0]),
    [
      "error m.lua:3 there is no function modules.game_x.refersh",
      "error m.lua:4 there is no function refresh",
    ],
  );
});

Deno.test("an error in a script of --server is told at that file", () => {
  using server = scratch({ "shop.lua": "\nnope()" });
  const lines = findingsOf(lua(""), { server: [server.at("shop.lua")] });
  assert.match(lines.join("\n"), /^error \S*shop.lua:2 attempt to call global 'nope'.*$/);
});
