/** Global keys while the user types into the page, in Chromium. */
import assert from "node:assert/strict";
import { OutsideKeys } from "../../../core/front/global_keys/outside_keys.ts";
import { PageServer } from "../../../core/front/web/server.ts";
import { keyCode } from "../../../core/keybinds/keys/codes.ts";
import { demo, eventually } from "../../support.js";
import { pageTest } from "../web/browser.js";

/** Gives a function that waits until the listener's report of a key prints these lines. */
function reporting(host, key) {
  const keys = new OutsideKeys(host.parts.keybinds, () => {});
  host.play(`run keys set Talk ${key} --global`);
  return (printed) =>
    eventually(() => {
      for (const type of ["down", "up"]) keys.take({ type, code: keyCode(key) });
      assert.deepEqual(host.play(), printed);
    });
}

pageTest("a global letter does not fire while it is typed on the stage", async (visit) => {
  using host = demo(`g_ui.createWidget('TextEdit', rootWidget)
    Keybind.add { name = 'Talk', onDown = say('down') }`);
  const pressGives = reporting(host, "T");
  const server = new PageServer(host.core, 0);
  try {
    await pressGives(["down"]);
    const page = await visit(server);
    await pressGives([]);
    await page.keyboard.press("Shift+Escape");
    await pressGives(["down"]);
  } finally {
    await server.close();
  }
});

pageTest("no global key fires while the recorder or a field has the focus", async (visit) => {
  using host = demo("Keybind.add { name = 'Talk', primary = 'F1', onDown = say('down') }");
  const pressGives = reporting(host, "F1");
  const server = new PageServer(host.core, 0);
  try {
    const page = await visit(server);
    await pressGives(["down"]);
    await page.getByRole("tab", { name: "Controls" }).click();
    await page.getByRole("button", { name: "Talk, chat on, primary: F1" }).click();
    await pressGives([]);
    await page.keyboard.press("Escape");
    await pressGives(["down"]);
    await page.getByRole("searchbox").click();
    await pressGives([]);
    await page.close();
    await pressGives(["down"]);
  } finally {
    await server.close();
  }
});
