/** One test for each place where we reach into fengari. They fail if its internals move. */
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { lobject, replace } from "../../core/lua/fengari/load.ts";
import { demo } from "../support.js";

const ADAPTATIONS = {
  "literals are doubles before constants are folded": [
    "100000 * 100000, 0xFFFFFFFF",
    "10000000000\t4294967295",
  ],
  "lengths are doubles": ["#'abcde' * #'abcde' * 2 ^ 30 .. ''", "26843545600"],
  "numbers print as %.14g": ["10 / 2 .. '', 1e15, 0.1 + 0.2", "5\t1e+15\t0.3"],
  "modulo is LuaJIT's": ["5 % math.huge, -7 % 3", "nan\t2"],
  "strings are keyed and ordered by their bytes": [
    "({ ['\\1\\17'] = 1 })['\\17\\1'], 'a\\n' < 'a '",
    "nil\ttrue",
  ],
  "a list is visited from 1": ["next({ 'a', 'b', 'c' })", "1\ta"],
  "closures are never reused": [
    "(function(f) return f() == f() end)(function() return function() end end)",
    "false",
  ],
  "a function without globals has an environment": [
    "getfenv(function() end) == getfenv(1)",
    "true",
  ],
  "__len is not for tables": ["#setmetatable({}, { __len = function() return 9 end })", "0"],
  "__eq must be shared": ["setmetatable({}, { __eq = function() return true end }) == {}", "false"],
  "5.3's operators are refused": [
    "select(2, loadstring('return 1 // 2', '=x'))",
    "x:1: not in Lua 5.1 (use math.floor(a / b)) near '//'",
  ],
  "goto is also a name": ["({ goto = 1 }).goto", "1"],
  "names may have high bytes": ["loadstring('local \\229 = 3 return \\229')()", "3"],
  "errors are worded as in 5.1": [
    "pcall(loadstring('return a.b', '=x'))",
    "false\tx:1: attempt to index global 'a' (a nil value)",
  ],
  "a long file name is kept": [
    "#select(2, pcall(loadstring('error(\"\")', '@' .. ('x'):rep(99))))",
    "103",
  ],
  "an opcode that it does not know is left to us": ["(function(n) return n ^ (1 / 0) end)(1)", "1"],
  "a call is on the line of its arguments": [
    "pcall(loadstring('string\\n.absent()', '=x'))",
    "false\tx:2: attempt to call field 'absent' (a nil value)",
  ],
  "frames go on after the JavaScript stack is dropped": [
    "setmetatable({ 1 }, { __index = function(t, n) return t[n - 1] + 1 end })[2000]",
    "2000",
  ],
  "the environment has no name": ["_ENV", "nil"],
  "bit32 is unsigned": [
    "bit32.bnot(0), bit32.extract(0xF0, 4, 4), bit32.lshift(1, 32)",
    "4294967295\t15\t0",
  ],
};

for (const [name, [expression, expected]] of Object.entries(ADAPTATIONS)) {
  Deno.test(`fengari: ${name}`, () => {
    using host = demo(`print(${expression})`);
    assert.deepEqual(host.printed, [expected], host.log);
  });
}

Deno.test("fengari: replacing a member that is not there fails", () => {
  assert.throws(() => replace(lobject, { luaO_gone() {} }), /fengari has no "luaO_gone"/);
});

Deno.test("fengari: another user of fengari in the process gets the stock one", () => {
  const { lauxlib, lua, to_luastring } = createRequire(import.meta.resolve("fengari/package.json"))(
    "./src/fengari.js",
  );
  const L = lauxlib.luaL_newstate();
  lauxlib.luaL_dostring(L, to_luastring("return 100000 * 100000"));
  assert.equal(lua.lua_tonumber(L, -1), 1410065408);
});
