import type { BuiltInCommand } from "../base/command.ts";
import { CommandError } from "../base/problems/errors.ts";
import type { Ui } from "./ui.ts";

const IMPOSSIBLE = ["window.top", "window.left", "setwindowpos"];

function pixels(word = ""): number {
  if (/^[1-9]\d{0,3}$/.test(word)) return Number(word);
  throw new CommandError(`Expected 1 to 9999 pixels, but got "${word}"`);
}

export function windowCommands({ root, window }: Ui): BuiltInCommand[] {
  const fullscreen = {
    get on() {
      return window.isFullscreen;
    },
    set on(on) {
      window.isFullscreen = on;
    },
  };
  return [
    ...["width", "height"].map((side): BuiltInCommand => ({
      name: `window.${side}`,
      help: `(PIXELS): sets the stage's ${side}`,
      run([size]) {
        root.reshape({ [side]: pixels(size) });
      },
    })),
    {
      name: "setresolution",
      help: "WIDTH HEIGHT [true|false]: sets the stage's size, and whether it fills the page",
      run([width, height, fills = "true"]) {
        if (!/^(?:true|false)$/i.test(fills)) {
          throw new CommandError(`Expected true or false, but got "${fills}"`);
        }
        root.reshape({ width: pixels(width), height: pixels(height) });
        window.isFullscreen = fills.toLowerCase() === "true";
      },
    },
    {
      name: "window.fullscreen",
      help: "lets the stage fill the page",
      state: fullscreen,
      run() {},
    },
    {
      name: "window.mousePassthrough",
      help: "has no effect in a page",
      state: { on: false },
      run: () => ["window.mousePassthrough has no effect: a page cannot let clicks through"],
    },
    ...IMPOSSIBLE.map((name) => ({
      name,
      help: "not possible in a page",
      run: () => [`${name} has no effect: a page cannot move its window`],
    })),
  ];
}
