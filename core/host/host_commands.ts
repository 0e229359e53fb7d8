/** The console's commands that act on the host as a whole. */
import { parseArgs } from "node:util";
import { chatModeNamed, runKeys } from "../keybinds/commands/keys.ts";
import { runProfile } from "../keybinds/commands/profile.ts";
import { CommandError } from "../commands/registry.ts";
import type { HostCore } from "./host_core.ts";
import { otherMode } from "../keybinds/action.ts";
import { whyIdle } from "../loader/loader.ts";
import type { Module } from "../loader/module.ts";
import { bytesOf } from "../base/text/bytes.ts";
import { alignColumns } from "../base/text/table.ts";

export const KEY_FLAGS = {
  json: { type: "boolean" },
  secondary: { type: "boolean" },
  replace: { type: "boolean" },
  chat: { type: "string" },
} as const;

const FOR_USER = { isPrivileged: true };
const WHOLE_LINE = { isPrivileged: true, takesLine: true };

export function describeState(module: Module): string {
  if (module.isLoaded) return "loaded";
  if (module.failure) return `failed: ${module.failure.split("\n")[0]}`;
  return module.everTried ? "unloaded" : `not loaded: ${whyIdle(module)}`;
}

export function defineHostCommands(core: HostCore): void {
  const { console, keybinds, loader, remote } = core.runtime;
  const saved = (lines: string[]) => keybinds.save() ? lines : undefined;
  console.define(
    "keys",
    "[set|reset|conflicts|why …]: lists, rebinds and explains keys",
    (args) => {
      const { values, positionals } = parseArgs({
        args,
        options: KEY_FLAGS,
        allowPositionals: true,
      });
      return saved(runKeys(keybinds, positionals, values));
    },
    WHOLE_LINE,
  );
  console.define("showmodoptions", "shows the controls", () => {
    core.onShowControls?.();
    return runKeys(keybinds, [], {});
  });
  console.define(
    "profile",
    "[create|copy|rename|delete|select|auto …]: manages profiles",
    (args) => saved(runProfile(keybinds, args)),
    FOR_USER,
  );
  console.define("chat", "[on|off]: switches the chat mode", ([word]) => {
    keybinds.setChatMode(word ? chatModeNamed(word) : otherMode(keybinds.chatMode));
  });
  console.define(
    "press",
    "KEYS: presses keys, also those that the terminal cannot send",
    (_, keys) => core.press(keys),
    WHOLE_LINE,
  );
  console.define(
    "lua",
    "CODE: runs Lua, and shows what an expression gives",
    (_, code) => core.showValues(code),
    WHOLE_LINE,
  );
  console.define(
    "modules",
    "lists the modules",
    () => alignColumns(loader.all.map((m) => [m.name, describeState(m)])),
  );
  console.define("load", "MODULE: loads a module", (_, name) => core.load(name), FOR_USER);
  console.define(
    "unload",
    "MODULE: unloads a module",
    (_, name) => loader.unload(loader.require(name)),
    FOR_USER,
  );
  console.define(
    "reload",
    "[MODULE]: reloads one module, or all",
    (_, name) => core.reload(name),
    FOR_USER,
  );
  console.define("functions.reload", "(): reloads all modules", () => core.reload(), FOR_USER);
  console.define(
    "login",
    "NAME[, VOCATION]: starts the game",
    (_, who) => core.login(who),
    FOR_USER,
  );
  console.define("logout", "ends the game", () => core.runtime.game.logout(), FOR_USER);
  console.define(
    "PlayerCommand",
    "TEXT: gives a text to the actions that listen for one",
    (_, text) => remote.sendCommand(bytesOf(text)),
  );
  console.define(
    "AdminCheat",
    "COMMAND: runs the command",
    (_, line) => console.run(line),
    FOR_USER,
  );
  defineWindowCommands(core);
}

function defineWindowCommands({ runtime: { console, ui } }: HostCore): void {
  const pixels = (word: string | undefined) => {
    if (!/^[1-9]\d{0,3}$/.test(word ?? "")) {
      throw new CommandError(`Expected 1 to 9999 pixels, but got "${word ?? ""}"`);
    }
    return Number(word);
  };
  for (const side of ["width", "height"]) {
    console.define(
      `window.${side}`,
      `(PIXELS): sets the stage's ${side}`,
      ([size]) => void ui.root.reshape({ [side]: pixels(size) }),
    );
  }
  console.define(
    "setresolution",
    "WIDTH HEIGHT: sets the stage's size",
    ([width, height]) => void ui.root.reshape({ width: pixels(width), height: pixels(height) }),
  );
  console.defineSwitch("window.fullscreen", "lets the stage fill the page", {
    get on() {
      return ui.window.isFullscreen;
    },
    set on(on) {
      ui.window.isFullscreen = on;
    },
  });
  for (const name of ["window.top", "window.left", "window.mousePassthrough", "setwindowpos"]) {
    console.define(
      name,
      "not possible in a page",
      () => [`${name} has no effect: a page cannot move its window or let clicks through`],
    );
  }
}
