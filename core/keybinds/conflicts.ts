/** Conflicts in words: keys that are shared, shadowed, or lost to the user's choice. */
import type { Problem } from "../base/problems/problem.ts";
import { type Action, CHAT_MODE_NAMES, CHAT_MODES, type ChatMode } from "./action.ts";
import { areApart, canMeet, type KeyClaim } from "./claims.ts";
import type { KeyEntry, KeyIndex } from "./key_index.ts";
import { printSequence } from "./keys/sequence.ts";

type ActionKeys = Pick<KeyClaim, "action" | "sequence">;

export interface Conflict {
  readonly entries: readonly [KeyEntry, KeyEntry];
  readonly modes: ChatMode[];
  readonly description: string;
}

interface Indexed {
  index(mode: ChatMode): KeyIndex;
}

export function describeConflict(a: ActionKeys, b: ActionKeys): string {
  if (a.sequence.length === b.sequence.length) {
    return `${printSequence(a.sequence)} is shared by [${a.action.title}] and [${b.action.title}]`;
  }
  const [short, long] = a.sequence.length < b.sequence.length ? [a, b] : [b, a];
  return `${printSequence(short.sequence)} fires [${short.action.title}] at once, so it shadows ` +
    `${printSequence(long.sequence)} of [${long.action.title}]`;
}

function describeLoss(entry: ActionKeys, keeper: ActionKeys): string {
  return `${printSequence(keeper.sequence)} was chosen for [${keeper.action.title}], ` +
    `so [${entry.action.title}] does not have ${printSequence(entry.sequence)}`;
}

/** Names the chat mode, unless it holds in both. */
export function inModes(text: string, modes: readonly ChatMode[]): string {
  return modes.length > 1 ? text : `${text} with chat ${CHAT_MODE_NAMES[modes[0]]}`;
}

/** Pairs of actions in one layer that share a key, or where one key starts the other's. */
export function findConflicts(system: Indexed & { keymap: { all: Action[] } }): Conflict[] {
  return inBothModes(system, function* (index) {
    const seen = new Set<Action>();
    for (const action of system.keymap.all) {
      seen.add(action);
      for (const entry of index.entriesOf(action).filter((entry) => !index.keeperOf(entry))) {
        for (const rival of index.rivalsOf(action, entry.sequence)) {
          if (seen.has(rival.action) || isOnPurpose(entry, rival)) continue;
          yield { entries: [entry, rival], description: describeConflict(entry, rival) };
        }
      }
    }
  });
}

/** The keys that have given way to the user's choice. The first entry is the one that lost. */
export function findLosses(system: Indexed): Conflict[] {
  return inBothModes(system, (index) =>
    index.displaced.map(({ entry, keeper }) => ({
      entries: [entry, keeper],
      description: describeLoss(entry, keeper),
    })));
}

export function lossAsProblem({ description, modes }: Conflict): Problem {
  return { cause: inModes(description, modes), advice: 'give it another key, or "none"' };
}

function inBothModes(
  system: Indexed,
  find: (index: KeyIndex) => Iterable<Omit<Conflict, "modes">>,
): Conflict[] {
  const conflicts = new Map<string, Conflict>();
  for (const mode of CHAT_MODES) {
    for (const found of find(system.index(mode))) {
      const conflict = conflicts.get(found.description) ?? { ...found, modes: [] };
      conflicts.set(found.description, conflict);
      if (!conflict.modes.includes(mode)) conflict.modes.push(mode);
    }
  }
  return [...conflicts.values()];
}

/** Modules put hard-coded keys on their own, and on those of other widgets, by design. */
function isOnPurpose(a: KeyEntry, b: KeyEntry): boolean {
  if (!a.isDeclared || !b.isDeclared) return !canMeet(a.action, b.action);
  const isOneModules = a.action.isHardCoded && b.action.isHardCoded &&
    a.action.owner === b.action.owner;
  return isOneModules || areApart(a.action, b.action);
}
