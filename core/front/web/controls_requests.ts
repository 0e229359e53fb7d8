/** What the host does for a page's requests about keys. */
import { CommandError } from "../../base/problems/errors.ts";
import type { Report } from "../../base/problems/log.ts";
import { summaryOf } from "../../base/problems/problem.ts";
import { readable } from "../../base/text/bytes.ts";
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
    focus: (focus) => input.setFocus(focus),
    preview: (assignment) => editor.preview(assignment),
    assign: (assignment) => saved(editor.assign(assignment, assignment.onConflict)),
    reset: (action) => saved(editor.reset(action)),
    markGlobal: ({ action, isGlobal }) => saved(editor.markGlobal(action, isGlobal === true)),
    undo: () => saved(editor.undo()),
    profile: (words) => saved(runProfile(keybinds, words.map(String)).join("\n")),
    async exportProfile(name) {
      const profile = keybinds.store.require(String(name));
      if (profile.file.problem) throw new CommandError(profile.file.problem);
      return (await loadYaml()).exportProfile(profile);
    },
    async importProfile({ name, base64 }) {
      const { importProfile } = await loadYaml();
      const { log, store } = keybinds;
      // The log is not in view where the user imports.
      const warnings: string[] = [];
      const note = (report: Report) => warnings.push(readable(summaryOf(report)));
      log.listeners.add(note);
      try {
        const text = encoding.decode(Uint8Array.fromBase64(base64), String(name));
        const profile = importProfile(store, text, String(name), { log });
        keybinds.selectProfile(profile);
        return saved({ name: profile.name, warnings });
      } finally {
        log.listeners.delete(note);
      }
    },
    chat: (on) => saved(keybinds.setChatMode(on ? CHAT_ON : CHAT_OFF)),
  };
}
