import assert from "node:assert/strict";
import { OutsideKeys } from "../../../core/front/global_keys/outside_keys.ts";
import { keyCode } from "../../../core/keybinds/keys/codes.ts";
import { printSequence } from "../../../core/keybinds/keys/sequence.ts";
import { demo } from "../../support.js";

const ACTIONS = `
  Keybind.add { name = 'Talk', primary = 'F1', onDown = say('down'), onUp = say('up') }
  Keybind.add { name = 'Local', primary = 'F2', onDown = say('local') }`;

/** `play` also takes `+KEY` and `-KEY`, for the listener's reports. */
function listening(lua = "") {
  const host = demo(ACTIONS + lua);
  let watched;
  const keys = new OutsideKeys(host.parts.keybinds, ({ sequences }) => watched = sequences);
  host.play("run keys set Talk F1 --global");
  const step = (line) => {
    if (!/^[+-]/.test(line)) return host.play(line);
    keys.take({ type: line[0] === "+" ? "down" : "up", code: keyCode(line.slice(1)) });
    return host.play();
  };
  return {
    play: (...lines) => lines.flatMap(step),
    watched: () => watched.map(printSequence),
    focus: (focus) => host.parts.keybinds.globalKeys.setFocus(host, focus),
    stop: () => keys.stop(),
    [Symbol.dispose]: host[Symbol.dispose],
  };
}

Deno.test("a press that both the listener and the focus report runs once, in either order", () => {
  using host = listening();
  const once = ["down", "up"];
  assert.deepEqual(host.play("+F1", "down F1", "-F1", "up F1"), once);
  assert.deepEqual(host.play("press F1", "wait 100", "+F1", "-F1"), once);
  assert.deepEqual(host.play("+F1", "-F1", "+F1", "-F1", "press F1 F1"), [...once, ...once]);
  assert.deepEqual(host.play("+F1", "press F1", "wait 2000", "press F1 F1", "-F1"), once);
});

Deno.test("a press that only one of them reports runs too", () => {
  using host = listening();
  assert.deepEqual(host.play("+F1", "-F1", "wait 501", "press F1"), ["down", "up", "down", "up"]);
  assert.deepEqual(host.play("wait 501", "+F1", "+F2", "-F2", "press F2"), ["down", "local"]);
  host.stop();
  assert.deepEqual(host.play("wait 1"), ["up"]);
});

Deno.test("what is typed into othost fires no global key, unless it types nothing", () => {
  using host = listening(`_G.field = g_ui.createWidget('TextEdit', rootWidget)
    Keybind.add { name = 'Letter', primary = 'T', secondary = 'Ctrl+T', onDown = say('letter') }`);
  host.play("run keys set Letter --global");
  host.focus("stage");
  assert.deepEqual(host.play("+T", "press T", "-T", "lua print(field:getText())"), ["t"]);
  assert.deepEqual(host.play("+LeftCtrl", "+T", "-T", "-LeftCtrl"), ["letter"]);
  host.focus("own field");
  assert.deepEqual(host.play("+F1", "-F1"), []);
  host.focus("elsewhere");
  assert.deepEqual(host.play("+T", "-T"), ["letter"]);
});

Deno.test("the echo of a layer's key does not fall to the layer below", () => {
  using host = listening(`
    Keybind.add { name = 'Top', layer = 'Menu', primary = 'F2', onDown = say('top') }
    PushActionLayerByName('Menu')`);
  host.play("run keys set Top F2 --global");
  assert.deepEqual(host.play("+F2", "press F2", "-F2"), ["top"]);
});

Deno.test("the listener is told the keys that the user marked, and none that Lua chose", () => {
  using host = listening();
  assert.deepEqual(host.watched(), ["F1"]);
  host.play("lua Keybind.setPrimaryActionKey('demo', 'Talk', nil, 'A', Keybind.chatMode)");
  assert.deepEqual(host.watched(), []);
});
