import { type ActionOwner, GENERAL_LAYER } from "./action.ts";

const GENERAL_NAMES = /^(?:general|SI_KEYBINDINGS_(?:LAYER|CATEGORY)_GENERAL)$/i;

export function canonicalLayerName(name: string): string {
  return GENERAL_NAMES.test(name) ? GENERAL_LAYER : name;
}

/** Which layers exist and which are on. The general layer is always on, beneath the others. */
export class Layers {
  /** The pushed layers, top first. */
  pushed: readonly string[] = [];
  readonly #declarations = new Map<string, Set<{ allowFallthrough: boolean }>>();
  readonly #pushers = new Map<string, ActionOwner>();

  get names(): string[] {
    return [GENERAL_LAYER, ...this.#declarations.keys()];
  }

  /** Several files may declare one layer. Returns the function that takes this one back. */
  declare(name: string, allowFallthrough = true): () => void {
    if (name === GENERAL_LAYER) return () => {};
    const declaration = { allowFallthrough };
    const all = this.#declarations.get(name) ?? new Set();
    this.#declarations.set(name, all.add(declaration));
    return () => {
      if (!all.delete(declaration) || all.size > 0) return;
      this.#declarations.delete(name);
      this.remove(name);
    };
  }

  exists(name: string): boolean {
    return name === GENERAL_LAYER || this.#declarations.has(name);
  }

  isActive(name: string): boolean {
    return name === GENERAL_LAYER || this.pushed.includes(name);
  }

  /** Whether keys that the layer does not bind stop at it. */
  blocks(name: string): boolean {
    return [...this.#declarations.get(name) ?? []].some((layer) => !layer.allowFallthrough);
  }

  /** Puts a layer on top, or with `depth` that many layers below the top. */
  push(name: string, owner: ActionOwner, depth = 0): void {
    if (name === GENERAL_LAYER) return;
    this.remove(name);
    this.pushed = this.pushed.toSpliced(Math.max(depth, 0), 0, name);
    this.#pushers.set(name, owner);
  }

  remove(name: string): void {
    this.pushed = this.pushed.filter((other) => other !== name);
    this.#pushers.delete(name);
  }

  removePushedBy(owner: ActionOwner): void {
    for (const [name, pusher] of this.#pushers) if (pusher === owner) this.remove(name);
  }
}
