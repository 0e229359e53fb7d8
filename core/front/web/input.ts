import type { Parts } from "../../host/parts.ts";
import {
  findKeyCode,
  keyCode,
  MODIFIER_KEYS,
  physicalKey,
  SHIFT,
} from "../../keybinds/keys/codes.ts";
import { strokeOf } from "../../keybinds/keys/sequence.ts";
import { MOUSE_BUTTON, WHEEL } from "../../widgets/pointer.ts";
import { BUTTON_KEYS, type KeyMessage, type Requests } from "./page/protocol.ts";

/** By the DOM's button numbers. */
const BUTTONS = [MOUSE_BUTTON.Left, MOUSE_BUTTON.Mid, MOUSE_BUTTON.Right];

/** The keys and buttons of one page, so that they can be released if its connection drops. */
export class PageInput {
  readonly #parts: Parts;
  /** The code that went down for each name. */
  readonly #keys = new Map<string, number>();
  readonly #buttons = new Set<number>();

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  key({ phase, name, character, modifiers }: KeyMessage): void {
    const { keyboard } = this.#parts.keybinds;
    const code = this.#keys.get(name) ?? this.#codeOf(name);
    if (code === undefined) return;
    if (phase === "up") {
      this.#keys.delete(name);
      keyboard.up(code);
    } else if (phase === "down") {
      if (modifiers !== undefined && !MODIFIER_KEYS.has(code)) this.#syncModifiers(modifiers);
      this.#keys.set(name, code);
      keyboard.down(code, character);
    } else if (character !== "" && ((modifiers ?? 0) & ~SHIFT) === 0) {
      keyboard.repeatText(code, character);
    }
  }

  pointer({ phase, x, y, button, modifiers }: Parameters<Requests["pointer"]>[0]): void {
    const { pointer } = this.#parts.ui;
    const position = { x: x | 0, y: y | 0 };
    this.#syncModifiers(modifiers);
    if (position.x !== pointer.position.x || position.y !== pointer.position.y) {
      pointer.move(position);
    }
    if (phase === "wheel") {
      pointer.wheel(button < 0 ? WHEEL.Up : WHEEL.Down);
      for (const phase of ["down", "up"] as const) {
        this.#buttonAsKey(phase, button < 0 ? "WheelUp" : "WheelDown");
      }
    } else if (phase !== "move" && BUTTON_KEYS[button]) {
      if (BUTTONS[button]) this.#button(phase, BUTTONS[button]);
      this.#buttonAsKey(phase, BUTTON_KEYS[button]);
    }
    const { pressed } = pointer;
    if (pressed?.editor && (phase === "down" || phase === "move")) {
      pressed.editor.moveCursor(pressed.editor.positionAt(position), phase === "move");
    }
  }

  releaseAll(): void {
    const { keyboard } = this.#parts.keybinds;
    for (const code of [...this.#keys.values()].reverse()) keyboard.up(code);
    this.#keys.clear();
    for (const button of this.#buttons) this.#button("up", button);
  }

  #syncModifiers(modifiers: number): void {
    const { keyboard } = this.#parts.keybinds;
    if (keyboard.modifiers === modifiers) return;
    const before = keyboard.heldCodes;
    keyboard.syncModifiers(modifiers & 0xf);
    for (const code of keyboard.heldCodes) {
      if (!before.includes(code)) this.#keys.set(`#${code}`, code);
    }
  }

  #button(phase: "down" | "up", button: number): void {
    if (phase === "down") this.#buttons.add(button);
    else if (!this.#buttons.delete(button)) return;
    this.#parts.ui.pointer[phase](button);
  }

  /** Only if something wants it: a click is no key to `onKeyDown`, and breaks no sequence. */
  #buttonAsKey(phase: "down" | "up", name: string): void {
    if (phase === "up" || this.#isWanted(keyCode(name))) this.key({ phase, name, character: "" });
  }

  #isWanted(code: number): boolean {
    const { keyboard, trie } = this.#parts.keybinds;
    const stroke = strokeOf(code, keyboard.modifiers);
    return Boolean(
      keyboard.capture || trie.step(stroke) || trie.find([...keyboard.pendingKeys, stroke]),
    );
  }

  /** As in the client, the keypad's Enter is Enter, unless something is bound to it. */
  #codeOf(name: string): number | undefined {
    const code = findKeyCode(name);
    if (name === "NumpadEnter" && !this.#isWanted(code!)) return keyCode("Enter");
    return code === undefined ? undefined : physicalKey(code);
  }
}
