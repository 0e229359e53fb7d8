import assert from "node:assert/strict";
import { join } from "node:path";
import {
  CASES,
  demo,
  moduleFiles,
  namesIn,
  read,
  ROOT,
  scratch,
  startHost,
} from "../../support.js";

const printedBy = (lua, cache) => {
  using host = startHost({ sources: moduleFiles("demo", lua), cache });
  return [host.printed, host.log];
};

Deno.test("code from the cache does what freshly compiled code does", () => {
  using cache = scratch();
  const programs = namesIn(join(CASES, "lua"), ".lua").map((name) =>
    read(CASES, "lua", `${name}.lua`)
  );
  const edges =
    "for i = 1, 2 do print(1e999, -1e999, 1 / -0, '\\229\\n\\0', nil == false) end local t print(pcall(function() return t.x end))";
  for (const lua of [...programs, read(ROOT, "tests/lua/semantics.lua"), edges]) {
    const expected = printedBy(lua);
    assert.deepEqual([printedBy(lua, cache.path), printedBy(lua, cache.path)], [
      expected,
      expected,
    ]);
  }
});

Deno.test("a hit writes nothing; a changed source and a damaged entry are misses", () => {
  using cache = scratch();
  const run = (word) => printedBy(`print('${word}')`, cache.path)[0][0];
  const inode = () => Deno.statSync(cache.at("modules.cache")).ino;
  run("first");
  const [stored, before] = [cache.read("modules.cache"), inode()];
  assert.deepEqual([run("first"), inode()], ["first", before]);
  assert.equal(run("other"), "other");
  for (const damaged of [stored.replaceAll("first", "wrong"), stored.slice(0, -20), "\0\n\n\xff"]) {
    cache.write("modules.cache", damaged);
    assert.equal(run("first"), "first");
  }
});

Deno.test("what a module writes is never cached, and a cache that cannot be written is no error", () => {
  using cache = scratch({ file: "" });
  using host = demo(
    "g_resources.writeFileContents('/made.lua', 'return [[' .. ('x'):rep(9) .. ']]') dofile('/made.lua')",
    { cache: cache.path },
  );
  host.assertClean();
  assert.match(cache.read("modules.cache"), /made\.lua/);
  assert.doesNotMatch(cache.read("modules.cache"), /x{9}/);
  assert.deepEqual(printedBy("print(1)", cache.at("file/under")), [["1"], ""]);
});

Deno.test("hooks and the code of an .otui file are cached, and that of a string is not", () => {
  using cache = scratch();
  const run = () => {
    using host = demo(
      `g_ui.displayUI('ui') g_ui.loadUIFromString("Label\\n  !text: print('fromIn" .. "line') or ''")`,
      {
        cache: cache.path,
        fields: "  @onUnload: print('fromHook')\n",
        files: { "ui.otui": "Label\n  !text: print('fromFile') or ''\n" },
      },
    );
    return host.printed;
  };
  const expected = ["fromFile", "fromInline", "fromHook"];
  assert.deepEqual([run(), run()], [expected, expected]);
  assert.match(cache.read("modules.cache"), /fromFile[^]*fromHook/);
  assert.doesNotMatch(cache.read("modules.cache"), /Inline/);
});

Deno.test("a function from the cache has its parameters' names before it has run", () => {
  using cache = scratch();
  const sources = moduleFiles("demo", "Bag = {} function Bag:add(item) end");
  for (const _run of ["compiled", "restored"]) {
    using host = startHost({ sources, cache: cache.path });
    host.play("run lua modules.demo.Bag.add");
    assert.match(host.log, /function\(self, item\)/);
  }
});
