import { printProblem } from "../../base/problems/problem.ts";
import { readable } from "../../base/text/bytes.ts";
import type { HostCore } from "../../host/host_core.ts";
import { CHAT_ON } from "../../keybinds/action.ts";
import { explainKeys, type Verdict } from "../../keybinds/explain.ts";
import type { KeyTrace } from "../../keybinds/keyboard.ts";
import { printSequence, printStroke, withoutSides } from "../../keybinds/keys/sequence.ts";
import { describeState } from "../../loader/loader.ts";
import type { Module } from "../../loader/module.ts";
import { ControlsEditor } from "./controls_editor.ts";
import { Ledger } from "./diff.ts";
import { drawTree } from "./drawing.ts";
import {
  type ActionRow,
  type Drawing,
  type FontDescription,
  type LogLine,
  MAX_LOG_LINES,
  MAX_TRACES,
  type ModuleRow,
  type Status,
  type Trace,
  type Update,
} from "./page/protocol.ts";
import { describeFont } from "./writing.ts";

const MAX_VERDICTS = 20;
const MAX_LINE_LENGTH = 10_000;

/** The newest entries, and which of them the pages have not seen. */
class Journal<Entry> {
  readonly entries: Entry[] = [];
  #unsent = 0;

  constructor(readonly limit: number) {}

  add(entry: Entry): void {
    if (this.entries.push(entry) > this.limit) this.entries.shift();
    this.#unsent++;
  }

  takeUnsent(): Entry[] | undefined {
    const unsent = this.#unsent > 0 ? this.entries.slice(-this.#unsent) : undefined;
    this.#unsent = 0;
    return unsent;
  }
}

function moduleRow(module: Module): ModuleRow {
  const { name, isLoaded, failure, manifest: { description, isClients = false } } = module;
  return {
    name,
    isClients,
    description: description === "none" ? "" : description,
    state: isLoaded ? "loaded" : failure ? "failed" : "idle",
    detail: isLoaded ? "" : readable(failure ? printProblem(failure) : describeState(module)),
  };
}

/** The host's state as every page sees it, and what has changed since they last heard. */
export class Feed {
  readonly editor: ControlsEditor;
  readonly #core: HostCore;
  readonly #onChange: () => void;
  readonly #wholes = new Ledger<unknown>();
  readonly #actions = new Ledger<ActionRow>();
  readonly #drawings = new Ledger<Drawing>();
  readonly #fonts = new Ledger<FontDescription>();
  readonly #log = new Journal<LogLine>(MAX_LOG_LINES);
  readonly #traces = new Journal<Trace>(MAX_TRACES);
  #actionOrder: string[] | undefined;
  #verdicts: Verdict[] = [];
  #controlsRequests = 0;

  /** @param onChange Called when there may be something new to send. */
  constructor(core: HostCore, onChange: () => void) {
    const { keybinds, log, clock } = core.parts;
    this.#core = core;
    this.#onChange = onChange;
    this.editor = new ControlsEditor(keybinds);
    log.listeners.add((report) => this.addLine(report.severity, printProblem(report)));
    keybinds.listeners.add(() => this.#actionOrder = undefined);
    // Afterwards the key's own effect, such as a window that took the focus, would be in the way.
    keybinds.keyboard.beforeDispatch = (keys) => this.#verdicts = explainKeys(keybinds, keys);
    keybinds.keyboard.traceListeners.add((trace) => this.#addTrace(trace));
    core.onShowControls = () => this.#controlsRequests++;
    clock.afterSettle = onChange;
  }

  addLine(level: LogLine["level"], text: string): void {
    this.#log.add({ level, text: readable(text.slice(0, MAX_LINE_LENGTH)) });
    this.#onChange();
  }

  /** All that `changes` has given so far. */
  get everything(): Update {
    return {
      ...this.#wholes.all,
      actions: this.#actions.all,
      drawings: this.#drawings.all,
      fonts: this.#fonts.all,
      log: this.#log.entries,
      traces: this.#traces.entries,
    };
  }

  changes(): Update {
    const { ui, loader, console } = this.#core.parts;
    const rows = this.#actionOrder ? undefined : this.editor.rows();
    if (rows) this.#actionOrder = [...rows.keys()];
    const { drawings, fonts } = drawTree(ui.root);
    const wholes: Update = {
      status: this.#status(),
      modules: loader.all.map(moduleRow),
      history: console.history,
      actionOrder: this.#actionOrder,
    };
    return {
      ...this.#wholes.update(Object.entries(wholes)),
      actions: rows && this.#actions.update(rows),
      drawings: this.#drawings.update(drawings),
      fonts: this.#fonts.update([...fonts].map((font) => [font.name, describeFont(font)])),
      log: this.#log.takeUnsent(),
      traces: this.#traces.takeUnsent(),
    };
  }

  #status(): Status {
    const { keybinds, console, game, ui, widgets } = this.#core.parts;
    const { keyboard, store, autoSwitches, allowsEditing } = keybinds;
    return {
      autoSwitches,
      allowsEditing,
      ...ui.window,
      profile: keybinds.profile.name,
      profiles: store.all.map(({ name, isProtected }) => ({ name, isProtected })),
      chatIsOn: keybinds.chatMode === CHAT_ON,
      undoable: this.editor.undoable,
      layers: keybinds.layers.pushed,
      pending: printSequence(keyboard.pendingKeys.map(withoutSides)),
      nextKeys: keyboard.nextKeys
        .map(({ stroke, action }) => ({
          key: printStroke(stroke),
          action: readable(action.title),
        })),
      messages: console.messages.map(readable),
      character: game.isOnline ? game.character.name : "",
      imageVersion: widgets.imageVersion,
      controlsRequests: this.#controlsRequests,
    };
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
