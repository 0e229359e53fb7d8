/** Writing a profile's keys. */
import { type Action, type ChatMode, type Slot, SLOTS } from "./action.ts";
import type { Keymap } from "./keymap.ts";
import { sameSequence, type Sequence, startsLike } from "./keys/sequence.ts";
import type { Profile } from "./profiles/profile.ts";

/** Where in a profile a change is made. */
export interface KeySlot {
  readonly profile: Profile;
  readonly action: Action;
  readonly mode: ChatMode;
  readonly slot: Slot;
}

/**
 * Gives a slot a key. The caller has been able to see who else has it, and so they keep it too.
 *
 * @returns Whether the action's other slot had that key, and was cleared.
 */
export function chooseKey(keymap: Keymap, place: KeySlot, keys: Sequence): boolean {
  const { profile, action, mode, slot } = place;
  const other = SLOTS.find((other) => other !== slot)!;
  const moved = keys.length > 0 &&
    sameSequence(keymap.entryAt(action, mode, other, profile).sequence, keys);
  if (moved) store(keymap, { ...place, slot: other }, []);
  const rivals = keymap.index(profile, mode).rivalsOf(action, keys);
  makeAbsentYield(keymap, place, keys);
  store(keymap, place, keys);
  for (const rival of rivals) {
    insistOnKey(keymap, { profile, action: rival.action, mode, slot: rival.slot });
  }
  // The newest on a key fires last, as in the client.
  if (rivals.length > 0 && !action.options.saveKey) keymap.updateNamesakes(action);
  return moved;
}

/** If the slot's key has given way to another action's, it is stored as chosen: the two share it. */
function insistOnKey(keymap: Keymap, { profile, action, mode, slot }: KeySlot): void {
  const index = keymap.index(profile, mode);
  const lost = keymap.namesakesOf(action).flatMap((each) => index.entriesOf(each))
    .find((entry) => entry.slot === slot && index.keeperOf(entry));
  if (!lost) return;
  profile.setKey(action, mode, slot, lost.sequence);
  keymap.updateNamesakes(action);
}

export function resetKey(keymap: Keymap, { profile, action, mode, slot }: KeySlot): void {
  if (!profile.storedKey(action, mode, slot)) return;
  profile.setKey(action, mode, slot, undefined);
  keymap.updateNamesakes(action);
}

/** A profile holds only what differs from the default. */
function store(keymap: Keymap, place: KeySlot, keys: Sequence): void {
  const { profile, action, mode, slot } = place;
  if (action.options.saveKey) return action.options.saveKey(mode, slot, keys);
  const isDefault = !action.options.inheritsFrom && sameSequence(action.defaults[mode][slot], keys);
  profile.setKey(action, mode, slot, isDefault ? undefined : keys);
  keymap.updateNamesakes(action);
  if (isDefault) insistOnKey(keymap, place);
}

/** No conflict can be shown with a module that is away, so its key gives way when it returns. */
function makeAbsentYield(keymap: Keymap, { profile, mode }: KeySlot, keys: Sequence): void {
  const present = keymap.index(profile, mode).around(keys)
    .map(({ action, slot }) => profile.storedKey(action, mode, slot));
  for (const stored of profile.storedKeys) {
    const isInTheWay = stored.mode === mode && stored.keys.length > 0 &&
      startsLike(keys, stored.keys);
    if (isInTheWay && !present.includes(stored)) profile.write(stored, stored.keys, true);
  }
}
