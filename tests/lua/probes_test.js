/** Each line of `probes/` is a chunk, with `\n` for a line break. It must do what it does in LuaJIT. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { demo, execute, findProgram, namesIn, read } from "../support.js";

const LUAJIT = findProgram("luajit");
const PROBES = join(import.meta.dirname, "probes");

const RUNNER = String.raw`
  local function show(...)
    local out = {}
    for i = 1, select('#', ...) do
      local value = select(i, ...)
      local kind = type(value)
      if kind == 'string' then out[i] = '"' .. value:gsub('[^ -~]', function(c) return '\\' .. c:byte() end) .. '"'
      elseif kind == 'number' or kind == 'boolean' then out[i] = tostring(value)
      else out[i] = kind end
    end
    print(table.concat(out, ' '))
  end
  local function probe(source)
    local chunk, message = loadstring(source, '=probe')
    if chunk then show(pcall(chunk)) else show(message) end
  end
`;

for (const name of namesIn(PROBES)) {
  Deno.test(`the probes of ${name} do what they do in LuaJIT`, { ignore: !LUAJIT }, async () => {
    const probes = read(PROBES, name).split("\n").filter((line) => line && !line.startsWith("-- "));
    const calls = probes.map((line) => `probe([====[${line.replaceAll("\\n", "\n")}]====])`);
    const program = RUNNER + calls.join("\n");
    const { out, err } = await execute(LUAJIT, ["-joff", "-"], { input: program });
    const theirs = out.split("\n").slice(0, -1);
    assert.equal(theirs.length, probes.length, err);
    using host = demo(program, { limits: { runMilliseconds: 60_000 } });
    const differences = probes.flatMap((probe, i) =>
      host.printed[i] === theirs[i]
        ? []
        : `${probe}\n  ours   ${host.printed[i]}\n  LuaJIT ${theirs[i]}`
    );
    assert.ok(differences.length === 0, `\n${differences.join("\n")}\n${host.log}`);
  });
}
