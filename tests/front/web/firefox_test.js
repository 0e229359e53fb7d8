/** A short pass over what browsers do differently. `OTHOST_BROWSER=firefox` runs the rest there. */
import assert from "node:assert/strict";
import { eventually, moduleFiles, scratch, within } from "../../support.js";
import { DRAWING_MODULES, wrongCells } from "../../widgets/paint/cells.js";
import { canvasPng, firefoxTest, serve } from "./browser.js";

const project = (lua) => scratch(within("modules", moduleFiles("demo", lua)));

firefoxTest("the page shows every drawing rule as the client does", async (visit) => {
  using folder = scratch();
  await using host = await serve(folder, "--modules", DRAWING_MODULES);
  const page = await visit(host, { viewport: { width: 1280, height: 900 } });
  await eventually(async () => assert.deepEqual(wrongCells(await canvasPng(page)), []));
});

firefoxTest("keys and the mouse reach a module, and a key is rebound", async (visit) => {
  using folder = project(`
    Keybind.add { name = 'Close', primary = 'Ctrl+PageDown', onDown = function() print('closed') end }
    for _, key in ipairs({ 'Alt+F', '/', 'Shift+F10', 'WheelDown', 'MouseRight' }) do
      g_keyboard.bindKeyDown(key, function() print(key .. '!') end)
    end`);
  await using host = await serve(folder);
  const page = await visit(host);
  for (const key of ["Alt+f", "/", "Shift+F10"]) await page.keyboard.press(key);
  await page.locator(".surface canvas").hover({ force: true });
  await page.mouse.wheel(0, 120);
  await host.waitFor(/Alt\+F![^]*\/![^]*Shift\+F10![^]*WheelDown!/);
  await page.mouse.down({ button: "right" });
  await page.mouse.up({ button: "right" });
  await host.waitFor(/MouseRight!/);
  // Shift+F10 and the Menu key send this, even when their own event is cancelled.
  const opensMenu = () =>
    document.activeElement.dispatchEvent(
      new Event("contextmenu", { bubbles: true, cancelable: true }),
    );
  assert.equal(await page.evaluate(opensMenu), false);

  await page.getByText("Firefox keeps Ctrl+PageDown").waitFor();
  await page.getByRole("button", { name: "Rebind", exact: true }).click();
  await page.getByRole("dialog").waitFor();
  await page.keyboard.press("Control+j");
  await page.keyboard.press("Enter");
  await page.getByText("Firefox keeps").waitFor({ state: "detached" });
  await page.locator(".surface canvas").click({ force: true });
  await page.keyboard.press("Control+j");
  await host.waitFor(/closed/);
});

firefoxTest("text goes through the clipboard both ways", async (visit) => {
  using folder = project(`
    local field = g_ui.createWidget('TextEdit', rootWidget) field:setId('field') field:setWidth(300)
    g_keyboard.bindKeyDown('F2', function() g_window.setClipboardText('from Lua') end)`);
  await using host = await serve(folder);
  const page = await visit(host, { permissions: ["clipboard-read", "clipboard-write"] });
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await page.evaluate(() => navigator.clipboard.writeText("żółw"));
  await page.keyboard.press("Control+v");
  await page.locator("[data-widget=field]").getByText("żółw").waitFor();
  await page.keyboard.press("F2");
  await eventually(async () => assert.equal(await clipboard(), "from Lua"));
});
