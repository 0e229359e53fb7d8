import { type Action, type ActionOwner, GENERAL_LAYER } from "./action.ts";

const GENERAL_NAMES = /^(?:general|SI_KEYBINDINGS_(?:LAYER|CATEGORY)_GENERAL)$/i;

export function canonicalLayerName(name: string): string {
  return GENERAL_NAMES.test(name) ? GENERAL_LAYER : name;
}

/** The names of actions beneath a layer that it treats differently from the rest. */
export interface LayerExceptions {
  readonly allowed: readonly string[];
  readonly blocked: readonly string[];
}

interface Declaration extends LayerExceptions {
  readonly allowFallthrough: boolean;
}

/** Which layers exist and which are on. The general layer is always on, beneath the others. */
export class Layers {
  /** The pushed layers, top first. */
  pushed: readonly string[] = [];
  /** Grows with each change. */
  revision = 0;
  private readonly declarations = new Map<string, Set<Declaration>>();
  private readonly pushers = new Map<string, ActionOwner>();

  get names(): string[] {
    return [GENERAL_LAYER, ...this.declarations.keys()];
  }

  /** Several files may declare one layer. Returns the function that takes this one back. */
  declare(
    name: string,
    allowFallthrough = true,
    exceptions: LayerExceptions = { allowed: [], blocked: [] },
  ): () => void {
    if (name === GENERAL_LAYER) return () => {};
    const declaration = { ...exceptions, allowFallthrough };
    this.revision++;
    const all = this.declarations.get(name) ?? new Set();
    this.declarations.set(name, all.add(declaration));
    return () => {
      this.revision++;
      if (!all.delete(declaration) || all.size > 0) return;
      this.declarations.delete(name);
      this.remove(name);
    };
  }

  exists(name: string): boolean {
    return name === GENERAL_LAYER || this.declarations.has(name);
  }

  isActive(name: string): boolean {
    return name === GENERAL_LAYER || this.pushed.includes(name);
  }

  /** Whether keys that the layer does not bind go on to those beneath it. */
  fallsThrough(name: string): boolean {
    return this.declarationsOf(name).every(({ allowFallthrough }) => allowFallthrough);
  }

  /** Whether the layer keeps keys from an action beneath it. */
  blocks(name: string, action: Action): boolean {
    const all = this.declarationsOf(name);
    if (all.some(({ blocked }) => blocked.includes(action.name))) return true;
    return !this.fallsThrough(name) && !all.some(({ allowed }) => allowed.includes(action.name));
  }

  /** Puts a layer on top, or with `depth` that many layers below the top. */
  push(name: string, owner: ActionOwner, depth = 0): void {
    if (name === GENERAL_LAYER) return;
    this.remove(name);
    this.pushed = this.pushed.toSpliced(Math.max(depth, 0), 0, name);
    this.pushers.set(name, owner);
  }

  remove(name: string): void {
    this.pushed = this.pushed.filter((other) => other !== name);
    this.pushers.delete(name);
    this.revision++;
  }

  removePushedBy(owner: ActionOwner): void {
    for (const [name, pusher] of this.pushers) if (pusher === owner) this.remove(name);
  }

  private declarationsOf(name: string): Declaration[] {
    return [...this.declarations.get(name) ?? []];
  }
}
