import assert from "node:assert/strict";
import * as fc from "fast-check";
import { descendantsOf } from "../../../core/widgets/tree.ts";
import { withPage } from "./pages.js";

const LENGTHS = ["0", "7px", "150px", "-5px", "40%", "100%", "auto"];
const VALUES = {
  "display": ["none", "block", "inline", "inline-block", "flex", "inline-flex", "grid", "table"],
  "position": ["relative", "absolute"],
  "float": ["left", "right"],
  "clear": ["both"],
  "overflow": ["hidden", "scroll"],
  "width": [...LENGTHS, "fit-content"],
  "height": LENGTHS,
  "left": LENGTHS,
  "right": LENGTHS,
  "bottom": LENGTHS,
  "margin": ["3", "-4 9", "0 auto"],
  "padding": ["5", "200"],
  "min-width": ["90"],
  "max-height": ["0", "30"],
  "border": ["3px red"],
  "flex": ["1", "0 0 50%", "none"],
  "flex-flow": ["column", "row wrap", "column-reverse wrap-reverse"],
  "align-items": ["center", "flex-end"],
  "justify-content": ["space-around", "center"],
  "text-align": ["center"],
  "white-space": ["nowrap"],
  "text-auto-resize": ["true"],
  "text-wrap": ["true"],
};
const TAGS = ["div", "div", "span", "label", "button", "window", "table", "tr", "td", "img"];
const ATTRIBUTES = [
  "",
  "",
  'placement="center"',
  'text="a few words of its own"',
  'colspan="3"',
  'layout="type: grid; cell-size: 20 20; flow: true"',
  'layout="type: verticalBox"',
  'layout="type: horizontalBox"',
  'layout="type: verticalBox; fit-children: true"',
  'layout="type: horizontalBox; fit-children: true"',
];

const declarations = Object.entries(VALUES).flatMap(([name, values]) =>
  values.map((value) => `${name}: ${value}`)
);

function element(depth) {
  const text = fc.constant("some words that may wrap");
  return fc.tuple(
    fc.constantFrom(...TAGS),
    fc.constantFrom(...ATTRIBUTES),
    fc.array(fc.constantFrom(...declarations), { maxLength: 5 }),
    fc.array(depth === 0 ? text : fc.oneof(text, element(depth - 1), element(0)), { maxLength: 4 }),
  ).map(([tag, attribute, style, children]) =>
    `<${tag} ${attribute} style="${style.join(";")}">${children.join("")}</${tag}>`
  );
}

Deno.test("any page comes to rest, in whole pixels and with no error", async () => {
  using host = withPage('<div style="width: 400px; height: 300px"></div>');
  const { ui, vm } = host.parts;
  const rects = () => descendantsOf(ui.root).flatMap(({ rect }) => Object.values(rect));
  await fc.assert(
    fc.property(element(3), (html) => {
      vm.globals.set("source", html);
      host.play("lua page:html(source)", "wait 100");
      const before = rects();
      host.play("wait 100");
      assert.deepEqual(rects(), before);
      assert.ok(before.every(Number.isInteger));
      assert.doesNotMatch(host.log, /^error/m);
    }),
    { numRuns: 100, seed: 1 },
  );
});
