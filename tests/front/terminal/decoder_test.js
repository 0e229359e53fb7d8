import assert from "node:assert/strict";
import { parseOneStroke, printStroke, strokeOf } from "../../../core/keybinds/keys/sequence.ts";
import { TerminalDecoder } from "../../../core/front/terminal/decoder.ts";
import { isSendable } from "../../../core/front/terminal/sendable.ts";

const KITTY = "\x1b[?31u";
const BYTES = {
  "\x1bN": "Alt+Shift+N",
  "\x1b[110;4u": "Alt+Shift+N",
  "\x1b[110:78;4u": "Alt+Shift+N",
  "\x1b[99;133u": "Ctrl+C",
  "\x1b[1;129B": "Down",
  "a?\x01\r\t\x7f\0": "A Shift+/ Ctrl+A Enter Tab Backspace Ctrl+Space",
  "\x1bOP\x1b[15;5~\x1b[Z\x1b\x1b[A\x1bOx\x1b[[A": "F1 Ctrl+F5 Shift+Tab Alt+Up Numpad8 F1",
  "\x1b[27;5;105~": "Ctrl+I",
  "\x1bO2P\x1bO1;5Q\x1bO5A\x1bOM\x1bOZ": "Shift+F1 Ctrl+F2 Ctrl+Up NumpadEnter Alt+Shift+O Shift+Z",
  "\x1b[3$a\x1b[11^\x1b[7@\x1b[a\x1bOd":
    "Shift+Delete A Ctrl+F1 Ctrl+Shift+Home Shift+Up Ctrl+Left",
  "\x1b[200~lost\x03": "lost Ctrl+C",
  "\x1b[200~lost\x1b[99;5u": "lost Ctrl+C",
  [`${KITTY}\x1b[113;;64u\x1b[113;1:3u`]: "kitty flags down @ up @",
  "é😀": "é 😀",
  "\x1b[1099::115;5u": "Ctrl+S",
  "\x1b[200~a\x1b[B\x1b[201~\x1b[O": "a\x1b[B focus lost",
  [`${KITTY}\x1b[57441;2u\x1b[119;1:2u\x1b[119;1:3u\x1b[57407;129u`]:
    "kitty flags down Shift+LeftShift repeat W up W down Numpad8",
};

function describe(events) {
  return events.map((event) =>
    event.type === "key"
      ? (event.phase === "tap" ? "" : `${event.phase} `) +
        printStroke(strokeOf(event.code, event.modifiers))
      : event.text ?? event.type
  ).join(" ");
}

for (const [text, keys] of Object.entries(BYTES)) {
  Deno.test(`${JSON.stringify(text)} is the same, split at any byte`, () => {
    const bytes = new TextEncoder().encode(text);
    for (let split = 0; split < bytes.length; split++) {
      const decoder = new TerminalDecoder();
      assert.equal(
        describe([
          ...decoder.feed(bytes.subarray(0, split)),
          ...decoder.feed(bytes.subarray(split)),
        ]),
        keys,
      );
    }
  });
}

Deno.test("a lone ESC is Escape only after the wait", () => {
  const decoder = new TerminalDecoder();
  assert.deepEqual([decoder.feed(Uint8Array.of(27)), decoder.isAmbiguous], [[], true]);
  assert.equal(describe(decoder.flush()), "Escape");
});

Deno.test("a paste that has lost its end is text after the wait", () => {
  const decoder = new TerminalDecoder();
  assert.deepEqual(decoder.feed(new TextEncoder().encode("\x1b[200~lost")), []);
  assert.deepEqual([decoder.isPasting, describe(decoder.flush()), decoder.isPasting], [
    true,
    "lost",
    false,
  ]);
});

Deno.test("the keys that a classic terminal cannot send are known", () => {
  const unsendable = (keys, kitty) =>
    keys.split(" ").filter((key) => !isSendable(parseOneStroke(key), kitty)).join(" ");
  const cannot = "Ctrl+I Ctrl+Shift+A Ctrl+1 Numpad8 Shift+Enter Meta+A LeftAlt MouseLeft";
  assert.equal(unsendable(`A Alt+Shift+N Ctrl+K Ctrl+F5 Shift+Tab ${cannot}`, false), cannot);
  assert.equal(unsendable(cannot, true), "MouseLeft");
});
