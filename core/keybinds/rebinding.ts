/** What the user does to keys, from the page and with `keys` alike. No Lua call leads here. */
import { CommandError } from "../base/problems/errors.ts";
import { type Action, CHAT_MODES, type ChatMode, type Slot } from "./action.ts";
import { canMeet } from "./claims.ts";
import { describeConflict } from "./conflicts.ts";
import type { KeyEntry } from "./key_index.ts";
import type { Sequence } from "./keys/sequence.ts";
import type { KeybindSystem } from "./system.ts";

export type OnConflict = "swap" | "replace" | "keep";

export interface Cell {
  readonly mode: ChatMode;
  readonly slot: Slot;
}

/** An action that has the wanted keys. */
export interface Rival {
  readonly entry: KeyEntry;
  readonly mode: ChatMode;
  /** What it would get in a swap. */
  readonly inReturn: Sequence;
  readonly description: string;
}

/** Keys that the user wants for an action, and who is in the way. */
export class Rebinding {
  readonly rivals: readonly Rival[];

  /** Throws if the action cannot have the keys. */
  constructor(
    private readonly system: KeybindSystem,
    readonly action: Action,
    readonly keys: Sequence,
    readonly cells: readonly Cell[],
  ) {
    const refusal = system.refusal(action, keys);
    if (refusal) throw new CommandError(refusal);
    // An action that is not bound yet may be bound anywhere.
    const isInTheWay = (entry: KeyEntry) =>
      [action, entry.action].some(({ bindings }) => bindings.length === 0) ||
      system.keymap.namesakesOf(action).some((each) => canMeet(each, entry.action));
    this.rivals = cells.flatMap(({ mode, slot }) =>
      system.index(mode).rivalsOf(action, keys).filter(isInTheWay).map((entry) => ({
        entry,
        mode,
        inReturn: system.keysOf(action, mode)[slot],
        description: describeConflict(entry, { action, sequence: keys }),
      }))
    );
  }

  get canReplace(): boolean {
    return this.rivals.every(({ entry }) => entry.action.rebindable);
  }

  get canSwap(): boolean {
    return this.rivals.every(({ entry, inReturn }) =>
      inReturn.length > 0 && !this.system.refusal(entry.action, inReturn)
    );
  }

  /** A rival that cannot be rebound keeps its key, whatever is asked. */
  apply(onConflict: OnConflict): void {
    if (onConflict === "swap" && !this.canSwap) {
      throw new CommandError("Cannot swap: there is no old key that the other action can take");
    }
    const losers = onConflict === "keep" ? [] : this.rivals;
    for (const { entry: { action, slot }, mode } of losers) {
      if (action.rebindable) this.give(action, { mode, slot }, []);
    }
    for (const cell of this.cells) this.give(this.action, cell, this.keys);
    if (onConflict !== "swap") return;
    for (const { entry: { action, slot }, mode, inReturn } of losers) {
      this.give(action, { mode, slot }, inReturn);
    }
  }

  private give(action: Action, { mode, slot }: Cell, keys: Sequence): void {
    const { globalKeys, keymap } = this.system;
    const allowed = globalKeys.allowed(action);
    if (allowed.length > 0) globalKeys.allow(action, [...allowed, keys]);
    this.system.setKey(keymap.current(action), mode, slot, keys);
  }
}

/** Makes the keys that the action has now global, or none of them. */
export function markGlobal(system: KeybindSystem, action: Action, isGlobal: boolean): void {
  system.checkEditingIsAllowed();
  const keys = CHAT_MODES.flatMap((mode) => Object.values(system.keysOf(action, mode)));
  if (isGlobal && keys.every(({ length }) => length === 0)) {
    throw new CommandError(`[${action.title}] has no key to make global`);
  }
  const allowed = isGlobal ? [...system.globalKeys.allowed(action), ...keys] : [];
  system.globalKeys.allow(action, allowed);
}
