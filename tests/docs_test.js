import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join, posix } from "node:path";

import { VERSION } from "../core/base/version.ts";
import { declaredApi } from "../tools/api_model.ts";
import { generatedFiles } from "../tools/reference.ts";
import { demo, namesIn, othost, read, ROOT, scratch } from "./support.js";

const PAGES = ["README.md", ...namesIn(join(ROOT, "docs"), ".md").map((name) => `docs/${name}.md`)];

const proseOf = (page) => read(ROOT, page).replace(/^```[^]*?^```/gm, "");

/** The links that stay in the project, with paths from its root. */
function linksOf(page) {
  const targets = [...proseOf(page).matchAll(/\]\(([^)\s]+)\)/g)].map(([, target]) => target);
  return targets.filter((target) => !URL.canParse(target)).map((target) => {
    const [file, anchor] = target.split("#");
    return { page, path: file ? posix.join(posix.dirname(page), file) : page, anchor };
  });
}

/** As GitHub makes them from the headings. */
function anchorsOf(page) {
  const headings = [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, text]) => text);
  const anchorOf = (text) => text.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-");
  return new Set(headings.map(anchorOf));
}

Deno.test("the reference and the annotations are current: run deno task reference", () => {
  using host = demo("");
  for (const [path, text] of Object.entries(generatedFiles())) {
    assert.ok(read(ROOT, path) === text, `${path} is stale`);
    if (path.endsWith(".lua")) host.parts.vm.compileFile(path, text);
  }
});

Deno.test("every declared function and field is documented", () => {
  assert.deepEqual(
    declaredApi().flatMap(({ members }) => members).filter(({ doc }) => !/\S{2}.*[.…`]$/.test(doc)),
    [],
  );
});

Deno.test("every link leads to a file, and to a heading if it names one", () => {
  const links = PAGES.flatMap(linksOf);
  assert.deepEqual(links.filter(({ path }) => !existsSync(join(ROOT, path))), []);
  assert.deepEqual(links.filter(({ path, anchor }) => anchor && !anchorsOf(path).has(anchor)), []);
});

Deno.test("the README links every page", () => {
  const linked = linksOf("README.md").map(({ path }) => path);
  assert.deepEqual(PAGES.slice(1).filter((page) => !linked.includes(page)), []);
});

Deno.test("the table of dependencies has those of deno.json", () => {
  const [table] = /^\| For +\| Packages[^]*?\n\n/m.exec(read(ROOT, "docs/development.md"));
  const listed = [...table.matchAll(/`([^`]+)`/g)].map(([, name]) => name);
  const { imports } = JSON.parse(read(ROOT, "deno.json"));
  assert.deepEqual(listed.sort(), Object.keys(imports).sort());
});

Deno.test("the page on the command line has every option of --help", async () => {
  using folder = scratch({});
  const optionsIn = (text) => new Set(text.match(/--[a-z][a-z-]+/g));
  const { out } = await othost(folder, ["--help"]);
  assert.deepEqual(optionsIn(read(ROOT, "docs/command-line.md")), optionsIn(out));
});

Deno.test("the README's test passes with the bundled healer", async () => {
  const [, test] = /^```lua\n([^]*?)^```/m.exec(read(ROOT, "README.md"));
  using folder = scratch({ "readme_test.lua": test });
  const healer = join(ROOT, "modules/healer");
  const { out, err } = await othost(folder, ["test", "readme_test.lua", "--modules", healer]);
  assert.match(out + err, /1 passed, 0 failed/);
});

Deno.test("the module of the page on your own client passes its test, and check", async () => {
  const blocks = read(ROOT, "docs/your-client.md").matchAll(/^`(\S+)`:\s+```\w+\n([^]*?)^```/gm);
  using folder = scratch(Object.fromEntries(blocks.map(([, file, text]) => [file, text])));
  assert.match((await othost(folder, ["test", "mods/vitals"])).out, /1 passed, 0 failed/);
  assert.match((await othost(folder, ["check", "mods/vitals"])).out, /0 errors, 0 warnings/);
});

Deno.test("the package has the host's version", () => {
  assert.equal(JSON.parse(read(ROOT, "package.json")).version, VERSION);
});
