/** What is stored here must open for ever: never edit a fixture. */
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { demo, ROOT, scratch, startHost } from "../support.js";

Deno.test("a profiles folder with remaps, a yielding key and global marks opens whole", () => {
  using folder = scratch();
  cpSync(join(ROOT, "tests/fixtures/profiles-with-remaps"), folder.path, { recursive: true });
  using host = startHost({ modules: [folder.at("modules")], profiles: folder.at("profiles") });
  assert.deepEqual(host.play("press Ctrl+T F9 F10 F5"), ["toggle", "by key", "Heal"]);
  const global = host.parts.keybinds.globalKeys.list().map(({ action }) => action.name);
  assert.deepEqual(global, ["Heal", "toggle"]);
  assert.doesNotMatch(host.log, /unknown|error/);
});

Deno.test("a stored remap with its default is found under a new name", () => {
  using folder = scratch({
    "keybinds/Default.otml": `version: 1
hard-coded:
  demo:
    toggle:
      default: Ctrl+T
      chat-on:
        primary: F9
`,
  });
  const lua = "\nfunction flip() print('flip') end\ng_keyboard.bindKeyDown('Ctrl+T', flip)";
  using host = demo(lua, { profiles: folder.path });
  assert.deepEqual(host.play("press Ctrl+T F9"), ["flip"]);
  assert.doesNotMatch(host.log, /unknown|error/);
});
