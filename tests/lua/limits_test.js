/** The promises of docs/security.md about time and memory. */
import assert from "node:assert/strict";
import { moduleFiles, othost, scratch, startHost } from "../support.js";

const BYSTANDER = moduleFiles(
  "other",
  "g_keyboard.bindKeyDown('B', function() print('alive') end) function work() for _ = 1, 1e3 do end end",
);

/** Short, but far longer than a garbage collection, which counts as work. */
const BRIEF = { runMilliseconds: 300 };

function runaway(code, limits) {
  const sources = {
    ...moduleFiles("wild", `g_keyboard.bindKeyDown('A', function()\n${code}\nend)`),
    ...BYSTANDER,
  };
  return startHost({ sources, limits });
}

const ENDLESS = {
  "a loop": "while true do end",
  "a loop in pcall": "while true do pcall(function() while true do end end) end",
  "a loop in xpcall and its handler":
    "local function f() while true do end end while true do xpcall(f, f) end",
  "a loop in a coroutine":
    "while true do coroutine.resume(coroutine.create(function() while true do end end)) end",
  "a loop in a signal": "while true do signalcall(function() while true do end end) end",
  "a loop in a sort": "table.sort({ 1, 2, 3 }, function() while true do end end)",
  "a loop in a loaded chunk": "loadstring('while true do end')()",
  "a loop that calls another module": "while true do modules.other.work() end",
  "a loop of reloads": "while true do g_modules.getModule('other'):reload() end",
  "endless tail calls": "local function f() return f() end f()",
  "a slow pattern": "string.find(('a'):rep(5000), '.-.-.-.-.-b')",
  "a slow pattern in pcall":
    "while true do pcall(string.gsub, ('a'):rep(60), ('a*'):rep(30) .. 'b', '') end",
  "slow library calls": "local s = ('a'):rep(2 ^ 22) while true do s:upper() end",
  "a long move": "table.move({}, 1, 2 ^ 31 - 2, 2)",
  "a table that expands":
    "local t = {} for _ = 1, 60 do t = { t, t } end g_settings.setNode('k', t)",
};

for (const [name, code] of Object.entries(ENDLESS)) {
  Deno.test(`${name} is stopped, its module is named, and the next key works`, () => {
    using host = runaway(code, BRIEF);
    host.play("press A");
    assert.match(host.log, /error: In wild: .*stopped after running for 300 ms/);
    if (name === "a loop of reloads") host.play("reload other");
    assert.deepEqual(host.play("press B"), ["alive"]);
  });
}

const ERRORS = {
  "endless recursion": ["local function f() return 1 + f() end f()", /wild.lua:2: stack overflow/],
  "recursion through the host": [
    "local function f() string.gsub('a', 'a', f) end f()",
    /stack overflow/,
  ],
  "doubling a string": [
    "local s = 'x' for _ = 1, 40 do s = s .. s end",
    /wild.lua:2: string too long: the limit is 64 MB/,
  ],
  "one long concatenation": [
    `local s = ('x'):rep(2 ^ 25) s = ${"s .. ".repeat(150)}s`,
    /string too long/,
  ],
  "string.rep": ["string.rep('xx', 2 ^ 31)", /string too long/],
  "table.concat": ["local s = ('x'):rep(2 ^ 25) table.concat({ s, s, s })", /string too long/],
  "string.gsub": ["string.gsub('xxx', 'x', ('y'):rep(2 ^ 25))", /string too long/],
  "string.format": [
    "local s = ('x'):rep(2 ^ 25) string.format('%s%s%s', s, s, s)",
    /string too long/,
  ],
  "a heap of strings": [
    "keep = {} for i = 1, 1e4 do keep[i] = ('x'):rep(1e5) .. i end",
    /too much memory: the limit is 8 MB/,
    { heapBytes: 2 ** 23 },
  ],
  "a heap of tables, in pcall": [
    "pcall(function() local t while true do t = { t } end end)",
    /too much memory/,
    { heapBytes: 2 ** 23 },
  ],
  "a heap of closures": [
    "local f while true do local g = f f = function() return g end end",
    /too much memory/,
    { heapBytes: 2 ** 23 },
  ],
  "widgets": [
    "while true do g_ui.createWidget('UIWidget', rootWidget) end",
    /too many widgets: the limit for wild is 50/,
    { widgets: 50 },
  ],
  "timers": ["while true do scheduleEvent(print, 1e9) end", /too many timers/, { timers: 50 }],
  "bindings": ["while true do g_keyboard.bindKeyUp('Z', print) end", /too many bindings/, {
    registrations: 50,
  }],
  "log lines": ["while true do g_logger.info('x') end", /too much output/, {
    ...BRIEF,
    logLines: 50,
  }],
  "printed lines": ["while true do print('x') end", /too much output/, { ...BRIEF, logLines: 50 }],
  "stored files": [
    "for i = 1, 99 do g_resources.writeFileContents('f' .. i, ('x'):rep(1e4)) end",
    /too much stored data/,
    { storedBytes: 1e5 },
  ],
  "stored settings": [
    "for i = 1, 99 do g_settings.set('k' .. i, ('x'):rep(1e4)) end",
    /too much data/,
    { storedBytes: 1e5 },
  ],
};

for (const [name, [code, message, limits]] of Object.entries(ERRORS)) {
  Deno.test(`${name}: a clear error, and the next key works`, () => {
    using host = runaway(code, limits);
    host.play("press A");
    assert.match(host.log, /error: In wild: /);
    assert.match(host.log, message);
    assert.deepEqual(host.play("press B"), ["alive"]);
  });
}

Deno.test("waiting is not work: a call that is held up for longer than the limit goes on", () => {
  using host = runaway("for _ = 1, 3 do hold() for _ = 1, 1e3 do end end print('done')", BRIEF);
  const { vm } = host.parts;
  const sleep = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
  vm.globals.set("hold", vm.native("hold", sleep));
  assert.deepEqual(host.play("press A"), ["done"]);
});

Deno.test("garbage does not count towards the heap", () => {
  using host = runaway("for i = 1, 2000 do local s = ('x'):rep(1e5) .. i end print('done')", {
    heapBytes: 2 ** 23,
  });
  assert.deepEqual(host.play("press A"), ["done"]);
});

Deno.test("a module that keeps going past a limit is unloaded", () => {
  using host = runaway("while true do end", BRIEF);
  host.play("press A", "press A");
  assert.ok(host.parts.loader.find("wild").isLoaded);
  host.play("press A");
  assert.match(host.log, /wild is unloaded: it keeps going past its limits/);
  assert.deepEqual(host.parts.loader.loaded.map(({ name }) => name), ["other"]);
});

for (
  const [name, again] of Object.entries({
    plainly: "scheduleEvent(f, 1)",
    "in pcall": "pcall(addEvent, f)",
  })
) {
  Deno.test(`timers that multiply ${name} end with their module`, () => {
    using host = runaway(`local function f() ${again} ${again} end f()`);
    assert.deepEqual(host.play("press A", "wait 1000", "press B"), ["alive"]);
    assert.match(host.log, /wild is unloaded/);
    assert.equal(host.parts.loader.find("wild").owner.count("timer"), 0);
  });
}

Deno.test("an event that queues itself for ever does not hold up keys or time", () => {
  using host = runaway(
    "local function f() addEvent(f) end f() scheduleEvent(function() print('timer') end, 50)",
  );
  assert.deepEqual(host.play("press A", "press B", "wait 100"), ["alive", "timer"]);
});

Deno.test("with the default limits, a module that loops as it loads does not stop the others", async () => {
  using folder = scratch({ ...moduleFiles("a", "while true do end"), ...BYSTANDER });
  const { out, err, code } = await othost(folder, ["--modules", ".", "--script", "-"], "press B");
  assert.deepEqual([out, code], ["alive\n", 1]);
  assert.match(err, /Cannot load a: \/a\/a.lua:1: stopped after running for 1000 ms/);
});
