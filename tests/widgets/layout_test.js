import assert from "node:assert/strict";
import * as fc from "fast-check";
import { LONG_LIST } from "../../core/widgets/layout/flow_layout.ts";
import { withUi } from "./with_ui.js";

const LAYOUTS = {
  column: "type: verticalBox\n    spacing: 2",
  "column from the bottom": "type: verticalBox\n    align-bottom: true",
  row: "type: horizontalBox\n    spacing: 1",
  grid: "type: grid\n    cell-size: 20 10\n    cell-spacing: 1\n    flow: true",
};

function list(layout, rows, lua = "") {
  return withUi(
    `Row < UIWidget\n  size: 9 10\n  UIWidget\n    anchors.fill: parent\n` +
      `UIWidget\n  id: list\n  rect: 10 10 100 100\n  padding: 3\n  layout:\n    ${layout}\n`,
    `for _ = 1, ${rows} do g_ui.createWidget('Row', ui) end ${lua}`,
  );
}

// deno-fmt-ignore
const EDITS = [
  "row:hide()", "row:show()", "row:destroy()", "row:setHeight(n % 30 + 1)", "row:setMarginTop(n % 5)",
  "row:setMarginLeft(n % 5)", "row:setFixedSize(true)", "ui:getFirstChild():destroy()",
  "g_ui.createWidget('Row', ui)", "ui:insertChild(n, g_ui.createWidget('Row'))",
  "ui:moveChildToIndex(row, 3)", "ui:setVirtualOffset({ x = 0, y = n * 3 })", "ui:move(n, n)",
  "ui:setWidth(60 + n % 50)",
];
const OBSERVE = `lua local c, at = ui:getChildrenRect(), ui:getChildByPos(ui:getCenter())
  print(c.x, c.y, c.width, c.height, ui:getChildIndex(at))`;

for (const [name, layout] of Object.entries(LAYOUTS)) {
  Deno.test(`a long ${name} gives the places that placing every child at once gives`, async () => {
    const play = (steps) => {
      using host = list(layout, 210);
      const seen = steps.flatMap(([edit, n]) =>
        host.play(
          `lua local n = ${n} local row = ui:getChildByIndex(n) ${edit}`,
          `lua local r = ui:getChildByIndex(${
            191 - n
          }) if r:isVisible() then print(r:getFirstChild():getY(), r:getX()) end`,
          OBSERVE,
        )
      );
      const rects = host.findWidget("list").children.map((row) => row.visible && row.rect);
      return { seen, rects };
    };
    const step = fc.tuple(fc.constantFrom(...EDITS), fc.integer({ min: 1, max: 190 }));
    const property = fc.property(fc.array(step, { minLength: 10, maxLength: 15 }), (steps) => {
      const lazy = play(steps);
      const { from } = LONG_LIST;
      LONG_LIST.from = Infinity;
      try {
        assert.deepEqual(lazy, play(steps));
      } finally {
        LONG_LIST.from = from;
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 6, endOnFailure: true });
  });

  Deno.test(`a change in a long ${name} places few children`, () => {
    using host = list(layout, 0);
    for (let i = 0; i < 40; i++) host.play("lua for _ = 1, 50 do g_ui.createWidget('Row', ui) end");
    const placed = host.findWidget("list").layout;
    const before = placed.placements;
    assert.ok(before < 30_000, `${before} placements while it was built`);
    host.play(
      "lua ui:getChildByIndex(2):hide() ui:getFirstChild():destroy() g_ui.createWidget('Row', ui)",
    );
    assert.ok(placed.placements - before < 300, `${placed.placements - before} placements`);
  });
}

Deno.test("a row far out of view still hears that it has moved, and stripes follow", () => {
  using host = list(
    LAYOUTS.column,
    300,
    `_G.last = ui:getLastChild()
    last:getFirstChild().onGeometryChange = function(_, old, new) print(new.y - old.y) end
    last:mergeStyle({ opacity = 1, ['$alternate'] = { opacity = 0.5 } })`,
  );
  host.play("");
  assert.deepEqual(host.play("lua ui:getFirstChild():destroy()"), ["-12"]);
  assert.deepEqual(
    host.play("lua print(last:getOpacity(), ui:getChildByIndex(150):isAlternate())"),
    ["0.5\tfalse"],
  );
});

Deno.test("among many children, an id finds the first that has it", () => {
  using host = list(LAYOUTS.column, 50);
  const first = (code) => host.play(`lua ${code} print(ui:getChildIndex(ui:getChildById('x')))`)[0];
  assert.deepEqual(
    [
      "",
      "ui:getChildByIndex(40):setId('x')",
      "ui:getChildByIndex(7):setId('x')",
      "ui.x:raise()",
      "ui.x:destroy()",
    ].map(first),
    ["-1", "40", "7", "39", "49"],
  );
});

Deno.test("a flex layout goes on in a new row when one is full", () => {
  using host = list("type: flex\n    spacing: 1", 3, "ui:getChildByIndex(2):setWidth(80)");
  const places = host.findWidget("list").children.map(({ rect }) => [rect.x, rect.y]);
  assert.deepEqual(places, [[13, 13], [23, 13], [13, 24]]);
});

Deno.test("a size in percent follows the inside of its parent, less its offset", () => {
  using host = withUi(
    "Panel\n  size: 220 100\n  padding: 10\n  UIWidget\n    id: half\n    size: 50% 30\n    width-offset: 4\n",
  );
  const size = "lua print(ui.half:getWidth(), ui.half:getHeight())";
  assert.deepEqual(host.play(size, "lua ui:setWidth(120)", size), ["96\t30", "46\t30"]);
  host.assertClean();
});

Deno.test("hiding a chain of anchored rows from its end places each a few times", () => {
  using host = withUi(
    "Row < UIWidget\n  height: 10\n  anchors.top: prev.bottom\nUIWidget\n  id: list\n  size: 50 50\n",
    "for _ = 1, 300 do g_ui.createWidget('Row', ui) end",
  );
  const placed = host.findWidget("list").layout;
  const before = placed.placements;
  assert.deepEqual(host.play("lua for i = 300, 1, -1 do ui:getChildByIndex(i):hide() end"), []);
  assert.ok(placed.placements - before < 300 * 12, `${placed.placements - before} placements`);
});

Deno.test("fit-children comes to rest where the parent's layout decides that length", () => {
  for (const outer of [LAYOUTS.grid, LAYOUTS.row, "type: anchor"]) {
    using host = withUi(
      `UIWidget\n  size: 100 10\n  layout:\n    ${outer}\n  UIWidget\n    id: box\n` +
        (outer === "type: anchor" ? "    anchors.fill: parent\n" : "") +
        "    layout:\n      type: verticalBox\n      fit-children: true\n" +
        "    UIWidget\n      height: 50\n",
    );
    const box = host.requireWidget("box");
    host.play("wait 100");
    const { placements } = box.layout;
    host.play("wait 100");
    assert.deepEqual([box.rect.height, box.layout.placements], [10, placements], outer);
    host.play(
      "lua local box = ui:getChildById('box') box:setParent(rootWidget) box:move(200, 200)",
      "wait 100",
    );
    assert.equal(box.rect.height, 50, outer);
  }
});
