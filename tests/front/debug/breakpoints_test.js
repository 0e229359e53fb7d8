import assert from "node:assert/strict";
import { moduleFiles, within } from "../../support.js";
import { Editor } from "./editor.js";

const LUA = "modules/demo/demo.lua";
const OTUI = "modules/demo/demo.otui";

function project(lua, script, fields, files) {
  return { ...within("modules", moduleFiles("demo", lua, fields, files)), "run.txt": script };
}

Deno.test("a breakpoint moves on to code, or says why it cannot", async () => {
  const lua =
    "local a = 1\n-- a comment\n\nlocal function f()\n  -- inner\n  a = 2\nend\n-- last\n";
  await using editor = new Editor(project(lua, "", "", { "bad.lua": "x = = 1" }));
  await editor.initializeRequest();
  const outcomes = async (...args) =>
    (await editor.breakAt(...args)).map(({ verified, line, message }) => verified ? line : message);
  assert.deepEqual(await outcomes(LUA, ...[1, 2, 5, 7, 8, 99].map((line) => ({ line }))), [
    1,
    4,
    6,
    7,
    "No Lua runs at this line",
    "No Lua runs at this line",
  ]);
  assert.match((await outcomes(LUA, { line: 1, condition: "a ==" }))[0], /near '=='/);
  assert.match((await outcomes(LUA, { line: 1, hitCondition: "often" }))[0], /not as "often"/);
  assert.match((await outcomes("modules/demo/bad.lua", { line: 1 }))[0], /bad.lua:1: unexpected/);
  assert.match((await outcomes("modules/demo/gone.lua", { line: 1 }))[0], /There is no file/);
});

Deno.test("conditions, hit counts and log points, each once for a statement", async () => {
  const lua = `for i = 1, 6 do
  local square = i * i
  local text = string.format('%d',
    square)
  total = text
end
print('done')`;
  await using editor = new Editor(project(lua, ""));
  await editor.begin({ script: "run.txt" }, () =>
    editor.breakAt(
      LUA,
      { at: "local square", condition: "i == 2" },
      { at: "local text", hitCondition: "4" },
      { at: "total", condition: "i % 3 == 0", logMessage: "{i}: {text} {({ i })} {i.x}" },
      { at: "done", condition: "missing.field" },
    ));
  await editor.stopped();
  assert.equal(await editor.valueOf("i"), "2");
  await editor.go();
  assert.equal(await editor.valueOf("i"), "4");
  assert.equal((await editor.go()).code, "print('done')");
  const lines = editor.output("console").trim().split("\n");
  assert.match(lines[0], /^3: 9 \{ 3 \} <attempt to index/);
  assert.match(lines[1], /^6: 36 /);
  assert.match(lines[2], /The condition missing.field failed: attempt to index/);
  assert.equal(await editor.finish(), 0);
});

Deno.test("it stops in a style's handlers, a manifest, a server script, and after a reload", async () => {
  const otui = `UIWidget
  size: 100 100
  Button
    id: one
    size: 20 20
    anchors.top: parent.top
    @onClick: print('first', self:getId())
  Button
    id: two
    size: 20 20
    anchors.bottom: parent.bottom
    @onClick: |
      local id = self:getId()

      print('second', id)
`;
  await using editor = new Editor(project(
    "function init()\n  window = g_ui.displayUI('demo')\nend",
    "click one\nclick two\nreload demo\nclick one",
    "  server-scripts: [ server ]\n  @onLoad: init()\n  @onUnload: window:destroy()\n",
    { "demo.otui": otui, "server.lua": "local side = SERVER\nprint(side)" },
  ));
  await editor.begin({ script: "run.txt" }, async () => {
    const made = await editor.breakAt(OTUI, "first", "@onClick: |", "id: two");
    assert.deepEqual(made.map(({ verified, line }) => verified && line), [7, 13, false]);
    await editor.breakAt("modules/demo/demo.otmod", "@onLoad");
    await editor.breakAt("modules/demo/server.lua", "print");
  });
  assert.equal((await editor.stopped()).code, "print(side)");
  assert.equal(await editor.valueOf("side"), "true");
  assert.equal((await editor.go()).code, "@onLoad: init()");
  await editor.breakAt("modules/demo/demo.otmod");
  await editor.breakAt("modules/demo/server.lua");
  const { frames } = await editor.go();
  assert.deepEqual(frames.map(({ name, source, line }) => [name, source.path, line]), [
    ["@onClick", editor.folder.at(OTUI), 7],
  ]);
  assert.match(await editor.valueOf("self"), /Button.*one/);
  assert.deepEqual(await editor.walk("continue", "next"), [
    "local id = self:getId()",
    "print('second', id)",
  ]);
  assert.equal((await editor.go()).frames[0].line, 7);
  assert.equal(await editor.finish(), 0);
});

Deno.test("it stops in a client's own files, while it boots and when a module calls them", async () => {
  const library = "client/modules/corelib/util.lua";
  await using editor = new Editor({
    ...project("print(double(4))", ""),
    "client/modules/corelib/corelib.otmod": "Module\n  name: corelib\n  @onLoad: dofile 'util'\n",
    [library]: "local factor = 2\nfunction double(n)\n  return n * factor\nend",
  });
  await editor.begin(
    { script: "run.txt", client: "client" },
    () => editor.breakAt(library, "local factor", "return"),
  );
  assert.equal((await editor.stopped()).code, "local factor = 2");
  const { frames } = await editor.go();
  assert.deepEqual(
    frames.slice(0, 2).map(({ source }) => source.path),
    [library, LUA].map((path) => editor.folder.at(path)),
  );
  assert.equal(await editor.valueOf("n * factor"), "8");
});

const FAILING = `function caught()
  pcall(function() error('handled') end)
  xpcall(error, debug.traceback, 'traced')
  coroutine.resume(coroutine.create(function() error('resumed') end))
end
function uncaught(item)
  local before = 1
  return item.name
end
function wrapped()
  coroutine.wrap(function()
    error({ code = 7 })
  end)()
end
function endless()
  local turns = 0
  while true do pcall(function() turns = turns + 1 end) end
end`;

Deno.test("an uncaught error stops once, where it is raised, and is then logged as ever", async () => {
  const calls = ["caught", "uncaught", "wrapped", "endless"];
  const script = calls.map((name) => `lua modules.demo.${name}()`).join("\n");
  await using editor = new Editor(project(FAILING, script));
  await editor.begin(
    { script: "run.txt", args: ["--limit", "runMilliseconds=150"] },
    () => editor.ask("setExceptionBreakpoints", { filters: ["uncaught"] }),
  );
  const { reason, code, text } = await editor.stopped();
  assert.deepEqual([reason, code], ["exception", "return item.name"]);
  assert.match(text, /demo.lua:8: attempt to index local 'item'/);
  const { breakMode, description } = await editor.ask("exceptionInfo", { threadId: 1 });
  assert.deepEqual([breakMode, description], ["unhandled", text]);
  assert.equal(await editor.valueOf("before"), "1");
  await assert.rejects(editor.valueOf("error('another')"), /another/);

  const inCoroutine = await editor.go();
  assert.deepEqual([inCoroutine.code, inCoroutine.text], ["error({ code = 7 })", "{ code = 7 }"]);
  assert.ok(editor.output("stderr").startsWith(`error: In demo: ${text}\nstack traceback:`));
  assert.match((await editor.go()).text, /stopped after running for 150 ms/);
  assert.equal(await editor.valueOf("turns > 0"), "true");
  assert.equal(await editor.finish(), 1);
});

Deno.test("it stops at a full stack, and inside a callback of the library", async () => {
  const lua = `function deep(n) return 1 + deep(n + 1) end
local loop = setmetatable({}, { __index = function(t, k) return t[k + 1] + 1 end })
function nested() return loop[1] end
function sorted()
  table.sort({ 1, 2 }, function(a, b) return a.x end)
end`;
  const script = ["deep(1)", "nested()", "sorted()"].map((call) => `lua modules.demo.${call}`);
  await using editor = new Editor(project(lua, script.join("\n")));
  await editor.begin(
    { script: "run.txt", args: ["--limit", "runMilliseconds=60s"] },
    () => editor.ask("setExceptionBreakpoints", { filters: ["uncaught"] }),
  );
  for (const name of ["n", "k"]) {
    assert.match((await editor.take("stopped")).text, /stack overflow/);
    const { stackFrames, totalFrames } = await editor.ask("stackTrace", { threadId: 1, levels: 2 });
    assert.ok(stackFrames.length === 2 && totalFrames > 1000);
    editor.frames = stackFrames;
    assert.equal(await editor.valueOf(`${name} > 1000`), "true");
    await editor.ask("continue", { threadId: 1 });
  }
  assert.deepEqual((await editor.stopped()).frames.map(({ line }) => line), [5, 5, 3]);
  assert.equal(await editor.valueOf("a + b"), "3");
  assert.equal(await editor.finish(), 1);
});

Deno.test("the other filter stops at errors that are caught too", async () => {
  await using editor = new Editor(project(FAILING, "lua modules.demo.caught()"));
  await editor.begin(
    { script: "run.txt" },
    () => editor.ask("setExceptionBreakpoints", { filters: ["all"] }),
  );
  assert.match((await editor.stopped()).text, /handled/);
  assert.equal((await editor.ask("exceptionInfo", { threadId: 1 })).breakMode, "always");
  assert.match((await editor.go()).text, /traced/);
  assert.match((await editor.go()).text, /resumed/);
  assert.equal(await editor.finish(), 0);
});

Deno.test("a Lua test is stepped through, and stops where it fails", async () => {
  const test = `test('counts', function()
  host.press('F2')
  local seen = count
  assert.has_error(function() error('expected') end)
  assertEqual(seen, 2)
end)`;
  const lua = `count = 0
Keybind.add { name = 'Count', primary = 'F2', onDown = function()
  count = count + 1
end }`;
  const path = "modules/demo/demo_test.lua";
  await using editor = new Editor(project(lua, "", "", { "demo_test.lua": test }));
  await editor.begin({ script: path }, async () => {
    await editor.breakAt(path, "host.press");
    await editor.ask("setExceptionBreakpoints", { filters: ["uncaught"] });
  });
  assert.equal((await editor.stopped()).code, "host.press('F2')");
  assert.deepEqual(await editor.walk("stepIn", "stepOut"), [
    "count = count + 1",
    "local seen = count",
  ]);
  const { reason, code } = await editor.go();
  assert.deepEqual([reason, code], ["exception", "assertEqual(seen, 2)"]);
  assert.equal(await editor.finish(), 1);
  assert.match(editor.output("stdout"), /counts \.\.\. FAILED/);
});

Deno.test("pending() and an error that pcall gets from dofiles or gsub do not stop, and a logged one does", async () => {
  const test = `test('later', function() pending('not yet') end)
test('catches', function() assert.is_false(pcall(dofiles, '/demo/parts')) end)
test('logs', function()
  pcall(string.gsub, 'a', 'a', setmetatable({}, { __index = function() error('handled') end }))
  rootWidget.onTextChange = function() error('logged') end
  pcall(rootWidget.setText, rootWidget, 'x')
end)`;
  const files = { "demo_test.lua": test, "parts/bad.lua": "error('handled')" };
  await using editor = new Editor(project("", "", "", files));
  await editor.begin(
    { script: "modules/demo/demo_test.lua" },
    () => editor.ask("setExceptionBreakpoints", { filters: ["uncaught"] }),
  );
  assert.match((await editor.stopped()).text, /demo_test.lua:5: logged/);
  await editor.ask("setExceptionBreakpoints", { filters: [] });
  assert.equal(await editor.finish(), 1);
  assert.match(editor.output("stdout"), /catches \.\.\. ok/);
});
