import {
  type Action,
  CHAT_MODES,
  CHAT_OFF,
  CHAT_ON,
  type ChatMode,
  keysByMode,
  printPair,
  type Slot,
  SLOTS,
} from "../action.ts";
import type { KeyDisplay } from "../associations.ts";
import { parseCombo, printCombo } from "../keys/combo.ts";
import { sameSequence } from "../keys/sequence.ts";
import type { ManagerContext } from "./context.ts";

function modesOf(mode: ChatMode | undefined): readonly ChatMode[] {
  return mode === undefined ? CHAT_MODES : [mode];
}

/** One action. Methods that take an optional chat mode act on both without one. */
export class Keybind<Widget> {
  readonly #action: Action;
  readonly #context: ManagerContext<Widget>;

  constructor(action: Action, context: ManagerContext<Widget>) {
    this.#action = action;
    this.#context = context;
  }

  get name(): string {
    return this.#action.name;
  }

  get category(): string {
    return this.#action.category;
  }

  /** The same as `category`. */
  get categoryName(): string {
    return this.category;
  }

  get displayName(): string {
    return this.#action.label;
  }

  get tooltip(): string {
    return this.#action.options.tooltip ?? "";
  }

  /** The primary key with chat on, or `<none>`. */
  get keyCombo(): string {
    return this.#primaryCombo(CHAT_ON);
  }

  /** The primary key with chat off, or `<none>`. */
  get altKeyCombo(): string {
    return this.#primaryCombo(CHAT_OFF);
  }

  get defaultKeyCombo(): string {
    return this.getDefaultKeycombo(CHAT_ON);
  }

  get defaultAltKeyCombo(): string {
    return this.getDefaultKeycombo(CHAT_OFF);
  }

  /** Its place in its category. */
  get defaultIndex(): number | undefined {
    return this.#action.options.position;
  }

  /** Whether it has a callback, and is activated in some chat mode. */
  get active(): boolean {
    return this.#action.bindings.length > 0 && this.#action.activeModes.length > 0;
  }

  get forbiddenWithModifiers(): boolean {
    return this.#action.alone;
  }

  get resistsMute(): boolean {
    return this.#action.resistsMute;
  }

  /** The widget that must have the focus for it to fire. */
  get bindToWidget(): Widget | undefined {
    const { scope } = this.#action;
    return scope && this.#context.wrap(scope as KeyDisplay);
  }

  /** Its keys in a chat mode; by default, the current one. "" is no key. */
  getKeys(mode?: ChatMode): Record<Slot, string> {
    return printPair(this.#context.system.keysOf(this.#action, mode));
  }

  /** Saves a key in the current profile; "" clears it. Throws if the key is unknown or refused. */
  setKey(keys: string, { slot = "primary", mode }: { slot?: Slot; mode?: ChatMode } = {}): void {
    const { system, commit } = this.#context;
    const sequence = parseCombo(keys);
    const refusal = system.refusal(this.#action, sequence);
    if (refusal) throw new Error(refusal);
    for (const each of modesOf(mode)) system.setKey(this.#action, each, slot, sequence);
    commit();
  }

  activate(mode?: ChatMode): void {
    this.#action.activeModes = [...new Set([...this.#action.activeModes, ...modesOf(mode)])];
    this.updateWidgets();
  }

  deactivate(mode?: ChatMode): void {
    this.#action.activeModes = this.#action.activeModes.filter((m) => !modesOf(mode).includes(m));
    this.updateWidgets();
  }

  /** Whether it could have these primary keys, with chat on and with chat off. */
  validate(keyCombo: string, altKeyCombo: string): boolean {
    try {
      return [keyCombo, altKeyCombo]
        .every((keys) => !this.#context.system.refusal(this.#action, parseCombo(keys)));
    } catch {
      return false;
    }
  }

  /** Sets both primary keys, and takes them from any action that has them. False if not valid. */
  update(keyCombo: string, altKeyCombo: string): boolean {
    if (!this.validate(keyCombo, altKeyCombo)) return false;
    const { system, commit } = this.#context;
    for (const mode of CHAT_MODES) {
      const keys = parseCombo(mode === CHAT_ON ? keyCombo : altKeyCombo);
      if (sameSequence(keys, system.keysOf(this.#action, mode).primary)) continue;
      for (const { action, slot, sequence } of system.index(mode).rivalsOf(this.#action, keys)) {
        if (action.rebindable && !action.isHardCoded && sameSequence(sequence, keys)) {
          system.setKey(action, mode, slot, []);
        }
      }
      system.setKey(this.#action, mode, "primary", keys);
    }
    commit();
    return true;
  }

  reset(mode?: ChatMode): void {
    this.#context.system.reset([this.#action], modesOf(mode));
    this.#context.commit();
  }

  /** Leaves it with no key. */
  clear(mode?: ChatMode): void {
    for (const slot of SLOTS) this.setKey("", { slot, mode });
  }

  /** Deletes the action. With `decache`, the user's keys for it are forgotten too. */
  remove(decache = false): void {
    if (decache) this.reset();
    this.#context.system.remove(this.#action);
  }

  /** Shows its keys on its associated widgets. Every change does this already. */
  updateWidgets(): void {
    this.#context.system.changed();
    this.#context.commit();
  }

  getDefaultKeycombo(mode: ChatMode): string {
    return printCombo(this.#action.defaults[mode].primary);
  }

  setDefaultKeyCombo(keyCombo: string, altKeyCombo: string): void {
    const primary = { [CHAT_ON]: parseCombo(keyCombo), [CHAT_OFF]: parseCombo(altKeyCombo) };
    const { defaults } = this.#action;
    this.#context.system.keymap.setDefaults(
      this.#action,
      keysByMode((mode, slot) => slot === "primary" ? primary[mode] : defaults[mode].secondary),
    );
    this.updateWidgets();
  }

  setForbiddenWithModifiers(forbidden: boolean): void {
    this.#action.alone = forbidden;
  }

  setMuteResistance(resists: boolean): void {
    this.#action.resistsMute = resists;
    this.#context.system.changed();
  }

  /** From now on it fires only while `widget` has the focus, also after it is declared anew. */
  setWidgetToBindTo(widget: Widget | undefined): void {
    this.#action.scope = widget && this.#context.unwrap(widget);
    this.#context.system.associations.rememberFocus(this.#action);
    this.#context.system.changed();
  }

  #primaryCombo(mode: ChatMode): string {
    return printCombo(this.#context.system.keysOf(this.#action, mode).primary);
  }
}
