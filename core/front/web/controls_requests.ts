/** What the host does for a page's requests about keys. */
import { CommandError } from "../../base/problems/errors.ts";
import type { Parts } from "../../host/parts.ts";
import { CHAT_OFF, CHAT_ON } from "../../keybinds/action.ts";
import { runProfile } from "../../keybinds/commands/profile.ts";
import type { ControlsEditor } from "./controls_editor.ts";
import type { PageInput } from "./input.ts";
import type { ControlsRequests } from "./page/controls_protocol.ts";

const loadYaml = () => import("../../keybinds/profiles/yaml_exchange.ts");

export function controlsRequests(
  { keybinds, encoding }: Pick<Parts, "keybinds" | "encoding">,
  editor: ControlsEditor,
  input: PageInput,
): ControlsRequests {
  /** The page hears of success only once the change is on disk. */
  const saved = <Result>(result: Result) => {
    if (keybinds.save()) return result;
    throw new CommandError("The change is in force, but could not be saved: see the log");
  };
  return {
    key: (key) => input.key(key),
    text: (text) => keybinds.keyboard.type(String(text)),
    releaseAll: () => input.releaseAll(),
    typing: (isTyping) => input.setTyping(isTyping === true),
    preview: (assignment) => editor.preview(assignment),
    assign: (assignment) => saved(editor.assign(assignment, assignment.onConflict)),
    reset: (action) => saved(editor.reset(action)),
    markGlobal: ({ action, isGlobal }) => saved(editor.markGlobal(action, isGlobal === true)),
    undo: () => saved(editor.undo()),
    profile: (words) => saved(runProfile(keybinds, words.map(String)).join("\n")),
    async exportProfile() {
      const { problem } = keybinds.profile.file;
      if (problem) throw new CommandError(problem);
      return (await loadYaml()).exportProfile(keybinds.profile);
    },
    async importProfile({ name, base64 }) {
      const text = encoding.decode(Uint8Array.fromBase64(base64), String(name));
      const profile = (await loadYaml()).importProfile(keybinds.store, text, String(name), {
        log: keybinds.log,
      });
      keybinds.selectProfile(profile);
      return saved(`Imported ${profile.name}`);
    },
    chat: (on) => saved(keybinds.setChatMode(on ? CHAT_ON : CHAT_OFF)),
  };
}
