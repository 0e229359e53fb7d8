import { type BuiltInCommand, completeWord, type Completion, oneOf } from "../../base/command.ts";
import { parseFlags } from "../../base/flags.ts";
import { otherMode } from "../action.ts";
import type { KeybindSystem } from "../system.ts";
import { pressKeys } from "../typing.ts";
import { completeAction } from "./action_names.ts";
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

function completeKeys({ keymap }: KeybindSystem, rest: string): Completion {
  const start = /^\s*(?:re)?set\s+"?/.exec(rest)?.[0].length;
  if (start === undefined) return oneOf(() => verbsOf(KEYS_USAGE))(rest);
  return { start, names: completeAction(keymap, rest.slice(start)) };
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
      complete: (rest) => completeKeys(keybinds, rest),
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
