import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { startHost } from "../../../core/testing.ts";
import { decodePng } from "../../../core/widgets/images/png.ts";
import { moduleFiles, scratch } from "../../support.js";

Deno.test("a stored picture is compared, its difference is shown, and a new one is accepted", () => {
  using folder = scratch();
  using host = startHost({
    allowLeaks: true,
    sources: moduleFiles(
      "demo",
      "_G.w = g_ui.createWidget('Button', rootWidget) w:setId('w') w:setText('Ok')",
    ),
  });
  const check = (options) =>
    host.assertScreenshot(folder.at("w.png"), { id: "w", update: false, ...options });
  assert.throws(check, /There is no picture .*w\.png yet[^]*OTHOST_UPDATE=1/);
  assert.deepEqual(Deno.readFileSync(folder.at("w.new.png")), host.screenshot("w"));
  check({ update: true });
  check();
  host.lua("w:setBackgroundRect({ x = 0, y = 0, width = 3, height = 3 })");
  assert.throws(check, /\d+ of its pixels differ[^]*w\.diff\.png/);
  const [{ data, width }] = decodePng(Deno.readFileSync(folder.at("w.diff.png")));
  assert.deepEqual([...data.subarray((width * 5 + 5) * 4, (width * 5 + 6) * 4)], [255, 0, 0, 255]);
  check({ maxPixels: 10_000 });
  assert.deepEqual(["new", "diff"].filter((kind) => existsSync(folder.at(`w.${kind}.png`))), []);
  host.lua("w:resize(10, 10)");
  assert.throws(check, /it is 10x10, and was/);
  folder.write("w.png", "text");
  assert.throws(check, /w\.png: cannot read the stored picture: it is not a PNG file/);
});
