/** Where a module gets more than LuaJIT would give it, or a harmless form. */
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { demo, read, scratch } from "../support.js";

const LUAUNIT = "/usr/share/lua/5.1/luaunit.lua";

function problemsOf(host, ...lines) {
  const problems = [];
  host.parts.log.listeners.add((problem) => problems.push(problem));
  host.play(...lines);
  return problems;
}

Deno.test("a file that only LuaJIT refuses is compiled, and each place is told, from the cache too", () => {
  using folder = scratch();
  using host = demo("", { cache: folder.path });
  const { vm } = host.parts;
  const source = "local n = 0;;\nwhile 1 do break n = 9 end\nreturn tostring\n(n)";
  for (const round of ["compiled", "cached"]) {
    const told = [];
    vm.onRefusal = ({ place, fix }) => told.push(`${place.line}: ${fix}`);
    assert.deepEqual(vm.call(vm.compileFile("/x.lua", source)), ["0"]);
    assert.deepEqual(told, [
      "1: remove the extra ;",
      "2: write do break end",
      "4: join the two lines, or put ; between them",
    ], round);
  }
});

Deno.test("the log has the line and the name that LuaJIT loses in a tail call", () => {
  using host = demo(
    "function _G.a()\nreturn error('lost')\nend function _G.b()\nreturn ('x'):rep()\nend",
  );
  const found = problemsOf(host, "lua a()", "lua b()").map(({ place, cause }) => [place, cause]);
  assert.deepEqual(found, [
    [{ file: "/demo/demo.lua", line: 2 }, "lost"],
    [
      { file: "/demo/demo.lua", line: 4 },
      "bad argument #2 to 'rep' (number expected, got no value)",
    ],
  ]);
});

Deno.test("an error that leaves a wrapped coroutine keeps its own place", () => {
  using host = demo("_G.run = coroutine.wrap(function()\nlocal t t.x = 1 end)");
  const [{ place, fix }] = problemsOf(host, "lua run()");
  assert.deepEqual([place.line, fix], [2, "check that it has a value here"]);
});

Deno.test("a handler that sets itself off is named, with its line and the loop", () => {
  using host = demo(`local edit = g_ui.createWidget('TextEdit', rootWidget)
    edit.onTextChange = function(self, text) self:setText(text .. 'x') end
    edit:setText('a')`);
  assert.match(
    host.log,
    /demo.lua:2: stack overflow in a loop of calls \(.*:2 -> setText -> .*:2\)/,
  );
  assert.doesNotMatch(host.log, /JS|JavaScript/);
});

Deno.test("no way to nest without end speaks of JavaScript", () => {
  using host = demo(`
    local function try(f) print((select(2, pcall(f, f)):match('stack overflow'))) end
    try(function(f) coroutine.wrap(f)(f) end)
    try(function(f) table.sort({ f, f }, f) end)
    local m = { __lt = function(a, b) table.sort({ a, b }) end }
    try(function() m.__lt(setmetatable({}, m), setmetatable({}, m)) end)
    local calls = {} for i = 1, 7900 do calls[i] = pcall end
    print((select(-1, pcall(unpack(calls))):find('Maximum call')))`);
  assert.deepEqual(host.printed, ["stack overflow", "stack overflow", "stack overflow", "nil"]);
});

Deno.test("io.write joins print's lines, io.stderr logs, and a last part is not lost", () => {
  using host = demo(
    "io.write('a', 1) io.stdout:write('b\\nc') print('d') io.stderr:write('e\\n') io.write('f')",
  );
  assert.deepEqual([host.printed, host.log], [["a1b", "cd", "f"], "e"]);
});

Deno.test("os.exit ends only the call, through pcall and coroutines, and os.getenv finds nothing", () => {
  using host = demo(
    "print(os.getenv('PATH')) pcall(coroutine.wrap(function() pcall(os.exit) end)) print('on')",
  );
  host.assertClean();
  assert.deepEqual(host.printed, ["nil"]);
  host.play("lua os.exit(3)");
  assert.match(host.log, /os.exit was called with the status 3/);
});

Deno.test("debug changes none of the host's objects, and shows none of its locals", () => {
  using host = demo(`
    print((pcall(debug.setmetatable, rootWidget, {})), (pcall(debug.setmetatable, '', {})), (pcall(debug.setmetatable, _G, {})), (pcall(debug.setfenv, tr, {})))
    debug.getmetatable('').__index = {}
    table.collect({ 1 }, function() print(debug.getinfo(2, 'S').short_src, debug.getlocal(2, 1)) return 1, 1 end)`);
  assert.deepEqual(host.play(), ["false\tfalse\tfalse\tfalse", "[othost]/library.lua\tnil"]);
  assert.deepEqual(host.play("lua print(('a'):upper())"), ["A"]);
});

Deno.test(
  "luaunit runs, and reports a pass and a failure",
  { ignore: !existsSync(LUAUNIT) },
  () => {
    const tests = `local lu = require('luaunit')
    local suite = {}
    function suite:testPasses()
      lu.assertEquals({ 1, { a = 2 } }, { 1, { a = 2 } })
      lu.assertErrorMsgContains('boom', error, 'boom')
    end
    function suite:testFails() lu.assertAlmostEquals(1, 2, 0.5) end
    local runner = lu.LuaUnit.new()
    runner:setOutputType('tap')
    print(runner:runSuiteByInstances({ { 'Suite', suite } }))`;
    using host = demo(tests, { files: { "luaunit.lua": read(LUAUNIT) } });
    host.assertClean();
    const output = host.printed.join("\n");
    assert.match(output, /not ok 1\tSuite.testFails\n.*demo.lua:7: Values are not almost equal/);
    assert.match(output, /ok +2\tSuite.testPasses\n.*1 success, 1 failure\n1$/);
  },
);
