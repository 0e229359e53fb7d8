import type { Log } from "../base/problems/log.ts";
import {
  type Action,
  actionId,
  type ActionOwner,
  Binding,
  CHAT_MODE_NAMES,
  CHAT_MODES,
  type ChatMode,
  type Handler,
  type KeyPair,
  type KeysByMode,
  keysByMode,
  type KeyScope,
  type Slot,
} from "./action.ts";
import { type KeyEntry, KeyIndex } from "./key_index.ts";
import { printSequence, type Sequence, startsLike } from "./keys/sequence.ts";
import type { Profile } from "./profiles/profile.ts";

/** Every action, and the keys that each has under a profile. */
export class Keymap {
  /** Grows with each new binding. */
  serial = 0;
  readonly #log: Log;
  /** In the order in which they were last bound, which is the order in which they fire. */
  readonly #actions = new Set<Action>();
  readonly #byId = new Map<string, Action>();
  readonly #byName = new Map<string, Action[]>();
  readonly #heirs = new Map<string, Set<Action>>();
  readonly #defaults = CHAT_MODES.map((mode) => new KeyIndex((action) => action.defaults[mode]));
  /** Kept up to date once built, so that switching profile or chat mode builds nothing. */
  readonly #indexes = new Map<Profile, KeyIndex[]>();
  #newest: Action | undefined;

  constructor(log: Log) {
    this.#log = log;
  }

  /** The named actions, in the order in which they were declared. */
  get named(): Action[] {
    return [...this.#byId.values()];
  }

  get all(): Action[] {
    return [...this.#actions];
  }

  find(category: string, name: string): Action | undefined {
    return this.#byId.get(actionId(category, name));
  }

  add(action: Action): void {
    if (!action.isFixed) {
      this.#byId.set(action.id, action);
      this.#byName.set(action.name, [...this.#byName.get(action.name) ?? [], action]);
      const source = action.options.inheritsFrom;
      if (source) this.#heirs.set(source, (this.#heirs.get(source) ?? new Set()).add(action));
    }
    this.setDefaults(action, action.defaults);
  }

  setDefaults(action: Action, defaults: KeysByMode): void {
    const competes = !action.isFixed && !action.options.definedByUser;
    action.defaults = competes ? this.#withoutClashes(action, defaults) : defaults;
    if (competes) { for (const index of this.#defaults) index.update(action); }
    this.update(action);
  }

  remove(action: Action): void {
    if (!this.#actions.delete(action)) return;
    for (const binding of action.bindings) this.unbind(binding);
    for (const index of [...this.#defaults, ...this.#builtIndexes()]) index.remove(action);
    for (const cleanUp of action.onRemoved) cleanUp();
    if (action.isFixed) return;
    this.#byId.delete(action.id);
    const namesakes = this.#byName.get(action.name)!.filter((other) => other !== action);
    if (namesakes.length > 0) this.#byName.set(action.name, namesakes);
    else this.#byName.delete(action.name);
    this.#heirs.get(action.options.inheritsFrom!)?.delete(action);
    for (const heir of this.#heirs.get(action.name) ?? []) this.update(heir);
  }

  bind(action: Action, owner: ActionOwner, scope: KeyScope, handlers: readonly Handler[]): Binding {
    const binding = new Binding(action, owner, scope, handlers, ++this.serial);
    action.bindings = [...action.bindings, binding];
    if (!action.isFixed && action !== this.#newest) this.#reindex(action);
    return binding;
  }

  unbind(binding: Binding): void {
    if (binding.withdrawn) return;
    binding.withdrawn = true;
    binding.action.bindings = binding.action.bindings.filter((other) => other !== binding);
    binding.onWithdrawn?.();
  }

  /** To be called when an action's keys have changed. */
  update(action: Action, visited = new Set<Action>()): void {
    if (visited.has(action)) return;
    action.revision++;
    this.#reindex(action);
    for (const heir of this.#heirs.get(action.name) ?? []) this.update(heir, visited.add(action));
  }

  /** To be called when any of a profile's keys may have changed, or when it is gone. */
  forget(profile: Profile): void {
    this.#indexes.delete(profile);
  }

  keysOf(action: Action, mode: ChatMode, profile: Profile, depth = 0): KeyPair {
    const source = depth < 16 ? this.#byName.get(action.options.inheritsFrom!)?.[0] : undefined;
    const base = source ? this.keysOf(source, mode, profile, depth + 1) : action.defaults[mode];
    const changes = action.rebindable && !action.options.saveKey && profile.changesOf(action, mode);
    return changes ? { ...base, ...changes } : base;
  }

  index(profile: Profile, mode: ChatMode): KeyIndex {
    let indexes = this.#indexes.get(profile);
    if (!indexes) {
      indexes = CHAT_MODES.map((mode) =>
        new KeyIndex((action) => this.keysOf(action, mode, profile), this.#actions)
      );
      this.#indexes.set(profile, indexes);
    }
    return indexes[mode - 1];
  }

  #builtIndexes(): KeyIndex[] {
    return [...this.#indexes.values()].flat();
  }

  #reindex(action: Action): void {
    this.#actions.delete(action);
    this.#actions.add(this.#newest = action);
    for (const indexes of this.#indexes.values()) for (const index of indexes) index.update(action);
  }

  /** The first to ask for a default key keeps it. */
  #withoutClashes(action: Action, defaults: KeysByMode): KeysByMode {
    const warnings = new Map<string, ChatMode[]>();
    const warn = (mode: ChatMode, text: string) =>
      warnings.set(text, [...warnings.get(text) ?? [], mode]);
    const kept = keysByMode((mode: ChatMode, slot: Slot) => {
      const keys = defaults[mode][slot];
      if (keys.length === 0) return keys;
      const rivals = rivalsOf(action, keys, this.#defaults[mode - 1]);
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
        warn(mode, describeShadow(rival, { action, sequence: keys, slot }));
      }
      return keys;
    });
    if (warnings.size === 0) return defaults;
    for (const [text, modes] of warnings) {
      const cause = modes.length > 1 ? text : `${text} with chat ${CHAT_MODE_NAMES[modes[0]]}`;
      this.#log.warn({ cause, fix: "give one of the two actions another default key" });
    }
    return kept;
  }
}

/** The other actions of the same layer that `keys` would compete with. */
export function rivalsOf(action: Action, keys: Sequence, index: KeyIndex): KeyEntry[] {
  return index.around(keys).filter(({ action: other, sequence }) =>
    other !== action && other.layer === action.layer &&
    other.options.inheritsFrom !== action.name && action.options.inheritsFrom !== other.name &&
    (startsLike(sequence, keys) || startsLike(keys, sequence))
  );
}

export function describeShadow(a: KeyEntry, b: KeyEntry): string {
  const [short, long] = a.sequence.length < b.sequence.length ? [a, b] : [b, a];
  return `${printSequence(short.sequence)} fires [${short.action.title}] at once, so it shadows ` +
    `${printSequence(long.sequence)} of [${long.action.title}]`;
}
