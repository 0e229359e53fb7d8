import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

import { DiskFolder } from "../core/base/storage/disk_folder.ts";
import { walk } from "../core/base/storage/folder.ts";
import { VERSION } from "../core/base/version.ts";
import { declaredApi } from "../tools/api_model.ts";
import { generatedFiles } from "../tools/reference.ts";
import { demo, namesIn, read, ROOT } from "./support.js";

const PAGES = ["README.md", ...namesIn(join(ROOT, "docs"), ".md").map((name) => `docs/${name}.md`)];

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

Deno.test("each test that a page names exists", () => {
  const tests = walk(new DiskFolder(ROOT), "tests").filter((path) => path.endsWith("_test.js")).map(
    (path) => read(ROOT, path),
  ).join("");
  const named = ["systems", "security"].flatMap((
    page,
  ) => [...read(ROOT, `docs/${page}.md`).matchAll(/\| "(.*)" +\|$/gm)]).map(([, words]) => words);
  assert.ok(named.length > 50);
  assert.deepEqual(named.filter((words) => !tests.includes(words)), []);
});

Deno.test("every link leads to a file, and the README links every page", () => {
  const linksOf = (page) =>
    [...read(ROOT, page).matchAll(/\]\(([^)#]+)[^)]*\)/g)].map(([, path]) =>
      join(dirname(page), path)
    );
  assert.deepEqual(PAGES.flatMap(linksOf).filter((path) => !existsSync(join(ROOT, path))), []);
  assert.deepEqual(PAGES.slice(1).filter((page) => !linksOf("README.md").includes(page)), []);
});

Deno.test("the package has the host's version", () => {
  assert.equal(JSON.parse(read(ROOT, "package.json")).version, VERSION);
});
