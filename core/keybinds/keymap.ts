import type { Log } from "../base/problems/log.ts";
import {
  type Action,
  actionId,
  type ActionOwner,
  Binding,
  CHAT_MODES,
  type ChatMode,
  type Handler,
  type KeyPair,
  type KeysByMode,
  keysByMode,
  type KeyScope,
  type Slot,
  SLOTS,
} from "./action.ts";
import { Claim } from "./claims.ts";
import { describeConflict, inModes } from "./conflicts.ts";
import { HardCodedActions } from "./hard_coded.ts";
import { type KeyEntry, KeyIndex } from "./key_index.ts";
import { printSequence, sameSequence } from "./keys/sequence.ts";
import type { Profile } from "./profiles/profile.ts";

const MAX_INHERITANCE = 16;

/** Every action, and the keys that each has under a profile. */
export class Keymap {
  /** Grows with each new binding. */
  serial = 0;
  /** Grows with any change that bears on who gets a key. */
  revision = 0;
  readonly hardCoded = new HardCodedActions();
  /** In the order in which they were last bound, which is the order in which they fire. */
  private readonly actions = new Set<Action>();
  private readonly byId = new Map<string, Action>();
  private readonly byName = new Map<string, Action[]>();
  private readonly heirs = new Map<string, Set<Action>>();
  private readonly definedByUser = new Set<Action>();
  private readonly defaultIndexes = CHAT_MODES.map((mode) =>
    new KeyIndex((action, slot) => defaultEntry(action, mode, slot))
  );
  /** Kept up to date once built, so that switching profile or chat mode builds nothing. */
  private readonly indexes = new Map<Profile, KeyIndex[]>();
  private newest: Action | undefined;

  constructor(private readonly log: Log) {}

  /** The named actions, in the order in which they were declared. */
  get named(): Action[] {
    return [...this.byId.values()];
  }

  get all(): Action[] {
    return [...this.actions];
  }

  /** The actions as the user knows them: the named ones, then each hard-coded name once. */
  get distinct(): Action[] {
    return [...this.named, ...this.hardCoded.listed];
  }

  /** Whether any key is the user's choice, and so can displace another. */
  hasChoices(profile: Profile): boolean {
    return profile.hasChanges || this.definedByUser.size > 0;
  }

  withId(id: string): Action | undefined {
    return this.byId.get(id) ?? this.hardCoded.listed.find((action) => action.id === id);
  }

  /** What stands for the action now: a change to one hotkey declares all of them anew. */
  current(action: Action): Action {
    return this.withId(action.id) ?? action;
  }

  namesakesOf(action: Action): Action[] {
    return action.isHardCoded ? this.hardCoded.namesakesOf(action) : [action];
  }

  find(category: string, name: string): Action | undefined {
    return this.byId.get(actionId(category, name));
  }

  add(action: Action): void {
    if (action.options.definedByUser) this.definedByUser.add(action);
    if (action.isHardCoded) this.hardCoded.add(action);
    else {
      this.byId.set(action.id, action);
      this.byName.set(action.name, [...this.byName.get(action.name) ?? [], action]);
      const source = action.options.inheritsFrom;
      if (source) this.heirs.set(source, (this.heirs.get(source) ?? new Set()).add(action));
    }
    this.setDefaults(action, action.defaults);
  }

  setDefaults(action: Action, defaults: KeysByMode): void {
    const competes = !action.isHardCoded && !action.options.definedByUser;
    action.defaults = competes ? this.withoutClashes(action, defaults) : defaults;
    if (competes) {
      for (const index of this.defaultIndexes) index.update(action);
    }
    this.update(action);
  }

  remove(action: Action): void {
    if (!this.actions.delete(action)) return;
    for (const binding of action.bindings) this.unbind(binding);
    for (const index of [...this.defaultIndexes, ...this.builtIndexes()]) index.remove(action);
    for (const cleanUp of action.onRemoved) cleanUp();
    this.revision++;
    this.definedByUser.delete(action);
    if (action.isHardCoded) return this.hardCoded.remove(action);
    this.byId.delete(action.id);
    const namesakes = this.byName.get(action.name)!.filter((other) => other !== action);
    if (namesakes.length > 0) this.byName.set(action.name, namesakes);
    else this.byName.delete(action.name);
    this.heirs.get(action.options.inheritsFrom!)?.delete(action);
    for (const heir of this.heirs.get(action.name) ?? []) this.update(heir);
  }

  bind(action: Action, owner: ActionOwner, scope: KeyScope, handlers: readonly Handler[]): Binding {
    const binding = new Binding(action, owner, scope, handlers, ++this.serial);
    action.bindings = [...action.bindings, binding];
    this.revision++;
    if (!action.isHardCoded && action !== this.newest) this.reindex(action);
    return binding;
  }

  unbind(binding: Binding): void {
    if (binding.withdrawn) return;
    binding.withdrawn = true;
    this.revision++;
    binding.action.bindings = binding.action.bindings.filter((other) => other !== binding);
    binding.onWithdrawn?.();
  }

  /** To be called when an action's keys have changed. */
  update(action: Action, visited = new Set<Action>()): void {
    if (visited.has(action)) return;
    action.revision++;
    this.reindex(action);
    for (const heir of this.heirs.get(action.name) ?? []) this.update(heir, visited.add(action));
  }

  updateNamesakes(action: Action): void {
    for (const each of this.namesakesOf(action)) this.update(each);
  }

  /** To be called when any of a profile's keys may have changed, or when it is gone. */
  forget(profile: Profile): void {
    this.indexes.delete(profile);
    this.revision++;
  }

  /** The keys that fire it: those that it asks for, less any that have given way. */
  keysOf(action: Action, mode: ChatMode, profile: Profile): KeyPair {
    const [primary, secondary] = SLOTS.map((slot) => {
      if (this.keeperOf(action, mode, slot, profile)) return [];
      return this.entryAt(action, mode, slot, profile).sequence;
    });
    return { primary, secondary };
  }

  /** The user's choice that a slot's key has given way to, if there is one. */
  keeperOf(action: Action, mode: ChatMode, slot: Slot, profile: Profile): KeyEntry | undefined {
    if (!this.hasChoices(profile)) return undefined;
    const index = this.index(profile, mode);
    const entry = index.entriesOf(action).find((entry) => entry.slot === slot);
    return entry && index.keeperOf(entry);
  }

  /** The key that a slot asks for, and on what grounds. */
  entryAt(action: Action, mode: ChatMode, slot: Slot, profile: Profile, depth = 0): KeyEntry {
    const stored = action.options.saveKey ? undefined : profile.storedKey(action, mode, slot);
    if (stored) {
      const isDeclared = sameSequence(stored.keys, action.defaults[mode][slot]);
      const claim = stored.yields ? Claim.Yielding : Claim.Chosen;
      if (action.rebindable || isDeclared) {
        return { action, slot, sequence: stored.keys, claim, isDeclared };
      }
    }
    const source = this.byName.get(action.options.inheritsFrom!)?.[0];
    if (!source || depth >= MAX_INHERITANCE) return defaultEntry(action, mode, slot);
    return { ...this.entryAt(source, mode, slot, profile, depth + 1), action };
  }

  index(profile: Profile, mode: ChatMode): KeyIndex {
    let indexes = this.indexes.get(profile);
    if (!indexes) {
      indexes = CHAT_MODES.map((mode) =>
        new KeyIndex((action, slot) => this.entryAt(action, mode, slot, profile), this.actions)
      );
      this.indexes.set(profile, indexes);
    }
    return indexes[mode - 1];
  }

  private builtIndexes(): KeyIndex[] {
    return [...this.indexes.values()].flat();
  }

  private reindex(action: Action): void {
    this.revision++;
    this.actions.delete(action);
    this.actions.add(action);
    this.newest = action;
    for (const indexes of this.indexes.values()) for (const index of indexes) index.update(action);
  }

  /** The first to ask for a default key keeps it. */
  private withoutClashes(action: Action, defaults: KeysByMode): KeysByMode {
    const warnings = new Map<string, ChatMode[]>();
    const warn = (mode: ChatMode, text: string) =>
      warnings.set(text, [...warnings.get(text) ?? [], mode]);
    const kept = keysByMode((mode: ChatMode, slot: Slot) => {
      const keys = defaults[mode][slot];
      if (keys.length === 0) return keys;
      const rivals = this.defaultIndexes[mode - 1].rivalsOf(action, keys);
      const holder = rivals.find(({ sequence }) => sequence.length === keys.length);
      if (holder) {
        warn(
          mode,
          `${printSequence(keys)} is the default of [${holder.action.title}], ` +
            `so [${action.title}] has no ${slot} key`,
        );
        return [];
      }
      for (const rival of rivals) {
        warn(mode, describeConflict(rival, { action, sequence: keys }));
      }
      return keys;
    });
    if (warnings.size === 0) return defaults;
    for (const [text, modes] of warnings) {
      const cause = inModes(text, modes);
      this.log.warn({ cause, fix: "give one of the two actions another default key" });
    }
    return kept;
  }
}

function defaultEntry(action: Action, mode: ChatMode, slot: Slot): KeyEntry {
  const claim = action.options.definedByUser ? Claim.Chosen : Claim.Default;
  return { action, slot, sequence: action.defaults[mode][slot], claim, isDeclared: true };
}
