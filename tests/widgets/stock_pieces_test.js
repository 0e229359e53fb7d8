import assert from "node:assert/strict";
import { scratch } from "../support.js";
import { withUi } from "./with_ui.js";

/** Takes a widget near its top left corner, and drops it at a point. */
function drag(host, id, x, y) {
  const { rect } = host.requireWidget(id);
  const from = `move ${rect.x + 2} ${rect.y + 2}`;
  host.play(from, "mousedown", `move ${rect.x + 12} ${rect.y + 12}`, `move ${x} ${y}`, "mouseup");
}

Deno.test("a table sorts by a clicked column, and tells of its selection", () => {
  using host = withUi(
    `Panel
  anchors.fill: parent
  layout: verticalBox
  Table
    id: list
    height: 23
    table-data: data
    header-column-style: SortableTableHeaderColumn
  TableData
    id: data
    height: 200`,
    `ui.list:addHeader({ { text = 'Name', width = 120 }, { text = 'Level' } }):getLastChild():setId('level')
    for name, level in pairs { Ann = 9, Bea = 100, Cy = 20 } do ui.list:addRow { { text = name }, { text = level, sortvalue = level } } end
    ui.list.onSelectionChange = function(_, row) print(row and row:getFirstChild():getText()) end`,
  );
  const first =
    "lua local cell = ui.data:getFirstChild():getFirstChild() print(cell:getText(), cell:getWidth())";
  assert.deepEqual(host.play("click level", first, "click level", first), ["Ann\t120", "Bea\t120"]);
  assert.deepEqual(
    host.play("click row2", "lua ui.list:removeRow(ui.data.row2) print(#ui.list.rows)"),
    ["Cy", "nil", "2"],
  );
  assert.equal(host.log, "");
});

Deno.test("a button box checks, a splitter moves within its limits, and tabs change places", () => {
  using host = withUi(
    `Panel
  anchors.fill: parent
  MoveableTabBar
    id: tabs
    movable: true
    width: 400
  ButtonBox
    id: box
    anchors.centerIn: parent
  Splitter
    id: split
    anchors.left: parent.left
    anchors.right: parent.right
    anchors.bottom: parent.bottom
    margin-bottom: 50`,
    `for _, name in ipairs { 'a', 'b', 'c' } do ui.tabs:addTab(name):setId(name) end
    function ui.split:canUpdateMargin(margin) return math.min(margin, 200) end`,
  );
  drag(host, "a", 300, 10);
  drag(host, "split", 10, 20);
  assert.deepEqual(
    host.play(
      "click box",
      "lua print(ui.box:isChecked(), ui.split:getMarginBottom(), ui.tabs:getLastChild():getId())",
    ),
    ["true\t200\ta"],
  );
});

Deno.test("a mini window keeps its place, its dock and its state from one run to the next", () => {
  using profiles = scratch();
  const start = () =>
    withUi(
      "Panel",
      `for _, id in ipairs { 'one', 'two', 'three' } do
      local window = g_ui.createWidget('MiniWindow', modules.game_interface.getRightPanel())
      window:setId(id) window:setHeight(100) window.save = true window:setup() _G[id] = window
    end`,
      { profiles: profiles.path },
    );
  const report = `lua for _, w in ipairs { one, two, three } do local p = w:getParent()
    print(p:getId(), w:getX(), w:getY(), w:getHeight(), w:isVisible()) end`.replaceAll("\n", " ");
  let before;
  {
    using host = start();
    drag(host, "one", 300, 200);
    drag(host, "three", 50, 300);
    drag(host, "two", 50, 300);
    before = host.play("lua one:minimize() two:close()", report);
  }
  assert.deepEqual(before.slice(0, 1), ["gameRootPanel\t298\t198\t24\ttrue"]);
  assert.match(before[2], /^gameLeftPanel\t3\t37\t/);
  using host = start();
  const withoutPlace = (line) => line.endsWith("false") ? line.replace(/\t\d+\t\d+/, "") : line;
  assert.deepEqual(host.play(report).map(withoutPlace), before.map(withoutPlace));
});
