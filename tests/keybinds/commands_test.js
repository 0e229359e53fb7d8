/** `keys` and `profile` at the console, and what they say of a slip. */
import assert from "node:assert/strict";
import { ControlsEditor } from "../../core/front/web/controls_editor.ts";
import { demo } from "../support.js";

const ACTIONS = `
  Keybind.add { name = 'Heal', primary = 'F1', onDown = say('heal') }
  Keybind.add { name = 'Toggle window', primary = 'F2', onDown = say('toggle') }
  g_keyboard.bindKeyDown('Ctrl+Q', function() tryLogout(false) end)`;

const ANSWERS = {
  "keys set Heal ctrl-h": /did you mean "Ctrl\+H"/,
  "keys set Heal F2 --swop": /Unknown option --swop \(did you mean "--swap"/,
  "keys set Heal F2 --swap --secondary": /Cannot swap/,
  "keys set 'window toggel' F3": /did you mean "demo: Toggle window"/,
  "keys conflict": /did you mean "keys conflicts"/,
  "keys logout": /demo: Ctrl\+Q +Ctrl\+Q/,
  "profile export Default": /console cannot export a profile.*othost profile export Default/,
  "profile copy Default My Knight": /Quote a name that has spaces/,
};

for (const [line, answer] of Object.entries(ANSWERS)) {
  Deno.test(`the answer to: ${line}`, () => {
    using host = demo(ACTIONS);
    host.play(`run ${line.replaceAll("'", '"')}`);
    assert.match(host.log, answer);
  });
}

Deno.test("the console completes an action by its title or its own name", () => {
  using host = demo(ACTIONS);
  const { console } = host.parts;
  const names = ["demo: Toggle window"];
  assert.deepEqual(console.complete("keys set demo: t"), { start: 9, names });
  assert.deepEqual(console.complete('keys reset "toggle w'), { start: 12, names });
  assert.deepEqual(console.complete("keys set Heal F").names, []);
  assert.deepEqual(console.complete("keys res").names, ["reset"]);
});

Deno.test("keys set --swap gives the other action this one's old key", () => {
  using host = demo(ACTIONS);
  assert.deepEqual(host.play("run keys set Heal F2 --swap", "press F1 F2"), ["toggle", "heal"]);
  assert.match(host.log, /\[demo: Toggle window\] has F1/);
});

Deno.test("a key that an undo brings back gives way to one that was chosen since", () => {
  using host = demo(ACTIONS);
  const editor = new ControlsEditor(host.parts.keybinds);
  const [action] = editor.rows().keys();
  for (const keys of ["F5", "F6"]) editor.assign({ action, cells: [0, 2], keys }, "keep");
  host.play("run keys set Toggle window F5");
  editor.undo();
  assert.deepEqual(host.play("press F5"), ["toggle"]);
  assert.match(host.log, /F5 was chosen for \[demo: Toggle window\]/);
});
