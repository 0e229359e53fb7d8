import assert from "node:assert/strict";
import { checkModules } from "../../../core/front/check/check.ts";
import { demo, execute, moduleFiles, ROOT, scratch } from "../../support.js";
import { withClientsPage, withPage } from "./pages.js";

const linesOf = (host) => host.log.split("\n");

Deno.test("each mistake in CSS is logged with its line, and the rest still holds", () => {
  using host = withPage(
    '<div id="a"></div>',
    `/* a
    comment */ #a {
      backgrond-color: red;
      display: flx;
      top: 1px
      left: 2px;
      --image-sorce: /x; --its-own: 1;
      oops;
      height: 12px;
    }
    p:hovr { color: rde }
    p::before { width: wide }
    p { color: red;`,
  );
  assert.deepEqual(host.rects("a"), ["0 0 800 12"]);
  const expected = [
    /^warning: \/demo\/page.css:8: cannot read "oops;"/,
    /^warning: \/demo\/page.css:3: unknown property .*did you mean "background-color"/,
    /^error: \/demo\/page.css:4: "display" must be .*did you mean "flex"/,
    /^warning: \/demo\/page.css:5: a ";" is missing between "top" and "left"/,
    /^warning: \/demo\/page.css:7: unknown property .*did you mean "--image-source"/,
    /^error: \/demo\/page.css:11: "color" must be a colour/,
    /^warning: \/demo\/page.css:11: unknown pseudo-class .*did you mean "hover"/,
    /^warning: \/demo\/page.css:12: "width" must be a length/,
    /^warning: \/demo\/page.css:12: .*no pseudo-elements/,
    /^warning: \/demo\/page.css:13: { is never closed/,
  ];
  assert.equal(linesOf(host).length, expected.length, host.log);
  expected.forEach((pattern, i) => assert.match(linesOf(host)[i], pattern));
});

Deno.test("a property that only browsers have is not taken for a slip", () => {
  using host = withPage("<table></table>", "table { border-collapse: collapse; z-index: 1 }");
  assert.deepEqual(linesOf(host), [
    'warning: /demo/page.css:1: the client ignores the CSS property "border-collapse"',
    'warning: /demo/page.css:1: the client ignores the CSS property "z-index"',
  ]);
});

Deno.test("each mistake in HTML is logged with its line", () => {
  using host = withPage(`<div placement="centre">
    <span>open {{ self.x
    </div></p>
    <i id="a"></i></section>
    <i id="a" class="b"
       style="widht: 1"><br/><img/><u/><li>fine &amp; well</i>`);
  assert.deepEqual(linesOf(host).map((line) => line.replace("warning: /demo/page.html:", "")), [
    "2: {{ is never closed",
    "2: <span> is never closed",
    "3: </p> closes nothing",
    "4: </section> closes nothing",
    '1: unknown placement "centre" (did you mean "center"?)',
    '6: unknown property "widht" (did you mean "width"?)',
    '4: the id "a" is used again on line 5',
  ]);
});

Deno.test("a page that cannot be shown says why", () => {
  const logOf = (html) => {
    using host = demo("g_html.load('demo', 'page.html')", { files: html && { "page.html": html } });
    return host.log;
  };
  assert.match(logOf(), /demo.lua:1: .*page.html/);
  assert.match(logOf("<div></div>"), /^error: \/demo\/page.html:1: there is no <html> element/);
  assert.match(logOf('<html>\n<p title="x></p></html>'), /page.html:2: the tag <p never ends/);
  assert.match(logOf(`<html>${"<div>".repeat(99)}`), /page.html:1: .*deeper than 64 levels/);
  assert.match(logOf("<html><p>{{ 1 }}</p></html>"), /:1: {{ }} does nothing .*--client/);
});

Deno.test("no link or src leads out of the module folders", () => {
  for (const path of ["../../../deno.json", `${ROOT}/deno.json`, "file:///etc/hosts"]) {
    const html = `\n<link href="${path}"><html><img id="a" src="${path}"></html>`;
    using host = demo("g_html.load('demo', 'page.html')", { files: { "page.html": html } });
    assert.match(host.log, /^error: \/demo\/page.html:2: /);
    assert.doesNotMatch(host.log, /nodeModulesDir|localhost/);
    assert.equal(host.requireWidget("a").rect.width, 0);
  }
});

Deno.test("a page's size and the time to style it are limited", () => {
  const load = "g_html.load('demo', 'page.html')";
  using large = demo(load, {
    files: { "page.html": '<link href="a.css">'.repeat(30), "a.css": " ".repeat(100_000) },
  });
  assert.match(large.log, /too much HTML and CSS in \/demo\/a.css: the limit is 2 MB/);
  const html = `<html>${"<div>".repeat(50)}${"</div>".repeat(50)}</html>`;
  using slow = demo(`g_dispatcher.addEvent(function() ${load} end)`, {
    files: { "page.html": `<style>p ${"div ".repeat(25)} { color: red }</style>${html}` },
    limits: { runMilliseconds: 300 },
  });
  assert.deepEqual(slow.play("wait 1", "lua print('alive')"), ["alive"]);
  assert.match(slow.log, /runMilliseconds/);
});

Deno.test("check reads the pages that no code has loaded, and their Lua", () => {
  const sources = moduleFiles("demo", "", "", {
    "later.html": '<html>\n<p onclick="if then"\n *for="x in y">\n{{ 1 + }}</p></html>',
    "later.css": "p {\n  colour: red }",
  });
  const { findings } = checkModules({ sources });
  assert.deepEqual(
    findings.map(({ file, line, severity }) => `${file.split("/").at(-1)}:${line} ${severity}`),
    ["later.html:2 error", "later.html:4 error", "later.css:2 warning", "later.html:3 warning"],
  );
});

Deno.test("the packages load with the first page, and need only the right to read", async () => {
  const page = '<html><div style="display: flex; color: plum"><b></b></div></html>';
  const sources = moduleFiles("demo", "", "", { "page.html": page });
  using folder = scratch({
    "main.js": `
      import { createRequire } from "node:module";
      import { HostCore } from ${
      JSON.stringify(import.meta.resolve("../../../core/host/host_core.ts"))
    };
      const loaded = () => Object.keys(createRequire(import.meta.url).cache).join();
      const host = new HostCore({ clock: "virtual", sources: ${JSON.stringify(sources)} });
      const count = () => console.log(loaded().match(/htmlparser2|css-tree|yoga-layout/g)?.length > 2);
      host.start();
      count();
      host.parts.callers.evaluate("g_html.load('demo', 'page.html')", "test");
      host.wait(1);
      count();`,
  });
  const args = ["run", "-q", "--allow-read", "--no-prompt", "--config", `${ROOT}/deno.json`];
  const { out, err } = await execute(Deno.execPath(), [...args, folder.at("main.js")]);
  assert.deepEqual([out, err], ["false\ntrue\n", ""]);
});

Deno.test("what a browser would show, and the client would not, gets a warning", () => {
  using host = withPage(
    `<div id="a">1&nbsp;&amp;&#65; 2
     < 3</div>
     <buton tooltp="x" maxlength="3" data-row="1" *class="x"></buton><header></header><card></card>
     <p>Gold: {{ 1 }}</p><span text="{{ 1 }}">Gold: {{ 1 }}</span>`,
    `#a { width: 50vw; outfit-id: 1; minimum: 0 }
     b:nth-child(1) { --image-source: url(a.png); --icon: "/a.png" }`,
  );
  assert.match(host.rects("a")[0], /^0 0 50 /);
  const expected = [
    /html:1: the client shows &nbsp; as it is written/,
    /html:2: the client takes this < for the start of a tag/,
    /html:4: {{ }} is not read in an attribute: write \*text/,
    /css:1: the client reads "50vw" as "50px"/,
    /css:2: the client refuses the path "url\(a.png\)"/,
    /css:2: :nth-child\(1\) matches nothing/,
    /html:3: unknown tag "buton" \(did you mean "button"/,
    /html:3: unknown attribute "tooltp" \(did you mean "tooltip"/,
    /html:3: unknown attribute "maxlength" \(did you mean "max-length"/,
    /html:3: the client cannot bind "class"/,
    /html:4: the client gives each text and {{ }} in this <p> a line of its own/,
  ];
  const lines = linesOf(host).filter((line) => !line.includes("--client"));
  assert.equal(lines.length, expected.length, host.log);
  expected.forEach((pattern, i) => assert.match(lines[i], pattern));
});

Deno.test("an error in a page's Lua, or in the setter of an attribute, has its line", () => {
  using host = withClientsPage(
    `<div><img src="/demo/no.png"
       opacity="thin">
     <p id="a" *opacity="self.opacity"
        onclick="print('first')
                 self:missing()">{{
       self.hero.name }}</p></div>`,
    "model.hero, model.opacity = { name = 'Ann' }, 1",
  );
  host.play("wait 1", "click a", "lua model.hero = nil", "wait 50");
  host.play("lua model.hero, model.opacity = { name = 'Ann' }, {}", "wait 50");
  const expected = [
    /^warning: \/demo\/page.html:1: there is no image/,
    /^error: In demo: \/demo\/page.html:2: bad argument .* 'setOpacity'/,
    /^error: In demo: \/demo\/page.html:5: attempt to call method 'missing'/,
    /^error: In demo: \/demo\/page.html:6: attempt to index field 'hero'/,
    /^error: In demo: \/demo\/page.html:3: bad argument .* 'setOpacity'/,
  ];
  const lines = linesOf(host).filter((line) => /^(?:error|warning)/.test(line));
  assert.equal(lines.length, expected.length, host.log);
  expected.forEach((pattern, i) => assert.match(lines[i], pattern));
  assert.deepEqual(host.play("lua print(page.a.setOpacity == UIWidget.setOpacity)"), ["true"]);
});

Deno.test("a *for that cannot work says which it is", () => {
  using host = withClientsPage('<div>\n<p *for="local item in self.rows"></p></div>');
  host.play("wait 50");
  assert.match(host.log, /^warning: \/demo\/page.html:2: the list of this \*for is nil/m);
  using bare = withPage(`<select><option *for="local x in xs"></option></select>
    <p *for="x in xs"></p>`);
  assert.match(bare.log, /html:1: the client cannot repeat an option/);
  assert.match(bare.log, /html:2: "x in xs" repeats nothing/);
});
