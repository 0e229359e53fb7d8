import { type Action, type Slot, SLOTS } from "./action.ts";
import { areRivals, Claim, type KeyClaim, outranks } from "./claims.ts";
import { type Sequence, startsLike } from "./keys/sequence.ts";
import { KeyTrie } from "./keys/trie.ts";

export interface KeyEntry extends KeyClaim {
  readonly slot: Slot;
}

/** Which actions ask for which keys, under one profile and chat mode. */
export class KeyIndex {
  readonly trie = new KeyTrie<KeyEntry>();
  /** Only the keys that the user chose. */
  private readonly chosen = new KeyTrie<KeyEntry>();
  private readonly entries = new Map<Action, KeyEntry[]>();

  constructor(
    private readonly entryAt: (action: Action, slot: Slot) => KeyEntry,
    actions: Iterable<Action> = [],
  ) {
    for (const action of actions) this.update(action);
  }

  /** Reads the action's keys again. It then comes last among those on the same key. */
  update(action: Action): void {
    this.remove(action);
    const entries: KeyEntry[] = [];
    for (const slot of SLOTS) {
      const entry = this.entryAt(action, slot);
      if (entry.sequence.length === 0) continue;
      entries.push(entry);
      this.trie.add(entry);
      if (entry.claim !== Claim.Default) this.chosen.add(entry);
    }
    this.entries.set(action, entries);
  }

  remove(action: Action): void {
    for (const entry of this.entriesOf(action)) {
      this.trie.remove(entry);
      this.chosen.remove(entry);
    }
    this.entries.delete(action);
  }

  entriesOf(action: Action): readonly KeyEntry[] {
    return this.entries.get(action) ?? [];
  }

  /** The entries that start `sequence`, equal it or start with it, in that order. */
  around(sequence: Sequence): KeyEntry[] {
    return [...this.walkAround(sequence)];
  }

  *walkAround(sequence: Sequence): Generator<KeyEntry> {
    let node: KeyTrie<KeyEntry> | undefined = this.trie;
    for (const stroke of sequence) {
      node = node.step(stroke);
      if (!node) return;
      yield* node.ending;
    }
    if (sequence.length > 0) yield* node.continuing;
  }

  /** The other actions that have keys which `keys` would compete with. */
  rivalsOf(action: Action, keys: Sequence): KeyEntry[] {
    if (keys.length === 0 || !this.trie.step(keys[0])) return [];
    return this.around(keys).filter((entry) =>
      areRivals(action, entry.action) && !this.keeperOf(entry) &&
      (startsLike(entry.sequence, keys) || startsLike(keys, entry.sequence))
    );
  }

  /** The user's choice that this entry gives way to, if there is one. */
  keeperOf(entry: KeyEntry): KeyEntry | undefined {
    if (entry.claim === Claim.Chosen) return undefined;
    const node = this.chosen.find(entry.sequence);
    if (!node) return undefined;
    let isEarlier = true;
    for (const other of node.ending) {
      if (other === entry) isEarlier = false;
      else if (outranks(other, entry, isEarlier)) return other;
    }
    for (const other of node.continuing) if (outranks(other, entry, false)) return other;
  }

  /** Each entry that has given way, with the one that it gave way to. */
  get displaced(): { entry: KeyEntry; keeper: KeyEntry }[] {
    const near = [...this.chosen.continuing].flatMap(({ sequence }) =>
      sequence.flatMap((_, i) => this.trie.find(sequence.slice(0, i + 1))!.ending)
    );
    return [...new Set(near)].flatMap((entry) => {
      const keeper = this.keeperOf(entry);
      return keeper ? [{ entry, keeper }] : [];
    });
  }
}
