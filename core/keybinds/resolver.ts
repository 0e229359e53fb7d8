/** Who gets a key. Keys and the situation go in; a hit, a wait or a miss comes out. */
import { type Action, type Binding, GENERAL_LAYER } from "./action.ts";
import type { KeyEntry } from "./key_index.ts";
import type { Sequence, Stroke } from "./keys/sequence.ts";
import { type KeyTrie, sidesFit } from "./keys/trie.ts";
import type { Layers } from "./layers.ts";
import type { Resolution, Situation } from "./situation.ts";

export type Obstacle = "inactive" | "layer off" | "layer blocked" | "focus" | "muted" | "typing";

const NONE: readonly never[] = [];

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
  if (situation.typing && scope !== chain[0] && !action.options.hearsTyping) return "typing";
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

export function resolve(keys: Sequence, situation: Situation): Resolution {
  const node = situation.index.trie.find(keys);
  if (!node) return { situation, keys, hits: NONE, waits: false };
  const waits = node.continuing.size > 0 && !awaitedAfter(keys, situation).next().done;
  return { situation, keys, hits: waits ? NONE : hitsAt(node, keys, situation), waits };
}

/** The same for a key that follows no other. It is worked out once in each situation. */
export function resolveFirst(stroke: Stroke, situation: Situation): Resolution {
  let resolution = situation.resolved.get(stroke);
  if (!resolution) {
    resolution = resolve([stroke], situation);
    situation.resolved.set(stroke, resolution);
  }
  return resolution;
}

/** The sequences that `pressed` starts. One counts only if its layer is above that of every hit. */
export function* awaitedAfter(pressed: Sequence, situation: Situation): Generator<KeyEntry> {
  const node = situation.index.trie.find(pressed);
  if (!node) return;
  const { layers } = situation;
  const [hit] = hitsAt(node, pressed, situation);
  const hitDepth = hit ? depthOf(hit.action.layer, layers) : Infinity;
  for (const entry of node.continuing) {
    if (depthOf(entry.action.layer, layers) >= hitDepth) continue;
    if (!counts(entry, pressed, situation)) continue;
    if (entry.action.bindings.some((binding) => !obstacleOf(binding, situation))) yield entry;
  }
}

function counts(entry: KeyEntry, pressed: Sequence, { index, admits }: Situation): boolean {
  return sidesFit(entry, pressed) && !index.keeperOf(entry) && (!admits || admits(entry));
}

function hitsAt(node: KeyTrie<KeyEntry>, pressed: Sequence, situation: Situation): Binding[] {
  const depth = ({ action }: Binding) => depthOf(action.layer, situation.layers);
  const { chain } = situation;
  const place = ({ scope }: Binding) => chain.includes(scope) ? chain.indexOf(scope) : chain.length;
  return node.ending.filter((entry) => counts(entry, pressed, situation))
    .flatMap(({ action }) => action.bindings)
    .filter((binding) => !obstacleOf(binding, situation))
    .sort((a, b) => depth(a) - depth(b) || place(a) - place(b));
}
