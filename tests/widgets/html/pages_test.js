import assert from "node:assert/strict";
import { moduleFiles } from "../../support.js";
import { withClientsPage, withPage } from "./pages.js";

const idsOf = (query) =>
  `lua local ids = {} for i, w in ipairs(page:querySelectorAll([==[${query}]==])) do ids[i] = w:getId() end print(table.concat(ids, ' '))`;

function colorOf(host, id, name = "color") {
  const { r, g, b, a } = host.requireWidget(id).look.get(name);
  return [r, g, b, a].join(" ");
}

Deno.test("a tag or a class names a style, and an attribute calls its setter", () => {
  using host = withPage(
    `<window id="w" title="Hi &amp; bye"><input id="name" value="Ann" max-length="3">
     <input id="box" type="checkbox" checked><div id="skin" class="other Button" mine="7"></div>
     <select id="pick"><option>One</option><option value="2">Two</option></select></window>`,
  );
  assert.deepEqual(
    host.play(
      "lua print(page:getStyleName(), page:getText(), page.name:getText(), page.name:getMaxLength())",
      "lua print(page.box:isChecked(), page.skin.mine, #page.pick.options, page:querySelector('option'))",
      "lua print(page:isOnHtml(), rootWidget:isOnHtml())",
    ),
    ["Window\tHi & bye\tAnn\t3", "true\t7\t2\tnil", "true\tfalse"],
  );
  assert.equal(host.requireWidget("skin").madeAt, "/demo/page.html:2");
  assert.ok(host.requireWidget("skin").style.node.get("$pressed"));
  host.assertClean();
});

Deno.test("selectors find by tag, class, id, attribute, place and state", () => {
  using host = withPage(
    `<div><p id="a" class="x y" lang="en-GB">text</p><p id="b"><i id="c" class="x"></i></p>
     <u id="d"></u></div>`,
  );
  host.play("lua page.b:disable()");
  const found = {
    ".x": "a c",
    "div > .x": "a",
    "P + p, #a": "b a",
    "#a ~ *": "b d",
    "[lang|=en]": "a",
    // The client counts from 2, but not from the end.
    "p:nth-child(even)": "a",
    ":nth-child(3), u:nth-of-type(2)": "b d",
    "div > :nth-child(-n + 3)": "a b",
    "div > :nth-last-child(1)": "d",
    "p:not(.y)": "b",
    ":has(i)": "b",
    "p:disabled": "b",
    "section": "",
  };
  assert.deepEqual(host.play(...Object.keys(found).map(idsOf)), Object.values(found));
  assert.deepEqual(host.play("lua print(#page.a:querySelectorAll(':node-all'))"), ["1"]);
  host.assertClean();
  assert.deepEqual(host.play("lua print(page:querySelector('p['))"), ["nil"]);
  assert.match(host.log, /cannot use the selector "p\["/);
});

Deno.test("the later rule wins whatever its selector, but not over !important or style", () => {
  using host = withPage(
    '<div><p id="a"></p><p id="b"></p><p id="c" style="color: #000003"></p></div>',
    "#a { color: red } #b { color: #000002 !important } p { color: rgb(0, 0, 1) }",
  );
  assert.deepEqual(["a", "b", "c"].map((id) => colorOf(host, id)), [
    "0 0 1 255",
    "0 0 2 255",
    "0 0 3 255",
  ]);
});

Deno.test("text inherits its colour, and --name sets a widget's own property", () => {
  using host = withPage(
    '<div id="a"><p id="b">text</p></div>',
    "#a { color: tomato; --icon-color: rgba(1, 2, 3, 0.5); border: 2px solid hsl(0, 100%, 50%) }",
  );
  assert.deepEqual(host.requireWidget("b").children[0].look.get("color").g, 99);
  assert.equal(colorOf(host, "a", "icon-color"), "1 2 3 128");
  assert.equal(colorOf(host, "a", "border-color-left"), "255 0 0 255");
  host.assertClean();
});

Deno.test("HTML is added, replaced and removed, with the page's style sheets", () => {
  using host = withPage('<div id="top"><p id="b"></p></div>', "p { height: 10 }");
  host.play(
    `lua page:append('<p id="d"></p>') page:prepend('<p id="a"></p>') page:insert(3, '<p id="c">')`,
    `lua g_html.createWidgetFromHTML('<style>#e { height: 5 }</style><p id="e"></p>', page, id)`,
  );
  assert.deepEqual(host.play(idsOf("p"), idsOf("#b + p")), ["a b c d e", "c"]);
  assert.deepEqual(host.rects("top"), ["0 0 800 45"]);
  assert.deepEqual(host.play("lua print(page:remove('#a, #c')) page.b:raise()", idsOf("p")), [
    "2",
    "d e b",
  ]);
  host.play(`lua page:html('<p id="z"></p>')`);
  assert.deepEqual([host.play(idsOf("p")), host.rects("top")], [["z"], ["0 0 800 10"]]);
  host.play("lua g_html.destroy(id)");
  assert.deepEqual(host.play("lua print(g_html.getRootWidget(id))"), ["nil"]);
  assert.equal(host.parts.ui.count, 0);
  host.assertClean();
});

Deno.test("all the elements under the pointer are hovered and clicked, also outside their parent", () => {
  using host = withClientsPage(
    `<style>#row { height: 10 } #row:hover { color: #010101 } #row:pressed { color: #020202 }
       #row:not(:hover) { color: #030303 } b { width: 50; height: 50 }</style>
     <div id="row" onclick="print('row')"><b onclick="print('inner')">x</b></div>`,
  );
  host.play("wait 1", "move 20 5");
  assert.equal(colorOf(host, "row"), "1 1 1 255");
  host.play("mousedown");
  assert.equal(colorOf(host, "row"), "2 2 2 255");
  assert.deepEqual(host.play("mouseup"), ["row", "inner"]);
  assert.deepEqual(host.play("move 20 40", "mousedown", "mouseup"), ["inner"]);
  assert.equal(colorOf(host, "row"), "3 3 3 255");
  host.play("lua page:mergeStyle({ overflow = 'hidden' })");
  assert.deepEqual(host.play("wait 500", "mousedown", "mouseup"), []);
});

Deno.test("overflow: scroll gives a bar that takes no room and goes with its element", () => {
  using host = withClientsPage(
    `<div><div id="list" style="height: 30; overflow: scroll"></div>
     <p id="next" style="height: 5"></p></div>`,
  );
  assert.deepEqual(host.rects("bar", "next"), ["788 0 12 30", "0 30 800 5"]);
  host.play("lua page.list:destroy()");
  assert.equal(host.findWidget("bar"), undefined);
});

Deno.test("the client's Lua is given the script, the expressions, *if and *for", () => {
  using host = withClientsPage(
    `<script>self.rows = { 'a', 'b' }</script><style>p { height: 10; width: fit-content }</style>
     <div><p id="title" *if="self.title">{{ self.title }}</p>
     <p class="row" *for="local item in self.rows">{{item}} &lt;</p><p id="end"></p></div>`,
  );
  host.play("wait 50");
  assert.deepEqual(host.rects("end"), ["0 20 0 10"]);
  host.play("lua model.title = 'Hello' model.rows[3] = 'c'", "wait 50");
  assert.deepEqual(host.rects("end"), ["0 40 0 10"]);
  const { children } = host.requireWidget("end").parent;
  const texts = children.map((row) => row.children.map(({ caption }) => caption.text).join(""));
  assert.deepEqual(texts, ["Hello", "a<", "b<", "c<", ""]);
  assert.equal(children[3].madeAt, "/demo/page.html:3");
  host.assertClean();
});

Deno.test("the rows of a *for count against the page's module", () => {
  using host = withClientsPage(
    '<div><p *for="local item in self.rows"></p></div>',
    "model.rows = {} for i = 1, 30 do model.rows[i] = i end",
    { limits: { widgets: 20 } },
  );
  host.play("wait 50");
  assert.match(host.log, /too many widgets: the limit for demo is 20/);
});

Deno.test("a global style sheet holds for what is added, and a page goes with its module", () => {
  using host = withPage("<div></div>", "", { files: { "all.css": "p { height: 77 }" } });
  host.play("lua g_html.addGlobalStyle('/demo/all.css') page:append('<p id=\"a\"></p>')");
  assert.deepEqual(host.rects("a"), ["0 0 800 77"]);
  host.play("lua g_modules.getModule('demo'):unload()");
  assert.deepEqual(host.play("lua print(g_html.getRootWidget(id))"), ["nil"]);
  assert.equal(host.parts.ui.count, 0);
});

Deno.test("a child hides the method of HTML that has its name", () => {
  using host = withPage('<div><p id="remove"></p></div>');
  assert.deepEqual(host.play("lua print(page.remove:getId())"), ["remove"]);
});

Deno.test("a scrolled list is laid out a few times, however many rows come, change and go", () => {
  using host = withClientsPage('<div><div id="list" style="overflow: scroll"></div></div>');
  host.play("wait 1", "lua runs = 0 page.list.onLayoutUpdate = function() runs = runs + 1 end");
  const steps = [
    `for i = 1, 100 do page.list:append('<p style="margin: 1">row</p>') end`,
    "for _, row in ipairs(page.list:getChildren()) do row:hide() end",
    "page.list:remove('p')",
  ];
  for (const step of steps) {
    const [runs] = host.play(`lua runs = 0 ${step}`, "wait 1", "lua print(runs)");
    assert.ok(runs >= 1 && runs <= 8, `${runs} runs for: ${step}`);
  }
});

Deno.test("the line ends of Windows and of old Macs are line ends", () => {
  using host = withPage('<pre id="a">\r\none\r\ntwo\rthree</pre>');
  assert.equal(host.requireWidget("a").children[0].caption.text, "one\ntwo\nthree");
});

Deno.test("bindings go on when the module that had the first one unloads", () => {
  const other = moduleFiles(
    "zed",
    "_G.zed = g_html.getRootWidget(g_html.load('zed', 'z.html'))",
    "",
    {
      "z.html": '<html><p *text="self.text"></p></html>',
    },
  );
  using host = withClientsPage("<p>{{self.text}}</p>", "", { sources: other });
  host.play("lua g_modules.getModule('demo'):unload() model.text = 'still'", "wait 50");
  assert.deepEqual(host.play("lua print(zed:getText())"), ["still"]);
});

Deno.test("rows get their stripes in the order that they come, wherever they go", () => {
  using host = withPage("<div></div>", "p { color: #000001 } p:nth-child(odd) { color: #000002 }");
  host.play(
    "lua for _, id in ipairs({ 'a', 'b', 'c' }) do page:prepend('<p id=' .. id .. '>') end",
  );
  assert.deepEqual(host.play(idsOf("p")), ["c b a"]);
  const colors = ["a", "b", "c"].map((id) => colorOf(host, id));
  assert.deepEqual(colors, ["0 0 1 255", "0 0 2 255", "0 0 1 255"]);
});
