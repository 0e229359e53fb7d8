/** Plain Lua with our dialect and limits, beside stock fengari. */
import { race, type Row, verify } from "./measure.ts";
import { stockFunction } from "./stock_fengari.ts";
import { moduleOf, startedHost } from "./workloads.ts";

const PROGRAMS = {
  arithmetic: "local sum = 0 for i = 1, 20000 do sum = (sum + i * 3) % 1000 end return sum",
  calls: "local function fib(n) return n < 2 and n or fib(n - 1) + fib(n - 2) end return fib(18)",
  tables: `local list, sum = {}, 0
    for i = 1, 2000 do table.insert(list, { id = i, size = i * 7 % 101 }) end
    table.sort(list, function(a, b) return a.size < b.size end)
    for _, item in ipairs(list) do for _, value in pairs(item) do sum = sum + value end end
    return sum`,
  strings: `local parts = {}
    for i = 1, 1000 do parts[i] = ('item %d: %s'):format(i, 'x' .. i):gsub('%d+', '<%0>'):upper() end
    return #table.concat(parts, ',')`,
};

export function plainLua(): Row[] {
  return Object.entries(PROGRAMS).map(([name, body]) => {
    const { vm } = startedHost(moduleOf("work", `function _G.work() ${body} end`)).parts;
    const stock = stockFunction(`return function() ${body} end`);
    const ours = () => vm.call(vm.globals.get("work"))[0];
    verify(stock() === ours(), `the two disagree on ${name}`);
    const times = race({ ours: () => (ours(), 1), stock: () => (stock(), 1) });
    return {
      work: `Plain Lua: ${name}`,
      ours: times.ours / 1000,
      baseline: times.stock / 1000,
      baselineName: "stock fengari",
      unit: "ms",
      target: 1.25,
    };
  });
}
