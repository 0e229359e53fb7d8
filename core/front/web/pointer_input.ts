import type { Parts } from "../../host/parts.ts";
import type { Mouse, MouseButton } from "../../widgets/mouse.ts";
import type { Requests } from "./page/protocol.ts";

/** By the DOM's button numbers. */
const BUTTONS: readonly MouseButton[] = ["left", "middle", "right", "back", "forward"];

/** The keyboard's side of a click. */
export interface PointerKeys {
  syncModifiers(modifiers: number): void;
}

/** The mouse of one page, so that its buttons can be released if its connection drops. */
export class PointerInput {
  readonly #mouse: Mouse;
  readonly #keys: PointerKeys;
  readonly #buttons = new Set<MouseButton>();

  constructor(parts: Parts, keys: PointerKeys) {
    this.#mouse = parts.ui.mouse;
    this.#keys = keys;
  }

  take({ phase, x, y, button, modifiers }: Parameters<Requests["pointer"]>[0]): void {
    const mouse = this.#mouse;
    const position = { x: x | 0, y: y | 0 };
    this.#keys.syncModifiers(modifiers);
    if (position.x !== mouse.position.x || position.y !== mouse.position.y) mouse.move(position);
    if (phase === "wheel") mouse.wheel(button < 0 ? -1 : 1);
    else if (phase !== "move" && BUTTONS[button]) this.#button(phase, BUTTONS[button]);
  }

  releaseAll(): void {
    for (const button of this.#buttons) this.#button("up", button);
  }

  #button(phase: "down" | "up", button: MouseButton): void {
    if (phase === "down") this.#buttons.add(button);
    else if (!this.#buttons.delete(button)) return;
    this.#mouse[phase](button);
  }
}
