import assert from "node:assert/strict";
import { demo } from "../support.js";

const EXPRESSIONS = {
  "table.concat(('a,,b.c'):split(','), '|'), #('a.b'):split('.'), table.concat((' a , b,c'):explode(',', 1), '|')":
    "a|b.c\t2\ta|b,c",
  "'[' .. (' a b \\n'):trim() .. ']', ('ab'):starts('a'), ('ab'):ends('a'), ('AB'):contains('b')":
    "[a b]\ttrue\tfalse\t2\t2",
  "table.find({ 'A' }, 'a', true), table.contains({ 1 }, 2), table.size({ a = 1, 2 }), table.empty({})":
    "1\tfalse\t2\ttrue",
  "table.equal(table.recursivecopy({ { 1 } }), { { 1 } }), table.tostring({ 'a', 'b', 'c' })":
    "true\t a, b and c",
  "math.round(-2.5), math.round(1.234, 2), math.isu8(256), toboolean(' True ')":
    "-3\t1.23\tfalse\ttrue",
  "tr('%d%%', 5), tr('100%'), tr('100%%')": "5%\t100%\t100%",
  "json.encode({ 1, 'å\\n', { a = false }, {} }), json.encode(2 ^ 40)":
    '[1,"å\\n",{"a":false},[]]\t1099511627776',
  "json.decode('{\"a\":[1,null,\"\\\\u00e5\"]}').a[3], (pcall(json.decode, '{')), #json.decode(json.encode('\\229'))":
    "å\tfalse\t1",
  "resolvepath('x/y'), g_resources.readFileContents('demo.otmod'):sub(1, 6), g_resources.listDirectoryFiles('/demo')[1]":
    "/demo/x/y\tModule\tdemo.lua",
  "KeyF6, KeyQuote, KeyCodeDescs[KeyPlus], KeyboardCtrlShiftModifier, AlignTopCenter, AnchorRight":
    "134\t34\tPlus\t5\t20\t4",
};

for (const [expression, expected] of Object.entries(EXPRESSIONS)) {
  Deno.test(`prelude: ${expression}`, () => {
    using host = demo(`print(${expression})`);
    assert.deepEqual(host.printed, [expected], host.log);
  });
}

Deno.test("io reads, appends and seeks", () => {
  using host = demo(`local f = io.open('log', 'a') f:write('12 one\\ntwo') f:close()
    f = io.open('log', 'r+') print(f:read('*n', '*l')) f:write('T') f:seek('set', 7) print(f:read('*a'), f:read(1), io.type(f)) f:close()
    print(io.open('missing'))`);
  assert.deepEqual(host.printed, ["12\t one", "Two\tnil\tfile", "nil\t/missing: no such file\t2"]);
});
