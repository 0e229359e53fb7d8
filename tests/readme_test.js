import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { splitWords } from "../core/commands/registry.ts";
import { othost, read, ROOT, scratch } from "./support.js";

Deno.test("the README's commands work in the order in which they are printed", async () => {
  using folder = scratch({
    "otclient/modules/corelib/corelib.otmod": "Module\n  name: corelib\n",
  });
  cpSync(`${ROOT}/modules`, folder.at("othost/modules"), { recursive: true });
  const lines = [...read(ROOT, "README.md").matchAll(/^deno task start (.*?)(?: +#.*)?$/gm)];
  assert.ok(lines.length >= 4);
  for (const [, line] of lines) {
    const words = splitWords(line);
    // With no command it would wait for keys.
    const args = words[0].startsWith("--") ? ["survey", words[1]] : words;
    const { code, out, err } = await othost({ path: folder.at("othost") }, args);
    assert.equal(code, 0, `${line}\n${out}${err}`);
  }
});
