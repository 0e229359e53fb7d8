import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { moduleFiles, scratch, startHost } from "../../support.js";

const BUSY = `local function fib(n)
  if n < 2 then return n end
  return fib(n - 1) + fib(n - 2)
end
local function countDown(n)
  if n > 0 then return countDown(n - 1) end
end
local worker = coroutine.wrap(function()
  while true do fib(3) coroutine.yield() end
end)
function tick()
  fib(5)
  pcall(error)
  worker()
end
function online()
  countDown(500)
  table.sort({ 2, 1 }, function(a, b) return a < b end)
end
cycleEvent(tick, 100)
connect(g_game, { onGameStart = online })
Keybind.add { name = 'Fail', primary = 'F2', onDown = function() error('no') end }`;
const MODULES = {
  ...moduleFiles("busy", BUSY),
  ...moduleFiles("quiet", "cycleEvent(function() end, 500)"),
};
const PLAY = ["wait 1000", "login Bob", "press F2"];

function sum(numbers) {
  return numbers.reduce((a, b) => a + b, 0);
}

function assertClose(actual, expected, margin = 1e-6) {
  assert.ok(Math.abs(actual - expected) <= margin, `${actual} is not ${expected}`);
}

Deno.test("the profiler counts each call, and its times add up", () => {
  using host = startHost({ sources: MODULES });
  host.play("wait 100", "run profiler start", ...PLAY, "run profiler stop", "wait 1000");
  assert.deepEqual(host.parts.vm.meter.watchers, []);
  const { recorded, busy, modules, functions, handlers } = host.parts.profiler.summary();
  const callsOf = (rows) => Object.fromEntries(rows.map(({ name, calls }) => [name, calls]));
  assert.partialDeepStrictEqual(callsOf(functions), {
    fib: 200,
    countDown: 501,
    sort: 1,
    tick: 10,
  });
  assert.partialDeepStrictEqual(callsOf(handlers), {
    "timer: tick": 10,
    "timer: (anonymous)": 2,
    "signal onGameStart: online": 1,
    "key: onDown": 1,
  });
  assert.partialDeepStrictEqual(
    new Set(modules.map(({ name }) => name)),
    new Set(["busy", "quiet"]),
  );
  assert.ok(busy > 0 && busy <= recorded);
  assertClose(sum(modules.map(({ own }) => own)), busy);
  const fib = functions.find(({ name }) => name === "fib");
  assert.equal(fib.place, "/busy/busy.lua:1");
  assertClose(fib.total, fib.own);
  assert.ok(handlers.find(({ name }) => name === "timer: tick").total >= fib.total);
  for (const { longest, total } of handlers.filter(({ calls }) => calls === 1)) {
    assertClose(longest, total);
  }
  assert.match(host.log, /fengari's.*relative/);
  assert.match(host.log, / 10 +timer: tick +\/busy\/busy.lua:11/);
});

Deno.test("a .cpuprofile is a tree with a sample for all of the recorded time", () => {
  using folder = scratch(MODULES);
  using host = startHost({ modules: [folder.path] });
  host.play("run profiler start", ...PLAY, `run profiler stop "${folder.at("a b.cpuprofile")}"`);
  const { nodes, startTime, endTime, samples, timeDeltas } = JSON.parse(
    folder.read("a b.cpuprofile"),
  );
  const ids = nodes.map(({ id }) => id);
  assert.equal(nodes[0].callFrame.functionName, "(root)");
  assert.deepEqual(nodes.flatMap(({ children }) => children).sort(), ids.slice(1).sort());
  assert.ok(samples.every((id) => ids.includes(id)));
  assert.equal(sum(nodes.map(({ hitCount }) => hitCount)), samples.length);
  assert.equal(timeDeltas.length, samples.length);
  assert.ok(timeDeltas.every((delta) => Number.isInteger(delta) && delta >= 0));
  assert.equal(sum(timeDeltas), endTime - startTime);
  assertClose(endTime - startTime, host.parts.profiler.summary().recorded * 1000, 1);
  const tick = nodes.find(({ callFrame }) => callFrame.functionName === "tick");
  assert.partialDeepStrictEqual(tick.callFrame, {
    url: pathToFileURL(folder.at("busy", "busy.lua")).href,
    lineNumber: 10,
  });
  const parent = nodes.find(({ children }) => children.includes(tick.id));
  assert.equal(parent.callFrame.functionName, "(timer)");
});

Deno.test("the profiler says what is wrong, and is not for modules", () => {
  using host = startHost({ sources: moduleFiles("demo", "Command.run('profiler start')") });
  assert.equal(host.parts.profiler.hasRecording, false);
  host.play("run profiler stop", "run profiler strat", "run profiler save");
  assert.match(host.log, /a module cannot run "profiler"/i);
  assert.match(host.log, /Nothing has been recorded. Run: profiler start/);
  assert.match(host.log, /did you mean "start"/);
  assert.match(host.log, /takes the name of a .cpuprofile file/);
});

Deno.test("the server's half has rows of its own, whenever the server starts", () => {
  const server = `local function price() return 5 end
local event = CreatureEvent('Shop')
function event.onExtendedOpcode(player, opcode) player:sendExtendedOpcode(opcode, price()) end
event:type('extendedopcode')
event:register()
local login = CreatureEvent('ShopLogin')
function login.onLogin(player) player:registerEvent('Shop') return true end
login:register()`;
  const ask = "lua g_game.getProtocolGame():sendExtendedOpcode(7, 'price')";
  for (const onDemand of [false, true]) {
    const fields = `  server-scripts: [ server ]\n  server-on-demand: ${onDemand}\n`;
    using host = startHost({ sources: moduleFiles("shop", "", fields, { "server.lua": server }) });
    host.play("login Ann", "run profiler start", ask, ask, "run profiler stop", ask);
    const { modules, functions, handlers } = host.parts.profiler.summary();
    assert.ok(modules.some(({ name }) => name === "shop (server)"));
    assert.partialDeepStrictEqual(functions.find(({ name }) => name === "price"), {
      place: "/shop/server.lua:1",
      calls: 2,
    });
    assert.equal(handlers.find(({ name }) => name === "server: event.onExtendedOpcode").calls, 2);
  }
});
