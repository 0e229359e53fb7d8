import { type Sequence, sidesAgree, type Stroke, withoutSides } from "./sequence.ts";

export interface TrieEntry {
  readonly sequence: Sequence;
}

const NONE = new Set<never>();

/** Sequences by their strokes, so that a lookup costs the same however many there are. */
export class KeyTrie<Entry extends TrieEntry> {
  /** The entries that end here, oldest first. The array is replaced, never changed. */
  ending: readonly Entry[] = [];
  private knownContinuing: Set<Entry> | undefined;
  private branches: Map<Stroke, KeyTrie<Entry>> | undefined;

  /** The entries that need more strokes. */
  get continuing(): ReadonlySet<Entry> {
    return this.knownContinuing ?? NONE;
  }

  step(stroke: Stroke): KeyTrie<Entry> | undefined {
    return this.branches?.get(withoutSides(stroke));
  }

  find(sequence: Sequence): KeyTrie<Entry> | undefined {
    if (sequence.length === 0) return this;
    let node = this.step(sequence[0]);
    for (let i = 1; i < sequence.length; i++) node = node?.step(sequence[i]);
    return node;
  }

  add(entry: Entry, depth = 0): void {
    if (depth === entry.sequence.length) {
      this.ending = [...this.ending, entry];
      return;
    }
    (this.knownContinuing ??= new Set()).add(entry);
    const stroke = withoutSides(entry.sequence[depth]);
    this.branches ??= new Map();
    if (!this.branches.has(stroke)) this.branches.set(stroke, new KeyTrie());
    this.branches.get(stroke)!.add(entry, depth + 1);
  }

  remove(entry: Entry, depth = 0): void {
    if (depth === entry.sequence.length) {
      this.ending = this.ending.filter((other) => other !== entry);
      return;
    }
    if (!this.knownContinuing?.delete(entry)) return;
    const branch = this.step(entry.sequence[depth])!;
    branch.remove(entry, depth + 1);
    if (branch.ending.length === 0 && branch.continuing.size === 0) {
      this.branches!.delete(withoutSides(entry.sequence[depth]));
    }
  }
}

/** The trie ignores which side a modifier is on; this checks it for the strokes so far. */
export function sidesFit({ sequence }: TrieEntry, pressed: Sequence): boolean {
  for (let i = 0; i < pressed.length; i++) if (!sidesAgree(sequence[i], pressed[i])) return false;
  return true;
}
