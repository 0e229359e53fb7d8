import { type Action, type KeyPair, type Slot, SLOTS } from "./action.ts";
import type { Sequence } from "./keys/sequence.ts";
import { KeyTrie } from "./keys/trie.ts";

export interface KeyEntry {
  readonly sequence: Sequence;
  readonly action: Action;
  readonly slot: Slot;
}

/** Which actions have which keys, under one profile and chat mode. */
export class KeyIndex {
  readonly trie = new KeyTrie<KeyEntry>();
  readonly #keysOf: (action: Action) => KeyPair;
  readonly #entries = new Map<Action, KeyEntry[]>();

  constructor(keysOf: (action: Action) => KeyPair, actions: Iterable<Action> = []) {
    this.#keysOf = keysOf;
    for (const action of actions) this.update(action);
  }

  /** Reads the action's keys again. It then comes last among those on the same key. */
  update(action: Action): void {
    this.remove(action);
    const keys = this.#keysOf(action);
    const entries: KeyEntry[] = [];
    for (const slot of SLOTS) {
      if (keys[slot].length > 0) entries.push({ sequence: keys[slot], action, slot });
    }
    for (const entry of entries) this.trie.add(entry);
    this.#entries.set(action, entries);
  }

  remove(action: Action): void {
    for (const entry of this.#entries.get(action) ?? []) this.trie.remove(entry);
    this.#entries.delete(action);
  }

  /** The entries that equal `sequence`, start it or start with it. */
  around(sequence: Sequence): KeyEntry[] {
    const entries: KeyEntry[] = [];
    let node: KeyTrie<KeyEntry> | undefined = this.trie;
    for (const stroke of sequence) {
      if (!(node = node.step(stroke))) return entries;
      for (const entry of node.ending) entries.push(entry);
    }
    return sequence.length > 0 ? [...entries, ...node.continuing] : entries;
  }
}
