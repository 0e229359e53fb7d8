/** Laying out and editing text in the terminal. */
import assert from "node:assert/strict";
import { alignColumns } from "../../../core/base/text/table.ts";
import { TerminalDecoder } from "../../../core/front/terminal/decoder.ts";
import { LineEditor } from "../../../core/front/terminal/line_editor.ts";
import { Scrollback, wrapped } from "../../../core/front/terminal/scrollback.ts";

const textsOf = (rows) => rows.map(({ text }) => text);

Deno.test("output wraps between words, and a Chinese character takes two columns", () => {
  assert.deepEqual(textsOf(wrapped({ text: "bind of F5 now" }, 9)), ["bind of ", "F5 now"]);
  assert.deepEqual(textsOf(wrapped({ text: "打开背包窗口" }, 9)), ["打开背包", "窗口"]);
  assert.deepEqual(alignColumns([["背包", "F1"], ["bag", "F2"]]), ["背包  F1", "bag   F2"]);
});

Deno.test("wrapped lines are whole again in a wider window", () => {
  const output = new Scrollback();
  output.view(9, 5);
  output.add({ text: "bind of F5 now" });
  assert.deepEqual(textsOf(output.view(20, 5)), ["bind of F5 now"]);
});

Deno.test("the console's line is edited by words", () => {
  const editor = new LineEditor([]);
  const after = (bytes) => {
    for (const key of new TerminalDecoder().feed(new TextEncoder().encode(bytes))) editor.edit(key);
    return `${editor.before}|${editor.after}`;
  };
  editor.insert("lua g_game.talk(x)");
  assert.equal(after("\x1b[1;5D\x1bb"), "lua g_game.|talk(x)");
  assert.equal(after("\x1bf"), "lua g_game.talk|(x)");
  assert.equal(after("\x1b\x7f"), "lua g_game.|(x)");
});
