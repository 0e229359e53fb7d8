import assert from "node:assert/strict";
import { findingsOf, lua } from "../front/check/findings.js";

function findingsFor(...lines) {
  const otui = `Label\n${lines.map((line) => `  ${line}\n`).join("")}`;
  const code = "g_ui.displayUI('ui'):destroy()";
  return findingsOf(lua(code, { "ui.otui": otui }));
}

const FIXES = {
  "color: #f00": "#ff0000",
  'background: "#ff000080"': "#ff000080",
  "color: DarkRed": "darkRed",
  "color: transparent": "alpha",
  "opacity: .5": "0.5",
  "margin-top: +3": "3",
  "visible: False": "false",
  "text-align: leftCenter": "left",
  "text-align: bottom-right": "bottomright",
};

for (const [line, fix] of Object.entries(FIXES)) {
  Deno.test(`check says that the client cannot read ${line}`, () => {
    assert.deepEqual(findingsFor(line), [
      `warning ui.otui:2 the real client cannot read "${line}" -> write ${fix}`,
    ]);
  });
}

Deno.test("check is silent on the client's own spellings", () => {
  assert.deepEqual(
    findingsFor(
      "color: lightGray",
      "background: #FFaa0080",
      "opacity: 0.50",
      "margin: 1 -2",
      "!visible: 1 == 1",
      'text-align: "Top Left"',
      'text: "False"',
    ),
    [],
  );
});
