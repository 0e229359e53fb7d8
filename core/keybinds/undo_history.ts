import { CommandError } from "../base/problems/errors.ts";
import { type Action, CHAT_MODES, type KeysByMode, SLOTS } from "./action.ts";
import { sameSequence, type Sequence, startsLike } from "./keys/sequence.ts";
import type { Profile, StoredKey } from "./profiles/profile.ts";
import type { KeybindSystem } from "./system.ts";

const MAX_STEPS = 100;

/** What an action keeps outside the profile's changes. */
interface ActionState {
  readonly action: Action;
  readonly ownKeys: KeysByMode;
  readonly globalKeys: readonly Sequence[];
}

interface Step {
  readonly description: string;
  readonly profile: Profile;
  readonly added: readonly StoredKey[];
  readonly removed: readonly StoredKey[];
  readonly before: readonly ActionState[];
  readonly storedBefore: ReadonlySet<StoredKey>;
}

/** Whether another action was given the key after the step, as at the console or in the file. */
function wasTakenSince({ profile, storedBefore }: Step, { id, mode, keys }: StoredKey): boolean {
  const isRival = (other: StoredKey) =>
    other.id !== id && other.mode === mode && keys.length > 0 && other.keys.length > 0 &&
    (startsLike(keys, other.keys) || startsLike(other.keys, keys));
  const earlier = [...storedBefore].filter(isRival);
  return profile.storedKeys.filter(isRival)
    .some((rival) => !earlier.some((old) => old.id === rival.id));
}

/** The user's edits, so that each can be taken back in the profile where it was made. */
export class UndoHistory {
  private readonly steps: Step[] = [];

  constructor(private readonly system: KeybindSystem) {}

  /** What `undo` would take back, or "". */
  get undoable(): string {
    return this.lastStep?.description ?? "";
  }

  /** @param touched The actions whose global marks, or keys of their own, may change. */
  edit(description: string, touched: readonly Action[], change: () => void): void {
    const { profile, globalKeys } = this.system;
    this.system.checkEditingIsAllowed();
    const before = touched.map((action) => ({
      action,
      ownKeys: action.defaults,
      globalKeys: globalKeys.allowed(action),
    }));
    const storedBefore = new Set(profile.storedKeys);
    change();
    const storedNow = new Set(profile.storedKeys);
    const added = [...storedNow.difference(storedBefore)];
    const removed = [...storedBefore.difference(storedNow)];
    this.steps.push({ description, profile, added, removed, before, storedBefore });
    if (this.steps.length > MAX_STEPS) this.steps.shift();
  }

  undo(): void {
    const step = this.lastStep;
    if (!step) throw new CommandError("There is nothing to undo in this profile");
    this.system.checkEditingIsAllowed();
    this.steps.splice(this.steps.indexOf(step), 1);
    for (const state of step.before) this.restore(state);
    const { profile, added, removed } = step;
    for (const stored of added) profile.write(stored, undefined);
    for (const stored of removed) {
      profile.write(stored, stored.keys, stored.yields || wasTakenSince(step, stored));
    }
    this.system.keymap.forget(profile);
    this.system.changed();
  }

  private get lastStep(): Step | undefined {
    return this.steps.findLast(({ profile }) => profile === this.system.profile);
  }

  private restore({ action, ownKeys, globalKeys }: ActionState): void {
    const system = this.system;
    if (system.globalKeys.allowed(action).join(";") !== globalKeys.join(";")) {
      system.globalKeys.allow(action, globalKeys);
    }
    for (const mode of CHAT_MODES) {
      for (const slot of SLOTS) {
        // A change to one hotkey declares all of them anew.
        const current = system.keymap.withId(action.id);
        if (!current || sameSequence(current.defaults[mode][slot], ownKeys[mode][slot])) continue;
        current.options.saveKey?.(mode, slot, ownKeys[mode][slot]);
      }
    }
  }
}
