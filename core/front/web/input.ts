import type { Parts } from "../../host/parts.ts";
import type { GlobalKeys } from "../../keybinds/global_keys.ts";
import { KeySource } from "../../keybinds/key_source.ts";
import { findKeyCode } from "../../keybinds/keys/codes.ts";
import type { KeyMessage, PageFocus } from "./page/controls_protocol.ts";
import type { PointerMessage } from "./page/protocol.ts";
import { PointerInput } from "./pointer_input.ts";

/** The keys and buttons of one page, so that they can be released if its connection drops. */
export class PageInput {
  readonly #keys: KeySource;
  readonly #pointer: PointerInput;
  readonly #globalKeys: GlobalKeys;

  constructor(parts: Parts) {
    this.#keys = new KeySource(parts.keybinds.keyboard);
    this.#pointer = new PointerInput(parts.ui.mouse, this.#keys);
    this.#globalKeys = parts.keybinds.globalKeys;
  }

  key(message: KeyMessage): void {
    const code = findKeyCode(message.name);
    if (code === undefined) return;
    if (message.phase === "up") this.#keys.up(code);
    else if (message.phase === "down") this.#keys.down({ ...message, code });
    else this.#keys.repeat({ ...message, code });
  }

  pointer(event: PointerMessage): void {
    this.#pointer.take(event);
  }

  setFocus(focus: PageFocus): void {
    this.#globalKeys.setFocus(this, focus);
  }

  releaseAll(): void {
    this.#keys.releaseAll();
    this.#pointer.releaseAll();
  }
}
