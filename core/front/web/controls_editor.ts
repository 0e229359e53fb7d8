/** The host's half of the controls editor: its rows, and edits that can be undone. */
import { CommandError } from "../../base/problems/errors.ts";
import { readable } from "../../base/text/bytes.ts";
import { type Action, CHAT_MODES, GENERAL_LAYER, SLOTS } from "../../keybinds/action.ts";
import { shownActions } from "../../keybinds/commands/keys.ts";
import { describeConflict, findConflicts } from "../../keybinds/explain.ts";
import { rivalsOf } from "../../keybinds/keymap.ts";
import { parseSequence, printSequence, type Sequence } from "../../keybinds/keys/sequence.ts";
import type { Profile } from "../../keybinds/profiles/profile.ts";
import type { KeybindSystem } from "../../keybinds/system.ts";
import type { ActionRow, Assignment, Preview } from "./page/protocol.ts";

const CELLS = CHAT_MODES.flatMap((mode) => SLOTS.map((slot) => ({ mode, slot })));
const MAX_UNDO = 100;
const MAX_CONFLICTS_SHOWN = 5;

/** The keys that some actions had before an edit. */
interface Step {
  readonly description: string;
  readonly profile: Profile;
  readonly before: readonly { category: string; name: string; keys: Sequence[] }[];
}

export class ControlsEditor {
  readonly #system: KeybindSystem;
  readonly #steps: Step[] = [];

  constructor(system: KeybindSystem) {
    this.#system = system;
  }

  get undoable(): string {
    return this.#lastStep?.description ?? "";
  }

  rows(): Map<string, ActionRow> {
    const conflicts = new Map<Action, string[]>();
    for (const { entries, description } of findConflicts(this.#system)) {
      for (const { action } of entries) {
        const known = conflicts.get(action) ?? [];
        if (known.length < MAX_CONFLICTS_SHOWN) conflicts.set(action, [...known, description]);
      }
    }
    const rows = new Map<string, ActionRow>();
    for (const action of shownActions(this.#system)) {
      const keys = this.#keysOf(action).map(printSequence);
      const inherits = action.options.inheritsFrom && !this.#system.profile.hasChanged(action);
      rows.set(action.isFixed ? `${action.id} ${keys[0]}` : action.id, {
        category: action.isFixed ? "Fixed by modules" : readable(action.categoryLabel),
        label: readable(action.label),
        tooltip: readable(action.options.tooltip ?? ""),
        module: action.owner.name,
        layer: action.layer === GENERAL_LAYER ? "" : action.layer,
        keys,
        defaults: inherits
          ? keys
          : CELLS.map((c) => printSequence(action.defaults[c.mode][c.slot])),
        rebindable: action.rebindable,
        conflicts: conflicts.get(action) ?? [],
      });
    }
    return rows;
  }

  /** Throws if the action cannot have the keys. */
  preview(assignment: Assignment): Preview {
    const { action, keys, rivals, canReplace, canSwap } = this.#read(assignment);
    const conflicts = rivals.map(({ rival, slot }) =>
      describeConflict(rival, { action, slot, sequence: keys })
    );
    return { keys: printSequence(keys), conflicts: [...new Set(conflicts)], canReplace, canSwap };
  }

  assign(assignment: Assignment, onConflict: "swap" | "replace" | "keep"): void {
    const system = this.#system;
    const { action, keys, cells, rivals, canReplace, canSwap } = this.#read(assignment);
    if ((onConflict === "swap" && !canSwap) || (onConflict === "replace" && !canReplace)) {
      throw new CommandError(`Cannot ${onConflict}: the other action does not take that change`);
    }
    const losers = onConflict === "keep" ? [] : rivals;
    const touched = [action, ...losers.map(({ rival }) => rival.action)];
    this.#edit(`${keys.length > 0 ? "rebinding" : "clearing"} ${action.title}`, touched, () => {
      for (const { rival, mode, old } of losers) {
        system.setKey(
          this.#current(rival.action),
          mode,
          rival.slot,
          onConflict === "swap" ? old : [],
        );
      }
      for (const { mode, slot } of cells) system.setKey(this.#current(action), mode, slot, keys);
    });
  }

  reset(id: string | null): void {
    const actions = id === null ? this.#system.keymap.named : [this.#require(id)];
    const what = id === null ? "all keys" : actions[0].title;
    this.#edit(`resetting ${what}`, actions, () => this.#system.reset(actions));
  }

  undo(): void {
    const step = this.#lastStep;
    if (!step) throw new CommandError("There is nothing to undo in this profile");
    this.#checkAllowed();
    this.#steps.splice(this.#steps.indexOf(step), 1);
    for (const { category, name, keys } of step.before) {
      CELLS.forEach(({ mode, slot }, i) => {
        const action = this.#system.keymap.find(category, name);
        const differs = action && printSequence(this.#keysOf(action)[i]) !== printSequence(keys[i]);
        if (differs) this.#system.setKey(action, mode, slot, keys[i]);
      });
    }
  }

  get #lastStep(): Step | undefined {
    return this.#steps.findLast(({ profile }) => profile === this.#system.profile);
  }

  #checkAllowed(): void {
    if (!this.#system.allowsEditing) throw new CommandError("Editing keys is turned off");
  }

  #edit(description: string, actions: readonly Action[], change: () => void): void {
    this.#checkAllowed();
    const before = actions.map((a) => ({
      category: a.category,
      name: a.name,
      keys: this.#keysOf(a),
    }));
    const step = { description: readable(description), profile: this.#system.profile, before };
    if (this.#steps.push(step) > MAX_UNDO) this.#steps.shift();
    change();
  }

  #read({ action: id, cells: indexes, keys: text }: Assignment) {
    const system = this.#system;
    const action = this.#require(id);
    const keys = parseSequence(text);
    const refusal = system.refusal(action, keys);
    if (refusal) throw new CommandError(refusal);
    const cells = CELLS.filter((_, i) => (indexes as number[]).includes(i));
    const rivals = cells.flatMap(({ mode, slot }) =>
      rivalsOf(action, keys, system.index(mode))
        .map((rival) => ({ rival, mode, slot, old: system.keysOf(action, mode)[slot] }))
    );
    const canReplace = rivals.every(({ rival }) => rival.action.rebindable);
    const canSwap = canReplace &&
      rivals.every(({ rival, old }) => old.length > 0 && !system.refusal(rival.action, old));
    return { action, keys, cells, rivals, canReplace, canSwap };
  }

  #require(id: string): Action {
    const action = this.#system.keymap.named.find((action) => action.id === id);
    if (action) return action;
    throw new CommandError("That action is gone: its module may have been unloaded");
  }

  /** A change to one hotkey declares all of them anew. */
  #current(action: Action): Action {
    return this.#system.keymap.find(action.category, action.name) ?? action;
  }

  #keysOf(action: Action): Sequence[] {
    return CELLS.map(({ mode, slot }) => this.#system.keysOf(action, mode)[slot]);
  }
}
