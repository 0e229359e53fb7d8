import type { KeySource } from "../../keybinds/key_source.ts";
import type { Mouse, MouseButton } from "../../widgets/mouse.ts";
import type { PointerMessage } from "./page/protocol.ts";

/** By the DOM's button numbers. */
const BUTTONS: readonly MouseButton[] = ["left", "middle", "right", "back", "forward"];

/** The mouse of one page, so that its buttons can be released if its connection drops. */
export class PointerInput {
  readonly #mouse: Mouse;
  readonly #keys: KeySource;
  readonly #buttons = new Set<MouseButton>();

  constructor(mouse: Mouse, keys: KeySource) {
    this.#mouse = mouse;
    this.#keys = keys;
  }

  take({ phase, x, y, button, modifiers }: PointerMessage): void {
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
