/** The controls editor, in Chromium. */
import assert from "node:assert/strict";
import { join } from "node:path";
import axe from "axe-core";
import { eventually, moduleFiles, ROOT, scratch, within } from "../../support.js";
import { BROWSER_NAME, pageTest, serve } from "./browser.js";

const SKILLS = `
  function toggle() print('skills toggled') end
  g_keyboard.bindKeyDown('Ctrl+T', toggle)
  g_keyboard.bindKeyDown('Ctrl+N', function() end)
  g_keyboard.bindKeyDown('Ctrl+W', function() end)
  Keybind.add { name = 'Open window', primary = 'Alt+ö', onDown = print }
  Keybind.add { name = 'Rival', primary = 'Ctrl+N', tooltip = 'Shares a key', onDown = print }`;

const project = () => scratch(within("modules", moduleFiles("skills", SKILLS)));
const tab = (page, name) => page.getByRole("tab", { name }).click();
const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });

pageTest(
  "a hard-coded key that the browser keeps is rebound from the one warning",
  async (visit) => {
    using folder = project();
    await using host = await serve(folder);
    const page = await visit(host);
    const warning = page.locator("main > .warning");
    await warning.getByText(`${BROWSER_NAME} keeps Ctrl+N, Ctrl+T, Ctrl+W`).waitFor();
    assert.ok((await warning.boundingBox()).height < 45);
    await button(page, "Dismiss").click();
    await tab(page, "Controls");
    await button(page, "toggle, chat on, primary: Ctrl+T").click();
    await page.keyboard.press("F9");
    await page.keyboard.press("Enter");
    await button(page, "toggle, chat off, primary: F9").waitFor();
    await tab(page, "Stage");
    await page.locator("[data-widget=root]").click();
    await page.keyboard.press("F9");
    await page.getByText("skills toggled").waitFor();
    assert.equal(await warning.count(), 0);
  },
);

pageTest("a global mark is saved, Ctrl+Z takes edits back, and search forgives", async (visit) => {
  using folder = project();
  await using host = await serve(folder);
  const page = await visit(host);
  await tab(page, "Controls");
  await page.getByLabel("toggle is global").click();
  await page.getByText("started with --global-keys").waitFor();
  assert.match(folder.read("profiles/keybinds.otml"), /toggle:\s+- Ctrl\+T/);
  await button(page, /^Open window, chat on, primary/).click();
  await page.getByLabel("Or type them").fill("Ctrl+T");
  await button(page, "Swap").click();
  await button(page, "toggle, chat on, primary: Alt+ö").waitFor();
  await page.keyboard.press("Control+z");
  await button(page, "toggle, chat on, primary: Ctrl+T").waitFor();
  await page.keyboard.press("Control+z");
  await page.getByText("started with --global-keys").waitFor({ state: "detached" });
  assert.doesNotMatch(folder.read("profiles/keybinds/Default.otml"), /primary/);
  await page.getByRole("searchbox").fill("widnow open");
  await eventually(async () =>
    assert.deepEqual(await page.locator("tbody th[scope=row]").allTextContents(), ["Open window"])
  );
});

pageTest("an import names what it leaves out, where the user is looking", async (visit) => {
  using folder = project();
  folder.write("mine.yaml", "version: 1\nname: Mine\nkyes: {}\n");
  await using host = await serve(folder);
  const page = await visit(host);
  await tab(page, "Controls");
  await page.evaluate(() => {
    globalThis.notices = "";
    const list = document.querySelector(".notices");
    new MutationObserver(() => notices += list.textContent).observe(list, { childList: true });
  });
  await page.locator("input[type=file]").setInputFiles(folder.at("mine.yaml"));
  await eventually(async () =>
    assert.match(await page.evaluate(() => notices), /Imported Mine\n.*unknown section "kyes"/)
  );
});

pageTest("the keys of widgets without the focus are listed last", async (visit) => {
  using folder = scratch(within(
    "modules",
    moduleFiles(
      "demo",
      `local window = g_ui.createWidget('MainWindow', rootWidget) window:hide()
      Keybind.add { name = 'Close', primary = 'F2', widget = window, onDown = print }
      Keybind.add { name = 'Open', primary = 'F3', onDown = function() window:show() window:focus() end }`,
    ),
  ));
  await using host = await serve(folder);
  const page = await visit(host);
  const entries = () => page.locator(".live .entry").allTextContents();
  assert.deepEqual(await entries(), ["OpenF3", "CloseF2"]);
  await page.keyboard.press("F3");
  await eventually(async () => assert.deepEqual(await entries(), ["CloseF2", "OpenF3"]));
});

pageTest("the picture follows the layout that the browser tells of", async (visit) => {
  using folder = project();
  await using host = await serve(folder);
  const swedish = () => {
    const layout = new Map([["Semicolon", "ö"], ["Minus", "+"], ["Slash", "-"], [
      "IntlBackslash",
      "<",
    ]]);
    const keyboard = { getLayoutMap: () => Promise.resolve(layout) };
    Object.defineProperty(navigator, "keyboard", { value: keyboard });
  };
  const page = await visit(host, { prepare: (page) => page.addInitScript(swedish) });
  await tab(page, "Controls");
  await button(page, "Alt").click();
  await button(page, /Alt\+ö: Open window/).waitFor();
  await button(page, /Alt\+<: free/).waitFor();
  assert.equal(await button(page, /Alt\+;: free/).count(), 0);
});

pageTest("axe-core finds nothing on any view, in either theme", async (visit) => {
  using folder = project();
  await using host = await serve(
    folder,
    "--modules",
    join(ROOT, "modules"),
    "--modules",
    "modules",
  );
  const page = await visit(host, { reducedMotion: "reduce" });
  await page.evaluate(axe.source);
  const found = [];
  const audit = async (view) => {
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      const { violations } = await page.evaluate(() =>
        axe.run({ rules: { "label-content-name-mismatch": { enabled: true } } })
      );
      for (const { id, nodes } of violations) {
        found.push(
          `${view}, ${colorScheme}: ${id} at ${nodes.slice(0, 3).map(({ html }) => html)}`,
        );
      }
    }
  };
  await page.keyboard.press("Alt+h");
  await audit("Stage");
  await tab(page, "Develop");
  await audit("Develop");
  await tab(page, "Controls");
  await page.getByLabel("toggle is global").click();
  await button(page, "Ctrl").first().click();
  await audit("Controls");
  await button(page, /^toggle, chat on, primary/).click();
  await page.getByLabel("Or type them").fill("Ctrl+N");
  await button(page, "Keep both").waitFor();
  await audit("Recorder");
  assert.deepEqual(found, []);
});
