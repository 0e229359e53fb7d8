/** The expected places are worked out from the rules in docs/html.md. */
import assert from "node:assert/strict";
import { withPage } from "./pages.js";

const SIZES = "#top { width: 200px; height: 100px } b { width: 30px; height: 10px }";

/** Each case is the inside of `#top`, more CSS, and the rectangles by id. */
function laysOut(name, body, css, expected) {
  Deno.test(name, () => {
    using host = withPage(`<div id="top">${body}</div>`, `${SIZES} ${css}`);
    assert.deepEqual(host.rects(...Object.keys(expected)), Object.values(expected));
    host.assertClean();
  });
}

laysOut(
  "blocks fill their parent, whatever their margins, and follow one another",
  '<div id="a"></div><div id="b"></div>',
  "#top { padding: 5 } #a { height: 20; margin: 3 4 } #b { height: 10; margin-top: 2 }",
  { top: "0 0 210 100", a: "9 8 200 20", b: "5 33 200 10" },
);

laysOut(
  "margins collapse only when both blocks have one at the bottom",
  '<div id="a"></div><div id="b"></div>',
  "#a, #b { height: 10; margin: 6 0 }",
  { a: "0 6 200 10", b: "0 22 200 10" },
);

laysOut(
  "inline boxes wrap, and a block goes below the tallest of the line",
  '<b id="a"></b><b id="b"></b><b id="c"></b><b id="d"></b><div id="e"></div>',
  "b { width: 80; margin-right: 5 } #c { height: 25 } #e { height: 5 }",
  { b: "85 0 80 10", c: "0 10 80 25", d: "85 10 80 10", e: "0 35 200 5" },
);

laysOut(
  "a box with no size takes that of its content, without the floats",
  '<span id="a"><b></b><b></b><b id="f"></b></span>',
  "#a { padding: 2 } #f { float: left; height: 50 }",
  { a: "0 0 64 14" },
);

laysOut(
  "a percentage is of the parent's inside, and does nothing to an inline box",
  '<div id="a"></div><b id="b"></b>',
  "#a { width: 25%; height: 50% } #b { width: 50% }",
  { a: "0 0 50 50", b: "0 50 0 10" },
);

laysOut(
  "floats line up from their side, and clear goes below them",
  '<b id="a"></b><b id="b"></b><b id="c"></b><div id="d"></div>',
  "#a, #b { float: right } #c { float: left; height: 40 } #d { clear: both; width: 9; height: 5 }",
  { a: "170 0 30 10", b: "141 0 30 10", c: "0 0 30 40", d: "30 40 170 5" },
);

laysOut(
  "text-align centres a line, justify-items a block, and placement anything",
  '<b id="a"></b><b id="b"></b><div id="c"></div><b id="d" placement="bottom-right"></b>',
  "#top { text-align: center; justify-items: end } #c { width: 50; height: 5 } #d { margin: 4 }",
  { a: "70 0 30 10", b: "100 0 30 10", c: "150 10 50 5", d: "166 86 30 10" },
);

laysOut(
  "a relative box moves, and what follows stays",
  '<div id="a"></div><div id="b"></div>',
  "#a, #b { height: 10 } #a { position: relative; left: 7; top: 3 }",
  { a: "7 3 200 10", b: "0 10 200 10" },
);

laysOut(
  "the offsets of an absolute box count twice, unless nothing makes the client measure it",
  '<div><div id="a"></div><div id="b"></div><div id="c"></div></div>',
  `#top { position: relative } #a, #b, #c { position: absolute; left: 10; top: 5; height: 10 }
   #a { width: 20 } #b { width: 10% } #c { right: 30 }`,
  { a: "10 5 20 10", b: "20 10 20 10", c: "20 10 150 10" },
);

laysOut(
  "measuring an absolute box measures the absolute box that holds it",
  '<div id="a"><div id="b"></div></div>',
  "#a, #b { position: absolute; left: 10; width: 50; height: 10 } #b { width: 50% }",
  { a: "20 0 50 10", b: "40 0 25 10" },
);

laysOut(
  "flex items grow, keep their gap and stretch",
  '<div id="a"></div><div id="b"></div><b id="c"></b>',
  "#top { display: flex; gap: 10 } #a { flex: 1 } #b { flex: 2 } #c { align-self: flex-end }",
  { a: "0 0 50 100", b: "60 0 100 100", c: "170 90 30 10" },
);

laysOut(
  "flex items wrap in their order, and the container is as tall as its lines",
  '<div id="f"><b id="a"></b><b id="b"></b><b id="c"></b></div>',
  `#f { display: flex; flex-flow: row wrap; justify-content: center; row-gap: 4 }
   b { width: 80 } #a { order: 1 }`,
  { f: "0 0 200 24", b: "20 0 80 10", c: "100 0 80 10", a: "60 14 80 10" },
);

laysOut(
  "a column is as tall as its items, and an automatic margin takes a row's free space",
  '<div id="f"><div id="r"><b></b><b id="a"></b></div><b id="b"></b></div>',
  `#f, #r { display: flex } #f { flex-direction: column; gap: 5; min-height: 8 }
   #a { margin-left: auto } #b { flex: 1 }`,
  { f: "0 0 200 25", r: "0 0 200 10", a: "170 0 30 10", b: "0 15 30 10" },
);

laysOut(
  "columns without a width share the rest, and a cell is aligned in by itself",
  `<table id="t"><tr><td id="a"><b></b></td><td id="b"><b id="x"></b></td><td id="c"></td></tr>
   <tr><td id="d" colspan="2"><b></b></td><td id="e"></td></tr></table>`,
  `table { width: 100% } td { padding: 0 } #a { width: 20%; height: 30 }
   #b { text-align: right; vertical-align: bottom } #c, #e { height: 5 }`,
  { t: "0 0 200 40", b: "40 0 80 30", x: "90 20 30 10", d: "0 30 120 10", e: "120 30 80 5" },
);

laysOut(
  "an OTUI layout places the children in place of the flow",
  '<div layout="type: verticalBox; spacing: 3" style="height: 50"><b id="a"></b><b id="b"></b></div>',
  "",
  { a: "0 0 200 10", b: "0 13 200 10" },
);

Deno.test("text wraps at its block, which grows, and white-space decides what is kept", () => {
  using host = withPage(
    `<div id="top"><div id="one">one</div><div id="many">${"word \n ".repeat(20)}</div>
     <pre id="pre">\n a\n b</pre></div>`,
    SIZES,
  );
  const [one, many, pre] = host.rects("one", "many", "pre").map((rect) => +rect.split(" ")[3]);
  assert.ok(many >= 3 * one && pre > one && pre < many);
  const textOf = (id) => host.requireWidget(id).children[0].caption.text;
  assert.deepEqual([textOf("many"), textOf("pre")], ["word ".repeat(20).trim(), " a\n b"]);
});

Deno.test("the layout follows what Lua changes, and hidden differs from display: none", () => {
  using host = withPage(
    '<div id="top"><div id="a"></div><div id="b"></div></div>',
    `${SIZES} #a, #b { height: 10; padding: 1 }`,
  );
  host.play("lua page.a:hide() page:setWidth('50%')");
  assert.deepEqual(host.rects("b"), ["0 10 400 10"]);
  host.play("lua page.a:setHeight(20)");
  assert.deepEqual(host.rects("b"), ["0 22 400 10"]);
  host.play("lua page.a:setConditionIf(false)");
  assert.deepEqual(host.rects("b"), ["0 0 400 10"]);
  host.play("lua page.a:setConditionIf(true) page.b:lower()");
  assert.deepEqual(host.rects("b", "a"), ["0 0 400 10", "0 10 400 22"]);
});

Deno.test("a window keeps its placement in a new root, and stays where it is dragged to", () => {
  using host = withPage('<div id="top" placement="center"><b id="a"></b></div>', SIZES);
  assert.deepEqual(host.rects("a"), ["300 250 30 10"]);
  host.play("run setresolution 1000 800");
  assert.deepEqual(host.rects("a"), ["400 350 30 10"]);
  host.play("lua page:breakAnchors() page:setPosition({ x = 5, y = 6 }) page.a:setWidth(40)");
  assert.deepEqual(host.rects("a"), ["5 6 40 10"]);
});

Deno.test("flex containers nest as deep as widgets do", () => {
  const depth = 55;
  using host = withPage(
    `${"<div><b></b>".repeat(depth)}<b id="last"></b>${"</div>".repeat(depth)}`,
    `${SIZES} div { display: flex; flex-direction: column; flex: 1; padding: 1 }`,
  );
  assert.deepEqual(host.rects("last"), [`${depth} ${depth * 11} 30 10`]);
});

Deno.test("a child that is taken out and put back is placed again", () => {
  using host = withPage('<div id="top"><b id="a"></b><b id="b"></b></div>', SIZES);
  host.play("wait 1", "lua local a = page.a page:removeChild(a) page:addChild(a)");
  assert.deepEqual(host.rects("b", "a"), ["0 0 30 10", "30 0 30 10"]);
});

Deno.test("the padding of a state moves the content, and not what is around", () => {
  using host = withPage(
    '<span id="a"><b id="b"></b></span>',
    `${SIZES} span { padding: 2 } span > :pressed { padding: 5 2 }`,
  );
  host.play("wait 1", "move 5 5", "mousedown");
  assert.deepEqual(host.rects("a", "b"), ["0 0 34 14", "2 5 30 10"]);
});

// Each child is first stretched to the one line that the parent has while it is empty.
laysOut(
  "a parent does not grow with the children that its OTUI layout stretches",
  '<div id="row" layout="type: horizontalBox"><div id="a"></div><div id="b"></div></div>',
  "#a, #b { width: 20; height: 10 }",
  { row: "0 0 200 28", a: "0 0 20 28", b: "20 0 20 28" },
);
