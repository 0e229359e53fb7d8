import assert from "node:assert/strict";
import { decodePng } from "../../../core/widgets/images/png.ts";
import { eventually, moduleFiles, scratch, within } from "../../support.js";
import { animatedPng } from "../../widgets/paint/apng.js";
import { DRAWING_MODULES, wrongCells } from "../../widgets/paint/cells.js";
import { canvasPng, chromiumTest, pageTest, serve } from "./browser.js";

const project = (lua, files) => scratch(within("modules", moduleFiles("demo", lua, "", files)));
const widget = (page, id) => page.locator(`[data-widget=${id}]`);

// For a screenshot of Firefox the driver adds a style, which the page's policy forbids.
chromiumTest("the page shows every drawing rule as the client does", async (visit) => {
  using folder = scratch();
  await using host = await serve(folder, "--modules", DRAWING_MODULES);
  const page = await visit(host, { viewport: { width: 1280, height: 900 } });
  const canvas = page.locator(".surface canvas");
  await eventually(async () => assert.deepEqual(wrongCells(await canvas.screenshot()), []));
});

pageTest("on a dense screen, text is drawn anew and not enlarged", async (visit) => {
  using folder = project(`g_ui.createWidget('Label', rootWidget):setText('Wavy text')`);
  await using host = await serve(folder);
  const page = await visit(host, { deviceScaleFactor: 2 });
  await eventually(async () => {
    const [{ width, data }] = decodePng(await canvasPng(page));
    assert.equal(width, 1600);
    const row = data.subarray(width * 4 * 16, width * 4 * 17);
    assert.ok(row.some((level, i) => i % 8 === 0 && level !== row[i + 4]));
  });
});

pageTest("an animated image goes through its frames", async (visit) => {
  const frames = [[255, 0, 0, 255], [0, 0, 255, 255]].map((color) => ({ color, delay: 150 }));
  using folder = project(`g_ui.createWidget('UIWidget', rootWidget):setImageSource('lamp')`, {
    "lamp.png": animatedPng(4, 4, frames),
  });
  await using host = await serve(folder);
  const page = await visit(host);
  for (const color of ["255,0,0,255", "0,0,255,255", "255,0,0,255"]) {
    await page.waitForFunction(
      (color) =>
        document.querySelector("canvas").getContext("2d").getImageData(1, 1, 1, 1).data.join() ===
          color,
      color,
    );
  }
});

pageTest("copy, cut, paste and setClipboardText use the system's clipboard", async (visit) => {
  using folder = project(`
    local field = g_ui.createWidget('TextEdit', rootWidget) field:setId('field') field:setWidth(300)
    g_keyboard.bindKeyDown('F2', function() g_window.setClipboardText('from Lua') end)`);
  await using host = await serve(folder);
  const page = await visit(host, { permissions: ["clipboard-read", "clipboard-write"] });
  const shows = (text) =>
    eventually(async () => assert.equal(await widget(page, "field").textContent(), text));
  const holds = (text) =>
    eventually(async () =>
      assert.equal(await page.evaluate(() => navigator.clipboard.readText()), text)
    );
  await page.evaluate(() => navigator.clipboard.writeText("older"));
  await page.keyboard.press("Control+v");
  await shows("older");
  await page.keyboard.type("!");
  for (const key of ["a", "x", "v", "v"]) await page.keyboard.press(`Control+${key}`);
  await shows("older!older!");
  await holds("older!");
  await page.keyboard.press("F2");
  await holds("from Lua");
});
