import type { Parts } from "../../host/parts.ts";
import {
  findKeyCode,
  keyCode,
  MODIFIER_KEYS,
  physicalKey,
  SHIFT,
} from "../../keybinds/keys/codes.ts";
import type { KeyMessage } from "./page/protocol.ts";
import { PointerInput } from "./pointer_input.ts";

/** The keys and buttons of one page, so that they can be released if its connection drops. */
export class PageInput {
  readonly #parts: Parts;
  /** The code that went down for each name. */
  readonly #keys = new Map<string, number>();
  readonly #pointer: PointerInput;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#pointer = new PointerInput(parts, this);
  }

  key({ phase, name, character, modifiers }: KeyMessage): void {
    const { keyboard } = this.#parts.keybinds;
    const code = this.#keys.get(name) ?? this.#codeOf(name);
    if (code === undefined) return;
    if (phase === "up") {
      this.#keys.delete(name);
      keyboard.up(code);
    } else if (phase === "down") {
      if (modifiers !== undefined && !MODIFIER_KEYS.has(code)) this.syncModifiers(modifiers);
      this.#keys.set(name, code);
      keyboard.down(code, character);
    } else if (character !== "" && ((modifiers ?? 0) & ~SHIFT) === 0) {
      keyboard.repeatText(code, character);
    }
  }

  pointer(event: Parameters<PointerInput["take"]>[0]): void {
    this.#pointer.take(event);
  }

  releaseAll(): void {
    const { keyboard } = this.#parts.keybinds;
    for (const code of [...this.#keys.values()].reverse()) keyboard.up(code);
    this.#keys.clear();
    this.#pointer.releaseAll();
  }

  syncModifiers(modifiers: number): void {
    const { keyboard } = this.#parts.keybinds;
    if (keyboard.modifiers === modifiers) return;
    const before = keyboard.heldCodes;
    keyboard.syncModifiers(modifiers & 0xf);
    for (const code of keyboard.heldCodes) {
      if (!before.includes(code)) this.#keys.set(`#${code}`, code);
    }
  }

  /** As in the client, the keypad's Enter is Enter, unless something is bound to it. */
  #codeOf(name: string): number | undefined {
    const code = findKeyCode(name);
    if (name === "NumpadEnter" && !this.#parts.keybinds.keyboard.wants(code!)) {
      return keyCode("Enter");
    }
    return code === undefined ? undefined : physicalKey(code);
  }
}
