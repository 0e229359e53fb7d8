import type { BuiltInCommand } from "../base/command.ts";
import { CommandError } from "../base/problems/errors.ts";
import type { Ui } from "./ui.ts";

const IMPOSSIBLE = ["window.top", "window.left", "window.mousePassthrough", "setwindowpos"];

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
      run: ([size]) => void root.reshape({ [side]: pixels(size) }),
    })),
    {
      name: "setresolution",
      help: "WIDTH HEIGHT: sets the stage's size",
      run: ([width, height]) => void root.reshape({ width: pixels(width), height: pixels(height) }),
    },
    {
      name: "window.fullscreen",
      help: "lets the stage fill the page",
      state: fullscreen,
      run() {},
    },
    ...IMPOSSIBLE.map((name) => ({
      name,
      help: "not possible in a page",
      run: () => [`${name} has no effect: a page cannot move its window or let clicks through`],
    })),
  ];
}
