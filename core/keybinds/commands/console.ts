import { parseArgs } from "node:util";
import type { BuiltInCommand } from "../../base/command.ts";
import { otherMode } from "../action.ts";
import type { KeybindSystem } from "../system.ts";
import { pressKeys } from "../typing.ts";
import { chatModeNamed, runKeys } from "./keys.ts";
import { runProfile } from "./profile.ts";

export const KEY_FLAGS = {
  json: { type: "boolean" },
  secondary: { type: "boolean" },
  replace: { type: "boolean" },
  global: { type: "boolean" },
  "no-global": { type: "boolean" },
  chat: { type: "string" },
} as const;

/** @param showControls Opens a front end's controls editor, if it has one. */
export function keybindCommands(
  keybinds: KeybindSystem,
  showControls: () => void,
): BuiltInCommand[] {
  const saved = (lines: string[]) => keybinds.save() ? lines : undefined;
  return [
    {
      name: "keys",
      help: "[set|reset|conflicts|why …]: lists, rebinds and explains keys",
      isPrivileged: true,
      takesLine: true,
      run(args) {
        const { values, positionals } = parseArgs({
          args,
          options: KEY_FLAGS,
          allowPositionals: true,
        });
        return saved(runKeys(keybinds, positionals, values));
      },
    },
    {
      name: "showmodoptions",
      help: "shows the controls",
      run() {
        showControls();
        return runKeys(keybinds, [], {});
      },
    },
    {
      name: "profile",
      help: "[create|copy|rename|delete|select|auto …]: manages profiles",
      isPrivileged: true,
      run: (args) => saved(runProfile(keybinds, args)),
    },
    {
      name: "chat",
      help: "[on|off]: switches the chat mode",
      run: ([word]) =>
        keybinds.setChatMode(word ? chatModeNamed(word) : otherMode(keybinds.chatMode)),
    },
    {
      name: "press",
      help: "KEYS: presses keys, also those that the terminal cannot send",
      isPrivileged: true,
      takesLine: true,
      run: (_, keys) => pressKeys(keybinds, keys),
    },
  ];
}
