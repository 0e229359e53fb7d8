import assert from "node:assert/strict";
import { DEFAULT_LIMITS } from "../../core/base/limits.ts";
import { LuaVm } from "../../core/lua/vm.ts";

function errorIn(source) {
  try {
    new LuaVm(DEFAULT_LIMITS).compile(source, "@/m.lua");
  } catch (error) {
    return error;
  }
  assert.fail(`${source} compiles`);
}

Deno.test("a syntax error that is another language's habit says what Lua has for it", () => {
  const habits = {
    "if a != 1 then end": /~=/,
    "if !a then end": /not for !/,
    "x = a && b": /and for &&/,
    "x = a || b": /or for/,
    "x = 1\n// why\ny = 2": /starts with --/,
    "t[1] += 2": /x = x \+ 1/,
    "text ..= 'a'": /write it out/,
    "i++": /x\+\+/,
    "if a = 1 then end": /==/,
    "if a then\nelif b then\nend": /elseif/,
    "for i = 1, 2 do\n  continue\nend": /no continue/,
    "for i = 1, 2 do if i then continue end end": /no continue/,
  };
  for (const [source, advice] of Object.entries(habits)) {
    assert.match(errorIn(source).problem.advice ?? "", advice, source);
  }
});

Deno.test("texts and comments give no advice, and Lua sees only LuaJIT's message", () => {
  for (const source of ["print('a != b!'", "x = = 1 -- a && b", "if a == 1 then b = 2 els end"]) {
    assert.equal(errorIn(source).problem.advice, undefined, source);
  }
  assert.equal(errorIn("x = !a").value, "/m.lua:1: unexpected symbol near '!'");
});
