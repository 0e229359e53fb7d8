/** Ten times the work should cost about ten times as much, and ten times the size no more at all. */
import process from "node:process";
import { HostCore } from "../core/host/host_core.ts";
import { median, type Row, verify } from "./measure.ts";
import { moduleOf } from "./workloads.ts";

declare const gc: () => void;

const ROUNDS = 5;

/** Each is Lua that does its work `n` times, and returns how often it has. */
const TIMES: Record<string, [usual: number, lua: string]> = {
  "lines appended by open, write and close": [
    500,
    `for i = 1, n do local file = io.open('log', 'a') file:write(('x'):rep(79), '\\n') file:close() end
    return #io.open('log'):read('*a') / 80`,
  ],
  "lines written and flushed": [
    500,
    `local file = io.open('log', 'w')
    for i = 1, n do file:write(('x'):rep(79), '\\n') file:flush() end
    return #io.open('log'):read('*a') / 80`,
  ],
  "connects and disconnects on one object": [
    1000,
    `local object, slots = {}, {}
    for i = 1, n do slots[i] = function() end connect(object, 'onX', slots[i]) end
    local count = #object.onX
    for i = 1, n / 2 do disconnect(object, 'onX', slots[i]) end
    for i = n, n / 2 + 1, -1 do disconnect(object, 'onX', slots[i]) end
    return object.onX == nil and count`,
  ],
  "settings set twice": [
    500,
    `for i = 1, n do g_settings.set('key' .. i, 0) end
    for i = 1, n do g_settings.set('key' .. i, i) end
    return g_settings.getNumber('key' .. n)`,
  ],
  "records decoded from JSON": [
    28_000,
    `local record = '{"id":123456,"name":"item 123456","price":12,"pos":{"x":12,"y":5,"z":7}}'
    return #json.decode('[' .. record:rep(n, ',') .. ']')`,
  ],
  "records loaded from Lua": [
    10_000,
    `local record = '{id=123456,name="item 123456",pos={x=12,y=5,z=7}}'
    return #loadstring('return {' .. record:rep(n, ',') .. '}')()`,
  ],
};

const KEPT_MATCHES = 10_000;
const KEEP_MATCHES = `_G.kept = {}
  for i = 1, ${KEPT_MATCHES} do kept[i] = (i .. ('x'):rep(n)):match('^' .. ('.'):rep(20)) end
  return #kept == ${KEPT_MATCHES} and n`;

function heapMiB(): number {
  gc();
  return Deno.memoryUsage().heapUsed / 2 ** 20;
}

/** Processor time, on disk, and with the default limits: going past one fails the run. */
function cost(lua: string, n: number) {
  const profiles = Deno.makeTempDirSync();
  const sources = moduleOf("work", `function _G.work(n) ${lua} end`);
  const core = new HostCore({ sources, profiles, clock: "virtual", onLog() {} });
  try {
    core.start();
    const { vm } = core.parts;
    const before = heapMiB();
    const start = process.cpuUsage();
    verify(vm.call(vm.globals.get("work"), [n])[0] === n, `not all was done by ${lua}`);
    const { user, system } = process.cpuUsage(start);
    return { ms: (user + system) / 1000, MiB: heapMiB() - before };
  } finally {
    core.stop();
    Deno.removeSync(profiles, { recursive: true });
  }
}

function compare(lua: string, usual: number, unit: "ms" | "MiB") {
  // The sizes take turns, so that noise and warming up fall on both alike.
  const rounds = Array.from({ length: ROUNDS }, () => [cost(lua, usual * 10), cost(lua, usual)]);
  const [ours, baseline] = [0, 1].map((i) => median(rounds.map((round) => round[i][unit])));
  return { ours, baseline, unit };
}

export function growth(): Row[] {
  const rows = Object.entries(TIMES).map(([name, [usual, lua]]) => ({
    work: `${usual * 10} ${name}`,
    baselineName: `${usual} of them`,
    target: 15,
    ...compare(lua, usual, "ms"),
  }));
  return [...rows, {
    work: `${KEPT_MATCHES} short matches kept from 60 kB strings`,
    baselineName: "from 6 kB strings",
    target: 1.5,
    ...compare(KEEP_MATCHES, 6000, "MiB"),
  }];
}
