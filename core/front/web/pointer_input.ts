import type { Parts } from "../../host/parts.ts";
import { MOUSE_BUTTON, WHEEL } from "../../widgets/pointer.ts";
import { BUTTON_KEYS, type Requests } from "./page/protocol.ts";

/** By the DOM's button numbers. */
const BUTTONS = [MOUSE_BUTTON.Left, MOUSE_BUTTON.Mid, MOUSE_BUTTON.Right];

/** The keyboard's side of a click. */
export interface PointerKeys {
  syncModifiers(modifiers: number): void;
  buttonAsKey(phase: "down" | "up", name: string): void;
}

/** The mouse of one page, so that its buttons can be released if its connection drops. */
export class PointerInput {
  readonly #parts: Parts;
  readonly #keys: PointerKeys;
  readonly #buttons = new Set<number>();

  constructor(parts: Parts, keys: PointerKeys) {
    this.#parts = parts;
    this.#keys = keys;
  }

  take({ phase, x, y, button, modifiers }: Parameters<Requests["pointer"]>[0]): void {
    const { pointer } = this.#parts.ui;
    const position = { x: x | 0, y: y | 0 };
    this.#keys.syncModifiers(modifiers);
    if (position.x !== pointer.position.x || position.y !== pointer.position.y) {
      pointer.move(position);
    }
    if (phase === "wheel") {
      pointer.wheel(button < 0 ? WHEEL.Up : WHEEL.Down);
      for (const phase of ["down", "up"] as const) {
        this.#keys.buttonAsKey(phase, button < 0 ? "WheelUp" : "WheelDown");
      }
    } else if (phase !== "move" && BUTTON_KEYS[button]) {
      if (BUTTONS[button]) this.#button(phase, BUTTONS[button]);
      this.#keys.buttonAsKey(phase, BUTTON_KEYS[button]);
    }
    const { pressed } = pointer;
    if (pressed?.editor && (phase === "down" || phase === "move")) {
      pressed.editor.moveCursor(pressed.editor.positionAt(position), phase === "move");
    }
  }

  releaseAll(): void {
    for (const button of this.#buttons) this.#button("up", button);
  }

  #button(phase: "down" | "up", button: number): void {
    if (phase === "down") this.#buttons.add(button);
    else if (!this.#buttons.delete(button)) return;
    this.#parts.ui.pointer[phase](button);
  }
}
