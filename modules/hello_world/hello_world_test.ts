import assert from "node:assert/strict";
import { startHost } from "othost/testing";

Deno.test("Alt+H shows the window, and its button hides it", () => {
  using host = startHost(import.meta.dirname!);
  host.press("Alt+H");
  assert.deepEqual(host.printed, ["Hello, World!"]);
  assert.equal(
    host.snapshot("helloWindow"),
    [
      'MainWindow#helloWindow "Hello" 270,235 260x130 focused',
      '  Label#helloLabel "Hello, World!" 362,281 76x14',
      '  Button#helloClose "Close" 347,326 106x23',
    ].join("\n"),
  );
  host.click("helloClose");
  assert.equal(host.widget("helloWindow").visible, false);
});

Deno.test("the user's key takes the place of the default", () => {
  using host = startHost(import.meta.dirname!);
  host.run("keys set Toggle window F2");
  host.press("Alt+H");
  assert.equal(host.widget("helloWindow").visible, false);
  host.press("F2");
  assert.equal(host.widget("helloWindow").visible, true);
});
