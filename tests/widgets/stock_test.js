import assert from "node:assert/strict";
import { withUi } from "./with_ui.js";

Deno.test("check box, combo box, tabs, mini window and message box", () => {
  using host = withUi(
    "Panel\n  anchors.fill: parent\n  CheckBox\n    id: check\n  ComboBox\n    id: combo\n    options: [ One, Two ]\n  TabBar\n    id: tabs\n  Panel\n    id: content\n  MiniWindow\n    id: mini\n",
    `ui.check.onCheckChange = function(_, on) print(on) end
    ui.combo.onOptionChange = function(_, text) print(text) end
    ui.tabs:setContentWidget(ui.content) ui.tabs:addTab('A') ui.tabs:addTab('B'):setId('tabB')
    ui.tabs.onTabChange = function(_, tab) print(tab:getText(), tab.tabPanel:isVisible()) end
    ui.mini.onClose = say('closed')`,
  );
  assert.deepEqual(host.play("click check", "click combo", "press 2", "click tabB"), [
    "true",
    "Two",
    "B\ttrue",
  ]);
  assert.deepEqual(
    host.play(
      "lua print(ui.check.checkBoxMark:isOn())",
      "click minimizeButton",
      "lua print(ui.mini:getHeight())",
      "click closeButton",
    ),
    ["true", "24", "closed"],
  );
  assert.deepEqual(
    host.play(
      "lua displayInfoBox('T', 'M').onOk = function() print('ok') end",
      "press Enter",
      "lua print(rootWidget.messageBox)",
    ),
    ["ok", "nil"],
  );
  host.assertClean();
});

Deno.test("a list scrolls with its bar, the wheel and the keys", () => {
  using host = withUi(
    "Panel\n  size: 200 100\n  TextList\n    id: list\n    anchors.fill: parent\n    padding: 0\n    vertical-scrollbar: bar\n  VerticalScrollBar\n    id: bar\n    rect: 190 0 10 100\n",
    "for _ = 1, 10 do g_ui.createWidget('ListItem', ui.list) end",
  );
  const state = "lua print(ui.bar:getValue(), ui.bar:getMaximum(), ui.list:getFirstChild():getY())";
  assert.deepEqual(host.play(state, "lua ui.bar:setValue(500)", state, "press Down", state), [
    "0\t80\t0",
    "80\t80\t-80",
    "0\t80\t0",
  ]);
  host.parts.ui.pointer.move({ x: 5, y: 5 });
  host.parts.ui.pointer.wheel(2);
  assert.deepEqual(host.play(state), ["28\t80\t-28"]);
});

Deno.test("a spin box takes digits and steps, and stays within its limits", () => {
  using host = withUi(
    "SpinBox\n  minimum: 10\n  maximum: 60\n  step: 5\n",
    "ui.onValueChange = function(_, value) print(value) end ui:focus()",
  );
  const text = "lua print('text ' .. ui:getText())";
  assert.deepEqual(host.play(text, "press Up Up Down"), ["text 10", "15", "20", "15"]);
  assert.deepEqual(host.play("press Ctrl+A", "type 5", text, "type 2x", text), [
    "text 5",
    "52",
    "text 52",
  ]);
  assert.deepEqual(host.play("type 0", text, "press Up"), ["60", "text 60"]);
  assert.equal(host.log, "");
});

Deno.test("input boxes give their answer, or say that they were cancelled", () => {
  using host = withUi("Panel\n");
  const askText = "lua displayTextInputBox('T', 'Name', print, function() print('no') end)";
  assert.deepEqual(host.play(askText, "type Ann", "press Enter", askText, "press Escape"), [
    "Ann",
    "no",
  ]);
  const askNumber = "lua displayNumberInputBox('T', 'Count', print, nil, 1, 100, 7, 2)";
  assert.deepEqual(
    host.play(
      askNumber,
      "press Up",
      "click okButton",
      askNumber,
      "type 42",
      "press Enter",
      "lua print(rootWidget.messageBox)",
    ),
    ["9", "42", "nil"],
  );
  assert.equal(host.log, "");
});

Deno.test("a mini window's edge drags its height within the content's limits", () => {
  using host = withUi(
    "MiniWindow\n  height: 100\n",
    "ui:setContentMinimumHeight(92) ui:setContentMaximumHeight(172)",
  );
  const { pointer } = host.parts.ui;
  const height = () => Number(host.play("lua print(ui:getHeight())")[0]);
  const drag = (to) => {
    pointer.move({ x: 50, y: height() - 3 });
    pointer.down(1);
    pointer.move({ x: 50, y: to - 3 });
    pointer.up(1);
    return height();
  };
  assert.deepEqual([height(), drag(150), drag(500), drag(10)], [120, 150, 200, 120]);
  host.play("lua ui:disableResize()");
  assert.equal(drag(150), 120);
  assert.equal(host.log, "");
});

Deno.test("fades and blinks run on the clock, and end with their widget", () => {
  using host = withUi("Button\n  id: button\n");
  const opacity = "lua print(('%.1f'):format(ui:getOpacity()))";
  assert.deepEqual(
    host.play(
      "lua g_effects.fadeIn(ui)",
      opacity,
      "wait 150",
      opacity,
      "lua g_effects.fadeOut(ui)",
      "wait 90",
      opacity,
      "wait 500",
      opacity,
    ),
    ["0.0", "0.5", "0.2", "0.0"],
  );
  const isOn = "lua print(ui:isOn())";
  assert.deepEqual(
    host.play(
      "lua ui:setOpacity(1) g_effects.startBlink(ui)",
      "wait 500",
      isOn,
      "wait 500",
      isOn,
      "wait 500",
      "click button",
      "wait 1000",
      isOn,
    ),
    ["true", "false", "false"],
  );
  host.play("lua g_effects.fadeOut(ui) g_effects.startBlink(ui) ui:destroy()", "wait 1000");
  assert.equal(host.parts.callers.consoleOwner.count("timer"), 0);
  assert.equal(host.log, "");
});

Deno.test("bindAutoPress repeats while the button is held", () => {
  using host = withUi(
    "Button\n",
    "g_mouse.bindAutoPress(ui, function(_, _, _, held) print(held) end, 100)",
  );
  const { pointer } = host.parts.ui;
  pointer.move({ x: 5, y: 5 });
  pointer.down(1);
  assert.deepEqual(host.play("wait 130").slice(-2), ["100", "130"]);
  pointer.up(1);
  assert.deepEqual(host.play("wait 130"), []);
});
