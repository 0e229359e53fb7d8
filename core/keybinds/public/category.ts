import type { Keybind } from "./keybind.ts";

export interface CategoryContents<Widget> {
  keybinds(): Keybind<Widget>[];
  unlist(): void;
}

/** The keybinds that share a category. */
export class KeybindCategory<Widget> {
  readonly #contents: CategoryContents<Widget>;

  constructor(readonly name: string, contents: CategoryContents<Widget>) {
    this.#contents = contents;
  }

  /** In the order of their `defaultIndex`, then of their declaration. */
  get keybinds(): Keybind<Widget>[] {
    return this.#contents.keybinds();
  }

  getKeybindByName(name: string): Keybind<Widget> | undefined {
    return this.keybinds.find((keybind) => keybind.name === name);
  }

  removeKeybindByName(name: string): void {
    this.getKeybindByName(name)?.remove();
  }

  /** Removes the category with all of its keybinds. */
  remove(): void {
    for (const keybind of this.keybinds) keybind.remove();
    this.#contents.unlist();
  }
}
