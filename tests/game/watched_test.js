import assert from "node:assert/strict";
import { startHost } from "../../core/testing.ts";

Deno.test("a test sees the calls of the window and the like, which still do their work", () => {
  using host = startHost();
  host.lua("g_window.hide() g_window.move({ x = 3, y = 4 })");
  assert.deepEqual(host.game.calls("g_window.hide"), [[]]);
  assert.deepEqual(host.game.calls("g_window.move"), [[{ x: 3, y: 4 }]]);
  assert.deepEqual(host.lua("return { g_window.isVisible(), g_window.getX() }"), [false, 3]);
  assert.throws(() => host.lua("\ng_logger.setLevel({})"), /lua:2: .*setLevel/);
});

Deno.test("a test sets what they answer", () => {
  using host = startHost();
  host.game.set("g_app", { fps: 12 });
  host.game.set("g_window", { visible: false, displayDensity: 2 });
  const code = "return { g_app.getFps(), g_window.isVisible(), g_window.getDisplayDensity() }";
  assert.deepEqual(host.lua(code), [12, false, 2]);
  assert.throws(() => host.game.set("g_app", { fsp: 1 }), /g_app has no state "fsp"/);
});
