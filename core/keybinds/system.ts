import type { Clock } from "../base/clock/clock.ts";
import type { Task } from "../base/clock/task.ts";
import { CommandError } from "../base/problems/errors.ts";
import type { Log } from "../base/problems/log.ts";
import type { Folder } from "../base/storage/folder.ts";
import {
  Action,
  type ActionOptions,
  type ActionOwner,
  CHAT_MODE_NAMES,
  CHAT_MODES,
  CHAT_OFF,
  CHAT_ON,
  type ChatMode,
  type Focus,
  type KeyPair,
  type KeysByMode,
  keysByMode,
  type Slot,
  SLOTS,
} from "./action.ts";
import { Associations } from "./associations.ts";
import { findLosses, lossAsProblem } from "./conflicts.ts";
import { GlobalKeys } from "./global_keys.ts";
import { chooseKey, resetKey } from "./key_changes.ts";
import type { KeyIndex } from "./key_index.ts";
import { Keyboard } from "./keyboard.ts";
import { Keymap } from "./keymap.ts";
import { printCombo } from "./keys/combo.ts";
import { modifiersOf, parseSequence, printSequence, type Sequence } from "./keys/sequence.ts";
import { Layers } from "./layers.ts";
import { Hotkeys } from "./profiles/hotkeys.ts";
import type { Profile } from "./profiles/profile.ts";
import { ProfileStore } from "./profiles/store.ts";
import { Renames } from "./renames.ts";
import { type Situation, Situations } from "./situation.ts";

const ARROW_KEYS: readonly string[] = ["Up", "Down", "Left", "Right"];

export interface KeybindServices {
  readonly clock: Clock;
  readonly log: Log;
  readonly folder: Folder;
  readonly focus: Focus;
  readonly reservedKeys?: readonly string[];
}

/** The state behind the KeybindManager. Every API, command and front end goes through it. */
export class KeybindSystem {
  readonly clock: Clock;
  readonly log: Log;
  readonly focus: Focus;
  readonly keymap: Keymap;
  readonly store: ProfileStore;
  readonly layers = new Layers();
  readonly keyboard: Keyboard;
  readonly globalKeys: GlobalKeys = new GlobalKeys(this);
  /** For what is pressed while another program has the focus. Only global keys fire from it. */
  readonly outside: Keyboard;
  readonly hotkeys: Hotkeys = new Hotkeys(this);
  readonly associations = new Associations();
  readonly reservedKeys: readonly Sequence[];
  /** Who wants keybinds muted, and whose wish that is. One holder counts once. */
  readonly muters = new Map<unknown, ActionOwner>();
  /** Categories that were added by name, in the order in which they are listed first. */
  readonly categoryOrder = new Map<string, ActionOwner>();
  /** Called after keys, actions, the profile or the chat mode have changed. */
  readonly listeners = new Set<() => void>();
  private readonly situations: Situations = new Situations(this);
  private readonly renames: Renames;
  private currentProfile: Profile;
  private currentChatMode: ChatMode;
  private saving: Task | undefined;

  constructor({ clock, log, folder, focus, reservedKeys = ARROW_KEYS }: KeybindServices) {
    this.clock = clock;
    this.log = log;
    this.focus = focus;
    this.reservedKeys = reservedKeys.map((keys) => parseSequence(keys));
    this.keymap = new Keymap(log);
    this.renames = new Renames(this.keymap, log);
    this.keyboard = new Keyboard(clock, this.keymap, this.situations);
    const globalOnly = new Situations(this, (entry) => this.globalKeys.admits(entry));
    this.outside = new Keyboard(clock, this.keymap, globalOnly, { isForBindingsOnly: true });
    this.store = new ProfileStore(folder, log, (profile) => this.takeInChanges(profile));
    this.store.settings.onReplaced = () => this.changed();
    this.currentProfile = this.savedProfile;
    this.currentChatMode = this.savedChatMode;
    this.hotkeys.sync();
  }

  get profile(): Profile {
    return this.currentProfile;
  }

  get chatMode(): ChatMode {
    return this.currentChatMode;
  }

  get autoSwitches(): boolean {
    return this.store.setting("auto-switch") === "true";
  }

  get allowsEditing(): boolean {
    return this.store.setting("allow-editing") !== "false";
  }

  get revision(): number {
    return this.keymap.revision + this.layers.revision;
  }

  index(mode = this.currentChatMode): KeyIndex {
    return this.keymap.index(this.currentProfile, mode);
  }

  situation(types: boolean): Situation {
    return this.situations.now(types);
  }

  /** Undefined, after a warning, if the name is taken. */
  declare(
    owner: ActionOwner,
    category: string,
    name: string,
    defaults: KeysByMode,
    options?: ActionOptions,
  ): Action | undefined {
    const existing = this.keymap.find(category, name);
    if (existing) {
      const first = `${existing.owner.name} declared it first`;
      const cause = `${owner.name}: [${existing.title}] exists already: ${first}`;
      this.log.warn({ cause, fix: "rename one of the two actions" });
      return undefined;
    }
    const action = new Action(owner, category, name, defaults, options);
    action.defaults = keysByMode((mode, slot) => {
      const refusal = this.keyRefusal(action, defaults[mode][slot]);
      if (!refusal) return defaults[mode][slot];
      this.log.once("warning", {
        cause: `${refusal}, so it has no ${slot} key`,
        fix: "choose another key",
      });
      return [];
    });
    action.scope = this.associations.focusOf(action);
    this.keymap.add(action);
    this.changed();
    return action;
  }

  remove(action: Action): void {
    this.keymap.remove(action);
    this.changed();
  }

  /** Those added by name, then the rest as their first actions were declared. */
  get categories(): string[] {
    return [
      ...new Set([...this.categoryOrder.keys(), ...this.keymap.named.map((a) => a.category)]),
    ];
  }

  /** Named actions by category, each in its place. */
  get listed(): Action[] {
    const rank = new Map(this.categories.map((category, i) => [category, i]));
    const place = (action: Action) => action.options.position ?? Number.MAX_SAFE_INTEGER;
    return this.keymap.named.sort((a, b) =>
      rank.get(a.category)! - rank.get(b.category)! || place(a) - place(b)
    );
  }

  keysOf(action: Action, mode = this.currentChatMode, profile = this.currentProfile): KeyPair {
    return this.keymap.keysOf(action, mode, profile);
  }

  isReserved(keys: Sequence): boolean {
    return this.reservedKeys.some((reserved) => reserved.length === 1 && reserved[0] === keys[0]);
  }

  /** For what the user asks for by a command or in the page. */
  checkEditingIsAllowed(): void {
    if (!this.allowsEditing) throw new CommandError("Editing keys is turned off");
  }

  /** Why the action cannot be given these keys, if it cannot. */
  refusal(action: Action, keys: Sequence): string | undefined {
    if (!this.allowsEditing) return "Editing keys is turned off (allow-editing in keybinds.otml)";
    if (!action.rebindable) return `[${action.title}] cannot be rebound`;
    const namesakes = this.keymap.namesakesOf(action);
    return namesakes.map((each) => this.keyRefusal(each, keys)).find(Boolean);
  }

  /**
   * Gives an action a key, or with an empty sequence clears it. The caller checks `refusal`.
   *
   * @returns Whether its other slot had that key, and was cleared.
   */
  setKey(
    action: Action,
    mode: ChatMode,
    slot: Slot,
    keys: Sequence,
    profile = this.currentProfile,
  ): boolean {
    const moved = chooseKey(this.keymap, { profile, action, mode, slot }, keys);
    this.changed();
    return moved;
  }

  reset(actions: readonly Action[], modes = CHAT_MODES, profile = this.currentProfile): void {
    for (const action of actions) {
      for (const mode of modes) {
        for (const slot of SLOTS) resetKey(this.keymap, { profile, action, mode, slot });
      }
    }
    this.changed();
  }

  setChatMode(mode: ChatMode): void {
    if (mode === this.currentChatMode) return;
    this.currentChatMode = mode;
    this.interrupt();
    this.setSetting("chat", CHAT_MODE_NAMES[this.currentChatMode]);
  }

  /** Returns whether the profile changed. */
  selectProfile(profile: Profile): boolean {
    if (profile === this.currentProfile) return false;
    this.store.setSetting("profile", profile.name);
    this.enter(profile);
    return true;
  }

  /** Picks the profile named after the character, or else after the vocation. */
  switchAutomatically(character: string, vocation = ""): void {
    if (!this.autoSwitches) return;
    const profiles = this.store.all;
    const named = (wanted: string) =>
      profiles.find(({ name }) => name === wanted) ??
        profiles.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    const match = named(character) ?? named(vocation);
    if (match) this.selectProfile(match);
  }

  setSetting(name: "chat" | "auto-switch" | "allow-editing", value: string): void {
    this.store.setSetting(name, value);
    this.changed();
  }

  /** Takes back what an owner did to the shared state. */
  forgetOwner(owner: ActionOwner): void {
    this.layers.removePushedBy(owner);
    for (const [holder, wisher] of this.muters) if (wisher === owner) this.muters.delete(holder);
    for (const [name, adder] of this.categoryOrder) {
      if (adder === owner) this.categoryOrder.delete(name);
    }
  }

  /** Shows the change on associated widgets, tells listeners, and saves after the work at hand. */
  changed(): void {
    this.keymap.revision++;
    this.showOnWidgets();
    for (const listener of this.listeners) listener();
    this.saving ??= this.clock.soon(() => this.save());
  }

  /** Returns whether every change is on disk. */
  save(): boolean {
    // Only now is it known which of a module's keys are no longer bound.
    if (this.renames.follow(this.currentProfile)) this.changed();
    this.saving?.cancel();
    this.saving = undefined;
    this.warnOfLosses();
    return this.store.save();
  }

  private get savedProfile(): Profile {
    return this.store.find(this.store.setting("profile") ?? "") ?? this.store.default;
  }

  private get savedChatMode(): ChatMode {
    return this.store.setting("chat") === "off" ? CHAT_OFF : CHAT_ON;
  }

  /** Takes in edits to the files, the choice of profile and chat mode among them. */
  refresh(): void {
    const profile = this.store.setting("profile");
    const chat = this.store.setting("chat");
    this.store.refresh();
    if (this.store.setting("profile") !== profile) this.selectProfile(this.savedProfile);
    if (this.store.setting("chat") !== chat) this.setChatMode(this.savedChatMode);
  }

  private showOnWidgets(): void {
    for (const { category, name, displays } of this.associations.all) {
      const action = this.keymap.find(category, name);
      const label = (mode: ChatMode) =>
        action ? printCombo(this.keysOf(action, mode).primary) : "??";
      for (const display of displays) {
        display.showKeys([label(CHAT_ON), label(CHAT_OFF)], this.currentChatMode - 1);
      }
    }
  }

  private takeInChanges(profile: Profile): void {
    this.keymap.forget(profile);
    if (profile !== this.currentProfile) return;
    this.enter(this.store.find(profile.name) ?? this.savedProfile);
  }

  private enter(profile: Profile): void {
    this.currentProfile = profile;
    this.interrupt();
    this.hotkeys.sync();
    this.changed();
  }

  private interrupt(): void {
    this.keymap.revision++;
    this.keyboard.interrupt();
    this.outside.interrupt();
  }

  /** After the work at hand, so that a swap made in two steps says nothing. */
  private warnOfLosses(): void {
    if (!this.keymap.hasChoices(this.currentProfile)) return;
    for (const loss of findLosses(this)) this.log.once("warning", lossAsProblem(loss));
  }

  private keyRefusal(action: Action, keys: Sequence): string | undefined {
    if (keys.length === 0) return undefined;
    const cannot = () => `[${action.title}] cannot have ${printSequence(keys)}`;
    if (action.options.avoidsReservedKeys && this.isReserved(keys)) {
      return `${cannot()}: that key is reserved`;
    }
    if (action.alone && (keys.length > 1 || keys.some((stroke) => modifiersOf(stroke) !== 0))) {
      return `${cannot()}: it takes a single key without modifiers`;
    }
  }
}
