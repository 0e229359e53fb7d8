import assert from "node:assert/strict";
import { describeValue } from "../../core/commands/values/describe.ts";
import { countEntries, entriesOf, hasEntries } from "../../core/commands/values/entries.ts";
import { linesOf } from "../../core/commands/values/lines.ts";
import { demo, startHost } from "../support.js";

const TRAPPED = `
  local traps = {}
  for _, name in ipairs({ '__index', '__tostring', '__len', '__pairs', '__eq', '__lt' }) do
    traps[name] = say(name, '')
  end
  trapped = setmetatable({ a = 1 }, traps)
  function add(a, b, ...) return traps end`;

const valueIn = (host, code) => host.parts.callers.evaluate(`return ${code}`, "test")[0];
const rowsOf = (...args) =>
  entriesOf(...args).map(({ name, value }) => `${name} = ${describeValue(value)}`);

Deno.test("a value is described on one line, as Lua would write it", () => {
  using host = demo("_G.loop = { 1 } loop.self = loop");
  for (
    const [code, expected] of [
      ["nil", "nil"],
      ["0.1 + 0.2", "0.30000000000000004"],
      ["'1'", '"1"'],
      [String.raw`'é\n\0\27"\255\194\133'`, String.raw`"é\n\000\027\"\255\194\133"`],
      ["{}", "{}"],
      ["{ 1, nil, 3 }", "{ 1, [3] = 3 }"],
      ["{ x = 1, ['end'] = false, [true] = 'y' }", '{ x = 1, ["end"] = false, [true] = "y" }'],
      ["loop", "{ 1, self = <cycle> }"],
      ["{ [loop] = 1 }", "{ [{…}] = 1 }"],
      ["{{{{ 1 }}}}", "{ { { {…} } } }"],
      ["function(a, ...) end", "function(a, ...) test:1"],
      ["print", "function (built in)"],
      ["coroutine.create(function() end)", "thread"],
      ["g_modules.getModule('demo')", 'Module(name = "demo")'],
      ["Item.create(3031)", "Item(id = 3031, count = 1)"],
      ["rootWidget", "UIWidget #root"],
      ["('é'):rep(500)", `"${"é".repeat(100)}"… (1000 bytes)`],
    ]
  ) assert.equal(describeValue(valueIn(host, code)), expected);
});

Deno.test("showing, unfolding and completing run no metamethod", () => {
  using host = demo(TRAPPED);
  const trapped = valueIn(host, "modules.demo.trapped");
  assert.deepEqual(linesOf([trapped, 2]), ["{ a = 1 }, 2"]);
  assert.deepEqual(entriesOf(trapped).map(({ name }) => name), ["a", "(metatable)"]);
  assert.deepEqual(host.parts.console.complete("lua modules.demo.trapped.").names, ["a"]);
  assert.deepEqual(host.parts.console.complete("lua modules.demo.trapped.b.").names, []);
  assert.deepEqual(entriesOf(valueIn(host, "modules.demo.add")).map(({ name }) => name), [
    "(traps)",
  ]);
  assert.deepEqual(host.printed, []);
});

Deno.test("a table unfolds to its list and then its keys in order, a part at a time", () => {
  using host = demo("");
  const table = valueIn(host, "{ 'one', b = 1, a = 2, [10] = 3, [9] = 4, [false] = 5 }");
  assert.deepEqual(rowsOf(table, 0, 3), ['[1] = "one"', "[9] = 4", "[10] = 3"]);
  assert.deepEqual(rowsOf(table, 3), ["a = 2", "b = 1", "[false] = 5"]);
  assert.equal(countEntries(table), 6);
  assert.equal(hasEntries(valueIn(host, "{}")), false);
});

Deno.test("a huge table is cut short, and says by how much", () => {
  using host = demo("");
  const huge = valueIn(
    host,
    "(function() local t = {} for i = 1, 2e5 do t[i] = t end return t end)()",
  );
  assert.match(describeValue(huge), /^{ (<cycle>, ){5,15}… \(200000 items\) }$/);
  const lines = linesOf([huge]);
  assert.equal(lines.length, 203);
  assert.equal(lines.at(-2), "  … 199800 more");
});

Deno.test("a widget shows its style, id, state, fields and relatives", () => {
  using host = demo("");
  host.play(
    "lua ok = g_ui.createWidget('Button', rootWidget) ok:setId('ok') ok:setText('OK') ok.n = 1",
  );
  const ok = valueIn(host, "ok");
  const text = linesOf([ok]).join("\n");
  assert.match(text, /^Button #ok {\n {2}\(text\) = "OK",[^]*= UIWidget #root,[^]* n = 1,/);
  assert.equal(rowsOf(valueIn(host, "rootWidget")).at(-1), "(children) = { Button #ok }");
  host.play("lua ok:destroy()");
  assert.equal(describeValue(ok), "Button #ok (destroyed)");
});

Deno.test("showing a row that a long list has yet to move fires no signal", () => {
  using host = demo(`
    _G.list = g_ui.createWidget('UIWidget', rootWidget)
    list:resize(100, 100) list:setClipping(true) list:setLayout(UIVerticalLayout.create(list))
    for i = 1, 2000 do g_ui.createWidget('UIWidget', list):setHeight(10) end
    _G.row = list:getChildByIndex(1500)
    g_ui.createWidget('UIWidget', row):fill('parent')`);
  host.play("lua row.onLayoutUpdate = function() print('moved') end");
  host.play("lua list:setVirtualOffset({ x = 0, y = 50 })");
  assert.deepEqual(host.play("run lua row"), []);
  assert.match(host.log, /\(visible\) = true/);
  assert.ok(host.play("lua row:getRect()").includes("moved"));
});

Deno.test("for a script, only what would be an address is shown differently", () => {
  using host = demo("");
  const printed = host.play(
    "run lua 'text', 1, nil, setmetatable({}, { __tostring = function() return 'own' end })",
    "run lua { a = 1 }",
    "run lua nil",
    "lua print({})",
  );
  assert.equal(host.log, "text\t1\tnil\town\n{ a = 1 }");
  assert.match(printed.join(), /^table: 0x[\da-f]{8}$/);
});

Deno.test("a person's console gets the values themselves, nil too", () => {
  using host = demo("");
  const shown = [];
  host.parts.console.viewers.add((values) => shown.push(...linesOf(values)));
  host.play("run lua 'a', nil", "run lua x = 1", "run lua missing");
  assert.deepEqual(shown, ['"a", nil', "nil"]);
  assert.equal(host.log, "");
});

Deno.test("Lua that is typed as a command is told how to be Lua", () => {
  using host = startHost({ sources: {} });
  host.parts.console.enter("print(1)");
  host.parts.console.enter("frobnicate");
  assert.deepEqual(host.log.split("\n"), [
    'error: Unknown command "print": for Lua, write "lua" before it',
    'error: Unknown command "frobnicate"',
  ]);
});
