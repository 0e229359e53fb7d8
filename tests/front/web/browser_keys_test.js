/** Browser events, through the page's reader and the host's input, to a module's callbacks. */
import assert from "node:assert/strict";
import { TerminalDecoder } from "../../../core/front/terminal/decoder.ts";
import { PageInput } from "../../../core/front/web/input.ts";
import { KeyTracker, readKey } from "../../../core/front/web/page/browser_keys.ts";
import { keptByBrowser } from "../../../core/front/web/page/kept_keys.ts";
import { pressedOn } from "../../../core/front/web/page/gamepads.ts";
import { browserOf } from "../../../core/front/web/page/kept_keys.ts";
import { KeySource } from "../../../core/keybinds/key_source.ts";
import { findKeyCode } from "../../../core/keybinds/keys/codes.ts";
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

Deno.test("each browser keeps its own keys", () => {
  const keeps = (userAgent) =>
    ["Ctrl+T", "Ctrl+Q", "Ctrl+Shift+P", "Ctrl+Shift+T", "Meta+T", "Meta+Q"]
      .filter((stroke) => browserOf(userAgent).kept.has(stroke)).join(" ");
  assert.equal(keeps("(X11; Linux) Gecko/20100101 Firefox/140.0"), "Ctrl+T Ctrl+Q Ctrl+Shift+P");
  assert.equal(keeps("(Windows NT 10.0) Chrome/140.0 Safari/537.36"), "Ctrl+T Ctrl+Shift+T");
  assert.equal(keeps("(Macintosh; Intel Mac OS X) Version/18.0 Safari/605.1"), "Meta+T Meta+Q");
});

/** Layout, the browser's event, the kitty terminal's bytes for the same press, and what fires. */
const LAYOUTS = [
  ["Swedish", ["ö", "Semicolon", "alt"], "246::59;3u", "Alt+ö"],
  ["Brazilian", ["ç", "Semicolon", "alt"], "231::59;3u", "Alt+ç"],
  ["Brazilian", ["ç", "Semicolon"], "231::59;;231u", "ç"],
  ["Brazilian", ["?", "IntlRo", "shift"], "47:63;2;63u", "?"],
  ["Brazilian", [":", "Slash", "ctrl shift"], "59:58:47;6u", "Ctrl+Shift+;"],
  ["French", ["?", "KeyM", "shift"], "44:63:109;2;63u", "?"],
  ["French", ["&", "Digit1", "ctrl"], "38::49;5u", "Ctrl+1"],
  ["German", ["_", "Slash", "ctrl shift"], "45:95:47;6u", "Ctrl+Shift+-"],
  ["German", ["@", "KeyQ", "AltGraph"], "113;;64u", "@"],
  ["Swiss", ["è", "BracketLeft", "shift"], "252:232:91;2;232u", "Shift+ü"],
  ["Russian", ["Ы", "KeyS", "alt shift"], "1099:1067:115;4u", "Alt+Shift+S"],
  ["Russian", ["ф", "KeyA"], "1092::97;;1092u", "ф"],
  ["Russian", ["ц", "KeyW", "alt"], "1094::119;3u", "Alt+ц"],
  ["French", ["é", "Digit2"], "233::50;;233u", "é"],
  ["Polish", ["AltGraph", "AltRight", "AltGraph"], "57453u", "RightAlt"],
  ["macOS", ["Dead", "KeyN", "alt", { keyCode: 229 }], "110;3u", "Alt+N"],
  ["Firefox on macOS", ["˙", "KeyH", "alt AltGraph"], "104;3u", "Alt+H"],
  ["any", ["Enter", "NumpadEnter"], "57414u", "NumpadEnter"],
  ["any", ["Home", "Numpad7"], "57423u", "Numpad7"],
];
const DECOYS = ["Alt+;", ";", "Ctrl+Shift+/", "Shift+M", "Ctrl+&", "Q", "Enter", "˙"];

for (const [layout, event, bytes, expected] of LAYOUTS) {
  Deno.test(`${layout}: ${expected} fires from the page and from the terminal`, () => {
    using page = browser([...new Set(LAYOUTS.map((row) => row[3])), ...DECOYS]);
    assert.deepEqual(page.fired(...event), [expected]);
    page.parts.keybinds.keyboard.releaseAll();
    page.play();
    const [, key] = new TerminalDecoder().feed(new TextEncoder().encode(`\x1b[?31u\x1b[${bytes}`));
    new KeySource(page.parts.keybinds.keyboard).down(key);
    assert.deepEqual(page.play(), [expected]);
  });
}

Deno.test("a layout that the browser tells of settles which key a symbol is on", () => {
  const event = { key: "?", code: "Minus", shiftKey: true, getModifierState: () => false };
  const nameOn = (plain) => readKey(event, { layout: new Map([["Minus", plain]]) }).name;
  assert.deepEqual(["ß", "+", "'"].map(nameOn), ["ß", "Plus", "'"]);
});

Deno.test("AltGr on Windows is RightAlt, without the Ctrl that comes before it", () => {
  using page = browser(["RightAlt"]);
  page.down("Control", "ControlLeft", "ctrl");
  assert.deepEqual(page.fired("AltGraph", "AltRight", "ctrl alt AltGraph"), ["RightAlt"]);
});

Deno.test("what Option makes is typed, unless the key is bound", () => {
  const lua = "_G.field = g_ui.createWidget('TextEdit', rootWidget)";
  using page = browser(["Alt+H"], { lua, isMac: true });
  assert.deepEqual([page.fired("@", "KeyL", "alt"), page.fired("˙", "KeyH", "alt")], [[], [
    "Alt+H",
  ]]);
  assert.deepEqual(page.play("lua print(field:getText())"), ["@"]);
});

Deno.test("in a text field a bound keypad digit fires, unless NumLock has made it a digit", () => {
  using page = browser(["Numpad8"], {
    lua: "_G.field = g_ui.createWidget('TextEdit', rootWidget)",
  });
  assert.deepEqual(page.play("press Numpad8 Numpad2"), ["Numpad8", "Numpad8 up"]);
  assert.deepEqual(page.fired("8", "Numpad8"), []);
  assert.deepEqual(page.play("lua print(field:getText())"), ["28"]);
});

Deno.test("a gamepad without the standard mapping goes by number, and its triggers rest", () => {
  const pad = { buttons: [{ pressed: false }, { pressed: true }], axes: [1, 0, -1] };
  assert.deepEqual(pressedOn({ ...pad, mapping: "" }, [0, 0, -1]), [
    "GamepadButton1",
    "GamepadAxis0Plus",
  ]);
  assert.deepEqual(pressedOn({ ...pad, mapping: "standard" }, []), [
    "GamepadB",
    "GamepadLeftStickRight",
    "GamepadRightStickLeft",
  ]);
  assert.ok(findKeyCode("GamepadButton31") && findKeyCode("GamepadAxis7Plus"));
});

Deno.test("the keys that browsers keep are known, also inside a sequence", () => {
  assert.deepEqual(["Ctrl+W", "Ctrl+X Ctrl+N", "Ctrl+S", "W"].map(keptByBrowser), [
    "Ctrl+W",
    "Ctrl+N",
    undefined,
    undefined,
  ]);
});
