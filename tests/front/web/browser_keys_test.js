/** Browser events, through the page's reader and the host's input, to a module's callbacks. */
import assert from "node:assert/strict";
import { PageInput } from "../../../core/front/web/input.ts";
import { keptByBrowser, KeyTracker } from "../../../core/front/web/page/browser_keys.ts";
import { demo } from "../../support.js";

function browser(bound, { isMac = false, lua = "" } = {}) {
  const host = demo(`for _, k in ipairs({ ${bound.map((key) => `'${key}'`)} }) do
    g_keyboard.bindKeyDown(k, say(k)) g_keyboard.bindKeyUp(k, say(k .. ' up')) end ${lua}`);
  const input = new PageInput(host.parts);
  const tracker = new KeyTracker((message) => input.key(message), isMac);
  const event = (key, code, flags = "", rest = {}) => ({
    ...{ key, code, keyCode: 0, repeat: false, isComposing: false, ...rest },
    ...Object.fromEntries(
      ["ctrl", "alt", "shift", "meta"].map((m) => [`${m}Key`, flags.includes(m)]),
    ),
    getModifierState: (name) => flags.includes(name),
  });
  return Object.assign(host, {
    down: (...args) => tracker.down(event(...args)),
    up: (...args) => tracker.up(event(...args)),
    fired: (...args) => (tracker.down(event(...args)), host.printed.splice(0)),
  });
}

const CASES = [
  ["a Russian layout", ["ы", "KeyS", "ctrl"], "Ctrl+S"],
  ["a German layout", ["z", "KeyY", "ctrl"], "Ctrl+Z"],
  ["? from Slash", ["?", "Slash", "shift"], "?"],
  ["? from Minus", ["?", "Minus", "shift"], "?"],
  ["the keypad without NumLock", ["End", "Numpad1"], "End"],
  ["the keypad with NumLock", ["1", "Numpad1"], "Numpad1"],
  ["the keypad's Enter", ["Enter", "NumpadEnter"], "Enter"],
  ["Option on macOS", ["å", "KeyA", "alt"], "Alt+A"],
  ["a French digit row", ["&", "Digit1", "ctrl"], "Ctrl+1"],
  ["Caps Lock", ["W", "KeyW"], "W"],
];

for (const [name, event, expected] of CASES) {
  Deno.test(`${name} gives ${expected}, once`, () => {
    using page = browser([...new Set(CASES.map(([, , key]) => key)), "Ctrl+Y"]);
    assert.deepEqual(page.fired(...event), [expected]);
  });
}

for (const flags of ["AltGraph", "AltGraph ctrl alt"]) {
  Deno.test(`${flags} with Q types @, and is not Ctrl+Alt+Q`, () => {
    const lua = "_G.field = g_ui.createWidget('TextEdit', rootWidget)";
    using page = browser(["Ctrl+Alt+Q"], { lua });
    if (flags.includes("ctrl")) page.down("Control", "ControlLeft", "ctrl");
    page.down("AltGraph", "AltRight", flags);
    assert.deepEqual(page.fired("@", "KeyQ", flags), []);
    assert.deepEqual(page.play("lua print(field:getText())"), ["@"]);
  });
}

Deno.test("a composition, and a key with no name, send nothing", () => {
  using page = browser(["Enter"], { lua: "rootWidget.onKeyDown = say('any')" });
  assert.deepEqual(page.fired("Enter", "Enter", "", { isComposing: true }), []);
  assert.deepEqual(page.fired("Enter", "Enter", "", { keyCode: 229 }), []);
  assert.deepEqual(page.fired("Unidentified", ""), []);
});

Deno.test("on macOS, releasing Meta releases the key that was pressed under it, once", () => {
  using page = browser(["Meta+Left"], { isMac: true });
  page.down("Meta", "MetaLeft", "meta");
  page.down("ArrowLeft", "ArrowLeft", "meta");
  page.up("Meta", "MetaLeft");
  assert.deepEqual(page.printed, ["Meta+Left", "Meta+Left up"]);
  page.up("ArrowLeft", "ArrowLeft");
  assert.equal(page.printed.length, 2);
});

Deno.test("a key comes up under the name that it went down with", () => {
  using page = browser(["Numpad1"]);
  page.down("1", "Numpad1");
  page.up("End", "Numpad1");
  assert.deepEqual(page.printed, ["Numpad1", "Numpad1 up"]);
});

Deno.test("the keys that browsers keep are known, also inside a sequence", () => {
  assert.deepEqual(["Ctrl+W", "Ctrl+X Ctrl+N", "Ctrl+S", "W"].map(keptByBrowser), [
    "Ctrl+W",
    "Ctrl+N",
    undefined,
    undefined,
  ]);
});
