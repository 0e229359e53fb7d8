/** What the double keeps for a module has a bound, or counts towards a limit. */
import assert from "node:assert/strict";
import { demo } from "../support.js";

Deno.test("the record drops the oldest of many long texts, and keeps the short calls", () => {
  using host = demo(`g_game.talk('first')
    local text = ('x'):rep(2 ^ 20)
    for i = 1, 100 do g_game.talk(i .. ' ' .. text) end`);
  const said = host.parts.double.callsOf("g_game.talk").map(([text]) => text.split(" ")[0]);
  assert.deepEqual([said.length, said[0], said[1], said.at(-1)], [32, "first", "70", "100"]);
});

for (const name of ["InputMessage", "OutputMessage"]) {
  Deno.test(`the bytes of an ${name} count towards the heap limit`, () => {
    using host = demo(
      `keep = {}
      for i = 1, 1000 do keep[i] = ${name}.create() keep[i]:setBuffer(('x'):rep(6e4)) end`,
      { limits: { heapBytes: 2 ** 23 } },
    );
    assert.match(host.log, /too much memory: the limit is 8 MB/);
  });
}
