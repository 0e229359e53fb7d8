import assert from "node:assert/strict";
import { withUi } from "../with_ui.js";

const STATE = "lua print(ui:getText():gsub('\\n', '|'), ui:getCursorPos(), ui:getSelection())";

/** The field's text, cursor and selection after some lines of a script. */
function after(properties, ...lines) {
  using host = withUi(
    `UITextEdit\n  rect: 0 0 70 60\n${properties.map((p) => `  ${p}\n`).join("")}`,
  );
  return host.play(...lines, STATE).join().split("\t");
}

Deno.test("the arrows stop at the ends, and Delete at the end removes nothing", () => {
  assert.deepEqual(after(["text: ab"], "press Right Delete"), ["ab", "2", ""]);
  assert.deepEqual(after(["text: ab"], "press Home Left Backspace"), ["ab", "0", ""]);
});

Deno.test("Up and Down move by a line that is shown, and Home and End go by line", () => {
  const lines = ["multiline: true", String.raw`text: "one\nx\nthree"`];
  assert.equal(after(lines, "press Up")[1], "5");
  assert.equal(after(lines, "press Home Up Up End")[1], "3");
  assert.equal(after(lines, "press Up Shift+Home")[2], "x");
  assert.equal(
    after(["multiline: true", "text-wrap: true", "text: aaaaaaa bbbb"], "press Up")[1],
    "4",
  );
});

Deno.test("hidden text is not copied", () => {
  const keys = ["lua g_window.setClipboardText('old')", "press Ctrl+A Ctrl+X Ctrl+V"];
  assert.equal(after(["text: secret", "text-hidden: true"], ...keys)[0], "old");
  assert.equal(after(["text: plain"], ...keys)[0], "plain");
});

Deno.test("a drag selects, also in a word that wrapping has cut", () => {
  const drag = (from, to) => [`move ${from}`, "mousedown", `move ${to}`, "mouseup"];
  assert.deepEqual(after(["text: aaabbbccc"], ...drag("43 5", "22 5")), ["aaabbbccc", "3", "bbb"]);
  const cut = ["text-wrap: true", "text: aaaaaaaaabcde"];
  assert.equal(after(cut, ...drag("1 20", "15 20"))[2], "bc");
});

Deno.test("a pasted tab is four spaces, and a line break one in a field of one line", () => {
  assert.equal(after([], String.raw`lua ui:paste('a\tb\r\nc')`)[0], "a    b c");
});

Deno.test("Tab puts the next field's cursor at its end, and clears the selection that it leaves", () => {
  using host = withUi(
    "Panel\n  size: 99 99\n  TextEdit\n    id: a\n  TextEdit\n    id: b\n    text: bb\n",
  );
  const shown = "lua print(ui.a:getCursorPos(), ui.b:hasSelection())";
  assert.deepEqual(host.play("lua ui.a:setText('aaa')", "press Tab Ctrl+A Shift+Tab", shown), [
    "3\tfalse",
  ]);
});

Deno.test("the wheel scrolls a stock field of many lines, to its end at most", () => {
  using host = withUi("MultilineTextEdit\n  size: 80 34\n", String.raw`ui:setText(('x\n'):rep(4))`);
  const offset = "lua print(ui:getTextVirtualOffset().y)";
  assert.deepEqual(host.play("move 5 5", "wheel 1", offset, "wheel 5", offset), ["28", "42"]);
});
