import assert from "node:assert/strict";
import { launch, moduleFiles, scratch, within } from "../support.js";

const version = (n) =>
  `print('v${n} loads') Keybind.add { name = 'Say', primary = 'A', onDown = function() print('v${n} says') end }`;

Deno.test("while it runs: drop in, save, break, mend and remove", async () => {
  using folder = scratch();
  await using host = launch(folder, ["--no-page"]);
  const write = (files) =>
    Object.entries(within("modules", files)).forEach((file) => folder.write(...file));
  const next = async (pattern, keys) => {
    if (keys) await host.send(keys);
    await host.waitFor(pattern);
    host.output = "";
  };
  await next(/Modules: none/);
  write({
    ...moduleFiles("base", version(1)),
    ...moduleFiles("user", "print('user loads')", "  dependencies: [ base ]\n"),
  });
  await next(/Loaded user/);
  await next(/has B/, "\x10keys set Say B\r");
  write({ "base/base.lua": version(2) });
  await next(/v2 loads[^]*user loads/);
  await next(/v2 says/, "b");
  write({ "base/base.lua": "\nif then" });
  await next(/base.lua:2: [^]*base keeps running as it was/);
  await next(/v2 says/, "b");
  write({ "base/base.lua": version(3) });
  await next(/v3 loads/);
  Deno.removeSync(folder.at("modules/user"), { recursive: true });
  await next(/Unloaded user/);
  Deno.removeSync(folder.at("modules/base"), { recursive: true });
  await next(/Unloaded base/);
  await next(/B -> no action/, "b");
  assert.equal(await host.stop(), 0);
});
