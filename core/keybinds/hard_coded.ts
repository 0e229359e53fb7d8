import {
  type Action,
  type ActionOwner,
  CHAT_ON,
  hardCodedId,
  type KeyScope,
  type Phase,
} from "./action.ts";
import { printSequence, sameSequence, type Sequence } from "./keys/sequence.ts";

/** The keys that a module wrote in its `g_keyboard` call. */
export function writtenKeys(action: Action): Sequence {
  return action.defaults[CHAT_ON].primary;
}

/** The function in the name of an action that was written with these keys, if it has one. */
export function functionNameIn(name: string, written: string): string | undefined {
  return name === written ? undefined : name.replace(` (${written})`, "");
}

/**
 * The actions of `g_keyboard` calls. Each call makes one, so that they fire in the order of the
 * calls. Those with the same name are one to the user, and are remapped together.
 */
export class HardCodedActions {
  /** Grows with each one that is added. */
  serial = 0;
  private readonly byId = new Map<string, Set<Action>>();
  private readonly byKeys = new Map<string, Set<Action>>();

  /** One for each name. */
  get listed(): Action[] {
    return [...this.byId.values()].map(([first]) => first);
  }

  /** It and the others of its name. */
  namesakesOf(action: Action): Action[] {
    return [...this.byId.get(action.id) ?? [action]];
  }

  add(action: Action): void {
    this.serial++;
    for (const [map, key] of this.placesOf(action)) {
      map.set(key, (map.get(key) ?? new Set()).add(action));
    }
  }

  remove(action: Action): void {
    for (const [map, key] of this.placesOf(action)) {
      map.get(key)?.delete(action);
      if (map.get(key)?.size === 0) map.delete(key);
    }
  }

  /** The name for a new binding. It holds no line number, so that it outlives edits to the file. */
  nameFor(
    owner: ActionOwner,
    keys: Sequence,
    scope: KeyScope,
    phase: Phase,
    functionName: string | undefined,
  ): string {
    const partner = this.partnerOf(owner, keys, scope, phase);
    if (partner) return partner;
    const printed = printSequence(keys);
    if (functionName === undefined) return printed;
    const [namesake] = this.byId.get(hardCodedId(owner.name, functionName)) ?? [];
    const isTaken = namesake && !sameSequence(writtenKeys(namesake), keys);
    return isTaken ? `${functionName} (${printed})` : functionName;
  }

  /** The down, the press and the up of one key on one widget belong together. */
  private partnerOf(owner: ActionOwner, keys: Sequence, scope: KeyScope, phase: Phase) {
    const bindings = [...this.byKeys.get(keysId(owner, keys)) ?? []]
      .flatMap((action) => action.bindings)
      .filter((binding) => binding.scope === scope);
    for (const [name, named] of Map.groupBy(bindings, ({ action }) => action.name)) {
      if (named.every(({ handlers }) => handlers[0].phase !== phase)) return name;
    }
  }

  private placesOf(action: Action): [Map<string, Set<Action>>, string][] {
    return [[this.byId, action.id], [this.byKeys, keysId(action.owner, writtenKeys(action))]];
  }
}

function keysId(owner: ActionOwner, keys: Sequence): string {
  return `${keys} ${owner.name}`;
}
