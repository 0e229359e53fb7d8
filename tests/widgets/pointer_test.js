import assert from "node:assert/strict";
import { startHost } from "../../core/testing.ts";
import { moduleFiles, png } from "../support.js";
import { withUi } from "./with_ui.js";

/** `top` holds `under`, with `inner` in it, and over both `over`. Each prints what it hears. */
function stack(signals, lua = "") {
  return withUi(
    `UIWidget\n  id: top\n  rect: 0 0 100 100\n  UIWidget\n    id: under\n    rect: 0 0 50 50\n` +
      `    UIWidget\n      id: inner\n      rect: 0 0 30 30\n  UIWidget\n    id: over\n    rect: 0 0 40 40\n`,
    `for _, w in ipairs({ ui, ui.under, ui.under.inner, ui.over }) do
      for signal in ('${signals}'):gmatch('%S+') do w[signal] = function() print(signal .. ' ' .. w:getId()) end end
    end ${lua}`,
  );
}

const ids = (lines) => lines.map((line) => line.split(" ")[1]).join(" ");

Deno.test("a press stops at the first solid widget, and passes phantom and disabled ones", () => {
  const heard = (lua) => {
    using host = stack("onMousePress", lua);
    return ids(host.play("move 5 5", "mousedown right"));
  };
  assert.equal(heard(""), "over top");
  assert.equal(heard("ui.over:setPhantom(true)"), "over inner under top");
  assert.equal(heard("ui.over:disable()"), "inner under top");
  assert.equal(heard("ui.over:hide() ui.under:setPadding(10)"), "under top");
  assert.equal(heard("ui.under:grabMouse()"), "inner under");
});

Deno.test("a disabled widget keeps the click from what lies beneath it", () => {
  using host = stack("onClick", "ui.over:disable()");
  assert.deepEqual(host.play("move 5 5", "mousedown", "mouseup"), []);
});

Deno.test("a move goes to the pressed widget, then to all under the pointer from the bottom", () => {
  using host = stack("onMouseMove");
  assert.equal(ids(host.play("move 5 5")), "inner under over top");
  assert.equal(ids(host.play("mousedown", "move 6 6")), "over inner under over top");
});

Deno.test("the release goes first to the pressed widget, and is no click outside it", () => {
  using host = stack("onMouseRelease onClick");
  assert.equal(ids(host.play("move 5 5", "mousedown", "move 45 45", "mouseup")), "over under top");
});

Deno.test("a drag ends with a drop, topmost first, and a leave that is taken is no click", () => {
  using host = stack(
    "onDrop onClick",
    "ui.over:setDraggable(true) ui.over.onDragEnter = say('enter', true) ui.over.onDragLeave = say('leave', true)",
  );
  assert.deepEqual(host.play("move 5 5", "mousedown", "move 8 5"), []);
  assert.deepEqual(host.play("move 9 5", "mouseup"), [
    "enter",
    ...["over", "inner", "under", "top"].map((id) => `onDrop ${id}`),
    "leave",
  ]);
});

Deno.test("a click by id reaches a widget that is covered", () => {
  using host = stack("onClick");
  assert.equal(ids(host.play("click inner", "click under")), "inner under");
});

Deno.test("a script's buttons and wheel fire their bindings, and a wrong line is refused", () => {
  using host = stack(
    "",
    "for _, key in ipairs({ 'MouseRight', 'WheelUp' }) do g_keyboard.bindKeyDown(key, say(key)) end",
  );
  assert.deepEqual(host.play("mousedown right", "mouseup right", "wheel -2", "run wheel -1"), [
    "MouseRight",
    ...Array(3).fill("WheelUp"),
  ]);
  assert.throws(() => host.play("mousedown rigth"), /script:1: Unknown mouse button .*"right"/);
  assert.throws(() => host.play("move 5"), /script:1: move takes X and Y in whole pixels, not "5"/);
  assert.throws(() => host.play("wheel 99999"), /up to 1000 whole notches/);
});

Deno.test("a field behind a panel that is not focusable gives the keys back", () => {
  for (const leave of [["move 300 300", "mousedown", "mouseup"], ["lua ui.side.find:hide()"]]) {
    using host = withUi(
      "Panel\n  size: 400 400\n  TextEdit\n    id: chat\n  Panel\n    id: side\n    focusable: false\n" +
        "    rect: 100 0 100 100\n    TextEdit\n      id: find\n      anchors.fill: parent\n",
    );
    const texts = "lua print(ui.side.find:getText(), ui.chat:getText())";
    assert.deepEqual(host.play("click find", "type a", ...leave, "type b", texts), ["a\tb"]);
  }
});

Deno.test("the links in a text are hovered and clicked", () => {
  using host = withUi(
    "UIWidget\n  rect: 0 0 200 14\n  text-align: left\n",
    `ui:setText('say [text-event]trade[/text-event]') ui:setEventListener(1) ui:setEventListener(2)
    ui.onTextClick = function(_, words) print(words) end
    ui.onTextHoverChange = function(_, words, on) print(words, on) end print(ui:getText())`,
  );
  assert.deepEqual(
    host.play("move 30 5", "mousedown", "mouseup", "move 5 5", "mousedown", "mouseup"),
    [
      "say trade",
      "trade\ttrue",
      "trade",
      "trade\tfalse",
    ],
  );
});

Deno.test("the harness hovers, drags, and clicks twice or with the right button", () => {
  using host = startHost({
    allowLeaks: true,
    sources: moduleFiles(
      "demo",
      `local w = g_ui.createWidget('Window', rootWidget) w:setId('w') w:setRect({ x = 10, y = 10, width = 101, height = 101 })
      w.onHoverChange = function(_, on) if on then print('hover') end end
      w.onDoubleClick = function() print('double') end
      w.onMouseRelease = function(_, _, button) print(button) end`,
    ),
  });
  host.hover("w");
  host.rightClick("w");
  host.click("w");
  host.doubleClick("w");
  assert.deepEqual(host.printed, ["hover", "2", "1", "1", "double", "1"]);
  host.drag("w", { x: 260, y: 160 });
  assert.deepEqual(host.widget("w").rect, { x: 210, y: 110, width: 101, height: 101 });
  assert.throws(() => host.drag("w", "nowhere"), /There is no widget "nowhere"/);
});

Deno.test("any change of state applies the state blocks again, over what Lua has set", () => {
  using host = withUi("UIWidget\n  rect: 10 10 50 50\n  $!on:\n    opacity: 0.5\n");
  const opacity = "lua print(ui:getOpacity())";
  assert.deepEqual(host.play("lua ui:setOpacity(1)", opacity, "move 20 20", opacity), ["1", "0.5"]);
});

Deno.test("with pixel testing, a click goes through the clear part of an image", () => {
  const image = png(40, 40, (x) => [0, 0, 0, x < 20 ? 0 : 255]).toString("base64");
  using host = stack(
    "onClick",
    `ui.over:setImageSourceBase64('${image}') ui.over:setPixelTesting(true)`,
  );
  const clickAt = (x) => ids(host.play(`move ${x} 5`, "mousedown", "mouseup"));
  assert.deepEqual([19, 20].map(clickAt), ["inner", "over"]);
});
