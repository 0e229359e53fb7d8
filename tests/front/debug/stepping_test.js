import assert from "node:assert/strict";
import { moduleFiles, within } from "../../support.js";
import { Editor, valuesOf } from "./editor.js";

async function stoppedAt(text, lua, script = "") {
  const editor = new Editor({ ...within("modules", moduleFiles("demo", lua)), "run.txt": script });
  await editor.begin({ script: "run.txt" }, () => editor.breakAt("modules/demo/demo.lua", text));
  await editor.stopped();
  await editor.breakAt("modules/demo/demo.lua");
  return editor;
}

Deno.test("steps go in, over and out of calls, loops, tail calls and errors", async () => {
  await using editor = await stoppedAt(
    "local a =",
    `local function depth(n)
  if n == 0 then return 0 end
  local below = depth(n - 1)
  return below + 1
end
local function tail()
  return depth(1)
end
local function fail()
  error('no')
end
local a = depth(2)
local b = tail()
pcall(fail)
for i = 1, 2 do
  a = a + i
end
print(a, b)`,
  );
  assert.deepEqual(await editor.walk("stepIn", "next", "next"), [
    "if n == 0 then return 0 end",
    "local below = depth(n - 1)",
    "return below + 1",
  ]);
  assert.equal(await editor.valueOf("n"), "2");
  assert.deepEqual(editor.frames.map(({ name }) => name), ["depth", "(main chunk)"]);
  assert.deepEqual(await editor.walk("stepOut", "stepIn", "next", "stepIn", "next"), [
    "local b = tail()",
    "return depth(1)",
    "pcall(fail)",
    "error('no')",
    "for i = 1, 2 do",
  ]);
  assert.deepEqual(await editor.walk("next", "next", "next", "next", "next"), [
    "a = a + i",
    "for i = 1, 2 do",
    "a = a + i",
    "for i = 1, 2 do",
    "print(a, b)",
  ]);
  assert.equal(await editor.finish(), 0);
  assert.equal(editor.output("stdout"), "5\t1\n");
});

Deno.test("steps follow coroutines, and one over a yield waits for the resume", async () => {
  await using editor = await stoppedAt(
    "-- first",
    `local function sleep(ms)
  local co = coroutine.running()
  scheduleEvent(function() coroutine.resume(co) end, ms)
  coroutine.yield()
end
local co = coroutine.create(function(start)
  coroutine.yield(start)
  coroutine.yield(2)
  local before = g_clock.millis()
  sleep(50)
  print(g_clock.millis() - before)
end)
local outer = 'main'
coroutine.resume(co, 1) -- first
coroutine.resume(co) -- second
coroutine.resume(co) -- third
print('loaded')`,
    "wait 100",
  );
  assert.equal((await editor.go("stepIn")).code, "coroutine.yield(start)");
  assert.deepEqual(editor.frames.map(({ line }) => line), [7, 14]);
  assert.deepEqual([await editor.valueOf("start"), await editor.valueOf("outer", 1)], [
    "1",
    '"main"',
  ]);
  assert.deepEqual(await editor.walk("stepIn", "stepIn", "stepOut", "stepIn", "next", "next"), [
    "coroutine.resume(co) -- second",
    "coroutine.yield(2)",
    "coroutine.resume(co) -- third",
    "local before = g_clock.millis()",
    "sleep(50)",
    "print(g_clock.millis() - before)",
  ]);
  assert.equal(await editor.finish(), 0);
  assert.equal(editor.output("stdout"), "loaded\n50\n");
});

Deno.test("variables are shown, unfolded, set and evaluated in any frame", async () => {
  await using editor = await stoppedAt(
    "print(name",
    `local shared = 10
setting = 'on'
local button = g_ui.createWidget('Button', rootWidget)
button:setId('ok')
local function show(name, ...)
  local item = { id = 7, tags = { 'a', 'b' }, [true] = 'yes' }
  item.self = item
  setmetatable(item, { __index = function() print('ran') end, __tostring = print })
  local long = {}
  for i = 1, 300 do long[i] = i * 2 end
  local widget, x = button, 1
  do local gone = 1 end
  local x = shared
  print(name, x, shared, item.id, setting)
  local later = 1
end
local caller = 'top'
show('é\\255', 1, nil, 3)
button:destroy()
loadstring('local inner = 5\\nreturn inner')()`,
  );
  const locals = await editor.scope("Locals");
  const variables = await editor.unfold(locals);
  assert.deepEqual(Object.keys(variables), ["name", "item", "long", "widget", "x", "..."]);
  assert.deepEqual([variables.x.value, variables.x.type], ["10", "number"]);
  assert.match(variables.widget.value, /Button.*ok/);
  assert.deepEqual(valuesOf(await editor.unfold(variables["..."])), { "[1]": "1", "[3]": "3" });
  const item = await editor.unfold(variables.item);
  const tags = await editor.unfold(item.tags);
  assert.equal(tags["[2]"].evaluateName, "item.tags[2]");
  assert.equal((await editor.unfold(item.self)).id.value, "7");
  assert.equal(variables.long.indexedVariables, 300);
  const page = await editor.unfold(variables.long, { filter: "indexed", start: 298, count: 5 });
  assert.deepEqual(valuesOf(page), { "[299]": "598", "[300]": "600" });
  assert.deepEqual(await editor.unfold(variables.long, { filter: "named" }), {});
  const upvalues = await editor.scope("Upvalues");
  assert.deepEqual(Object.keys(await editor.unfold(upvalues)), ["button", "shared"]);
  assert.equal((await editor.unfold(await editor.scope("Module"))).setting.value, '"on"');
  assert.ok("g_ui" in await editor.unfold(await editor.scope("Globals")));
  assert.equal(editor.output(), "");

  assert.equal(await editor.valueOf("x + shared, select('#', ...), widget:getId()"), '20, 3, "ok"');
  assert.equal(await editor.valueOf("caller", 1), '"top"');
  assert.equal(await editor.valueOf("later"), "nil");
  await assert.rejects(editor.valueOf("x +"), /near/);
  const typing = { text: "1 + item.ta", column: 12, frameId: editor.frames[0].id };
  assert.deepEqual((await editor.ask("completions", typing)).targets, [
    { label: "tags", start: 10, length: 2 },
  ]);
  const set = ({ variablesReference }, name, value) =>
    editor.ask("setVariable", { variablesReference, name, value });
  assert.equal((await set(locals, "x", "x + 1")).value, "11");
  await set(upvalues, "shared", "12");
  await set(variables.item, "id", "13");
  await assert.rejects(set(locals, "nothing", "1"), /There is no variable nothing/);
  await editor.valueOf("name, setting = 'new', 'off'");

  await editor.breakAt("modules/demo/demo.lua", "loadstring");
  await editor.go();
  assert.equal(editor.output("stdout"), "new\t11\t12\t13\toff\n");
  const { frames: [{ source }] } = await editor.go("stepIn");
  const { content } = await editor.ask("source", { sourceReference: source.sourceReference });
  assert.equal(content, "local inner = 5\nreturn inner");
  assert.equal(await editor.finish(), 0);
});

Deno.test("busy Lua can be paused", async () => {
  const lua = "spinning = true\nprint('ready')\nwhile spinning do\n  turns = 1\nend\nprint('out')";
  await using editor = new Editor({ ...within("modules", moduleFiles("demo", lua)), "a.txt": "" });
  await editor.begin({ script: "a.txt", args: ["--limit", "runMilliseconds=60s"] });
  await editor.take("output");
  assert.equal((await editor.go("pause")).reason, "pause");
  await editor.valueOf("spinning = false");
  assert.equal(await editor.finish(), 0);
  assert.equal(editor.output(), "ready\nout\n");
});

Deno.test("a stop uses none of the stopped code's time", async () => {
  await using editor = await stoppedAt("print('in')", "print('in')\nfor _ = 1, 1e4 do end");
  await assert.rejects(editor.valueOf("while true do end"), /stopped after running for 1000 ms/);
  assert.equal(await editor.finish(), 0);
  assert.equal(editor.output(), "in\n");
});
