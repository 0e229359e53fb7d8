import { readable } from "../../base/text/bytes.ts";
import type { HostCore } from "../../host/host_core.ts";
import { CHAT_ON } from "../../keybinds/action.ts";
import { explainKeys, lacksFocus, type Verdict } from "../../keybinds/explain.ts";
import type { KeyTrace } from "../../keybinds/keyboard.ts";
import { printSequence, printStroke, withoutSides } from "../../keybinds/keys/sequence.ts";
import type { Situation } from "../../keybinds/situation.ts";
import { ControlsEditor } from "./controls_editor.ts";
import { Journal } from "./journal.ts";
import { Ledger } from "./ledger.ts";
import type { ActionRow, ControlsStatus, ControlsUpdate, Trace } from "./page/controls_protocol.ts";
import { MAX_TRACES } from "./page/protocol.ts";

const MAX_VERDICTS = 20;
const MAX_NEXT_KEYS = 50;

/** The keys' state as every page sees it, and what has changed since they last heard. */
export class ControlsFeed {
  readonly editor: ControlsEditor;
  readonly #core: HostCore;
  readonly #wholes = new Ledger<unknown>();
  readonly #actions = new Ledger<ActionRow>();
  readonly #traces = new Journal<Trace>(MAX_TRACES);
  #rowsAreStale = true;
  #verdicts: Verdict[] = [];
  #controlsRequests = 0;
  #unfocused: { situation?: Situation; ids: string[] } = { ids: [] };

  constructor(core: HostCore) {
    const { keybinds } = core.parts;
    this.#core = core;
    this.editor = new ControlsEditor(keybinds);
    keybinds.listeners.add(() => this.#rowsAreStale = true);
    // Afterwards the key's own effect, such as a window that took the focus, would be in the way.
    keybinds.keyboard.beforeDispatch = (keys) =>
      this.#verdicts = explainKeys(keybinds, keys, MAX_VERDICTS);
    keybinds.keyboard.traceListeners.add((trace) => this.#addTrace(trace));
    core.onShowControls = () => this.#controlsRequests++;
  }

  /** All that `changes` has given so far. */
  get everything(): ControlsUpdate {
    return { ...this.#wholes.all, actions: this.#actions.all, traces: this.#traces.entries };
  }

  get status(): ControlsStatus {
    const { keybinds } = this.#core.parts;
    const { keyboard, store, autoSwitches, allowsEditing } = keybinds;
    return {
      autoSwitches,
      allowsEditing,
      profile: keybinds.profile.name,
      profiles: store.all.map(({ name, isProtected }) => ({ name, isProtected })),
      chatIsOn: keybinds.chatMode === CHAT_ON,
      undoable: this.editor.undoable,
      layers: keybinds.layers.pushed,
      unfocused: this.#unfocusedIds(),
      pending: printSequence(keyboard.pending.keys.map(withoutSides)),
      nextKeys: [...keyboard.pending.next().take(MAX_NEXT_KEYS)]
        .map(({ stroke, action }) => ({
          key: printStroke(stroke),
          action: readable(action.title),
        })),
      hearsGlobalKeys: keybinds.globalKeys.areHeard,
      controlsRequests: this.#controlsRequests,
    };
  }

  changes(): ControlsUpdate {
    const traces = this.#traces.takeUnsent();
    if (!this.#rowsAreStale) return { traces };
    this.#rowsAreStale = false;
    const rows = this.editor.rows();
    const order = this.#wholes.update([["actionOrder", [...rows.keys()]]]);
    return { ...order, actions: this.#actions.update(rows), traces };
  }

  #unfocusedIds(): string[] {
    const { keybinds } = this.#core.parts;
    const situation = keybinds.situation(false);
    if (situation !== this.#unfocused.situation) {
      const actions = keybinds.keymap.distinct.filter((action) => lacksFocus(keybinds, action));
      this.#unfocused = { situation, ids: actions.map(({ id }) => id) };
    }
    return this.#unfocused.ids;
  }

  #addTrace({ keys, ran, outcome }: KeyTrace): void {
    const verdicts = this.#verdicts.splice(0).slice(0, MAX_VERDICTS)
      .map(({ action, outcome, reason }) => ({ action: readable(action.title), outcome, reason }));
    // What is typed may be a password. It is traced only where it kept a binding from firing.
    const isPrivate = verdicts.length === 0 ||
      this.#core.parts.ui.focusChain()[0].editor?.hidesText;
    if (outcome === "typed" && isPrivate) return;
    const titles = ran.map(({ title }) => readable(title));
    this.#traces.add({ keys: printSequence(keys), outcome, ran: titles, verdicts });
  }
}
