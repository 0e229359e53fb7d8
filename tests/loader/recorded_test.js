/** Each line of `cases/engine/calls.txt` is Lua, and what the real client answered to it. */
import assert from "node:assert/strict";
import { CASES, demo, read } from "../support.js";

const RUNNER = String.raw`
  local function show(value)
    if type(value) == 'string' then
      return '"' .. value:gsub('[^ -~]', function(c) return '\\' .. c:byte() end) .. '"'
    end
    if type(value) == 'userdata' or type(value) == 'function' then return type(value) end
    if type(value) ~= 'table' then return tostring(value) end
    local entries = {}
    for key, item in pairs(value) do entries[#entries + 1] = show(key) .. '=' .. show(item) end
    table.sort(entries)
    return '{' .. table.concat(entries, ',') .. '}'
  end
  local function report(ok, ...)
    local results = {}
    for i = 1, select('#', ...) do results[i] = show((select(i, ...))) end
    print(ok and table.concat(results, ', ') or 'error')
  end
  function pass(...) return ... end
  for line in g_resources.readFileContents('lines.txt'):gmatch('[^\n]+') do
    local name = '@/demo/line.lua'
    report(pcall(loadstring('return pass(' .. line .. ')', name) or loadstring(line, name)))
  end
`;

Deno.test("the engine's functions answer as the real client's did", () => {
  const recorded = read(CASES, "engine", "calls.txt").trimEnd().split("\n");
  const calls = recorded.map((line) => line.split("  ==> ")[0]);
  using host = demo(RUNNER, { files: { "lines.txt": calls.join("\n"), "sub/a.txt": "" } });
  assert.deepEqual(calls.map((call, i) => `${call}  ==> ${host.printed[i]}`), recorded);
});
