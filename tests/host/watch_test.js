import assert from "node:assert/strict";
import { watchFolder } from "../../core/host/watch.ts";
import { eventually, scratch } from "../support.js";

Deno.test("a folder that is only touched is no change, as on Windows with each save in it", async () => {
  using folder = scratch({ "hud/hud.lua": "" });
  const changed = new Set();
  using _watcher = watchFolder(folder.path, {
    recursive: true,
    onChange: (paths) => paths.forEach((path) => changed.add(path)),
    onError: assert.fail,
  });
  Deno.utimeSync(folder.at("hud"), 1, 1);
  folder.write("last.lua", "");
  await eventually(() => assert.ok(changed.has(folder.at("last.lua"))));
  assert.deepEqual([...changed], [folder.at("last.lua")]);
});
