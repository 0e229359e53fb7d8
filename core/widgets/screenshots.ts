import { dirname } from "node:path";
import type { BuiltInCommand } from "../base/command.ts";
import { CommandError, systemCauseOf } from "../base/problems/errors.ts";
import { typedPath } from "../base/typed_path.ts";
import { requireWidget } from "./find.ts";
import { encodePng } from "./images/png.ts";
import { pictureOf } from "./paint/screenshot.ts";
import type { Ui } from "./ui.ts";

/** A PNG of the root, or of the widget with that id. */
export function screenshot(ui: Ui, id = ui.root.id): Uint8Array {
  return encodePng(pictureOf(ui.painter, requireWidget(ui, id)));
}

/** Makes the file's folder too. */
export function savePicture(path: string, png: Uint8Array): void {
  try {
    Deno.mkdirSync(dirname(path), { recursive: true });
    Deno.writeFileSync(path, png);
  } catch (error) {
    throw new CommandError(`Cannot save the picture ${path}: ${systemCauseOf(error)}`);
  }
}

/** @param file As the user typed it, with or without quotes. */
export function saveScreenshot(ui: Ui, file: string): void {
  const path = file.trim().replace(/^"(.*)"$/, "$1");
  if (path === "") throw new CommandError("screenshot takes the name of a PNG file");
  savePicture(typedPath(path), screenshot(ui));
}

export function screenshotCommand(ui: Ui): BuiltInCommand {
  return {
    name: "screenshot",
    help: "FILE: saves a PNG of the stage",
    isPrivileged: true,
    run(_, file) {
      saveScreenshot(ui, file);
      return [`Saved ${file}`];
    },
  };
}
