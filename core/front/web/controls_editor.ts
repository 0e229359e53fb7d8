/** The host's half of the controls editor: its rows, and edits that can be undone. */
import { CommandError } from "../../base/problems/errors.ts";
import { readable } from "../../base/text/bytes.ts";
import { type Action, CHAT_MODES, GENERAL_LAYER, SLOTS } from "../../keybinds/action.ts";
import { shownActions } from "../../keybinds/commands/keys.ts";
import { findConflicts, findLosses } from "../../keybinds/conflicts.ts";
import { parseSequence, printSequence } from "../../keybinds/keys/sequence.ts";
import { markGlobal, type OnConflict, Rebinding } from "../../keybinds/rebinding.ts";
import type { KeybindSystem } from "../../keybinds/system.ts";
import { UndoHistory } from "../../keybinds/undo_history.ts";
import type { ActionRow, Assignment, Preview } from "./page/controls_protocol.ts";

const CELLS = CHAT_MODES.flatMap((mode) => SLOTS.map((slot) => ({ mode, slot })));
const MAX_CONFLICTS_SHOWN = 5;

export class ControlsEditor {
  readonly #system: KeybindSystem;
  readonly #history: UndoHistory;

  constructor(system: KeybindSystem) {
    this.#system = system;
    this.#history = new UndoHistory(system);
  }

  get undoable(): string {
    return readable(this.#history.undoable);
  }

  rows(): Map<string, ActionRow> {
    const conflicts = new Map<string, string[]>();
    const note = ({ id }: Action, description: string) => {
      const known = conflicts.get(id) ?? [];
      if (known.length < MAX_CONFLICTS_SHOWN) conflicts.set(id, [...known, readable(description)]);
    };
    for (const { entries, description } of findConflicts(this.#system)) {
      for (const { action } of entries) note(action, description);
    }
    for (const { entries: [lost], description } of findLosses(this.#system)) {
      note(lost.action, description);
    }
    const actions = shownActions(this.#system);
    return new Map(actions.map((a) => [a.id, this.#rowOf(a, conflicts.get(a.id) ?? [])]));
  }

  /** Throws if the action cannot have the keys. */
  preview(assignment: Assignment): Preview {
    const { keys, rivals, canReplace, canSwap } = this.#read(assignment);
    const conflicts = new Set(rivals.map(({ description }) => readable(description)));
    return { keys: printSequence(keys), conflicts: [...conflicts], canReplace, canSwap };
  }

  assign(assignment: Assignment, onConflict: OnConflict): void {
    const rebinding = this.#read(assignment);
    const { action, keys, rivals, canReplace } = rebinding;
    if (onConflict === "replace" && !canReplace) {
      throw new CommandError("Cannot replace: the other action does not take that change");
    }
    const description = `${keys.length > 0 ? "rebinding" : "clearing"} ${action.title}`;
    const touched = [action, ...rivals.map(({ entry }) => entry.action)];
    this.#history.edit(description, touched, () => rebinding.apply(onConflict));
  }

  reset(id: string | null): void {
    const actions = id === null ? this.#system.keymap.distinct : [this.#require(id)];
    const what = id === null ? "all keys" : actions[0].title;
    this.#history.edit(`resetting ${what}`, [], () => this.#system.reset(actions));
  }

  markGlobal(id: string, isGlobal: boolean): void {
    const action = this.#require(id);
    const description = `making ${action.title} ${isGlobal ? "global" : "local"}`;
    this.#history.edit(description, [action], () => markGlobal(this.#system, action, isGlobal));
  }

  /** Gives what it took back. */
  undo(): string {
    const { undoable } = this;
    this.#history.undo();
    return undoable;
  }

  #rowOf(action: Action, conflicts: string[]): ActionRow {
    const system = this.#system;
    const keys = CELLS.map(({ mode, slot }) => printSequence(system.keysOf(action, mode)[slot]));
    const isStored = system.profile.hasChanged(action);
    const defaults = action.options.inheritsFrom && !isStored
      ? keys
      : CELLS.map(({ mode, slot }) => printSequence(action.defaults[mode][slot]));
    return {
      category: readable(action.categoryLabel),
      label: readable(action.label),
      tooltip: readable(action.options.tooltip ?? ""),
      module: action.owner.name,
      layer: action.layer === GENERAL_LAYER ? "" : action.layer,
      keys,
      defaults,
      rebindable: action.rebindable,
      isHardCoded: action.isHardCoded,
      isChanged: isStored && keys.some((text, i) => text !== defaults[i]),
      isGlobal: system.globalKeys.isGlobal(action),
      conflicts,
    };
  }

  #read({ action, cells: indexes, keys }: Assignment): Rebinding {
    const cells = CELLS.filter((_, i) => (indexes as number[]).includes(i));
    return new Rebinding(this.#system, this.#require(action), parseSequence(keys), cells);
  }

  #require(id: string): Action {
    const action = this.#system.keymap.withId(id);
    if (action) return action;
    throw new CommandError("That action is gone: its module may have been unloaded");
  }
}
