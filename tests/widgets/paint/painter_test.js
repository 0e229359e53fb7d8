import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import "dejavu-fonts-ttf/package.json" with { type: "json" };
import { decodePng } from "../../../core/widgets/images/png.ts";
import { PLAIN_LAYERS } from "../../../core/widgets/paint/painter.ts";
import { Masks } from "../../../core/widgets/paint/portable/masks.ts";
import { Scene } from "../../../core/widgets/paint/portable/scene.ts";
import { Surface } from "../../../core/widgets/paint/portable/surface.ts";
import { pictureOf } from "../../../core/widgets/paint/screenshot.ts";
import { Watcher } from "../../../core/widgets/paint/watcher.ts";
import { screenshot } from "../../../core/widgets/screenshots.ts";
import { moduleFiles, png, scratch, startHost } from "../../support.js";
import { withUi } from "../with_ui.js";
import { animatedPng } from "./apng.js";
import { DRAWING_MODULES, wrongCells } from "./cells.js";

const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];
const BLUE = [0, 0, 255, 255];
const BLACK = [0, 0, 0, 255];

/** Like `withUi`, from a folder, which can hold files that are not text. */
function withFiles(otui, files) {
  const folder = scratch(
    moduleFiles("demo", "_G.ui = g_ui.displayUI('ui')", "", { "ui.otui": otui, ...files }),
  );
  const host = startHost({ modules: [folder.path] });
  return Object.assign(host, {
    [Symbol.dispose]() {
      host.core.stop();
      folder[Symbol.dispose]();
    },
  });
}

function pictureIn(host, id) {
  const [{ width, height, data }] = decodePng(screenshot(host.parts.ui, id));
  const at = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
  const all = Array.from(
    { length: width * height },
    (_, i) => ({ x: i % width, y: Math.floor(i / width) }),
  );
  return { width, height, at, where: (test) => all.filter(({ x, y }) => test(...at(x, y))) };
}

Deno.test("a screenshot has every drawing rule as the client does", () => {
  using host = startHost({ modules: [DRAWING_MODULES] });
  using folder = scratch();
  host.play(`screenshot ${folder.at("new folder", "cells.png")}`);
  assert.deepEqual(wrongCells(Deno.readFileSync(folder.at("new folder", "cells.png"))), []);
  host.assertClean();
  host.play("lua rootWidget:getFirstChild():getFirstChild():hide()");
  assert.deepEqual(wrongCells(screenshot(host.parts.ui)), ["image stretched"]);
});

Deno.test("a widget's screenshot is its part of the screen, and a hidden one has none", () => {
  using host = withUi(
    "UIWidget\n  id: box\n  rect: 10 20 30 40\n  background: red\n  border: 1 blue\n",
  );
  const { width, height, at } = pictureIn(host, "box");
  assert.deepEqual([width, height, at(0, 0), at(1, 1)], [30, 40, BLUE, RED]);
  host.play("lua ui:hide()");
  assert.throws(() => screenshot(host.parts.ui, "box"), /picture of "box": it is hidden/);
  assert.throws(() => host.play("screenshot"), /takes the name of a PNG file/);
});

for (const text of ["'{HH, red}HH'", "{ 'HH', 'red', 'HH', '#00ff00' }"]) {
  Deno.test(`coloured text keeps its colours when it wraps: ${text}`, () => {
    using host = withUi("Label\n  id: l\n  size: 28 28\n  color: green\n  text-wrap: true\n");
    assert.deepEqual(host.play(`lua ui:setColoredText(${text}) print(ui:getDrawText())`), [
      "HH-\nHH",
    ]);
    const { where } = pictureIn(host, "l");
    const lines = (pixels) => [...new Set(pixels.map(({ y }) => Math.floor(y / 14)))];
    assert.deepEqual(lines(where((r, g) => r > 100 && g === 0)), [0]);
    assert.ok(lines(where((r, g) => g > 100 && r === 0)).includes(1));
    host.play("lua ui:setText('HHHH')");
    assert.deepEqual(pictureIn(host, "l").where((r) => r > 0), []);
  });
}

Deno.test("a TrueType font has its own widths and height, and may have a stroke", () => {
  const file = new URL("ttf/DejaVuSerif.ttf", import.meta.resolve("dejavu-fonts-ttf/package.json"));
  using host = withFiles(
    "Label\n  id: l\n  ttf-font-size: 20\n  ttf-font: serif\n  font: other\n  text: Mi\n  text-auto-resize: true\n  color: white\n",
    { "serif.ttf": Deno.readFileSync(file), "bad.ttf": "no font" },
  );
  // The file gives M 2097 and i 655 of 2048 units, and its accents and tails reach over 24 pixels.
  assert.deepEqual(host.play("lua print(ui:getFont(), ui:getWidth(), ui:getHeight())"), [
    "serif_20\t26\t24",
  ]);
  const reds = () => pictureIn(host, "l").where((r, g) => r > 200 && g < 50).length;
  assert.equal(reds(), 0);
  assert.deepEqual(host.play("lua ui:setStroke(2, 'red') print(ui:getFont(), ui:getWidth())"), [
    "serif_20_s2_ff0000ff\t30",
  ]);
  assert.ok(reds() > 100);
  host.assertClean();
  host.play("lua ui:setTTFFont('/demo/bad', 12) ui:setTTFFont('/demo/gone', 12)");
  assert.match(
    host.log,
    /bad.ttf: cannot read it as a TrueType font[^]*no TrueType font \/demo\/gone.ttf/,
  );
});

Deno.test("an animated image shows the frame of the host's time, laid over those before", () => {
  using host = withFiles("UIWidget\n  id: lamp\n  image-source: lamp\n", {
    "lamp.png": animatedPng(2, 1, [
      { color: RED, delay: 100 },
      { color: [0, 0, 255, 128], delay: 50, rect: [1, 0, 1, 1], blend: 1, dispose: 2 },
      { color: GREEN, delay: 50, rect: [0, 0, 1, 1], dispose: 1 },
      { color: BLUE, delay: 50, rect: [1, 0, 1, 1] },
    ]),
  });
  const after = (milliseconds) => {
    host.core.wait(milliseconds);
    const { at } = pictureIn(host, "lamp");
    return [at(0, 0), at(1, 0)];
  };
  assert.deepEqual([99, 1, 50, 50, 50].map(after), [
    [RED, RED],
    [RED, [127, 0, 128, 255]],
    [GREEN, RED],
    [BLACK, BLUE],
    [RED, RED],
  ]);
});

Deno.test("an image may come in Base64, and one that is damaged is named and left out", () => {
  const file = png(2, 2, () => GREEN);
  using host = withFiles("UIWidget\n  id: w\n  size: 2 2\n  image-source: cut\n", {
    "cut.png": file.subarray(0, 45),
  });
  assert.deepEqual(pictureIn(host, "w").at(0, 0), BLACK);
  assert.match(host.log, /\/demo\/cut: cannot read the image: the file is cut short/);
  host.play(`lua ui:setImageSourceBase64('${file.toString("base64")}')`);
  assert.deepEqual(pictureIn(host, "w").at(0, 0), GREEN);
});

Deno.test("a feature can paint a class's content, with pixels of its own", () => {
  using host = withUi("UIItem\n  id: item\n  size: 4 4\n");
  const { painter, images } = host.parts.ui;
  images.define("sprite", { width: 1, height: 1, data: Uint8Array.from(BLUE) });
  painter.layers.set("UIItem", [
    ...PLAIN_LAYERS,
    (brush, { rect }) => brush.image("sprite", [{ to: rect }]),
  ]);
  assert.deepEqual(pictureIn(host, "item").at(3, 3), BLUE);
});

/** Follows a host as the page does. */
function follow({ parts: { ui, clock } }) {
  ui.changed = new Set();
  const watcher = new Watcher(ui.painter, ui.root, ui.changed);
  const scene = new Scene();
  const surface = new Surface(ui.root.rect, new Masks(ui.painter, 1));
  scene.damage(surface.area);
  return () => {
    const drawings = watcher.changes(clock.now);
    scene.update(drawings);
    return { drawings, rects: scene.repair(surface), pixels: surface.bitmap.data };
  };
}

Deno.test("one change among 2,000 widgets is one drawing, and only its pixels are painted", () => {
  using host = withUi(
    "Panel\n  anchors.fill: parent\n",
    "for i = 0, 1999 do _G.last = g_ui.createWidget('Label', ui) last:setText(i % 10) last:move(i % 50 * 16, math.floor(i / 50) * 15) end",
  );
  const catchUp = follow(host);
  catchUp();
  host.play("lua last:setText('X')");
  const { drawings, rects } = catchUp();
  assert.deepEqual(Object.values(drawings).map(({ text }) => text), ["X"]);
  assert.deepEqual(rects, [{ x: 784, y: 585, width: 7, height: 14 }]);
});

// deno-fmt-ignore
const EDITS = [
  "a:hide()", "a:show()", "a:raise()", "a:lower()", "a:move(n, n * 2 % 50)", "a:resize(n, 60 - n)",
  "a:setOpacity(n % 3 / 2)", "a:setRotation(n % 3 * 30)", "a:setClipping(n % 2 == 0)",
  "a:setPadding(n % 9)", "a:setPaddingHorizontal(n % 9)", "a:setText('text ' .. n)", "a:focus()",
  "a:setBorderWidth(n % 4)", "a:setParent(b)", "a:setParent(nil)", "a:setParent(ui)", "a:disable()",
  "a:setTextAlign(AlignRight)", "w[1]:setSelection(1, n % 7)", "w[1]:setCursorPos(n % 7)",
  "a:removeChildren()",
];

Deno.test("painting only what changed gives the same pixels as painting everything", async () => {
  const step = fc.tuple(fc.constantFrom(...EDITS), fc.nat(5), fc.nat(5), fc.nat(59));
  const property = fc.property(
    fc.array(fc.array(step, { maxLength: 4 }), { minLength: 8 }),
    (frames) => {
      using host = withUi(
        "Panel\n  anchors.fill: parent\n",
        `rootWidget:resize(120, 120) _G.w = {}
      for i = 1, 6 do
        w[i] = g_ui.createWidget(i == 1 and 'TextEdit' or 'Button', i > 3 and w[i - 2] or ui)
        w[i]:setRect({ x = i * 7, y = i * 6, width = 50, height = 40 }) w[i]:setText('label')
      end`,
      );
      const { ui } = host.parts;
      const catchUp = follow(host);
      for (const steps of frames) {
        for (const [edit, a, b, n] of steps) {
          host.play(
            `lua local a, b, n = w[${a + 1}], w[${b + 1}], ${n} ${edit}`,
          );
        }
        assert.ok(Buffer.from(catchUp().pixels).equals(pictureOf(ui.painter, ui.root).data));
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

Deno.test("a font whose sheet is missing is reported once, and the rest is still drawn", () => {
  using host = withFiles("TextEdit\n  id: e\n  size: 50 20\n  background: red\n", {
    "f.otfont": "Font\n  name: f\n  texture: gone\n  height: 8\n  glyph-size: 8 8\n",
  });
  host.play("lua g_fonts.importFont('/demo/f') ui:setFont('f') ui:setText('abc')");
  assert.deepEqual(pictureIn(host, "e").at(25, 10), RED);
  assert.equal(host.log.match(/f.otfont:1: cannot read the texture \/demo\/gone/g).length, 1);
});
