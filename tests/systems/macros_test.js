import assert from "node:assert/strict";
import { runKeys } from "../../core/keybinds/commands/keys.ts";
import { demo, scratch } from "../support.js";

const COMMANDS = `
  Command.register('say', function(...) print(table.concat({ ... }, '/')) end, 'prints its arguments')
  Command.register('time', function() print(g_clock.millis()) end)
  Command.switch('radar.autozoom', print)`;

function withFiles(files, lua = "") {
  const folder = scratch(files);
  const host = demo(COMMANDS + lua, { profiles: folder.path });
  return Object.assign(host, {
    folder,
    [Symbol.dispose]() {
      host.core.stop();
      folder[Symbol.dispose]();
    },
  });
}

function hotkeys(...list) {
  return { "hotkeys.json": JSON.stringify({ hotkeys: list }) };
}

Deno.test("a three-step macro that is pressed twice runs six steps in order, one a frame", () => {
  using host = withFiles(hotkeys({ key: "A", command: "say 1; say 2; time" }));
  assert.deepEqual(host.play("press A A"), ["1"]);
  assert.deepEqual(host.play("wait 200"), ["2", "33", "1", "2", "83"]);
});

Deno.test("bars take turns, in each mode, by name or number", () => {
  using host = withFiles(hotkeys(
    { key: "A", command: "say a | say b" },
    { key: "LeftAlt+C", command: "say in | say out", mode: "pressRelease" },
    { key: "Alpha1", command: "say x | say y", mode: 2 },
  ));
  assert.deepEqual(
    host.play("press A A A", "press Alt+C", "down 1", "wait 60", "up 1", "wait 60"),
    ["a", "b", "a", "in", "out", "x", "y", "x", "y"],
  );
});

Deno.test("wait pauses a macro, and speed scales that", () => {
  using host = withFiles(
    hotkeys({ key: "A", command: "wait 0.5; time" }, {
      key: "B",
      command: "speed 10; wait 2; time; speed 1",
    }),
  );
  assert.deepEqual(host.play("press A", "wait 1000", "press B", "wait 1000"), ["500", "1216"]);
});

Deno.test("labels and hidden macros in the list, which is searched as plain text", () => {
  using host = withFiles(
    hotkeys({ key: "Ctrl+E", command: "say 100%", label: "Full [x]" }, {
      key: "B",
      command: "say b",
      hidden: true,
    }, { key: "", command: "say 5%" }),
  );
  const found = (text) =>
    JSON.parse(runKeys(host.parts.keybinds, [text], { json: true })[0]).map(({ action }) => action);
  assert.deepEqual(["", "ctrl+e", "[", "%"].map(found), [["Full [x]", "say 5%"], ["Full [x]"], [
    "Full [x]",
  ], ["say 5%"]]);
  assert.deepEqual(host.play("press B", "run keys set Full [x] F9", "press Ctrl+E F9"), [
    "b",
    "100%",
  ]);
});

Deno.test("typing in a focused field runs no macro", () => {
  using host = withFiles(
    hotkeys({ key: "Space", command: "say space" }),
    " _G.field = g_ui.createWidget('TextEdit', rootWidget)",
  );
  assert.deepEqual(
    host.play(
      "press a Space b",
      "type  c",
      "lua print(field:getText()) field:hide()",
      "press Space",
    ),
    ["a b c", "space"],
  );
});

Deno.test("keybinds.json5: strings, arrays, switches, functions, and a file over it", () => {
  for (const over of ["keybinds.overwrite.json5", "keybinds.override.json5"]) {
    using host = withFiles({
      "keybinds.json5": `{ // comments, and a last comma
        Capslock: 'radar.autozoom->toggle', F1: "say(base)", F2: "say(kept)",
        "Control+Alt+O": ["radar.autozoom->on", "functions.sleep(5)", "radar.autozoom->off", "say('a b')"], }`,
      [over]: "{ f1: 'say(over)' }",
    });
    assert.deepEqual(host.play("press CapsLock CapsLock F1 F2 Ctrl+Alt+O", "wait 4999"), [
      "true",
      "false",
      "over",
      "kept",
      "true",
    ]);
    assert.deepEqual(host.play("wait 1"), ["false", "a b"]);
  }
});

Deno.test("an edit applies at once, and a broken one keeps the last good keys", () => {
  using host = withFiles(hotkeys({ key: "A", command: "say a" }));
  const edit = (text) => {
    host.folder.write("hotkeys.json", text);
    host.core.refreshProfiles();
    return host.play("press A B");
  };
  assert.deepEqual(edit('\ufeff{ "HotKeys": [ { "KEY": "B", "Command": "say b", }, ] } // mine'), [
    "b",
  ]);
  assert.deepEqual(edit('{ "hotkeys": [\n  { "key": "A" "command": "x" } ] }'), ["b"]);
  assert.deepEqual(edit('{ "hotkeys": [\n\n  { "key": "Ctlr+A", "command": "x" } ] }'), ["b"]);
  assert.match(host.log, /hotkeys.json:2:16: Unexpected token.*Its last good keys still work/);
  assert.match(host.log, /hotkeys.json:3:12: Cannot read the keys "Ctlr\+A"/);
});

Deno.test("addhotkey keeps the user's comments, in any shape of file", () => {
  const before = [
    '// top\n{ "hotkeys": [ { "key": "A", "command": "say a" } /* mine */, ] }',
    "{ hotkeys: [] } // mine",
    "{ /* mine */ }",
    "",
  ];
  for (const text of before) {
    using host = withFiles({ "hotkeys.json": text });
    assert.deepEqual(
      host.play(
        "run addhotkey say x; say y",
        "run keys set say x; say y F3",
        "press F3",
        "wait 50",
      ),
      ["x", "y"],
      host.log,
    );
    assert.equal(host.folder.read("hotkeys.json").includes("mine"), text !== "");
  }
});

Deno.test("the built-in commands", () => {
  using host = withFiles({});
  const { console, ui } = host.parts;
  assert.deepEqual(
    host.play('run say one "two words"', "run say b", "run lastcommand 1", "run lastcommand"),
    ["one/two words", "b", "one/two words", "b"],
  );
  host.play(
    "run showmessage Hello, world!",
    "run help say",
    "run showmodoptions",
    "run window.width(640)",
    "run window.fullscreen->on",
    "run functions.reload()",
  );
  assert.deepEqual([console.messages, ui.root.rect.width, ui.window.isFullscreen], [
    ["Hello, world!"],
    640,
    true,
  ]);
  assert.match(host.log, /^Hello, world!\nsay +prints its arguments\nNo module has a key$/);
  host.play("run clearmessages", "run sya x", "run say->on", "run wait soon");
  assert.deepEqual(console.messages, []);
  assert.match(
    host.log,
    /script:2: Unknown command "sya" \(did you mean "say"\?\)\n.*"say" is not a switch.*\n.*Expected seconds, but got "soon"/,
  );
});

Deno.test("a bad macro is left out with its line, and the others work", () => {
  using host = withFiles({
    "hotkeys.json": `{ "hotkeys": [
      { "key": "Ctlr+A", "command": "say a" },
      { "key": "B" },
      "C",
      { "key": "D", "command": "say d", "mode": "Held" },
      { "key": "E", "command": "say e | say up", "mode": "Press/Release" } ], "hotkey": [] }`,
    "keybinds.json5":
      "{ Nothing: 'say(x)',\n F1: 5,\n F2: 'say(first)',\n f2: 'say(last)', F3: 'say(f3)' }",
  });
  assert.deepEqual(host.play("press A B C D E F1 F2 F3"), ["e", "up", "last", "f3"]);
  assert.deepEqual(host.log.match(/\w+\.json5?:\d+(?=.*This macro is left out)/g), [
    ...[2, 3, 4, 5].map((line) => `hotkeys.json:${line}`),
    ...[1, 2].map((line) => `keybinds.json5:${line}`),
  ]);
  assert.match(host.log, /unknown field "hotkey"/);
  assert.match(host.log, /keybinds.json5:3:\d+: F2 comes again on line 4/);
});

Deno.test("of two keys, or two modifiers, a hotkey takes the first", () => {
  using host = withFiles(hotkeys(
    { key: "Q+E", command: "say q" },
    { key: "RightShift+LeftAlt", command: "say shift" },
    { key: "LeftControl+F1", command: "say f1" },
  ));
  assert.deepEqual(host.play("press E Q LeftShift RightShift RightCtrl+F1 Ctrl+F1"), [
    "q",
    "shift",
    "f1",
  ]);
  assert.match(host.log, /"Q\+E" is not a key with a modifier, so only Q is used/);
});

Deno.test("every key that an accelerator can name fires its macro", () => {
  const names =
    `Command+A Cmd+B Control+C Option+D AltGr+E Super+F Control+Shift+P 0 Z F24 ~ ! @ # $
    Plus Space Tab Capslock Numlock Scrolllock Backspace Delete Insert Return Up Home End PageUp
    PageDown Esc VolumeUp VolumeDown VolumeMute MediaNextTrack MediaPreviousTrack MediaStop
    MediaPlayPause PrintScreen num0 num9 numdec numadd numsub nummult numdiv`.split(/\s+/);
  const file = Object.fromEntries(names.map((name) => [name, `say(${name})`]));
  using host = withFiles({ "keybinds.json5": JSON.stringify(file) });
  assert.deepEqual(host.play(...names.map((name) => `press ${name}`)), names);
  host.assertClean();
});

Deno.test("window commands: those that a page cannot obey say so, and the macro goes on", () => {
  using host = withFiles(hotkeys({
    key: "A",
    command: "setresolution 1280 720 false; setwindowpos 10 10 | setresolution 2560 1440",
  }));
  const { root, window } = host.parts.ui;
  const afterPress = () => {
    host.play("press A", "wait 50");
    return [root.rect.width, window.isFullscreen];
  };
  assert.deepEqual([afterPress(), afterPress()], [[1280, false], [2560, true]]);
  assert.deepEqual(
    host.play("run window.top(5); window.mousePassthrough->toggle; say on", "wait 50"),
    ["on"],
  );
  assert.equal(host.log.match(/has no effect/g).length, 3);
  host.assertClean();
});
