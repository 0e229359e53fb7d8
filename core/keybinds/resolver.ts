/** Who gets a key. Keys and the situation go in; a hit, a wait or a miss comes out. */
import { type Binding, type ChatMode, GENERAL_LAYER, type KeyScope } from "./action.ts";
import type { KeyEntry } from "./key_index.ts";
import type { Sequence } from "./keys/sequence.ts";
import { type KeyTrie, sidesFit } from "./keys/trie.ts";
import type { Layers } from "./layers.ts";

export interface Situation {
  readonly chatMode: ChatMode;
  readonly layers: Layers;
  readonly root: KeyScope;
  readonly chain: readonly KeyScope[];
  readonly muted: boolean;
  /** The key types a character into the focused text field. */
  readonly typing: boolean;
}

export type Obstacle = "inactive" | "layer off" | "layer blocked" | "focus" | "muted" | "typing";

export interface Resolution {
  /** The bindings that the keys complete, in order of precedence. */
  readonly hits: readonly Binding[];
  /** The sequences that the keys start, when waiting for those comes before any hit. */
  readonly awaited: readonly KeyEntry[];
}

const MISS: Resolution = { hits: [], awaited: [] };

/** What keeps a binding from firing, if anything does. */
export function obstacleOf(binding: Binding, situation: Situation): Obstacle | undefined {
  const { action, scope } = binding;
  const { layers, chain } = situation;
  if (!action.activeModes.includes(situation.chatMode)) return "inactive";
  if (!layers.isActive(action.layer)) return "layer off";
  if (layers.pushed.length > 0 && blockerOf(action.layer, layers)) return "layer blocked";
  const ignoresFocus = action.layer !== GENERAL_LAYER && scope === situation.root;
  if (!ignoresFocus && !chain.includes(scope)) return "focus";
  if (situation.muted && !action.resistsMute) return "muted";
  if (situation.typing && scope !== chain[0]) return "typing";
}

/** The layer above `layer` that lets no key fall through. */
export function blockerOf(layer: string, layers: Layers): string | undefined {
  return layers.pushed.slice(0, depthOf(layer, layers)).find((above) => layers.blocks(above));
}

/** 0 for the top layer. */
function depthOf(layer: string, { pushed }: Layers): number {
  return layer === GENERAL_LAYER ? pushed.length : pushed.indexOf(layer);
}

/** @param node Where `pressed` leads in the index. */
export function resolve(
  node: KeyTrie<KeyEntry> | undefined,
  pressed: Sequence,
  situation: Situation,
): Resolution {
  if (!node) return MISS;
  let hits: Binding[] | undefined;
  for (const entry of node.ending) {
    if (!sidesFit(entry, pressed)) continue;
    for (const binding of entry.action.bindings) {
      if (obstacleOf(binding, situation)) continue;
      if (hits) hits.push(binding);
      else hits = [binding];
    }
  }
  if (hits && hits.length > 1) sortByPrecedence(hits, situation);
  if (node.continuing.size > 0) return hitsOrWait(node, hits ?? [], pressed, situation);
  return hits ? { hits, awaited: MISS.awaited } : MISS;
}

function sortByPrecedence(hits: Binding[], { layers, chain }: Situation): void {
  const place = ({ scope }: Binding) => chain.indexOf(scope) >>> 0;
  hits.sort((a, b) =>
    depthOf(a.action.layer, layers) - depthOf(b.action.layer, layers) || place(a) - place(b)
  );
}

/** A longer sequence is waited for only if its layer is above that of every hit. */
function hitsOrWait(
  node: KeyTrie<KeyEntry>,
  hits: Binding[],
  pressed: Sequence,
  situation: Situation,
): Resolution {
  const { layers } = situation;
  const hitDepth = hits.length > 0 ? depthOf(hits[0].action.layer, layers) : Infinity;
  const awaited = [...node.continuing].filter((entry) =>
    sidesFit(entry, pressed) && depthOf(entry.action.layer, layers) < hitDepth &&
    entry.action.bindings.some((binding) => !obstacleOf(binding, situation))
  );
  return { hits: awaited.length > 0 ? [] : hits, awaited };
}
