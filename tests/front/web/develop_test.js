/** The console and the inspector, in Chromium. */
import assert from "node:assert/strict";
import axe from "axe-core";
import { eventually, moduleFiles, scratch, within } from "../../support.js";
import { pageTest, serve } from "./browser.js";

const OTUI = `Panel
  id: window
  size: 300 200
  visible: false
  Button
    id: ok
    text: Fine
    tooltip: Press it
    margin: 10
    anchors.top: parent.top
    anchors.left: parent.left
`;
const LUA = `g_ui.displayUI('ui'):show()
  local list = g_ui.createWidget('Panel', rootWidget) list:setId('list') list:hide()
  for i = 1, 3000 do g_ui.createWidget('UIWidget', list):setId('row' .. i) end
  _G.stuff = { name = '<b>x</b>', many = {}, ok = rootWidget.window.ok }
  stuff.self = stuff
  for i = 1, 250 do stuff.many[i] = i * 2 end`;

const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });

async function audit(page) {
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(() =>
      axe.run({ rules: { "label-content-name-mismatch": { enabled: true } } })
    );
    assert.deepEqual(violations.map(({ id, nodes }) => `${id} at ${nodes[0].html}`), []);
  }
}

function developTest(name, test, options = {}) {
  pageTest(name, async (visit) => {
    using folder = scratch(within("modules", {
      ...moduleFiles("demo", LUA, "", { "ui.otui": OTUI }),
      ...moduleFiles("broken", "error('no')"),
    }));
    await using host = await serve(folder);
    const page = await visit(host, { reducedMotion: "reduce", ...options });
    await page.evaluate(axe.source);
    await page.getByRole("tab", { name: "Develop" }).click();
    await test(page);
  });
}

developTest(
  "the console completes names and unfolds values; modules are filtered",
  async (page) => {
    await page.getByLabel("Filter the modules").fill("failed");
    await page.getByText("1 of 2").waitFor();
    assert.deepEqual(await page.locator(".module strong").allTextContents(), ["broken"]);
    await page.getByLabel("Language").selectOption("Lua");
    const line = page.getByLabel("Console line");
    await line.fill("stuf");
    await page.getByRole("option", { name: "stuff" }).waitFor();
    await line.press("Tab");
    await line.press("Enter");
    await button(page, /^{ name = "<b>x<\/b>"/).click();
    await button(page, /^many = /).click();
    await button(page, "150 more").click();
    await page.getByText("[200] = 400").waitFor();
    await button(page, /^many = /).click();
    await line.fill("rootWidget:get");
    await page.getByRole("option", { name: "getChildCount" }).waitFor();
    await audit(page);
    await line.press("Escape");
    await button(page, "Inspect").click();
    await page.getByRole("treeitem", { name: "ok Button", selected: true }).waitFor();
  },
);

developTest("the inspector finds a widget, shows what is true now, and edits it", async (page) => {
  const row = (name) =>
    page.getByRole("row").filter({ has: page.getByText(name, { exact: true }) });
  const selected = (name) => page.getByRole("treeitem", { name, selected: true }).waitFor();
  await page.getByRole("tab", { name: "Inspector" }).click();
  await page.getByRole("treeitem", { name: "window" }).click();
  await row("visible").getByText("show() demo.lua:1").waitFor();
  assert.equal(await page.getByLabel("visible true").isChecked(), true);
  await page.keyboard.press("ArrowRight");
  await page.getByRole("treeitem", { name: "ok Button" }).waitFor();
  await page.keyboard.press("ArrowDown");
  await selected("ok Button");
  await eventually(async () => assert.equal(await page.locator(".overlay .tie").count(), 2));
  const margin = page.getByLabel("margin", { exact: true });
  await margin.fill("wide");
  await margin.press("Enter");
  await page.getByRole("alert").getByText('"margin" must be 1 to 4 whole numbers').waitFor();
  await audit(page);
  await margin.fill("40");
  await margin.press("Enter");
  await margin.press("ArrowUp");
  await row("x").getByText("41").waitFor();
  await row("margin").getByText("edited here").waitFor();

  const search = page.getByLabel("Search the widgets");
  await search.fill("row2999");
  await page.getByText("1 found").waitFor();
  await search.press("Enter");
  await row("visible").getByText("but list is hidden").waitFor();
  await audit(page);
  await search.fill("");
  await page.getByRole("treeitem", { name: "row2998" }).waitFor();
  await selected("row2999");
  assert.ok(await page.getByRole("treeitem").count() < 100);
  await search.fill("nothing at all");
  await page.getByText("No widget matches").waitFor();
  await audit(page);
  await button(page, "Pick on the stage").click();
  await page.locator("[data-widget=ok]").click({ force: true });
  await selected("ok Button");
  await page.getByLabel("Console line").fill("unload demo");
  await page.keyboard.press("Enter");
  await eventually(async () => assert.equal(await page.getByRole("treeitem").count(), 1));
  await page.getByText("That widget is gone").waitFor();
});

developTest(
  "on a slow connection, an edited field never shows its old value again",
  async (page) => {
    await page.getByRole("tab", { name: "Inspector" }).click();
    await page.getByLabel("Search the widgets").fill("Fine");
    await page.getByRole("treeitem", { name: "ok Button" }).click();
    await page.getByRole("heading", { name: "ok Button" }).waitFor();
    const margin = page.getByLabel("margin", { exact: true });
    await margin.fill("40");
    await margin.evaluate((field) => {
      globalThis.shown = new Set();
      setInterval(() => shown.add(field.value), 1);
    });
    await margin.press("Enter");
    await page.getByText("edited here").waitFor();
    assert.deepEqual(await page.evaluate(() => [...shown]), ["40"]);
  },
  { lagMs: 100 },
);
