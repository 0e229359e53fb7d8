import assert from "node:assert/strict";
import { Editor } from "../../front/debug/editor.js";
import { moduleFiles, othost, scratch, within } from "../../support.js";
import { CLIENT } from "./pages.js";

const PAGE = `<html><div>
  <p id="used" onclick="local n = 1
    print(n)">{{ self.text }}</p>
  <p text="Idle" onclick="print('never')"></p>
</div></html>
<script>
  self.text = 'Hi'
</script>`;

const LUA = `local id = g_html.load('demo', 'page.html')
  function terminate() g_html.destroy(id) end`;

function project(files) {
  const module = moduleFiles("demo", LUA, "  @onUnload: terminate()\n", {
    "page.html": PAGE,
    ...files,
  });
  return { ...within("client", CLIENT), ...within("modules", module) };
}

Deno.test("coverage counts the Lua of a page, and a handler only once it has run", async () => {
  using folder = scratch(project({
    "demo_test.lua": "test('clicks', function() host.wait(1) host.click('used') end)",
  }));
  const args = ["test", "--client", "client", "--coverage", "lcov.info"];
  const { code, out, err } = await othost(folder, args);
  assert.equal(code, 0, out + err);
  const record = folder.read("lcov.info").split("end_of_record").find((r) => r.includes(".html"));
  const lines = [...record.matchAll(/^DA:(\d+),(\d+)$/gm)];
  assert.deepEqual(
    lines.map(([, line, hits]) => [Number(line), hits > 0]),
    [[2, true], [3, true], [4, false], [7, true]],
  );
});

Deno.test("the debugger stops in a page's handler", async () => {
  await using editor = new Editor({ ...project(), "run.txt": "wait 1\nclick used" });
  await editor.begin(
    { script: "run.txt", client: "client" },
    () => editor.breakAt("modules/demo/page.html", { line: 2 }),
  );
  const [{ source, line }] = (await editor.stopped()).frames;
  assert.deepEqual([source.name, line], ["page.html", 2]);
});
