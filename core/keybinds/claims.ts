/**
 * The one conflict check: who keeps a key that two actions ask for. It is asked as keys are read,
 * so it holds however they came about: by a default, a reset, an import or a late module.
 */
import type { Action, KeyScope } from "./action.ts";
import { type Sequence, startsLike } from "./keys/sequence.ts";

/** How strongly an action holds a key. Two that are both `Chosen` share it: the user said so. */
export const Claim = {
  Default: 0,
  /** The user chose it, but no conflict could be shown: its module was away, or it came in an import. */
  Yielding: 1,
  Chosen: 2,
} as const;
export type Claim = typeof Claim[keyof typeof Claim];

export interface KeyClaim {
  readonly action: Action;
  readonly sequence: Sequence;
  readonly claim: Claim;
  /** The action was declared with this key, whether or not the user chose it too. */
  readonly isDeclared: boolean;
}

/** Whether one key would stand between the two. An heir is meant to share its source's. */
export function areRivals(a: Action, b: Action): boolean {
  return a.id !== b.id && a.layer === b.layer &&
    a.options.inheritsFrom !== b.name && b.options.inheritsFrom !== a.name;
}

/** As written, a hard-coded key on one widget has nothing to do with the same key on another. */
export function areApart(a: Action, b: Action): boolean {
  return !listenOn(a, b, (one, other) => one === other);
}

/** Whether one press can reach both: a widget has the focus together with those around it. */
export function canMeet(a: Action, b: Action): boolean {
  return listenOn(a, b, (one, other) => isWithin(one, other) || isWithin(other, one));
}

/** Declared actions of one layer compete wherever they are bound, and before they are. */
function listenOn(a: Action, b: Action, fit: (one: KeyScope, other: KeyScope) => boolean): boolean {
  if (!a.isHardCoded && !b.isHardCoded) return true;
  return scopesOf(a).some((one) => scopesOf(b).some((other) => fit(one, other)));
}

function scopesOf({ bindings }: Action): KeyScope[] {
  return bindings.filter(({ handlers }) => handlers.length > 0).map(({ scope }) => scope);
}

function isWithin(inner: KeyScope | undefined, outer: KeyScope): boolean {
  while (inner && inner !== outer) inner = inner.parent;
  return inner !== undefined;
}

/** Whether `other` must give way: it has the same keys as `keeper`, or would shadow them. */
export function outranks(keeper: KeyClaim, other: KeyClaim, winsTie: boolean): boolean {
  if (keeper.claim < other.claim || (keeper.claim === other.claim && !winsTie)) return false;
  // Modules put hard-coded keys on one another's on purpose, so those yield only to a remap.
  if (other.action.isHardCoded && other.claim === Claim.Default && keeper.isDeclared) return false;
  return areRivals(keeper.action, other.action) && !areApart(keeper.action, other.action) &&
    startsLike(keeper.sequence, other.sequence);
}
