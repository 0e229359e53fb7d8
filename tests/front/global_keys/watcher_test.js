import assert from "node:assert/strict";
import { Watcher } from "../../../core/front/global_keys/listener/watcher.ts";
import { desktopRefusal } from "../../../core/front/global_keys/support.ts";
import { keyName } from "../../../core/keybinds/keys/codes.ts";
import { parseSequence } from "../../../core/keybinds/keys/sequence.ts";

const named = (position, name) => ({ position, name, characters: ["", "", "", ""] });
const typing = (position, ...characters) => ({ position, characters: [...characters, "", ""] });
const KEYS = {
  ctrl: named(29, "LeftCtrl"),
  rctrl: named(97, "RightCtrl"),
  shift: named(42, "LeftShift"),
  altgr: named(100, "RightAlt"),
  f1: named(59, "F1"),
  enter: named(96, "NumpadEnter"),
  a: typing(30, "a", "A", "ą", "Ą"),
  s: typing(31, "s", "S"),
  x: typing(45, "x", "X"),
  slash: typing(53, "/", "?"),
  russianA: typing(30, "ф", "Ф"),
  french1: typing(2, "&", "1"),
  swedishO: typing(39, "ö", "Ö"),
};

/** Steps are `+key`, `-key`, `key` for both, and milliseconds. Gives the reports in that form. */
function reportsOf(watched, steps) {
  const reports = [];
  const watcher = new Watcher(({ type, code }) =>
    reports.push((type === "down" ? "+" : "-") + keyName(code))
  );
  watcher.watch = { sequences: watched.map((keys) => parseSequence(keys)), timeout: 1000 };
  let now = 0;
  for (const [, sign, name] of steps.matchAll(/([+-]?)(\w+)/g)) {
    if (!KEYS[name]) now += Number(name);
    if (KEYS[name] && sign !== "-") watcher.take({ ...KEYS[name], isDown: true }, now);
    if (KEYS[name] && sign !== "+") watcher.take({ ...KEYS[name], isDown: false }, now);
  }
  return reports.join(" ");
}

Deno.test("the listener reports only the watched keys, and never text", () => {
  assert.equal(reportsOf(["Ctrl+S"], "s a +shift s -shift +ctrl a +shift s -shift -ctrl f1"), "");
  assert.equal(
    reportsOf(["Ctrl+S"], "+rctrl +s +s a -rctrl -s s"),
    "+RightCtrl +S -RightCtrl -S",
  );
  assert.equal(reportsOf(["RightCtrl+S"], "+ctrl s -ctrl"), "");
  assert.equal(reportsOf(["Ctrl"], "+rctrl a -rctrl"), "+RightCtrl -RightCtrl");
});

Deno.test("a sequence is reported only once it is complete", () => {
  const watched = ["Ctrl+X S", "F1"];
  assert.equal(reportsOf(watched, "+ctrl x -ctrl a s +ctrl x -ctrl 1001 s"), "");
  assert.equal(reportsOf(watched, "+ctrl x -ctrl f1"), "+F1 -F1");
  assert.equal(reportsOf(watched, "+ctrl x -ctrl 1000 s"), "+LeftCtrl +X -X -LeftCtrl +S -S");
});

Deno.test("the listener names keys as the page does, on any layout", () => {
  assert.equal(reportsOf(["A", "1", "ö"], "russianA french1 swedishO"), "+A -A +1 -1 +ö -ö");
  assert.equal(reportsOf(["?", "Enter"], "slash +shift slash -shift enter"), "+? -? +Enter -Enter");
  assert.equal(reportsOf(["Alt+A", "Alt+S"], "+altgr a s -altgr"), "+RightAlt +S -S -RightAlt");
});

Deno.test("Wayland, macOS and a missing display are refused in plain words", () => {
  const refusal = (os, variables) => desktopRefusal({ os, variables });
  assert.match(refusal("darwin", { DISPLAY: ":0" }), /not supported on macOS/);
  assert.match(refusal("linux", { DISPLAY: ":0", XDG_SESSION_TYPE: "wayland" }), /on Wayland/);
  assert.match(refusal("linux", {}), /DISPLAY is not set/);
  assert.equal(refusal("linux", { DISPLAY: ":0", XDG_SESSION_TYPE: "x11" }), undefined);
  assert.equal(refusal("windows", {}), undefined);
});
