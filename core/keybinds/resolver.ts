/** Who gets a key. Keys and the situation go in; a hit, a wait or a miss comes out. */
import { type Action, type Binding, GENERAL_LAYER } from "./action.ts";
import type { KeyEntry } from "./key_index.ts";
import type { Sequence } from "./keys/sequence.ts";
import { type KeyTrie, sidesFit } from "./keys/trie.ts";
import type { Layers } from "./layers.ts";
import type { Situation } from "./situation.ts";

export type Obstacle = "inactive" | "layer off" | "layer blocked" | "focus" | "muted" | "typing";

export interface Resolution {
  /** The bindings that the keys complete, in order of precedence. */
  readonly hits: readonly Binding[];
  /** The keys start a sequence, and waiting for it comes before any hit. */
  readonly waits: boolean;
}

const MISS: Resolution = { hits: [], waits: false };
const WAIT: Resolution = { hits: [], waits: true };

/** What keeps a binding from firing, if anything does. */
export function obstacleOf(binding: Binding, situation: Situation): Obstacle | undefined {
  const { action, scope } = binding;
  const { layers, chain } = situation;
  if (!action.activeModes.includes(situation.chatMode)) return "inactive";
  if (!layers.isActive(action.layer)) return "layer off";
  if (layers.pushed.length > 0 && blockerOf(action, layers)) return "layer blocked";
  const ignoresFocus = action.layer !== GENERAL_LAYER && scope === situation.root;
  if (!ignoresFocus && !chain.includes(scope)) return "focus";
  if (situation.muted && !action.resistsMute) return "muted";
  if (situation.typing && scope !== chain[0]) return "typing";
}

/** The layer above the action's own that keeps keys from it. */
export function blockerOf(action: Action, layers: Layers): string | undefined {
  return layers.pushed.slice(0, depthOf(action.layer, layers))
    .find((above) => layers.blocks(above, action));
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
  const hits = hitsAt(node, pressed, situation);
  if (node.continuing.size > 0 && startsSequence(pressed, situation)) return WAIT;
  return hits ? { hits, waits: false } : MISS;
}

/** The sequences that `pressed` starts. One counts only if its layer is above that of every hit. */
export function* awaitedAfter(pressed: Sequence, situation: Situation): Generator<KeyEntry> {
  const node = situation.index.trie.find(pressed);
  if (!node) return;
  const { layers } = situation;
  const hits = hitsAt(node, pressed, situation);
  const hitDepth = hits ? depthOf(hits[0].action.layer, layers) : Infinity;
  for (const entry of node.continuing) {
    if (depthOf(entry.action.layer, layers) >= hitDepth) continue;
    if (!counts(entry, pressed, situation)) continue;
    if (entry.action.bindings.some((binding) => !obstacleOf(binding, situation))) yield entry;
  }
}

function startsSequence(pressed: Sequence, situation: Situation): boolean {
  const id = pressed.join();
  if (!situation.waits.has(id)) {
    situation.waits.set(id, !awaitedAfter(pressed, situation).next().done);
  }
  return situation.waits.get(id)!;
}

function counts(entry: KeyEntry, pressed: Sequence, { index, admits }: Situation): boolean {
  return sidesFit(entry, pressed) && !index.keeperOf(entry) && (!admits || admits(entry));
}

function hitsAt(
  node: KeyTrie<KeyEntry>,
  pressed: Sequence,
  situation: Situation,
): Binding[] | undefined {
  let hits: Binding[] | undefined;
  for (const entry of node.ending) {
    if (!counts(entry, pressed, situation)) continue;
    for (const binding of entry.action.bindings) {
      if (obstacleOf(binding, situation)) continue;
      if (hits) hits.push(binding);
      else hits = [binding];
    }
  }
  if (hits && hits.length > 1) sortByPrecedence(hits, situation);
  return hits;
}

function sortByPrecedence(hits: Binding[], { layers, chain }: Situation): void {
  const place = ({ scope }: Binding) => chain.indexOf(scope) >>> 0;
  hits.sort((a, b) =>
    depthOf(a.action.layer, layers) - depthOf(b.action.layer, layers) || place(a) - place(b)
  );
}
