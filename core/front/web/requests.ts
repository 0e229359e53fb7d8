/** What the host does for each of a page's requests. */
import { CommandError } from "../../base/problems/errors.ts";
import { decodeText } from "../../base/storage/text_file.ts";
import { loginAs } from "../../game/commands.ts";
import type { HostCore } from "../../host/host_core.ts";
import { CHAT_OFF, CHAT_ON } from "../../keybinds/action.ts";
import { runProfile } from "../../keybinds/commands/profile.ts";
import { loadByName, reloadByName } from "../../loader/commands.ts";
import type { Feed } from "./feed.ts";
import type { PageInput } from "./input.ts";
import { inspect } from "./inspector.ts";
import type { Requests } from "./page/protocol.ts";

const loadYaml = () => import("../../keybinds/profiles/yaml_exchange.ts");

export function requestsFor(core: HostCore, feed: Feed, input: PageInput): Requests {
  const { parts } = core;
  const { keybinds, loader, game, ui } = parts;
  /** The page hears of success only once the change is on disk. */
  const saved = <Result>(result: Result) => {
    if (keybinds.save()) return result;
    throw new CommandError("The change is in force, but could not be saved: see the log");
  };
  return {
    key: (key) => input.key(key),
    text: (text) => keybinds.keyboard.type(String(text)),
    releaseAll: () => input.releaseAll(),
    pointer: (event) => input.pointer(event),
    preview: (assignment) => feed.editor.preview(assignment),
    assign: (assignment) => saved(feed.editor.assign(assignment, assignment.onConflict)),
    reset: (action) => saved(feed.editor.reset(action)),
    undo: () => saved(feed.editor.undo()),
    profile: (words) => saved(runProfile(keybinds, words.map(String)).join("\n")),
    async exportProfile() {
      const { problem } = keybinds.profile.file;
      if (problem) throw new CommandError(problem);
      return (await loadYaml()).exportProfile(keybinds.profile);
    },
    async importProfile({ name, base64 }) {
      const text = decodeText(Uint8Array.fromBase64(base64));
      const profile = (await loadYaml()).importProfile(keybinds.store, text, String(name));
      keybinds.selectProfile(profile);
      return saved(`Imported ${profile.name}`);
    },
    chat: (on) => saved(keybinds.setChatMode(on ? CHAT_ON : CHAT_OFF)),
    login: (who) => who === "" ? game.logout() : loginAs(core.parts.game, who),
    fullscreen: (on) => {
      ui.window.isFullscreen = on === true;
    },
    module: ({ verb, name }) =>
      verb === "unload"
        ? loader.unload(loader.require(name))
        : verb === "load"
        ? loadByName(core.parts.loader, name)
        : reloadByName(core.parts.loader, core.parts.log, name),
    enter({ text, isLua }) {
      const line = isLua ? `lua ${text}` : String(text);
      feed.addLine("input", line);
      parts.console.enter(line);
    },
    inspect: (which) => inspect(parts, which),
  };
}
