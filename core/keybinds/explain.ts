/** Answers "why?" about keys, with the resolver that dispatches them. */
import {
  type Action,
  type Binding,
  CHAT_MODE_NAMES,
  CHAT_MODES,
  type ChatMode,
  GENERAL_LAYER,
  otherMode,
  SLOTS,
} from "./action.ts";
import type { KeyEntry } from "./key_index.ts";
import { describeShadow, rivalsOf } from "./keymap.ts";
import { SHIFT } from "./keys/codes.ts";
import { codeOf, modifiersOf, printSequence, type Sequence } from "./keys/sequence.ts";
import { characterOf } from "./keys/us_layout.ts";
import { blockerOf, obstacleOf, resolve, type Situation } from "./resolver.ts";
import type { KeybindSystem } from "./system.ts";

export interface Verdict {
  readonly action: Action;
  readonly keys: Sequence;
  readonly outcome: "wins" | "follows" | "waits" | "loses";
  readonly reason: string;
}

/** What each action on or around `keys` would do if they were pressed now. The winner is first. */
export function explainKeys(system: KeybindSystem, keys: Sequence): Verdict[] {
  const [first] = keys;
  const types = (modifiersOf(first) & ~SHIFT) === 0 && characterOf(codeOf(first), false) !== "";
  const situation = system.situation(types);
  // As at the keyboard, matching ends at the first step that is not a wait.
  let pressed = keys.slice(0, 1);
  let result = resolve(system.trie.find(pressed), pressed, situation);
  while (result.awaited.length > 0 && pressed.length < keys.length) {
    pressed = keys.slice(0, pressed.length + 1);
    result = resolve(system.trie.find(pressed), pressed, { ...situation, typing: false });
  }
  const { hits, awaited } = result;
  const winner = hits[0]?.action;
  const judge = (entry: KeyEntry): Pick<Verdict, "outcome" | "reason"> => {
    const { action, sequence } = entry;
    const loses = (reason: string) => ({ outcome: "loses" as const, reason });
    const hit = sequence.length === pressed.length && hits.find((b) => b.action === action);
    if (hit && action === winner) return { outcome: "wins", reason: whereOf(hit, situation) };
    if (hit && winner.layer !== action.layer) return loses(`layer ${winner.layer} is above it`);
    if (hit) return { outcome: "follows", reason: `unless [${winner.title}] returns true` };
    if (awaited.includes(entry)) {
      return { outcome: "waits", reason: `for ${printSequence(sequence.slice(pressed.length))}` };
    }
    if (action.bindings.length === 0) return loses("no callback is bound to it");
    if (action.bindings.every((binding) => obstacleOf(binding, situation))) {
      return loses(describeObstacle(action.bindings[0], situation));
    }
    if (winner && sequence.length > pressed.length) {
      return loses(`shadowed by the prefix ${printSequence(pressed)}, which fires at once`);
    }
    return loses(
      sequence.length < keys.length || awaited.length > 0
        ? "a higher layer waits for more keys"
        : "it needs the modifier on one side",
    );
  };
  const here = system.index().around(keys);
  const other = otherMode(system.chatMode);
  const elsewhere = system.index(other).around(keys)
    .filter(({ action }) => !here.some((entry) => entry.action === action));
  const reason = `it has this key only in the other chat mode (${CHAT_MODE_NAMES[other]})`;
  const order = ["wins", "follows", "waits", "loses"];
  return [
    ...here.map((entry) => ({ action: entry.action, keys: entry.sequence, ...judge(entry) })),
    ...elsewhere.map((e): Verdict => ({
      action: e.action,
      keys: e.sequence,
      outcome: "loses",
      reason,
    })),
  ].sort((a, b) => order.indexOf(a.outcome) - order.indexOf(b.outcome));
}

function whereOf({ action, scope }: Binding, { root }: Situation): string {
  const layer = action.layer === GENERAL_LAYER ? "" : `, in layer ${action.layer}`;
  return `from ${action.owner.name}${layer}${scope === root ? "" : `, on widget ${scope.id}`}`;
}

function describeObstacle(binding: Binding, situation: Situation): string {
  const { action, scope } = binding;
  switch (obstacleOf(binding, situation)!) {
    case "inactive":
      return "it is not activated in this chat mode";
    case "layer off":
      return `its layer ${action.layer} is not pushed`;
    case "layer blocked":
      return `layer ${blockerOf(action.layer, situation.layers)} lets no key fall through`;
    case "focus":
      return scope === situation.root
        ? `widget ${situation.chain.at(-1)!.id} has grabbed the keyboard focus`
        : `its widget ${scope.id} does not have the focus`;
    case "muted":
      return "keybinds are muted";
    case "typing":
      return `the text field ${situation.chain[0].id} has the focus`;
  }
}

export interface Conflict {
  readonly entries: readonly [KeyEntry, KeyEntry];
  readonly modes: ChatMode[];
  readonly description: string;
}

/** Pairs of actions in one layer that share a key, or where one key starts the other's. */
export function findConflicts(system: KeybindSystem): Conflict[] {
  const conflicts = new Map<string, Conflict>();
  for (const mode of CHAT_MODES) {
    const seen = new Set<Action>();
    for (const action of system.keymap.all) {
      seen.add(action);
      for (const slot of SLOTS) {
        const entry = { action, slot, sequence: system.keysOf(action, mode)[slot] };
        for (const rival of rivalsOf(action, entry.sequence, system.index(mode))) {
          if (seen.has(rival.action) || areApart(action, rival.action)) continue;
          const description = describeConflict(entry, rival);
          const conflict = conflicts.get(description) ??
            { entries: [entry, rival] as const, modes: [], description };
          conflicts.set(description, conflict);
          if (!conflict.modes.includes(mode)) conflict.modes.push(mode);
        }
      }
    }
  }
  return [...conflicts.values()];
}

export function describeConflict(a: KeyEntry, b: KeyEntry): string {
  if (a.sequence.length !== b.sequence.length) return describeShadow(a, b);
  return `${printSequence(a.sequence)} is shared by [${a.action.title}] and [${b.action.title}]`;
}

/** One module's own raw bindings, and those on different widgets, share keys on purpose. */
function areApart(a: Action, b: Action): boolean {
  if (!a.isFixed && !b.isFixed) return false;
  if (a.isFixed && b.isFixed && a.owner === b.owner) return true;
  return !a.bindings.some(({ scope }) => b.bindings.some((other) => other.scope === scope));
}
