import assert from "node:assert/strict";
import { parseSequence, printSequence } from "../../../core/keybinds/keys/sequence.ts";
import { KeyDispatcher } from "../../../core/mod.ts";

const SPELLINGS = {
  "ctrl + o": "Ctrl+O",
  "Shift+Ctrl+a  C+ctrl": "Ctrl+Shift+A Ctrl+C",
  "Ctrl++": "Ctrl+Plus",
  "+": "Plus",
  "Command+Option+Esc Super+Return": "Meta+Alt+Escape Meta+Enter",
  "num5 numadd numdec MediaPlayPause VolumeMute F24":
    "Numpad5 NumpadAdd NumpadDecimal MediaPlayPause VolumeMute F24",
  "LeftShift+Alpha1 RightControl+Keypad2 UpArrow BackQuote": "LeftShift+1 RightCtrl+Numpad2 Up `",
  "Mouse1 WheelUp JoystickButton0 XBOX_LEFT_TRIGGER":
    "MouseRight WheelUp GamepadA GamepadLeftTrigger",
  "Mod+é Backtab": `${Deno.build.os === "darwin" ? "Meta" : "Ctrl"}+é Shift+Tab`,
};

Deno.test("every system's key names are read, and printed one way", () => {
  for (const [text, printed] of Object.entries(SPELLINGS)) {
    assert.equal(printSequence(parseSequence(text)), printed);
  }
});

Deno.test("each mistake in keys is named", () => {
  assert.throws(
    () => parseSequence("Ctrl+PgeUp"),
    /unknown key "PgeUp" \(did you mean "PageUp"\?\)/,
  );
  assert.throws(() => parseSequence("Foo+x"), /unknown modifier "Foo"/);
  assert.throws(() => parseSequence("A+B"), /joins two keys/);
  assert.throws(() => parseSequence("Ctrl+"), /a key must follow/);
});

function dispatcher(bindings, options) {
  const keys = new KeyDispatcher(options);
  for (const binding of bindings) keys.bind(binding, binding);
  return keys;
}

Deno.test("the dispatcher matches sequences, and a prefix fires at once", () => {
  const keys = dispatcher(["f o o", "Ctrl+b Ctrl+a", "a b", "a b c"]);
  const results = "f o o Ctrl+b Ctrl Ctrl+a a b c".split(" ").map((key) =>
    keys.dispatch(key) ?? "-"
  );
  assert.deepEqual(results, ["-", "-", "f o o", "-", "-", "Ctrl+b Ctrl+a", "-", "a b", "-"]);
  assert.equal(keys.bindings.length, 4);
});

Deno.test("the dispatcher tells what is under way, until a reset, a new binding or the timeout", () => {
  let now = 0;
  const keys = dispatcher(["a b c", "a b d"], { now: () => now });
  for (const end of [() => keys.reset(), () => keys.bind("x", "x"), () => now += 1001]) {
    keys.dispatch("a");
    keys.dispatch("b");
    assert.deepEqual([keys.isOngoing, keys.keysSoFar, keys.nextKeys], [true, ["A", "B"], [
      "C",
      "D",
    ]]);
    end();
    assert.deepEqual([keys.isOngoing, keys.dispatch("c")], [false, undefined]);
  }
});

Deno.test("the dispatcher can read a capital as Shift", () => {
  const keys = dispatcher(["H i"], { capitalsAreShifted: true });
  assert.deepEqual(["h", "i", "Shift+h", "i"].map((key) => keys.dispatch(key)), [
    undefined,
    undefined,
    undefined,
    "H i",
  ]);
});
