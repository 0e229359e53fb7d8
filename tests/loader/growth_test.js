/** What must hold at large sizes. How fast it is, is in bench/growth.ts. */
import assert from "node:assert/strict";
import { demo, execute, ROOT, scratch } from "../support.js";

function many(count, make) {
  return Array.from({ length: count }, (_, i) => make(i)).join(",");
}

Deno.test("loading and decoding a large file is not charged to the run limit", () => {
  using host = demo("print(#json.decode(g_resources.readFileContents('d.json')), #dofile('d'))", {
    files: {
      "d.json": `[${many(100_000, (i) => `{"id":${i},"name":"item ${i}"}`)}]`,
      "d.lua": `return {${many(30_000, (i) => `{ id = ${i}, name = "item ${i}" }`)}}`,
    },
    limits: { runMilliseconds: 50 },
  });
  assert.deepEqual(host.printed, ["100000\t30000"], host.log);
});

for (const work of ["json.decode(text)", "loadstring('return {' .. text:sub(2, -2) .. '}')"]) {
  Deno.test(`a loop of ${work} is still stopped`, () => {
    const code = `local text = '[' .. ('1,'):rep(4e4) .. '1]' while true do ${work} end`;
    using host = demo(code, { limits: { runMilliseconds: 50 } });
    assert.match(host.log, /stopped after running for 50 ms.*--limit runMilliseconds=/);
  });
}

Deno.test("a slow regular expression is stopped", () => {
  using host = demo("regexMatch(('a'):rep(60), '(a*)*b')", { limits: { runMilliseconds: 50 } });
  assert.match(host.log, /demo.lua:1: stopped after running for 50 ms/);
});

Deno.test("a kept part of a string does not keep the whole", async () => {
  const lua = `keep = {}
    for i = 1, 300 do
      local function text() return i .. ('x'):rep(2e5) .. '\\\\n' end
      local file = io.tmpfile() file:write(text()) file:seek('set')
      local worn = text() while #worn > 40 do worn = worn:sub(#worn / 4) end
      keep[i] = { text():sub(1, 30), text():match('(' .. ('.'):rep(30) .. ')'), file:read(30), worn,
        (text():gsub('x+\\\\n', '', 1)), ('%.30s'):format(text()) }
      file:close()
    end`;
  const program = `import { createHost } from "./core/mod.ts";
    const host = createHost({ clock: "virtual", limits: { runMilliseconds: 1e6 } });
    const used = () => { gc(); return Deno.memoryUsage().heapUsed + Deno.memoryUsage().external; };
    const before = used();
    host.lua(\`${lua}\`);
    console.log(String(Math.round((used() - before) / 2 ** 20)), String(host.lua("return #keep")));`;
  const args = ["eval", "--v8-flags=--expose-gc", program];
  const { out, err } = await execute(Deno.execPath(), args, { cwd: ROOT });
  const [megabytes, kept] = out.split(" ").map(Number);
  assert.equal(kept, 300, err);
  // Each of the six, if it kept the whole, would take 57.
  assert.ok(megabytes < 25, `${megabytes} MB`);
});

Deno.test("the text of widgets counts towards the heap limit", () => {
  const code = "for i = 1, 400 do g_ui.createWidget('UIWidget'):setText(('x'):rep(6e4) .. i) end";
  using host = demo(code, { limits: { heapBytes: 2 ** 23, runMilliseconds: 60_000 } });
  assert.match(host.log, /too much memory: the limit is 8 MB.*--limit heapBytes=/);
});

const HTML_HOARDS = {
  "the attributes of added HTML": `local root = g_html.getRootWidget(g_html.load('demo', 'a.html'))
    for _ = 1, 150 do root:append('<b data-x="' .. ('x'):rep(1e5) .. '"></b>') end`,
  "global style sheets": "for _ = 1, 150 do g_html.addGlobalStyle('a.css') end",
};

for (const [name, code] of Object.entries(HTML_HOARDS)) {
  Deno.test(`${name} count towards the heap limit`, () => {
    using host = demo(code, {
      files: { "a.html": "<html><div></div></html>", "a.css": `/* ${"x".repeat(1e6)} */` },
      limits: { heapBytes: 2 ** 23 },
    });
    assert.match(host.log, /too much memory: the limit is 8 MB/);
  });
}

Deno.test("a flood of prints is dropped and told of once, and the module goes on", () => {
  using host = demo(
    "g_keyboard.bindKeyDown('A', function() print('key') end) for i = 1, 100 do print(i) end _G.fail = function() error('seen') end",
    { limits: { logLines: 50 } },
  );
  assert.equal(host.play().length, 50);
  assert.deepEqual(host.play(...new Array(9).fill("press A"), "lua fail()"), []);
  assert.equal(host.log.match(/too much output.*dropped.*--limit logLines=/g).length, 1);
  assert.match(host.log, /seen/);
  assert.deepEqual(host.play("wait 10000", "press A"), ["key"]);
});

Deno.test("appending neither reads nor rewrites the file, and counts as stored data", () => {
  using folder = scratch();
  const code =
    "function _G.add(s) local f = io.open('log', 'a+') f:write(s) f:close() end add('one')";
  using host = demo(code, { profiles: folder.path, limits: { storedBytes: 5000 } });
  using reader = Deno.openSync(folder.at("data/demo/log"));
  host.play("lua add('two')");
  // A file that was replaced would still read as it was.
  assert.equal(reader.statSync().size, 6);
  host.play("lua add(('x'):rep(1000))");
  assert.match(host.log, /too much stored data/);
  assert.equal(folder.read("data/demo/log"), "onetwo");
});

Deno.test("many slots of one signal go in any order, and the first of a repeated one goes first", () => {
  using host = demo(`
    local t, slots, heard = {}, {}, {}
    for i = 1, 200 do slots[i] = function() heard[#heard + 1] = i end connect(t, 'onX', slots[i]) end
    connect(t, 'onX', slots[5])
    for i = 1, 200 do local k = i * 37 % 200 + 1 if k % 50 > 0 then disconnect(t, 'onX', slots[k]) end end
    signalcall(t.onX) print(table.concat(heard, ' '))`);
  assert.deepEqual(host.printed, ["50 100 150 200 5"]);
});

Deno.test("many settings are set, replaced and removed, and are the same once saved", () => {
  using folder = scratch();
  const show =
    "print(g_settings.get('k 1'), g_settings.get('k 2'), g_settings.exists('k 3'), g_settings.get('k 6'))";
  const edit = `for i = 1, 100 do g_settings.set('k ' .. i, i) end
    for i = 2, 100, 2 do g_settings.set('k ' .. i, -i) end
    for i = 3, 100, 3 do g_settings.remove('k ' .. i) end
    g_settings.set('k 6', 'back') g_settings.save()`;
  for (const code of [`${edit} ${show}`, show]) {
    using host = demo(code, { profiles: folder.path });
    assert.deepEqual(host.printed, ["1\t-2\tfalse\tback"]);
  }
});
