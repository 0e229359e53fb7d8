import assert from "node:assert/strict";
import { luaTests, startHost } from "othost/testing";

luaTests(import.meta.dirname!);

Deno.test("a held key walks a step every 150 ms, until it is released", () => {
  using host = startHost(import.meta.dirname!);
  const start = host.widget("walker").rect;
  host.hold("Numpad6", 320);
  host.wait(1000);
  assert.equal(host.widget("walker").rect.x, start.x + 3 * 24);
});

Deno.test("WASD walks only while chat is off", () => {
  using host = startHost(import.meta.dirname!);
  host.press("W");
  assert.deepEqual(host.printed, []);
  host.run("chat off");
  host.press("W");
  assert.deepEqual(host.printed, ["Walked north to 0, -1"]);
});
