import assert from "node:assert/strict";
import { demo } from "../support.js";

Deno.test("Lilia's button hooks hear each key once, before its keybind, but no typing", () => {
  using host = demo(`
    for _, event in ipairs { 'PlayerButtonDown', 'PlayerButtonUp' } do
      hook.Add(event, 'demo', function(player, key) print(event, player:getName(), input.GetKeyName(key)) end)
    end
    lia.keybind.add(KEY_ESCAPE, 'Menu', say('menu'))`);
  assert.deepEqual(host.play("login Ann", "down Escape", "wait 900", "up Escape"), [
    "PlayerButtonDown\tAnn\tEscape",
    "menu",
    "PlayerButtonUp\tAnn\tEscape",
  ]);
  assert.deepEqual(host.play("lua g_ui.createWidget('TextEdit', rootWidget)", "press A"), []);
});

Deno.test("running a button hook presses Lilia's keybind, unless a handler answers", () => {
  using host = demo("lia.keybind.add(KEY_F1, 'Open', say('press'), say('release'))");
  const tap =
    "lua hook.Run('PlayerButtonDown', nil, KEY_F1) hook.Run('PlayerButtonUp', nil, KEY_F1)";
  assert.deepEqual(host.play(tap), ["press", "release"]);
  host.play("lua hook.Add('PlayerButtonDown', 'veto', function() return true end)");
  assert.deepEqual(host.play(tap), []);
});

Deno.test("Lilia's key names, of which a wrong one ends only its own registration", () => {
  const names = {
    "kp_0": "Numpad0",
    "KP_Plus": "NumpadAdd",
    "kp_minus": "NumpadSubtract",
    "kp_enter": "NumpadEnter",
    "kp_decimal": "NumpadDecimal",
    "kp_pgup": "Numpad9",
    "lbracket": "[",
    "KEY_BREAK": "Pause",
    "rcontrol": "RightCtrl",
    "capslocktoggle": "CapsLock",
    "mouse1": "MouseLeft",
    "mouse_5": "MouseForward",
  };
  const list = Object.keys(names).map((name) => `'${name}'`).join(", ");
  using host = demo(`lia.keybind.add('f99', 'Wrong', print)
    for _, name in ipairs { ${list} } do
      lia.keybind.add(name, name, print)
      assert(lia.keybind.get(name) == input.GetKeyCode(name), name)
      print(input.GetKeyName(lia.keybind.get(name)))
    end
    print(lia.keybind.stored.Wrong, input.GetKeyName(MOUSE_WHEEL_UP))`);
  assert.deepEqual(host.printed, [...Object.values(names), "nil\tWheelUp"]);
  assert.match(
    host.log,
    /^warning: \/demo\/demo.lua:1: .*unknown key "f99".*"Wrong" is not added$/,
  );
});

Deno.test("a window that is open while a Lilia key is held, under the name that L gives", () => {
  using host = demo(`local window
    function _G.L(name) return name == 'openBag' and 'Open the bag' or name end
    lia.keybind.add(KEY_F1, 'openBag', function() window = g_ui.createWidget('Panel', rootWidget) end,
      function() print(IsValid(window)) window:destroy() print(IsValid(window), IsValid(nil)) end)`);
  assert.deepEqual(host.play("run keys set Open the bag F2", "press F2"), ["true", "false\tfalse"]);
});
