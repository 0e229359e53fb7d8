import { writeOtml } from "../../base/otml/write.ts";
import {
  type Action,
  CHAT_OFF,
  CHAT_ON,
  type ChatMode,
  type Handler,
  keysByMode,
  otherMode,
} from "../action.ts";
import { addAction, type KeybindOptions } from "../add_action.ts";
import type { KeyDisplay, Link } from "../associations.ts";
import { explainKeys } from "../explain.ts";
import { keyName } from "../keys/codes.ts";
import { parseCombo } from "../keys/combo.ts";
import {
  KeyError,
  printStroke,
  type Sequence,
  type Stroke,
  withoutSides,
} from "../keys/sequence.ts";
import { canonicalLayerName } from "../layers.ts";
import type { Profile } from "../profiles/profile.ts";
import { ProfileError } from "../profiles/store.ts";
import { KeybindCategory } from "./category.ts";
import { type ManagerContext, memoized } from "./context.ts";
import { Keybind } from "./keybind.ts";
import { KeybindProfile } from "./profile.ts";

/** One text for both chat modes, or one for each. */
export type Keys = string | { readonly chatOn?: string; readonly chatOff?: string };

/** What a callback is told. Returning true keeps the key from the handlers after it. */
export type KeyCallback = (event: { key: string; ticks: number }) => boolean | void;

/** An action, with its default keys and its callbacks. */
export interface KeybindDefinition<Widget> extends KeybindOptions {
  readonly category: string;
  readonly name: string;
  readonly primary?: Keys;
  readonly secondary?: Keys;
  /** It fires only while this widget has the focus. */
  readonly widget?: Widget;
  readonly onDown?: KeyCallback;
  readonly onUp?: KeyCallback;
  /** Fires on the press and on each auto-repeat. */
  readonly onPress?: KeyCallback;
}

/** A capture under way. */
export interface Capturer {
  cancel(): void;
}

type ByCategoryAndName<Value> = Record<string, Record<string, Value>>;

function keysIn(mode: ChatMode, keys: Keys | undefined): Sequence {
  if (typeof keys === "string") return parseCombo(keys);
  return parseCombo((mode === CHAT_ON ? keys?.chatOn : keys?.chatOff) ?? "");
}

/** A host's actions, profiles, chat mode and layers. */
export class KeybindManager<Widget> {
  readonly #context: ManagerContext<Widget>;
  readonly #keybindOf: (action: Action) => Keybind<Widget>;
  readonly #profileOf: (profile: Profile) => KeybindProfile;
  readonly #categories = new Map<string, KeybindCategory<Widget>>();

  constructor(context: ManagerContext<Widget>) {
    this.#context = context;
    this.#keybindOf = memoized((action: Action) => new Keybind(action, context));
    this.#profileOf = memoized((profile: Profile) => new KeybindProfile(profile, context));
  }

  get #system() {
    return this.#context.system;
  }

  /** Declares an action and binds its callbacks. Throws if a key is unknown or the name is taken. */
  add(definition: KeybindDefinition<Widget>): Keybind<Widget> {
    const { category, name, widget, onDown, onUp, onPress } = definition;
    const { owner, adopt, unwrap, report, commit } = this.#context;
    if (this.#system.keymap.find(category, name)) {
      throw new Error(`The keybind [${category}: ${name}] exists already`);
    }
    const defaults = keysByMode((mode, slot) => keysIn(mode, definition[slot]));
    const guarded = (callback: KeyCallback | undefined): Handler["run"] | undefined =>
      callback && (({ code, ticks }) => {
        try {
          return callback({ key: keyName(code)!, ticks }) ?? undefined;
        } catch (error) {
          report(error);
        }
      });
    const action = addAction(this.#system, owner(), category, name, defaults, definition, {
      scope: widget && unwrap(widget),
      down: guarded(onDown),
      up: guarded(onUp),
      press: guarded(onPress),
    })!;
    adopt(action);
    commit();
    return this.#keybindOf(action);
  }

  getKeybindByName(name: string, category: string): Keybind<Widget> | undefined {
    const action = this.#system.keymap.find(category, name);
    return action && this.#keybindOf(action);
  }

  /** Those added by name come first; then the rest, as their first actions were declared. */
  get categories(): KeybindCategory<Widget>[] {
    return this.#system.categories.map((name) => this.#category(name));
  }

  getCategories(): KeybindCategory<Widget>[] {
    return this.categories;
  }

  hasCategoryByName(name: string): boolean {
    return this.getCategoryByName(name) !== undefined;
  }

  getCategoryByName(name: string): KeybindCategory<Widget> | undefined {
    return this.categories.find((category) => category.name === name);
  }

  addCategory(name: string): KeybindCategory<Widget> {
    const { categoryOrder } = this.#system;
    if (!categoryOrder.has(name)) categoryOrder.set(name, this.#context.owner());
    return this.#category(name);
  }

  get profiles(): KeybindProfile[] {
    return this.#system.store.all.map(this.#profileOf);
  }

  get currentProfile(): KeybindProfile {
    return this.#profileOf(this.#system.profile);
  }

  get defaultProfile(): KeybindProfile {
    return this.#profileOf(this.#system.store.default);
  }

  /** The settings in `keybinds.otml`, as its text. */
  get config(): string {
    return writeOtml(this.#system.store.settings.document);
  }

  /** Reads the profiles folder again, and makes sure that `Default` has a file. */
  initialize(): void {
    this.#system.refresh();
    this.createDefaultProfile();
  }

  createDefaultProfile(): void {
    this.#system.store.default.file.edit(() => {});
    this.#changed();
  }

  /** A copy of the current profile. Undefined, after a warning, if the name cannot be used. */
  createProfile(name: string): KeybindProfile | undefined {
    const { store, profile, log } = this.#system;
    try {
      return this.#profileOf(store.copy(profile, name));
    } catch (error) {
      if (!(error instanceof ProfileError)) throw error;
      log.warn(error.problem);
    } finally {
      this.#changed();
    }
  }

  getProfileByName(name: string): KeybindProfile | undefined {
    return this.profiles.find((profile) => profile.name === name);
  }

  /** Lists again a profile that `removeProfile` took out. Returns whether it is listed. */
  addProfile(profile: KeybindProfile | string): boolean {
    const stored = this.#stored(profile);
    if (stored) this.#system.store.unlisted.delete(stored);
    this.#changed();
    return stored !== undefined;
  }

  /** Takes a profile out of the list, and keeps its file. `Default` stays. */
  removeProfile(profile: KeybindProfile | string): void {
    const { store } = this.#system;
    const stored = this.#stored(profile);
    if (!stored || stored === store.default) return;
    if (stored === this.#system.profile) this.#system.selectProfile(store.default);
    store.unlisted.add(stored);
    this.#changed();
  }

  /** Puts every key of the current profile back to its default. */
  resetToDefaults(): void {
    this.#system.reset(this.#system.keymap.distinct);
    this.#context.commit();
  }

  /** Whether a login selects the profile named after the character or the vocation. */
  get autoProfileSwitching(): boolean {
    return this.#system.autoSwitches;
  }

  toggleAutoProfileSwitching(): void {
    this.#system.setSetting("auto-switch", String(!this.autoProfileSwitching));
    this.#context.commit();
  }

  get keyComboMode(): ChatMode {
    return this.#system.chatMode;
  }

  getKeyComboMode(): ChatMode {
    return this.keyComboMode;
  }

  getChatMode(): ChatMode {
    return this.keyComboMode;
  }

  setChatMode(mode: ChatMode): void {
    if (mode !== CHAT_ON && mode !== CHAT_OFF) throw new RangeError(`${mode} is not a chat mode`);
    this.#system.setChatMode(mode);
    this.#context.commit();
  }

  toggleChatMode(): void {
    this.setChatMode(otherMode(this.keyComboMode));
  }

  /** Setting it is `mute()` or `unmute()` with the caller as the holder. */
  get keybindsMuted(): boolean {
    return this.#system.muters.size > 0;
  }

  set keybindsMuted(muted: boolean) {
    if (muted) this.mute();
    else this.unmute();
  }

  /** Keybinds stay muted until each holder has unmuted. Muting twice with one holder counts once. */
  mute(holder: unknown = this.#context.owner()): void {
    this.#system.muters.set(holder, this.#context.owner());
  }

  unmute(holder: unknown = this.#context.owner()): void {
    this.#system.muters.delete(holder);
  }

  get capturer(): Capturer | undefined {
    return this.#context.capturer;
  }

  /** Takes the next key for `onCapture`, and lets nothing else hear it. Escape cancels. */
  createCapturer(onCapture: (keys: string) => void, onCancel?: () => void): Capturer {
    const { keyboard } = this.#system;
    this.#context.capturer?.cancel();
    const finish = (stroke?: Stroke) => {
      if (this.#context.capturer !== capturer) return;
      if (keyboard.capture === finish) keyboard.capture = undefined;
      this.#context.capturer = undefined;
      const keys = stroke === undefined ? "Escape" : printStroke(stroke);
      if (keys === "Escape") onCancel?.();
      else onCapture(keys);
    };
    const capturer = { cancel: () => finish() };
    keyboard.capture = finish;
    this.#context.capturer = capturer;
    return capturer;
  }

  /** Keeps the widget's `keyCombo` and `altKeyCombo` children showing the keybind's keys. */
  setAssociationBetween(keybind: Keybind<Widget>, widget: Widget): void {
    this.#system.associations.display(this.#action(keybind), this.#context.unwrap(widget));
    this.#changed();
  }

  /** Keeps the keybind's `bindToWidget` for when it is declared anew. */
  rememberFocusBindingFor(keybind: Keybind<Widget>): void {
    this.#system.associations.rememberFocus(this.#action(keybind));
  }

  get keybindToWidgetAssociations(): ByCategoryAndName<Widget[]> {
    return this.#links(({ displays }) =>
      displays.size > 0 ? [...displays].map(this.#context.wrap) : undefined
    );
  }

  get rememberedFocusBindings(): ByCategoryAndName<Widget> {
    return this.#links(({ focus }) => focus && this.#context.wrap(focus as KeyDisplay));
  }

  /** The pushed layers, top first. */
  get activeLayers(): readonly string[] {
    return this.#system.layers.pushed;
  }

  pushLayer(name: string): void {
    this.#system.layers.push(canonicalLayerName(name), this.#context.owner());
  }

  removeLayer(name: string): void {
    this.#system.layers.remove(canonicalLayerName(name));
  }

  /** The longest pause inside a sequence, in milliseconds. */
  get sequenceTimeout(): number {
    return this.#system.keyboard.pending.timeout;
  }

  set sequenceTimeout(milliseconds: number) {
    this.#system.keyboard.pending.timeout = milliseconds;
    this.#system.outside.pending.timeout = milliseconds;
  }

  isSequenceOngoing(): boolean {
    return this.getKeysSoFar().length > 0;
  }

  getKeysSoFar(): string[] {
    return this.#system.keyboard.pending.keys.map((stroke) => printStroke(withoutSides(stroke)));
  }

  getNextKeys(): string[] {
    const next = this.#system.keyboard.pending.next();
    return [...new Set(next.map(({ stroke }) => printStroke(stroke)))];
  }

  resetSequence(): void {
    this.#system.keyboard.pending.abandon();
  }

  /** What each action on these keys would do if they were pressed now, the winner first. */
  why(keys: string): { action: string; outcome: string; reason: string }[] {
    const sequence = parseCombo(keys);
    if (sequence.length === 0) throw new KeyError("Cannot explain an empty key sequence");
    return explainKeys(this.#system, sequence)
      .map(({ action, outcome, reason }) => ({ action: action.title, outcome, reason }));
  }

  #changed(): void {
    this.#system.changed();
    this.#context.commit();
  }

  #stored(profile: KeybindProfile | string): Profile | undefined {
    return this.#system.store.find(typeof profile === "string" ? profile : profile.name);
  }

  #action({ category, name }: Keybind<Widget>): Action {
    const action = this.#system.keymap.find(category, name);
    if (!action) throw new Error(`The keybind [${category}: ${name}] was removed`);
    return action;
  }

  #category(name: string): KeybindCategory<Widget> {
    const category = this.#categories.get(name) ?? new KeybindCategory(name, {
      keybinds: () => this.#system.listed.filter((a) => a.category === name).map(this.#keybindOf),
      unlist: () => this.#system.categoryOrder.delete(name),
    });
    this.#categories.set(name, category);
    return category;
  }

  #links<Value>(valueOf: (link: Link) => Value | undefined): ByCategoryAndName<Value> {
    const byCategory = Map.groupBy(
      this.#system.associations.all.filter((link) => valueOf(link) !== undefined),
      ({ category }) => category,
    );
    return Object.fromEntries([...byCategory].map(([category, links]) => [
      category,
      Object.fromEntries(links.map((link) => [link.name, valueOf(link)!])),
    ]));
  }
}
