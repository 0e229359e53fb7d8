import assert from "node:assert/strict";
import { KINDS } from "../../core/loader/owner.ts";
import { demo } from "../support.js";
import { withUi } from "./with_ui.js";

Deno.test("the tutorials' attributes and forms all apply", () => {
  using host = withUi(`Warning < Label
  color: #FF0000
  font: verdana-11px-rounded
Panel
  position: 20 30
  size: 200 300
  layout: verticalBox
  spacing: 4
  fit-children: true
  padding: 5 10 5 10
  opacity: 0.5
  border: 1 #FF0000
  border-width: 1 2 1 2
  border-color: #000 #222 #000 #222
  image-clip: 1 2 3 4
  Warning
    id: warning
    text: "Warning: -- not a comment"
    text-align: center
    text-offset: 2 2
    enabled: false
    tooltip: Careful
  Panel
    id: grid
    height: 42
    layout: grid
    cell-size: 50 20
    spacing: 2
    Label
      text: "Health"
    ProgressBar
      id: bar
      value: 75
`);
  assert.deepEqual(
    host.play(
      "lua print(ui:getHeight(), ui:getOpacity(), ui:getBorderWidthRight(), ui:getBorderColorLeft().r, ui:getImageClip().height)",
      "lua local w = ui.warning print(w:getText(), w:getColor().r, w:getFont(), w:isEnabled(), w:getTooltip(), w:getHeight())",
      "lua local bar = ui.grid.bar print(bar:getX(), bar:getY(), bar:getPercent(), bar:getBackgroundWidth())",
    ),
    [
      "70\t0.5\t2\t34\t4",
      "Warning: -- not a comment\t124\tverdana-11px-rounded\tfalse\tCareful\t14",
      "30\t75\t75\t38",
    ],
  );
  host.assertClean();
});

const MISTAKES = {
  "Lable\n": /ui.otui:1: unknown style "Lable" \(did you mean "Label"\?\)/,
  "A < Buton\n": /ui.otui:1: unknown style "Buton" \(did you mean "Button"\?\)/,
  "Label\n  colour: red\n":
    /warning: \/demo\/ui.otui:2: unknown property "colour" \(did you mean "color"\?\)/,
  "ProgressBar\n  vlaue: 1\n": /ui.otui:2: unknown property "vlaue" \(did you mean "value"\?\)/,
  "Label\n  color: reddish\n": /ui.otui:2: "color" must be a colour/,
  "Label\n  anchors.top: parent.tpo\n": /ui.otui:2: unknown edge "tpo" \(did you mean "top"\?\)/,
  "Label\n  $hovre:\n    width: 1\n": /ui.otui:2: unknown state "hovre" \(did you mean "hover"\?\)/,
  "Label\n\n  !text: missing()\n": /ui.otui:3: attempt to call global 'missing'/,
  "Label\n  @onSetup: |\n    local a\n    a.b = 1\n": /ui.otui:4: attempt to index local 'a'/,
  "Loop < Panel\n  Loop\n  Loop\nLoop\n": /ui.otui:2: .*nested deeper than 64 levels/,
  "Label\nLabel\n": /ui.otui:2: a file has one main widget/,
  "Label\n  font: verdana-11px-antialiased\n":
    /ui.otui:2: unknown font .*"verdana-11px-antialised"/,
  "Label\n  icon: gone\n": /ui.otui:2: there is no image \/demo\/gone/,
  "Label\n  anchors.top: parnet.top\n": /ui.otui:2: there is no sibling "parnet" .*"parent"/,
  "Label\n  text-align: centre\n": /warning: .*ui.otui:2: "text-align" must be left, center/,
  "UINothing\n": /ui.otui:1: unknown widget class "UINothing"/,
};

for (const [text, message] of Object.entries(MISTAKES)) {
  Deno.test(`a bad .otui names its line and cause: ${JSON.stringify(text)}`, () => {
    using host = withUi(text);
    assert.match(host.log, message);
  });
}

Deno.test("text is the same from Windows-1252 bytes and from UTF-8, and sizes and wraps its widget", () => {
  using host = withUi("Label\n  id: text\n  text-auto-resize: true\n");
  for (const bytes of ["a\\229b", "a\\195\\165b"]) {
    host.play(`lua ui:setText('${bytes}')`);
    const { caption, rect } = host.findWidget("text");
    assert.deepEqual([caption.shown, rect.width, rect.height], ["aåb", 21, 14]);
  }
  assert.deepEqual(
    host.play(
      "lua ui:setTextWrap(true) ui:setWidth(50) ui:setText('one two abcdefghijk') print(ui:getDrawText(), ui:getHeight())",
    ),
    ["one two\nabcdef-\nghijk\t42"],
  );
});

Deno.test("only what changed is laid out again", () => {
  for (
    const [layout, anchors] of [["verticalBox", ""], ["grid", ""], [
      "anchor",
      "  anchors.top: prev.bottom\n",
    ]]
  ) {
    using host = withUi(
      `Row < UIWidget\n  height: 5\n${anchors}Panel\n  id: list\n  size: 100 9000\n  layout: ${layout}\n`,
      "for _ = 1, 500 do g_ui.createWidget('Row', ui) end",
    );
    const { layout: placed } = host.findWidget("list");
    assert.ok(
      placed.placements < 500 * 12,
      `${layout} placed ${placed.placements} times while it was built`,
    );
    const before = placed.placements;
    host.play("lua ui:getChildByIndex(498):setMarginTop(3)");
    assert.ok(
      placed.placements - before <= 8,
      `${layout} placed ${placed.placements - before} times for one change`,
    );
  }
});

Deno.test("anchors follow a sibling that is renamed, removed or moved", () => {
  using host = withUi(
    "Panel\n  size: 99 99\n  UIWidget\n    id: a\n    rect: 0 10 5 5\n  UIWidget\n    id: b\n    rect: 0 40 5 5\n  UIWidget\n    id: c\n    size: 5 5\n    anchors.top: prev.top\n    anchors.left: d.right\n",
  );
  const place = (code) => host.play(`lua ${code}`, "lua print(ui.c:getX(), ui.c:getY())").join();
  assert.deepEqual([place(""), place("ui.b:destroy()"), place("ui.a:setId('d') ui.d:setX(20)")], [
    "0\t40",
    "0\t10",
    "24\t10",
  ]);
});

Deno.test("the panel beneath gets its keys back when a window closes", () => {
  for (const close of ["destroy", "hide"]) {
    using host = withUi("Panel\n", "g_keyboard.bindKeyDown('A', say('panel'), ui)");
    assert.deepEqual(
      host.play(
        "lua window = g_ui.createWidget('MainWindow', rootWidget)",
        "press A",
        `lua window:${close}()`,
        "press A",
      ),
      ["panel"],
    );
  }
});

Deno.test("a hidden, disabled or destroyed widget gets no key", () => {
  using host = withUi(
    "Panel\n",
    "Keybind.new('C', 'A', 'A') Keybind.bind('C', 'A', { { type = KEY_DOWN, callback = say('hit') } }, ui)",
  );
  const after = (code) => host.play(`lua ${code}`, "press A").length;
  assert.deepEqual(
    ["ui:hide()", "ui:show()", "ui:disable()", "ui:enable()", "ui:destroy()"].map(after),
    [0, 1, 0, 1, 0],
  );
});

Deno.test("a text field takes plain typing and editing keys, and leaves other bindings alone", () => {
  using host = withUi(
    "TextEdit\n  max-length: 5\n",
    "for _, k in ipairs({ 'A', 'Shift+B', 'Ctrl+K', 'F1' }) do g_keyboard.bindKeyDown(k, say(k)) end",
  );
  assert.deepEqual(
    host.play(
      "press A Shift+B C Left Backspace Ctrl+K F1",
      "type é1234",
      "lua print(ui:getText())",
    ),
    ["Ctrl+K", "F1", "aé12c"],
  );
  assert.deepEqual(
    host.play("press Ctrl+A Ctrl+X Ctrl+V Home Shift+Right Delete", "lua print(ui:getText())"),
    ["é12c"],
  );
});

Deno.test("@onFocus and @onBlur run as the focus enters and leaves a module's widgets", () => {
  using host = withUi("Panel\n  TextEdit\n    id: a\n  TextEdit\n    id: b\n", "", {
    fields: "  @onFocus: print('in')\n  @onBlur: print('out')",
  });
  assert.deepEqual(
    host.play(
      "lua ui.b:focus()",
      "lua other = g_ui.createWidget('Panel', rootWidget)",
      "lua other:destroy()",
    ),
    ["in", "out", "in"],
  );
});

Deno.test("a destroyed widget says so when it is used", () => {
  using host = withUi(
    "Label\n  id: gone\n",
    "ui:destroy()\nui:setText('x') print(ui:isDestroyed())",
  );
  assert.deepEqual(host.printed, ["true"]);
  assert.match(host.log, /demo.lua:2: setText\(\) is called on the destroyed widget "gone"/);
});

Deno.test("a class from extends has its fields, methods and style hook", () => {
  using host = demo(`_G.UIDial = extends(UIButton, 'UIDial')
    function UIDial.create() local dial = UIDial.internalCreate() dial.turns = 0 return dial end
    function UIDial:onStyleApply(_, style) self.step = style.step or self.step end
    function UIDial:onClick() self.turns = self.turns + self.step print(self:getClassName(), self.turns, self:isFocusable()) end
    g_ui.loadUIFromString('UIDial\\n  id: dial\\n  step: 5', rootWidget)`);
  assert.deepEqual(host.play("click dial"), ["UIDial\t5\tfalse"]);
  host.assertClean();
});

Deno.test("the pointer hovers, shows tooltips, drags windows and drops", () => {
  using host = withUi(
    "MainWindow\n  id: w\n  size: 200 100\n  tooltip: Tip\n",
    "connect(ui, { onDragLeave = say('dropped'), onDoubleClick = say('double') })",
  );
  const { pointer } = host.parts.ui;
  pointer.move({ x: 310, y: 260 });
  assert.equal(host.findWidget("tooltip").caption.text, "Tip");
  pointer.down(1);
  pointer.move({ x: 50, y: -90 });
  pointer.up(1);
  assert.deepEqual(host.play("lua print(ui:getX(), ui:getY())", "wait 300", "click w", "click w"), [
    "dropped",
    "40\t0",
    "double",
  ]);
  pointer.move({ x: 700, y: 500 });
  assert.equal(host.findWidget("tooltip"), undefined);
});

Deno.test("1,000 reloads leave the counts of widgets, handlers and Lua references unchanged", () => {
  using host = withUi(
    "Row < Label\n  height: 5\nMainWindow\n  @onEscape: self:hide()\n  Row\n    id: keyCombo\n  TextEdit\n",
    `Keybind.new('C', 'A', 'A') Keybind.bind('C', 'A', { { type = KEY_DOWN, callback = print } }, ui)
    KeybindManager:setAssociationBetween(Keybind.getAction('C', 'A'), ui)
    g_keyboard.bindKeyUp('B', print) cycleEvent(print, 1e6) connect(rootWidget, { onGeometryChange = function() end })`,
  );
  const { ui, keybinds, vm, loader } = host.parts;
  const { owner } = loader.find("demo");
  const counts = () => ({
    widgets: ui.count,
    styles: ui.styles.count,
    actions: keybinds.keymap.all.length,
    associations: keybinds.associations.all.length,
    registrations: KINDS.map((kind) => owner.count(kind)),
    references: [...vm.accounts].map(({ held }) => held.size),
    heapBytes: vm.meter.measureHeap().total,
    rootSlots: host.play("lua print(#rootWidget.onGeometryChange, type(rootWidget.onKeyUp))"),
  });
  host.play("reload demo");
  const before = counts();
  for (let i = 0; i < 1000; i++) host.play("reload demo");
  assert.deepEqual(counts(), before);
  assert.equal(before.widgets, 3);
});
