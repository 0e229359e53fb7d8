import { type BuiltInCommand, completeWord, oneOf } from "../../base/command.ts";
import { parseFlags } from "../../base/flags.ts";
import { otherMode } from "../action.ts";
import type { KeybindSystem } from "../system.ts";
import { pressKeys } from "../typing.ts";
import { chatModeNamed, KEYS_USAGE, runKeys } from "./keys.ts";
import { PROFILE_USAGE, runProfile } from "./profile.ts";

export const KEY_FLAGS = {
  json: { type: "boolean" },
  secondary: { type: "boolean" },
  replace: { type: "boolean" },
  swap: { type: "boolean" },
  global: { type: "boolean" },
  "no-global": { type: "boolean" },
  chat: { type: "string" },
} as const;

function verbsOf(usage: string[][]): string[] {
  return usage.map(([form]) => form.split(" ")[1]).filter((word) => !word.startsWith("["));
}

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
      complete: oneOf(() => verbsOf(KEYS_USAGE)),
      run(args) {
        const { values, positionals } = parseFlags(args, KEY_FLAGS);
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
      complete: (rest) =>
        completeWord(rest, ([verb]) => {
          if (verb === undefined) return verbsOf(PROFILE_USAGE);
          return verb === "auto" ? ["on", "off"] : keybinds.store.all.map(({ name }) => name);
        }),
      run: (args) => saved(runProfile(keybinds, args)),
    },
    {
      name: "chat",
      help: "[on|off]: switches the chat mode",
      complete: oneOf(() => ["on", "off"]),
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
