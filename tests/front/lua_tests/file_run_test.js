import assert from "node:assert/strict";
import { planTests } from "../../../core/front/lua_tests/file_run.ts";
import { findTestFiles } from "../../../core/front/lua_tests/find.ts";
import { failureText } from "../../../core/front/lua_tests/report.ts";
import { startHost } from "../../../core/testing.ts";
import { canMakeLinks, moduleFiles, namesIn, read, ROOT, scratch, within } from "../../support.js";

const DEMO = `count = 0 config = { size = 1 }
Keybind.add { name = 'x', primary = 'F1', onDown = function() count = count + 1 g_game.talk('hi') end }
Keybind.add { name = 'y', primary = 'F2', onDown = function()
  error('broken') end }
window = g_ui.loadUIFromString([[
Button
  id: ok
  size: 40 20
]], rootWidget)
function g_app.onTerminate() window:destroy() end`;

/** For each test, "passed", "pending", or the text of its failure. */
function outcomesIn(folder, filters, more) {
  const search = { paths: [folder.path], project: folder.path, skipped: [], options: {} };
  return findTestFiles(search)
    .flatMap((file) => planTests({ ...file, ...more }, filters).map((test) => test.run()))
    .map((test) => folder.shorten(failureText(test)) || test.status);
}

function outcomes(spec, { lua = DEMO, filters } = {}) {
  using folder = scratch(moduleFiles("demo", lua, "", { "demo_spec.lua": spec }));
  return outcomesIn(folder, filters);
}

function assertPasses(spec, options) {
  assert.deepEqual([...new Set(outcomes(spec, options))], ["passed"]);
}

Deno.test("a failure has its file, its line and the difference of the values", () => {
  const [table, text, number] = outcomes(`local function check(value)
    assert.are.same({ name = 'Ann', items = { 1, 2 } }, value) end
    it('table', function() check({ items = { 1, 3 }, name = 'Ann' }) end)
    it('text', function() assert.equal('a\\nb', 'a\\nc', 'the lines') end)
    it('number', function() assertEqual(0.1 + 0.2, 0.3) end)`);
  assert.deepEqual(table.split("\n"), [
    'demo/demo_spec.lua:2: expected { items = { 1, 2 }, name = "Ann" }, but got { items = { 1, 3 }, name = "Ann" }',
    "  from demo/demo_spec.lua:3",
    "",
    "  - expected",
    "  + actual",
    "",
    "    {",
    "      items = {",
    "        1,",
    "  -     2,",
    "  +     3,",
    "      },",
    '      name = "Ann",',
    "    }",
  ]);
  assert.match(text, /:4: the lines: expected "a\\nb"[^]* {4}a\n {2}- b\n {2}\+ c$/);
  assert.equal(number, "demo/demo_spec.lua:5: expected 0.3, but got 0.30000000000000004");
});

Deno.test("each kind of mistake is told at its line, and the other tests go on", () => {
  const lines = outcomes(`it('a', function() assert.are.smae(1, 1) end)
    it('b', function() host.prss('F1') end)
    it('c', function() host.press('F2') end)
    it('d', function() local t t.x = 1 end)
    describe('e', function() it('lost', print) nope() end)
    describe('f', function() before_each(function() error('hook') end) it('g', print) end)
    it('h', function() coroutine.wrap(host.press)('F1') end)
    it('i', function() it('nested', print) end)
    it('j', function() assert(false, 'plain') end)
    it('k', function() while true do end end)
    it('l', function() local s = spy.new() s(1, 'a') assert.spy(s).was.called_with(2) end)
    it('m', function() end)`);
  const expected = [
    /:1: there is no "smae" here \(did you mean "same"\?\)$/,
    /:2: there is no host.prss \(did you mean "press"\?\)$/,
    /:3: In demo: \/demo\/demo.lua:4: broken/,
    /:4: attempt to index local 't'/,
    /:5: attempt to call global 'nope'/,
    /^In before_each: demo\/demo_spec.lua:6: hook$/,
    /:7: host.press can be called only by the test itself/,
    /:8: blocks, tests and hooks cannot be declared/,
    /:9: plain$/,
    /^demo\/demo_spec.lua:10: /,
    /:11: expected a call with \(2\), but got \(1, "a"\)$/,
    /^passed$/,
  ];
  assert.equal(lines.length, expected.length);
  lines.forEach((line, i) => assert.match(line, expected[i]));
});

Deno.test("a module's error names its lines on disk, and none of othost's own", () => {
  const [pressed, signalled] = outcomes(`it('a', function() host.press('F2') end)
    it('b', function() signalcall(function() error('slot') end) end)`);
  assert.deepEqual(pressed.split("\n"), [
    "demo/demo_spec.lua:1: In demo: /demo/demo.lua:4: broken",
    "  from demo/demo.lua:4",
  ]);
  assert.doesNotMatch(signalled, /othost|traceback/);
  const lua = "local function f()\nnope() end\nf()";
  const [unloadable] = outcomes("it('a', print)", { lua });
  assert.deepEqual(unloadable.split("\n").slice(1), [
    "  from demo/demo.lua:2",
    "  from demo/demo.lua:3",
  ]);
});

Deno.test("an action says which argument it lacks", () => {
  const calls = ["press()", "wait('1s')", "hold('A')", "click(rootWidget.absent)", "type(5)"];
  const spec = calls.map((call) => `it('a', function() host.${call} end)`).join("\n");
  assert.deepEqual(outcomes(spec), [
    "demo/demo_spec.lua:1: host.press takes a string, and got nil",
    'demo/demo_spec.lua:2: host.wait takes a number, and got "1s"',
    "demo/demo_spec.lua:3: host.hold takes a number, and got nil",
    "demo/demo_spec.lua:4: host.click takes an id or a widget, and got nil",
    "passed",
  ]);
});

Deno.test("an action on a widget reaches that one, of several with its id", () => {
  assertPasses(`it('rows', function()
    local rows, seen = {}, {}
    for i = 1, 3 do
      rows[i] = g_ui.createWidget('Button', rootWidget)
      rows[i]:setId('row')
      rows[i]:setText(i)
      rows[i]:setY(100 * i)
      rows[i].onClick = function() table.insert(seen, i) end
    end
    host.click(rows[2])
    host.click(rows[1])
    assert.same({ 2, 1 }, seen)
    host.hover(rows[2])
    assert.is_true(rows[2]:isHovered())
    assert.matches('"1"', host.snapshot(rows[1]))
    host.drag(rows[1], rows[2])
    assert.is_true(rows[2]:isHovered())
    rows[1]:destroy()
    assert.error_matches(function() host.click(rows[1]) end, 'destroyed')
  end)`);
});

Deno.test("a file that cannot run is one failure", () => {
  assert.match(outcomes("\nit('a', function(").join(), /^demo\/demo_spec.lua:2: /);
  assert.match(outcomes("local x = 1").join(), /^demo\/demo_spec.lua: it has no test/);
  const [broken, ...rest] = outcomes("it('a', print) it('b', print)", { lua: "\nnope()" });
  assert.match(broken, /Cannot load demo: \/demo\/demo.lua:2: /);
  assert.deepEqual(rest, []);
});

Deno.test("the host is fresh for each test, though the file's own variables go on", () => {
  assertPasses(`local runs, mine, theirs, later = 0, {}, config
    setup(function() later = config end)
    for turn = 1, 3 do
      it('turn', function()
        assert.same({ 0, { size = 1 } }, { count, config })
        assert.is_true(theirs == config and later == config)
        host.press('F1')
        theirs.size = 5
        runs = runs + 1
        mine[#mine + 1] = count
        assert.same({ turn, turn }, { runs, #mine })
      end)
    end`);
});

Deno.test("a file of plain tests shares no variables, and leaves its module's names alone", () => {
  const body = "function() n = n + 1 assertEqual({ n, setup(), match }, { 1, 'own', 5 }) end";
  assertPasses(`local n = 0 test('a', ${body}) test('b', ${body})`, {
    lua: "match = 5 function setup() return 'own' end",
  });
});

Deno.test("a filter is a text or a Lua pattern, and sees the blocks' names", () => {
  const spec =
    "describe('one #slow', function() it('a-b (c', print) pending('d') end) it('e1', print)";
  const run = (...filters) => outcomes(spec, { filters });
  assert.deepEqual(
    [run("#slow"), run("a-b (c"), run("^e%d$"), run("slow d", "e1"), run("[")],
    [["passed", "pending"], ["passed"], ["passed"], ["pending", "passed"], []],
  );
});

Deno.test("host does what the harness does, and spies serve as handlers", () => {
  assertPasses(`
    it('the game', function()
      host.login('Ann', 'druid')
      local talk = spy.on(g_game, 'talk')
      host:press('F1')
      assert.spy(talk).was.called_with('hi')
      assert.same({ { 'hi' } }, host.game.calls('g_game.talk'))
      assert.is_table(host.game.allCalls()[1])
      host.game.set('LocalPlayer', { health = 7 })
      assert.equal(7, g_game.getLocalPlayer():getHealth())
      local heard = spy.new()
      ProtocolGame.registerExtendedOpcode(9, function(_, _, text) heard(text) end)
      host.game.opcode(9, 'news')
      assert.spy(heard).was.called_with('news')
    end)
    it('the pointer', function()
      local clicked = spy.on(window, 'onClick')
      host.click(window)
      host.move(5, 5) host.mouseDown() host.mouseUp()
      assert.spy(clicked).was.called(2)
      assert.spy(clicked).was.called_with(window, match._)
      assert.is_nil(host.findWidget('absent'))
      assert.matches('^Button#ok', host.snapshot('ok'))
    end)
    it('the server', function()
      host.login('Ann')
      host.server.set({ money = 20 })
      assert.equal(20, host.server.get().money)
    end)
    it('the rest', function()
      host.expose('api.version', 3)
      local fetch = host.spy('api.fetch', function() return 'got' end)
      assert.same({ 3, 'got' }, host.lua('return { api.version, api.fetch(1) }'))
      assert.spy(fetch).was.called_with(1)
      assert.same({ { name = 'demo', loaded = true } }, host.modules())
      assert.is_table(host.log())
      assert.equal(KeybindManager, host.keybinds)
      assert.error_matches(function() host.press('F2') end, 'broken')
    end)`);
});

Deno.test("the editor's annotations have every member of the harness", () => {
  using host = startHost();
  const own = Object.getPrototypeOf(host);
  const runners = /^(?:constructor|start|dispose|act|afterAction)$/;
  const names = [
    ...[host, own, Object.getPrototypeOf(own)].flatMap(Object.getOwnPropertyNames)
      .filter((name) => !runners.test(name)),
    ...Object.keys(host.game).filter((name) => host.lua(`return GameDouble.${name} == nil`))
      .map((name) => `game.${name}`),
  ];
  const annotations = read(ROOT, "types/tests.lua");
  assert.ok(names.length > 25);
  assert.deepEqual(names.filter((name) => !annotations.includes(`host.${name}`)), []);
});

Deno.test("before_load stands in for what a module calls while it loads", () => {
  assertPasses(
    `local fetch
    before_load(function() fetch = host.spy('api.fetch', function() return 5 end) end)
    for _ = 1, 2 do
      it('a', function() assert.equal(5, answer) assert.spy(fetch).was.called(1) end)
    end`,
    { lua: "answer = api.fetch()" },
  );
});

Deno.test("a leak fails a test, unless it allows leaks", () => {
  const [leaky, allowed] = outcomes("it('a', print)\nit('b', function() host.allowLeaks() end)", {
    lua: "Keybind.new('A', 'b', 'F1', '')",
  });
  assert.match(leaky, /^demo\/demo_spec.lua:1: demo did not clean up the keybind/);
  assert.equal(allowed, "passed");
});

Deno.test(
  "pictures are kept beside the test, and nowhere else",
  { ignore: !canMakeLinks() },
  () => {
    const spec = `it('a', function() host.assertScreenshot('shots/ok.png', 'ok') end)
    it('b', function()
      for _, name in ipairs { '../out.png', 'demo.lua', 'link/out.png' } do
        assert.error_matches(function() host.assertScreenshot(name) end, 'within the test')
        assert.error_matches(function() host.run('screenshot ' .. name) end, 'within the test')
      end
    end)`;
    using folder = scratch(moduleFiles("demo", DEMO, "", { "demo_spec.lua": spec }));
    Deno.mkdirSync(folder.at("other"));
    Deno.symlinkSync(folder.at("other"), folder.at("demo/link"));
    assert.match(outcomesIn(folder)[0], /:1: There is no picture .*shots\/ok.png yet/);
    assert.deepEqual(outcomesIn(folder, [], { update: true }), ["passed", "passed"]);
    assert.deepEqual(outcomesIn(folder), ["passed", "passed"]);
    assert.deepEqual([namesIn(folder.path), namesIn(folder.at("other"))], [["demo", "other"], []]);
  },
);

Deno.test("a module's test gets its dependencies, and no broken neighbour", () => {
  using folder = scratch({
    ...moduleFiles("base", "value = 4"),
    ...moduleFiles("broken", "nope()"),
    ...moduleFiles("user", "", "  dependencies: [ base ]\n", {
      "spec/user_spec.lua": "it('a', function() assert.equal(4, modules.base.value) end)",
    }),
  });
  assert.deepEqual(outcomesIn(folder), ["passed"]);
});

Deno.test("a spec outside the modules has them all, and requires the project's Lua", () => {
  using folder = scratch({
    ...within("modules", moduleFiles("base", "value = 4")),
    "src/stack.lua": "return { size = require('lib.size') }",
    "lib/size.lua": "return 2",
    ".hidden/secret.lua": "return 1",
    "spec/stack_spec.lua": `it('a', function()
      assert.same({ 4, 2, 2 }, { modules.base.value, require('stack').size, dofile('lib/size.lua') })
      assert.has_error(function() dofile('.hidden/secret.lua') end)
    end)`,
  });
  assert.deepEqual(outcomesIn(folder), ["passed"]);
});

Deno.test("scripts: [ * ] passes over a spec, but not a script that is only named like one", () => {
  using host = startHost({
    sources: {
      "m/m.otmod": "Module\n  name: m\n  scripts: [ * ]\n",
      "m/item_spec.lua": "print('data')",
      "m/m_spec.lua": "describe('m', print)",
    },
  });
  assert.deepEqual(host.printed, ["data"]);
});
