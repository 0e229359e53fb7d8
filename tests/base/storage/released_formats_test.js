/** A profiles folder of each released format. These must open for ever: never edit a fixture. */
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { ROOT, scratch, startHost } from "../../support.js";

Deno.test("a profiles folder of format 1 opens whole", () => {
  using folder = scratch();
  cpSync(join(ROOT, "tests/fixtures/profiles-format-1"), folder.path, { recursive: true });
  using host = startHost({ modules: [folder.at("modules")], profiles: folder.at("profiles") });
  assert.deepEqual(
    host.play(
      "lua print(Keybind.currentPreset, Keybind.chatMode, Keybind.getKeybindKeys('Demo', 'Jump', CHAT_MODE.ON).primary)",
      "press F1 Ctrl+X Ctrl+S 1 F3 F9 F5 F6 F7",
      "lua print(g_settings.get('host:7171'):byte(1, -1), type(g_settings.getNode('tree').a['2']), modules.demo.note())",
    ),
    ["Sir/Ann\t2\t", "Open: map", "Jump", "Old_name", "hi", "229\tstring\tkept\t3"],
  );
  assert.deepEqual([host.parts.console.messages, host.parts.keybinds.autoSwitches], [[
    "macro",
    "accelerator",
  ], true]);
  host.assertClean();
});
