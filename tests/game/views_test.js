import assert from "node:assert/strict";
import { decodePng } from "../../core/widgets/images/png.ts";
import { screenshot } from "../../core/widgets/screenshots.ts";
import { demo } from "../support.js";

const MAP = `local map = UIMap.create()
  rootWidget:addChild(map)
  map:setId('map')
  map:setRect({ x = 0, y = 0, width = 600, height = 440 })`;

Deno.test("a UIMap draws walls, water, creatures and health bars where they are", () => {
  using host = demo(MAP);
  host.play(
    "lua GameDouble.scene { map = '#@~.r', legend = { r = { monster = 'Rat', healthPercent = 50 } } }",
    "login Ann",
  );
  /** A pixel of the tile that is so many to the right of the player's. */
  const colorAt = (tiles, x, y) => {
    const [{ width, data }] = decodePng(screenshot(host.parts.ui, "map"));
    const start = ((200 + y) * width + 280 + tiles * 40 + x) * 4;
    return data.subarray(start, start + 3).toHex();
  };
  assert.deepEqual(
    [
      colorAt(-1, 20, 20),
      colorAt(0, 20, 15),
      colorAt(1, 20, 20),
      colorAt(3, 20, 15),
      colorAt(4, 20, 20),
    ],
    ["696560", "4f9cf0", "234a73", "c9584c", "0b0e0c"],
  );
  assert.deepEqual([colorAt(3, 10, 1), colorAt(3, 30, 1)], ["d6c23a", "0b0e0c"]);
  host.play("world set Rat: position 102 100");
  assert.equal(colorAt(2, 20, 15), "c9584c");
});

Deno.test("a UIMinimap zooms within its bounds, changes floor, and maps points to places", () => {
  using host = demo(`mini = UIMinimap.create()
    rootWidget:addChild(mini)
    mini:setRect({ x = 10, y = 10, width = 100, height = 100 })
    mini:mergeStyle({ zoom = 1, ['max-zoom'] = 2 })
    function mini:onZoomChange(zoom, old) print('zoom', zoom, old) end
    function mini:onCameraPositionChange(place, old) print('floor', place.z, old and old.z) end`);
  const run = (code) => host.play(`lua local mini = modules.demo.mini ${code}`);
  assert.deepEqual(run("print(mini:getCameraPosition(), mini:floorUp())"), ["nil\tfalse"]);
  assert.deepEqual(run("print(mini:zoomIn(), mini:zoomIn(), mini:getScale())"), [
    "zoom\t2\t1",
    "true\tfalse\t4",
  ]);
  assert.deepEqual(
    run(
      "mini:setCameraPosition({ x = 200, y = 300, z = 1 }) print(mini:floorUp(), mini:floorUp())",
    ),
    ["floor\t1\tnil", "floor\t0\t1", "true\tfalse"],
  );
  assert.deepEqual(
    run(`local point = mini:getTilePoint({ x = 202, y = 300, z = 0 })
      local place = mini:getTilePosition(point)
      print(point.x, point.y, place.x, place.y, mini:getTilePoint({ x = 202, y = 300, z = 7 }).x)`),
    ["68\t60\t202\t300\t-1"],
  );
});
