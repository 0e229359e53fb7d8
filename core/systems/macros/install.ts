import { CommandError } from "../../base/problems/errors.ts";
import type { SystemServices } from "../system.ts";
import { HOTKEYS, MacroFiles } from "./macro_files.ts";

export function installMacros(
  { app, profiles, encoding, keybinds, console }: SystemServices,
): void {
  const files = new MacroFiles(profiles, encoding, keybinds, console);
  app.features.push(files);
  app.onProfilesChanged.push(() => files.refresh());
  console.define({
    name: "addhotkey",
    help: `COMMAND: adds a macro to ${HOTKEYS}`,
    takesLine: true,
    isPrivileged: true,
    run(_, command) {
      if (command === "") throw new CommandError("addhotkey needs the command to add");
      files.addHotkey(command);
      return [`Added to ${HOTKEYS}. Give it a key there, or with: keys set "${command}" KEY`];
    },
  });
}
