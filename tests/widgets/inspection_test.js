import assert from "node:assert/strict";
import { editProperty } from "../../core/widgets/inspection/editing.ts";
import { reportOn, startRecording } from "../../core/widgets/inspection/inspect.ts";
import { partsOf, SINGLE_PROPERTIES } from "../../core/widgets/inspection/parts.ts";
import { treePart } from "../../core/widgets/inspection/tree_rows.ts";
import { PROPERTIES } from "../../core/widgets/properties.ts";
import { demo } from "../support.js";

const OTUI = `Base < UIWidget
  color: red
  padding: 2
  $hover:
    color: green

Derived < Base
  opacity: 0.5
  tooltip: Hello

UIWidget
  id: window
  size: 300 200
  visible: false
  padding: 10
  Derived
    id: ok
    size: 50 20
    margin: 1 2 3 4
    anchors.top: parent.top
    anchors.left: parent.left
  TextEdit
    id: field
    text: start
    anchors.top: ok.bottom
    anchors.left: parent.left
    anchors.right: parent.right
`;

function inspected(lua = "") {
  const code = `local window = g_ui.displayUI('ui')
    window:show()
    ${lua}
    function terminate() window:destroy() end`;
  const host = demo(code, { files: { "ui.otui": OTUI } });
  const { ui } = host.parts;
  startRecording(ui);
  host.play("reload demo");
  const report = (id) => reportOn(ui, host.requireWidget(id));
  return Object.assign(host, {
    report,
    edit: (id, name, value) => editProperty(ui, host.requireWidget(id), name, value),
    row(id, name) {
      const { value, caveat, origin } = report(id).readings.find((row) => row.name === name);
      return [value, caveat, origin.by, origin.place].filter(Boolean).join(" | ");
    },
  });
}

Deno.test("a property is as it is now, with the style and line or the call that set it", () => {
  using host = inspected();
  assert.equal(host.row("window", "visible"), "true | show() | /demo/demo.lua:2");
  assert.equal(host.row("ok", "color"), "#ff0000 | Base | /demo/ui.otui:2");
  assert.equal(host.row("ok", "opacity"), "0.5 | Derived | /demo/ui.otui:8");
  assert.equal(host.row("ok", "width"), "50 | its own entry | /demo/ui.otui:18");
  assert.equal(host.row("ok", "margin"), "1 2 3 4 | its own entry | /demo/ui.otui:19");
  assert.equal(host.row("ok", "anchors.top"), "parent.top | its own entry | /demo/ui.otui:20");
  assert.equal(host.row("ok", "x"), "14 | its anchors");
  assert.equal(host.row("field", "width"), "280 | its anchors");
  assert.equal(host.row("ok", "enabled"), "true | default");
  assert.deepEqual(host.report("ok").declared.map(({ name }) => name), ["tooltip"]);
  host.assertClean();
});

Deno.test("it follows states, ancestors, typing and locks", () => {
  using host = inspected();
  host.play("move 20 15");
  assert.equal(host.row("ok", "color"), "#00ff00 | Base $hover | /demo/ui.otui:5");
  host.play("move 700 500");
  assert.equal(host.row("ok", "color"), "#ff0000 | Base | /demo/ui.otui:2");
  host.play("lua rootWidget.window.field:setText('a')", "click field");
  assert.equal(host.row("field", "text"), "a | setText() | script:1");
  host.play("type b", "lua rootWidget.window.ok:enable()", "lua rootWidget.window.field:lock()");
  assert.equal(host.row("field", "text"), "ab | typing");
  assert.equal(host.row("ok", "enabled"), "false | a side effect");
  host.play("lua rootWidget.window:hide()", "lua rootWidget.window.ok:setMaxWidth(40)");
  assert.equal(host.row("ok", "width"), "40 | adjusted from 50 20 | /demo/ui.otui:18");
  assert.equal(host.row("ok", "visible"), "true | but window is hidden | default");
});

Deno.test("each anchor and each table of properties from Lua has its own line", () => {
  using host = inspected(`window.ok:addAnchor(AnchorTop, 'parent', AnchorVerticalCenter)
    window.ok:addAnchor(AnchorRight, 'parent', AnchorRight)
    window.ok:mergeStyle({ ['margin-top'] = 9, ['anchors.bottom'] = 'parent.bottom' })`);
  const placeOf = (name) => host.row("ok", name).replace(/.*? \| /, "");
  assert.equal(placeOf("anchors.top"), "addAnchor() | /demo/demo.lua:3");
  assert.equal(placeOf("anchors.right"), "addAnchor() | /demo/demo.lua:4");
  assert.equal(placeOf("anchors.bottom"), "mergeStyle() | /demo/demo.lua:5");
  assert.equal(placeOf("margin-top"), "mergeStyle() | /demo/demo.lua:5");
  assert.equal(placeOf("margin-left"), "its own entry | /demo/ui.otui:19");
});

Deno.test("an edit takes effect, and a bad one says why and changes nothing", () => {
  using host = inspected();
  host.edit("ok", "margin-left", "30");
  host.edit("field", "anchors.top", "parent.top");
  host.edit("field", "text", ' "a" # b');
  assert.equal(host.row("ok", "x"), "40 | its anchors");
  assert.equal(host.row("field", "anchors.top"), "parent.top | edited here");
  assert.equal(host.row("field", "text"), ' "a" # b | edited here');
  assert.throws(() => host.edit("ok", "color", "reddish"), {
    message: /^"color" must be a colour/,
  });
  assert.throws(() => host.edit("ok", "colr", "red"), /did you mean "color"/);
  assert.throws(() => host.edit("ok", "@onClick", "print(1)"), /has no property/);
  assert.throws(() => host.edit("ok", "multiline", "true"), /has no property/);
  assert.throws(() => host.edit("ok", "x", "5"), /comes from its anchors/);
  assert.equal(host.row("ok", "color"), "#ff0000 | Base | /demo/ui.otui:2");
  host.assertClean();
});

Deno.test("every property is made of single ones, and every value shown can be set again", () => {
  for (const name of PROPERTIES.keys()) {
    assert.deepEqual(partsOf(name).filter((part) => !SINGLE_PROPERTIES.includes(part)), [], name);
  }
  using host = inspected();
  const values = () => host.report("field").readings.map(({ name, value }) => [name, value]);
  const before = values();
  for (const { name, value, isEditable } of host.report("field").readings) {
    if (isEditable) host.edit("field", name, value);
  }
  assert.deepEqual(values(), before);
  host.assertClean();
});

Deno.test("the guides show the margin, the padding and where each anchor leads", () => {
  using host = inspected();
  const { margin, inside, ties } = host.report("ok").guides;
  assert.deepEqual(margin, { x: 10, y: 10, width: 56, height: 24 });
  assert.deepEqual(inside, { x: 16, y: 13, width: 46, height: 16 });
  assert.deepEqual(ties.map(({ from, to }) => [from.x, from.y, to.x, to.y]), [
    [39, 11, 39, 10],
    [14, 21, 10, 21],
  ]);
});

Deno.test("the tree lists what is open or what matches, a part at a time", () => {
  using host = inspected(`for i = 1, 3000 do
    local row = g_ui.createWidget('UIWidget', window) row:setId('row' .. i) row:setVisible(i < 3)
  end`);
  const { root } = host.parts.ui;
  const whole = { open: [0], search: "", onlyShown: false, first: 0, count: 10 };
  const part = (query, selected) => treePart(root, { ...whole, ...query }, selected);
  const ids = (query) => part(query).rows.map(({ id, depth }) => " ".repeat(depth) + id);
  const open = [0, host.requireWidget("window").serial];
  assert.deepEqual(ids({}), ["root", " window"]);
  assert.deepEqual(ids({ open, first: 3002, count: 2 }), ["  row2999", "  row3000"]);
  assert.equal(part({ open, onlyShown: true }).total, 6);
  assert.deepEqual(ids({ search: "START textedit" }), ["root", " window", "  field"]);
  const { matches, selectedAt, nextMatch } = part({ search: "row300" }, host.findWidget("row300"));
  assert.deepEqual([matches, selectedAt, nextMatch], [2, 2, host.findWidget("row3000").serial]);
});

Deno.test("nothing is recorded until the first inspect, and a module may not inspect", () => {
  using host = demo("g_ui.displayUI('ui')", { files: { "ui.otui": OTUI } });
  host.play("lua Command.run('inspect ok')");
  assert.match(host.log, /A module cannot run "inspect"/);
  assert.equal(host.parts.ui.history, undefined);
  host.play("run inspect ok");
  assert.match(host.log, /color +#ff0000 +not recorded[^]*Reload its module/);
  host.play("reload demo", "run inspect ok", "run inspect ok text a; b");
  assert.match(host.log, /color +#ff0000 +Base, \/demo\/ui.otui:2[^]*text +a; b +edited here$/);
  assert.deepEqual(host.parts.console.complete("inspect ok opa").names, ["opacity"]);
});
