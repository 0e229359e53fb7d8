/** A remap, when an edit to the module changes its action's name. */
import assert from "node:assert/strict";
import { demo, scratch } from "../support.js";

const define = (name) => `\nfunction ${name}() print('${name}') end`;
const bind = (keys, callback) => `\ng_keyboard.bindKeyDown('${keys}', ${callback})`;
const TOGGLE = define("toggle") + bind("Ctrl+T", "toggle");

/** Gives a function that starts a host with some code, on one profiles folder. */
function versions(folder) {
  return (lua, ...lines) => {
    using host = demo(lua, { profiles: folder.path });
    return { printed: host.play(...lines), log: host.log };
  };
}

Deno.test("a remap follows a renamed function, also after its key was edited", () => {
  using folder = scratch();
  const run = versions(folder);
  run(TOGGLE, "run keys set toggle F9");
  run(TOGGLE.replace("Ctrl+T", "Ctrl+Y"), "wait 1");
  const renamed = define("flip") + bind("Ctrl+Y", "flip");
  const { printed, log } = run(renamed, "press Ctrl+Y F9");
  assert.deepEqual(printed, ["flip"]);
  assert.match(log, /\[demo: toggle\] is now \[demo: flip\], and keeps its remap/);
  assert.doesNotMatch(folder.read("keybinds/Default.otml"), /toggle/);
  run(renamed, "run keys reset");
  assert.doesNotMatch(folder.read("keybinds/Default.otml"), /flip|default/);
});

Deno.test("two keys of one function keep their own remaps when their lines change places", () => {
  using folder = scratch();
  const run = versions(folder);
  run(TOGGLE + bind("F5", "toggle"), "run keys set toggle F9", "run keys set toggle (F5) F10");
  const swapped = define("toggle") + bind("F5", "toggle") + bind("Ctrl+T", "toggle");
  const unbindF5 = "lua g_keyboard.unbindKeyDown('F5')";
  assert.deepEqual(run(swapped, unbindF5, "press F10").printed, []);
  assert.deepEqual(run(swapped, unbindF5, "press F9").printed, ["toggle"]);
});

Deno.test("a remap stays with a function that is still there, and a warning says so", () => {
  using folder = scratch();
  const run = versions(folder);
  run(TOGGLE, "run keys set toggle F9");
  const { printed, log } = run(
    define("toggle") + define("other") + bind("Ctrl+T", "other"),
    "press F9 Ctrl+T",
  );
  assert.deepEqual(printed, ["other"]);
  assert.match(log, /otml:\d+: the remap of \[demo: toggle\] is not in use, and Ctrl\+T runs/);
  assert.deepEqual(run(TOGGLE, "press F9").printed, ["toggle"]);
});

Deno.test("a remap stays with a function in another of the module's files", () => {
  using folder = scratch();
  versions(folder)(TOGGLE, "run keys set toggle F9");
  using host = demo(define("close") + bind("Ctrl+T", "close"), {
    profiles: folder.path,
    files: { "later/window.lua": TOGGLE },
  });
  assert.deepEqual(host.play("press F9 Ctrl+T"), ["close"]);
});

Deno.test("a remap whose key is bound only later waits in silence", () => {
  using folder = scratch();
  const run = versions(folder);
  run(TOGGLE, "run keys set toggle F9");
  const late = `${define("toggle")} scheduleEvent(function() ${bind("Ctrl+T", "toggle")} end, 50)`;
  const { printed, log } = run(late, "wait 100", "press F9");
  assert.deepEqual(printed, ["toggle"]);
  assert.doesNotMatch(log, /remap/);
});
