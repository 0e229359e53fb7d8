/** All that decides who gets a key, apart from the key. */
import type { Binding, ChatMode, Focus, KeyScope } from "./action.ts";
import type { KeyEntry, KeyIndex } from "./key_index.ts";
import type { Sequence, Stroke } from "./keys/sequence.ts";
import type { Layers } from "./layers.ts";

/** What keys lead to in a situation. */
export interface Resolution {
  readonly situation: Situation;
  readonly keys: Sequence;
  /** The bindings that the keys complete, in order of precedence. */
  readonly hits: readonly Binding[];
  /** The keys start a sequence, and waiting for it comes before any hit. */
  readonly waits: boolean;
}

/** It stands for one moment: after any change there is a new one. */
export interface Situation {
  readonly index: KeyIndex;
  readonly chatMode: ChatMode;
  readonly layers: Layers;
  readonly root: KeyScope;
  readonly chain: readonly KeyScope[];
  readonly muted: boolean;
  /** The key types a character into the focused text field. */
  readonly typing: boolean;
  /** If given, only these keys count. */
  readonly admits: ((entry: KeyEntry) => boolean) | undefined;
  /** What first keys have been found to lead to. Thousands of sequences may share one. */
  readonly resolved: Map<Stroke, Resolution>;
}

export interface SituationSource {
  /** Grows with any change to actions, keys, layers, the profile or the chat mode. */
  readonly revision: number;
  readonly chatMode: ChatMode;
  readonly layers: Layers;
  readonly focus: Focus;
  readonly muters: { readonly size: number };
  index(): KeyIndex;
}

/** Gives the same situation until something changes. */
export class Situations {
  private revision = -1;
  private plain: Situation | undefined;
  private typing: Situation | undefined;

  constructor(
    private readonly source: SituationSource,
    private readonly admits?: Situation["admits"],
  ) {}

  /** @param types Whether the key in question types a character. */
  now(types: boolean): Situation {
    const plain = this.current();
    if (!types || !plain.chain[0].takesText) return plain;
    return this.typing ??= { ...plain, typing: true, resolved: new Map() };
  }

  private current(): Situation {
    const { revision, focus, muters } = this.source;
    const chain = focus.focusChain();
    const muted = muters.size > 0;
    const known = this.plain;
    if (revision === this.revision && chain === known?.chain && muted === known.muted) {
      return known;
    }
    this.revision = revision;
    this.typing = undefined;
    return this.plain = {
      index: this.source.index(),
      chatMode: this.source.chatMode,
      layers: this.source.layers,
      root: focus.root,
      chain,
      muted,
      typing: false,
      admits: this.admits,
      resolved: new Map(),
    };
  }
}
