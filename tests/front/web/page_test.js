import assert from "node:assert/strict";
import { join } from "node:path";
import { eventually, moduleFiles, png, ROOT, scratch, within } from "../../support.js";
import { BROWSER_NAME, pageTest, serve } from "./browser.js";

const BUNDLED = ["--modules", join(ROOT, "modules")];

function project(lua, files) {
  const say = "local function say(text) return function() print(text) end end ";
  return scratch(within("modules", moduleFiles("demo", say + lua, "", files)));
}

const tab = (page, name) => page.getByRole("tab", { name }).click();
const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
const widget = (page, id) => page.locator(`[data-widget=${id}]`);
const rowNames = (page) =>
  page.locator("tbody th[scope=row]").evaluateAll((cells) =>
    cells.map((cell) => cell.firstChild.data)
  );

pageTest(
  "a key opens a window in two tabs, a click closes it, and a rebind survives a restart",
  async (visit) => {
    using folder = scratch();
    {
      await using host = await serve(folder, ...BUNDLED);
      const [other, page] = [await visit(host), await visit(host)];
      await page.keyboard.press("Alt+h");
      await widget(other, "helloWindow").getByText("Hello, World!").waitFor();
      await widget(page, "helloClose").click();
      await widget(other, "helloWindow").waitFor({ state: "detached" });
      await tab(page, "Controls");
      await button(page, /^Toggle window, chat on, primary/).press("Enter");
      await page.keyboard.press("Control+x");
      await page.keyboard.press("Control+s");
      await page.keyboard.press("Enter");
      await page.getByText("Saved: Toggle window").waitFor();
      await other.getByLabel("Keys now").getByText("Ctrl+S").waitFor();
      await host.stop("SIGKILL");
      await page.getByText("The host does not answer").waitFor();
    }
    await using host = await serve(folder, ...BUNDLED);
    const page = await visit(host);
    await page.keyboard.press("Control+x");
    await page.locator(".pending").getByText("Hello: Toggle window").waitFor();
    await page.keyboard.press("Control+x");
    await page.keyboard.press("Control+s");
    await widget(page, "helloWindow").waitFor();
  },
);

pageTest("a conflict shows before saving: cancel, swap, replace, undo and reset", async (visit) => {
  using folder = scratch();
  await using host = await serve(folder, ...BUNDLED);
  const page = await visit(host);
  const slots = (north, south) =>
    Promise.all(
      [`Go North, chat off, primary: ${north}`, `Go South, chat off, primary: ${south}`].map((
        name,
      ) => button(page, name).waitFor()),
    );
  const clash = async (choice) => {
    await button(page, /^Go North, chat off, primary/).click();
    await page.keyboard.press("s");
    await page.getByText("Conflict: S is shared by [Movement: Go South]").waitFor();
    await button(page, choice).click();
  };
  await tab(page, "Controls");
  await clash("Cancel");
  await slots("W", "S");
  await clash("Swap");
  await slots("S", "W");
  await button(page, "Undo").click();
  await slots("W", "S");
  await clash("Keep both");
  await button(page, "Conflicts 2").click();
  assert.deepEqual(await rowNames(page), ["Go North", "Go South"]);
  await button(page, "Conflicts 2").click();
  await button(page, "Reset Go North").click();
  await clash("Replace");
  await slots("S", "no key");
  await button(page, "Changed 2").click();
  assert.deepEqual(await rowNames(page), ["Go North", "Go South"]);
  await button(page, "Reset all").click();
  await page.getByRole("dialog").getByRole("button", { name: "Reset all" }).click();
  await page.getByText("No action matches").waitFor();
});

pageTest(
  "search is plain text or a key; the picture, hidden, fixed and browser-kept keys show",
  async (visit) => {
    using folder = project(`
    for name, key in pairs({ Edit = 'Ctrl+E', Bracket = '[', Percent = '%', Close = 'Ctrl+W' }) do Keybind.add { name = name, primary = key } end
    Keybind.add { name = 'Secret', primary = 'F8', hidden = true }
    Keybind.add { name = 'Locked', primary = 'F9', rebindable = false }`);
    folder.write(
      "profiles/hotkeys.json",
      '{ "hotkeys": [{ "key": "F7", "command": "showmessage hi", "label": "Greet" }] }',
    );
    await using host = await serve(folder);
    const page = await visit(host);
    await page.keyboard.press("F7");
    await page.getByLabel("Messages").getByText("hi").waitFor();
    await page.getByText(`${BROWSER_NAME} keeps Ctrl+W`).waitFor();
    await button(page, "Rebind").click();
    await page.getByLabel(/Or type them/).fill("Ctlr+J");
    await page.getByText('did you mean "Ctrl"').waitFor();
    await page.getByLabel(/Or type them/).fill("ctrl+j");
    await page.keyboard.press("Enter");
    await page.getByText(`${BROWSER_NAME} keeps`).waitFor({ state: "detached" });
    await tab(page, "Controls");
    assert.deepEqual((await rowNames(page)).sort(), [
      "Bracket",
      "Close",
      "Edit",
      "Greet",
      "Locked",
      "Percent",
    ]);
    assert.equal(await button(page, /^Locked, chat on, primary/).isDisabled(), true);
    for (const [text, name] of [["ctrl+e", "Edit"], ["[", "Bracket"], ["%", "Percent"]]) {
      await page.getByRole("searchbox").fill(text);
      await eventually(async () => assert.deepEqual(await rowNames(page), [name]));
    }
    await button(page, "By key").click();
    await page.keyboard.press("Control+j");
    await eventually(async () => assert.deepEqual(await rowNames(page), ["Close"]));
    await button(page, "E: free").waitFor();
    await button(page, "Ctrl").click();
    await button(page, "Ctrl+E: Edit").waitFor();
  },
);

pageTest("profiles are made, renamed, exported, deleted and imported", async (visit, download) => {
  using folder = scratch();
  await using host = await serve(folder, ...BUNDLED);
  const page = await visit(host);
  const name = async (verb, text) => {
    await button(page, verb).click();
    await page.getByLabel("Name", { exact: true }).fill(text);
    await page.keyboard.press("Enter");
  };
  const current = (text) => page.getByRole("heading", { name: `${text} profile` }).waitFor();
  await tab(page, "Controls");
  await name("New", "Default");
  await page.getByText("exists already").waitFor();
  await page.keyboard.press("Escape");
  await name("Copy", "Knight");
  await current("Knight");
  await button(page, /^Toggle window, chat on, primary/).click();
  await button(page, "Clear").click();
  await name("Rename", "<b>Sir</b>");
  await current("<b>Sir</b>");
  folder.write("sir.yaml", await download(button(page, "Export")));
  await button(page, "Delete").click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await current("Default");
  await page.locator("input[type=file]").setInputFiles(folder.at("sir.yaml"));
  await current("<b>Sir</b>");
  await button(page, "Toggle window, chat on, primary: no key").waitFor();
  await page.getByLabel(/Switch at login/).click();
  await eventually(() => assert.match(folder.read("profiles/keybinds.otml"), /auto-switch: true/));
});

pageTest("markup stays text, and images are clipped, sliced and tinted", async (visit) => {
  const markup = "<img src=x onerror=alert(1)>";
  const [red, green, blue] = [[255, 0, 0, 255], [0, 255, 0, 255], [0, 0, 255, 255]];
  using folder = project(
    `g_ui.displayUI('ui') print('${markup}') Keybind.add { name = '${markup}', primary = 'F1' }`,
    {
      "ui.otui":
        `Panel\n  size: 300 200\n  Label\n    id: label\n    text: ${markup}\n  UIWidget\n    id: frame\n    rect: 0 50 40 40\n` +
        "    image-source: sheet\n    image-clip: 3 0 3 3\n    image-border: 1\n    image-color: #ff80ff\n",
      "sheet.png": png(6, 3, (x, y) => x < 3 ? blue : x === 4 && y === 1 ? green : red),
    },
  );
  await using host = await serve(folder);
  const page = await visit(host);
  await eventually(async () => assert.equal(await page.getByText(markup).count(), 3));
  assert.equal(await page.locator("main img").count(), 0);
  const pixel = (x) =>
    page.locator(".surface canvas").evaluate(
      (canvas, x) => [...canvas.getContext("2d").getImageData(x, 70, 1, 1).data],
      x,
    );
  await eventually(async () =>
    assert.deepEqual(await Promise.all([0, 1, 38, 39].map(pixel)), [red, [0, 128, 0, 255], [
      0,
      128,
      0,
      255,
    ], red])
  );
});

pageTest(
  "typing, dragging, hovering, the wheel, mouse buttons and gamepads reach the module",
  async (visit) => {
    using folder = project(`
    local window = g_ui.createWidget('MainWindow', rootWidget) window:setId('window')
    local field = g_ui.createWidget('TextEdit', window) field:setId('field') field:fill('parent')
    window.onHoverChange = function(_, on) print('hover', on) end
    for _, key in ipairs({ 'WheelDown', 'MouseRight', 'GamepadA' }) do g_keyboard.bindKeyDown(key, say(key .. '!')) end
    g_keyboard.bindKeyUp('F2', say('F2 released'))`);
    await using host = await serve(folder);
    const page = await visit(host);
    await widget(page, "window").hover({ position: { x: 20, y: 5 } });
    await widget(page, "field").click();
    await page.keyboard.type("a b");
    await page.keyboard.insertText("å");
    await widget(page, "field").getByText("a bå").waitFor();
    await page.mouse.wheel(0, 120);
    await widget(page, "field").click({ button: "right" });
    await page.evaluate(() => {
      navigator.getGamepads = () => [{ buttons: [{ pressed: true }], axes: [] }];
      dispatchEvent(new Event("gamepadconnected"));
    });
    await host.waitFor(/hover\ttrue[^]*WheelDown![^]*MouseRight![^]*GamepadA!/);
    const { x, y } = await widget(page, "window").boundingBox();
    await page.mouse.move(x + 50, y + 10);
    await page.mouse.down();
    await page.mouse.move(x + 150, y + 60, { steps: 5 });
    await page.mouse.up();
    await eventually(async () =>
      assert.equal((await widget(page, "window").boundingBox()).x, x + 100)
    );
    await page.keyboard.down("F2");
    await page.keyboard.press("Shift+Escape");
    await host.waitFor(/F2 released/);
    assert.equal(await page.evaluate(() => document.activeElement.role), "tab");
  },
);

pageTest("develop: reload, errors, the console, the key trace and the inspector", async (visit) => {
  using folder = project(
    `g_ui.displayUI('ui') print('loaded') Keybind.add { name = 'Wins', primary = 'F1', onDown = say('hit') }
    Keybind.add { name = 'Loses', primary = 'F1', layer = 'Menu', onDown = say('never') }`,
    { "ui.otui": "Panel\n  size: 300 200\n  Button\n    id: ok\n" },
  );
  folder.write(
    "modules/bad/bad.otmod",
    "Module\n  name: bad\n  autoload: true\n  @onLoad: nothing()\n",
  );
  await using host = await serve(folder);
  const page = await visit(host);
  await tab(page, "Develop");
  await page.getByLabel("bad", { exact: true }).getByText("/bad/bad.otmod:4").waitFor();
  await button(page, "Reload").click();
  await host.waitFor(/loaded[^]*\nloaded/);
  await button(page, "Unload").click();
  await widget(page, "ok").waitFor({ state: "detached" });
  await page.getByLabel("demo", { exact: true }).getByRole("button", { name: "Load" }).click();
  const line = page.getByLabel("Console line");
  await line.fill("window.width(640)");
  await line.press("Enter");
  await page.getByText("640 × 600").waitFor();
  await page.getByLabel("Language").selectOption("Lua");
  await line.fill("6 * 7");
  await line.press("Enter");
  await page.getByLabel("Log", { exact: true }).getByText("42", { exact: true }).waitFor();
  await line.press("ArrowUp");
  await line.press("ArrowUp");
  assert.equal(await line.inputValue(), "window.width(640)");
  await tab(page, "Key trace");
  await widget(page, "ok").click();
  await page.keyboard.press("F1");
  await page.locator(".trace").getByText("its layer Menu is not pushed").waitFor();
  await tab(page, "Inspector");
  await button(page, "Pick on the stage").click();
  await widget(page, "ok").click({ force: true });
  await page.getByText("/demo/ui.otui:3").waitFor();
  await line.fill("window.fullscreen->on");
  await line.press("Enter");
  await button(page, "Leave full page").waitFor();
});

pageTest("the page reconnects by itself", async (visit) => {
  using folder = scratch();
  await using host = await serve(folder, ...BUNDLED);
  const prepare = (page) =>
    page.addInitScript(() => {
      globalThis.WebSocket = new Proxy(WebSocket, {
        construct: (Real, args) => globalThis.socket = new Real(...args),
      });
    });
  const page = await visit(host, { prepare });
  await page.evaluate(() =>
    new Promise((resolve) => (socket.addEventListener("close", resolve), socket.close()))
  );
  await page.waitForFunction(() => socket.readyState === 1);
  await page.keyboard.press("Alt+h");
  await widget(page, "helloWindow").waitFor();
});

pageTest("5,000 actions and 2,000 widgets can be searched and played", async (visit) => {
  using folder = project(`
    for i = 1, 5000 do Keybind.add { category = 'C' .. i % 50, name = 'Action ' .. i } end
    local last
    for i = 0, 1999 do last = g_ui.createWidget('Label', rootWidget) last:setText(i % 10) last:move(i % 50 * 16, math.floor(i / 50) * 15) end
    g_keyboard.bindKeyDown('F1', function() last:setText('X') end)`);
  await using host = await serve(folder);
  const page = await visit(host);
  assert.equal(await page.locator("[data-widget]").count(), 2001);
  await page.keyboard.press("F1");
  await widget(page, "root").getByText("X").waitFor();
  await tab(page, "Controls");
  assert.ok((await rowNames(page)).length <= 160);
  await page.getByRole("searchbox").fill("action 4999");
  await eventually(async () => assert.deepEqual(await rowNames(page), ["Action 4999"]));
});
