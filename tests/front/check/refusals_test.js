import assert from "node:assert/strict";
import { demo, execute, findProgram, moduleFiles, scratch, startHost } from "../../support.js";
import { findingsOf, lua } from "./findings.js";

const LUAJIT = findProgram("luajit");
const times = (count, make, joint = " ") =>
  Array.from({ length: count }, (_, i) => make(i)).join(joint);
const upvalues = (count) =>
  `${times(count, (i) => `local v${i}`)}\nfunction f() return ${
    times(count, (i) => `v${i}`, " or ")
  } end`;
const parts = (count, make) => `function f(t)\n${times(count, make)} end`;

/** They all load here. */
const REFUSED = {
  "two semicolons": "local a = 1\n;;",
  "a semicolon that starts the file": ";local a",
  "a semicolon that starts a block": "if print then\n; end",
  "a semicolon that starts a function": "function f()\n; end",
  "a statement after break": "while true do\nbreak local a end",
  "a label after break": "while true do\nbreak ::a:: end",
  "a call across two lines": "local a = print\n('a')",
  "a method call across two lines": "function f(a) a:hide\n() end",
  "a number that runs into a word": "\nif 1then end",
  "61 upvalues": upvalues(61),
  "a goto past a local to a label with a semicolon": "do goto a local b ::a::; end",
  "too many slots": parts(1, () => `print(${times(247, () => "t", ",")})`),
  "too long a jump": `function f(t) if t then ${times(40_000, () => "t.a = t")} end end`,
  "too many tables": `local t = { ${times(66_000, (i) => `{ id = ${i} }`, ",")} }`,
  "too many constants": parts(66_000, (i) => `t = ${i}.5`),
};
const TAKEN = {
  "single semicolons": "local a = 1; do a = 2; end; while a do break; end; return;",
  "a break in a block of its own": "while true do do break end local a end",
  "a string or a table on the next line": "local _ = type\n'a' _ = type\n{}",
  "60 upvalues": upvalues(60),
  "labels": "do goto a local b ::a:: ::c:: end do goto d ::d::; end",
  "escapes and numbers": "local _ = { '\\z  \\x41\\u{41}', 0x1p4, 0xA, 1e3, .5, 3 .. 2 }",
  "many slots": parts(1, () => `print(${times(246, () => "t", ",")})`),
  "a long jump": `function f(t) if t then ${times(30_000, () => "t.a = t")} end end`,
  "a large table of constants": `local t = { ${times(70_000, (i) => `${i}.5`, ",")} }`,
  "one name many times": parts(66_000, () => "t.a = t"),
  "many tables": `local t = { ${times(65_000, (i) => `{ id = ${i} }`, ",")} }`,
  "a long table in a branch": `if print then t = { ${times(40_000, (i) => `'s${i}'`, ",")} } end`,
};

const load = (code) =>
  startHost({ sources: moduleFiles("m", code), limits: { runMilliseconds: 60_000 } });

for (const [name, code] of Object.entries(REFUSED)) {
  Deno.test(`code with ${name} loads, with a warning`, () => {
    using host = load(code);
    assert.ok(host.parts.loader.find("m").isLoaded);
    assert.match(host.log, /^warning: \/m\/m.lua:\d+: LuaJIT refuses this: .*$/);
  });
}

for (const [name, code] of Object.entries(TAKEN)) {
  Deno.test(`code with ${name} gets no warning`, () => {
    using host = load(code);
    host.assertClean();
  });
}

Deno.test("what LuaJIT refuses is an error in check", () => {
  const short = Object.values(REFUSED).filter((code) => code.length < 2000);
  assert.ok(short.length > 10);
  for (const code of short) {
    assert.match(findingsOf(lua(code)).join("\n"), /^error m.lua:\d+ LuaJIT refuses this: .*$/);
  }
});

Deno.test(
  "LuaJIT itself refuses the one list, and takes the other",
  { ignore: !LUAJIT },
  async () => {
    const cases = Object.entries({ ...REFUSED, ...TAKEN });
    using folder = scratch(Object.fromEntries(cases.map(([, code], i) => [`${i + 1}.lua`, code])));
    const script = `for i = 1, ${cases.length} do print(loadfile(i .. '.lua') ~= nil) end`;
    const { out } = await execute(LUAJIT, ["-e", script], { cwd: folder.path });
    assert.deepEqual(
      out.trim().split("\n").map((verdict, i) => `${cases[i][0]}: ${verdict}`),
      cases.map(([name]) => `${name}: ${name in TAKEN}`),
    );
  },
);

Deno.test("a refusal is found in a handler and in a file that never ran, beside a typo", () => {
  const files = { "w.otui": "Button\n  @onClick: self:hide();;\n", "x.lua": "local a;;\nnope()" };
  assert.deepEqual(findingsOf(lua("", files)).map((line) => line.split(" ", 3).join(" ")), [
    "error w.otui:2 LuaJIT",
    "error x.lua:1 LuaJIT",
    "error x.lua:2 there",
  ]);
});

Deno.test("loadstring refuses an odd form, but loads what is only too long, with a warning", () => {
  using host = demo(`
    print((loadstring('local a;; return 1')))
    print(#loadstring('return {' .. ('{ id = 1 }'):rep(70000, ',') .. '}')())`);
  assert.deepEqual(host.printed, ["nil", "70000"]);
  assert.match(host.log, /warning: .*LuaJIT refuses this: .* more than 65536 constants/);
});
