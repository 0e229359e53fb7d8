import { MODIFIER_KEYS } from "./codes.ts";
import {
  codeOf,
  KeyError,
  type KeySpelling,
  parseOneStroke,
  parseSequence,
  printSequence,
  printStroke,
  type Sequence,
  type Stroke,
} from "./sequence.ts";
import { KeyTrie, sidesFit } from "./trie.ts";

export const DEFAULT_SEQUENCE_TIMEOUT = 1000;

/** Settings of a {@linkcode KeyDispatcher}. */
export interface KeyDispatcherOptions extends KeySpelling {
  /** The longest pause inside a sequence, in milliseconds. 1000 by default. */
  readonly timeout?: number;
  /** The time in milliseconds. `performance.now` by default. */
  readonly now?: () => number;
}

interface Entry<Action> {
  readonly sequence: Sequence;
  readonly action: Action;
}

/**
 * Matches keys and sequences to values of your own, with no host and no Lua. A binding that is
 * the start of a longer one fires at once, and of two equal bindings the first wins.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const keys = new KeyDispatcher<string>();
 * keys.bind("Ctrl+X Ctrl+S", "save");
 * assert.equal(keys.dispatch("Ctrl+X"), undefined);
 * assert.deepEqual(keys.nextKeys, ["Ctrl+S"]);
 * assert.equal(keys.dispatch("Ctrl+S"), "save");
 * ```
 */
export class KeyDispatcher<Action> {
  /** The longest pause inside a sequence, in milliseconds. */
  timeout: number;
  private readonly spelling: KeySpelling;
  private readonly now: () => number;
  private readonly trie = new KeyTrie<Entry<Action>>();
  private pressed: Sequence = [];
  private pressedAt = 0;

  constructor(options: KeyDispatcherOptions = {}) {
    this.timeout = options.timeout ?? DEFAULT_SEQUENCE_TIMEOUT;
    this.spelling = options;
    this.now = options.now ?? (() => performance.now());
  }

  /** Adds a binding and returns the function that removes it. Throws if a key is unknown. */
  bind(keys: string, action: Action): () => void {
    const entry = { sequence: parseSequence(keys, this.spelling), action };
    if (entry.sequence.length === 0) throw new KeyError("Cannot bind an empty key sequence");
    this.trie.add(entry);
    this.reset();
    return () => this.trie.remove(entry);
  }

  /** Takes one key with its modifiers, and returns the action that it completes. */
  dispatch(key: string): Action | undefined {
    return this.dispatchStroke(parseOneStroke(key, this.spelling));
  }

  /** Abandons the sequence under way. */
  reset(): void {
    this.pressed = [];
  }

  /** Whether a sequence is under way. */
  get isOngoing(): boolean {
    return this.ongoing.length > 0;
  }

  /** The keys of the sequence under way. */
  get keysSoFar(): string[] {
    return this.ongoing.map(printStroke);
  }

  /** The keys that can come next. */
  get nextKeys(): string[] {
    const pressed = this.ongoing;
    const next = this.continuing(pressed).map(({ sequence }) => sequence[pressed.length]);
    return [...new Set(next)].map(printStroke);
  }

  /** Every binding, oldest first. */
  get bindings(): { keys: string; action: Action }[] {
    return this.continuing([])
      .map(({ sequence, action }) => ({ keys: printSequence(sequence), action })).toArray();
  }

  private get ongoing(): Sequence {
    if (this.pressed.length > 0 && this.now() - this.pressedAt > this.timeout) this.reset();
    return this.pressed;
  }

  /** Lazily, since a key needs only the first of them. */
  private continuing(pressed: Sequence): IteratorObject<Entry<Action>> {
    const entries = Iterator.from(this.trie.find(pressed)?.continuing ?? []);
    return entries.filter((entry) => sidesFit(entry, pressed));
  }

  private dispatchStroke(stroke: Stroke): Action | undefined {
    const pressed = [...this.ongoing, stroke];
    const hit = this.trie.find(pressed)?.ending.find((entry) => sidesFit(entry, pressed));
    if (hit) {
      this.reset();
      return hit.action;
    }
    if (!this.continuing(pressed).next().done) {
      this.pressed = pressed;
      this.pressedAt = this.now();
    } else if (pressed.length > 1 && !MODIFIER_KEYS.has(codeOf(stroke))) {
      // The key that breaks a sequence still counts by itself.
      this.reset();
      return this.dispatchStroke(stroke);
    }
  }
}
