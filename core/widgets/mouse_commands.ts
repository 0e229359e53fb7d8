/** The mouse's lines, which scripts and the console share. */
import type { BuiltInCommand } from "../base/command.ts";
import type { Point } from "../base/geometry.ts";
import { CommandError } from "../base/problems/errors.ts";
import { nearest } from "../base/text/suggest.ts";
import { BUTTONS, type Mouse, type MouseButton } from "./mouse.ts";

const MAX_NOTCHES = 1000;

export function buttonNamed(name = "left"): MouseButton {
  const lower = String(name).toLowerCase();
  if (Object.hasOwn(BUTTONS, lower)) return lower as MouseButton;
  const names = Object.keys(BUTTONS);
  throw new CommandError(`Unknown mouse button "${name}"`, {
    suggestion: nearest(lower, names),
    advice: `The buttons are ${names.join(", ")}`,
  });
}

export function checkedNotches(notches: number): number {
  if (Number.isInteger(notches) && Math.abs(notches) <= MAX_NOTCHES) return notches;
  throw new CommandError(`The wheel turns by up to ${MAX_NOTCHES} whole notches, not ${notches}`);
}

export function checkedPoint(x: number, y: number): Point {
  if (Number.isFinite(x) && Number.isFinite(y)) return { x: Math.floor(x), y: Math.floor(y) };
  throw new CommandError(`The pointer goes to an x and a y in pixels, not to ${x} and ${y}`);
}

function integers(words: string[], count: number, usage: string): number[] {
  const isRight = words.length === count && words.every((word) => /^[+-]?\d{1,9}$/.test(word));
  if (isRight) return words.map(Number);
  throw new CommandError(`${usage}, not "${words.join(" ")}"`);
}

interface MouseLine {
  readonly help: string;
  /** Throws if the words are wrong, before anything has happened. */
  read(words: string[]): (mouse: Mouse) => void;
}

export const MOUSE_LINES: Readonly<Record<string, MouseLine>> = {
  move: {
    help: "X Y: moves the pointer, in the stage's pixels",
    read(words) {
      const [x, y] = integers(words, 2, "move takes X and Y in whole pixels");
      return (mouse) => mouse.move({ x, y });
    },
  },
  mousedown: {
    help: "[BUTTON]: presses the left mouse button, or another",
    read(words) {
      const button = buttonNamed(words.join(" ") || undefined);
      return (mouse) => mouse.down(button);
    },
  },
  mouseup: {
    help: "[BUTTON]: releases it",
    read(words) {
      const button = buttonNamed(words.join(" ") || undefined);
      return (mouse) => mouse.up(button);
    },
  },
  wheel: {
    help: "N: turns the wheel; down is positive",
    read(words) {
      const notches = checkedNotches(integers(words, 1, "wheel takes a number of notches")[0]);
      return (mouse) => mouse.wheel(notches);
    },
  },
};

/** They stand for the user's own hand, so a module may not run them. */
export function mouseCommands(mouse: Mouse): BuiltInCommand[] {
  return Object.entries(MOUSE_LINES).map(([name, { help, read }]) => ({
    name,
    help,
    isPrivileged: true,
    run: (words) => read(words)(mouse),
  }));
}
