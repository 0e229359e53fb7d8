/** What the user does between a request and its answer. The tests hold the answers back. */
import assert from "node:assert/strict";
import { eventually, moduleFiles, scratch, within } from "../../support.js";
import { pageTest, serve } from "./browser.js";

const LUA = `
  for i, name in ipairs { 'One', 'Two', 'Three' } do
    Keybind.add { name = name, primary = 'F' .. i, onDown = function() print(name) end }
  end
  for _, id in ipairs { 'apple', 'berry1', 'berry2' } do
    g_ui.createWidget('Label', rootWidget):setId(id)
  end
  _G.alpha, _G.alpine = 1, 2`;

/** Runs in the page. While `held` is a list, what the page sends waits there. */
function holdable() {
  const { send } = WebSocket.prototype;
  WebSocket.prototype.send = function (text) {
    if (globalThis.held) held.push(() => send.call(this, text));
    else send.call(this, text);
  };
}

function waitingTest(name, view, test) {
  pageTest(name, async (visit) => {
    using folder = scratch(within("modules", moduleFiles("demo", LUA)));
    await using host = await serve(folder);
    const page = await visit(host, { prepare: (page) => page.addInitScript(holdable) });
    await page.getByRole("tab", { name: view }).click();
    const unanswered = async (act) => {
      await page.evaluate(() => globalThis.held = []);
      await act();
      await page.evaluate(() => {
        const sends = held;
        globalThis.held = undefined;
        for (const send of sends) send();
      });
    };
    const button = (name) => page.getByRole("button", { name, exact: typeof name === "string" });
    await test({ page, button, unanswered, folder, host });
  });
}

waitingTest("the editor acts on what the user did last", "Controls", async (context) => {
  const { page, button, unanswered, folder } = context;
  const mark = (name) => page.getByLabel(`${name} is global`);
  await unanswered(async () => {
    await mark("One").click();
    await mark("One").click();
    await mark("Two").click();
    await page.getByRole("searchbox").fill("demo");
    await mark("Three").click();
    await page.keyboard.press("Control+z");
  });
  await eventually(() => {
    assert.deepEqual(folder.read("profiles/keybinds.otml").match(/- F\d/g), ["- F2"]);
  });
  await eventually(async () => assert.equal(await mark("Three").isChecked(), false));

  await button(/^One, chat on, primary/).click();
  const field = page.getByLabel("Or type them");
  await field.fill("F2");
  await button("Replace").waitFor();
  await unanswered(async () => {
    await field.fill("F3");
    assert.equal(await button("Replace").count(), 0);
    await field.fill("F4");
    await field.press("Enter");
    await field.press("Enter");
  });
  await button("One, chat on, primary: F4").waitFor();
  await page.keyboard.press("Control+z");
  await button("One, chat on, primary: F1").waitFor();

  await button("New").click();
  await unanswered(async () => {
    await page.getByLabel("Name", { exact: true }).fill("Knight");
    await page.keyboard.press("Enter");
    await page.keyboard.press("Escape");
    await button("Copy").click();
  });
  await page.getByRole("heading", { name: "Knight profile" }).waitFor();
  assert.equal(await page.getByRole("dialog", { name: "Copy Default" }).count(), 1);
});

waitingTest("keys reach the stage at once after the top bar", "Stage", async (context) => {
  const { page, button, unanswered, host } = context;
  await unanswered(async () => {
    await page.getByRole("switch").click();
    await page.keyboard.press("F1");
    await button("Log in").click();
    await button("Cancel").click();
    await page.keyboard.press("F2");
  });
  await host.waitFor(/^One$[^]*^Two$/m);
});

waitingTest("the console and the inspector keep up with typing", "Develop", async (context) => {
  const { page, unanswered } = context;
  await page.getByLabel("Language").selectOption("Lua");
  const line = page.getByLabel("Console line");
  await unanswered(async () => {
    await line.fill("1 + 1");
    await line.press("Enter");
    await line.press("ArrowUp");
    assert.equal(await line.inputValue(), "1 + 1");
  });
  await line.fill("alp");
  await page.getByRole("option", { name: "alpha" }).waitFor();
  await unanswered(async () => {
    await page.keyboard.press("i");
    await page.keyboard.press("Tab");
  });
  await eventually(async () => assert.equal(await line.inputValue(), "alpine"));

  await page.getByRole("tab", { name: "Inspector" }).click();
  const search = page.getByLabel("Search the widgets");
  await search.fill("apple");
  await page.getByText("1 found").waitFor();
  await unanswered(async () => {
    await search.fill("berry");
    await search.press("Enter");
    await search.press("Enter");
  });
  await page.getByRole("heading", { name: "berry2 Label" }).waitFor();
});
