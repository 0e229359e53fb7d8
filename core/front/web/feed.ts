import { printProblem } from "../../base/problems/problem.ts";
import { readable } from "../../base/text/bytes.ts";
import type { HostCore } from "../../host/host_core.ts";
import { describeState } from "../../loader/module_state.ts";
import type { Module } from "../../loader/module.ts";
import type { LuaValue } from "../../lua/values.ts";
import { startRecording } from "../../widgets/inspection/inspect.ts";
import { ControlsFeed } from "./controls_feed.ts";
import { Journal } from "./journal.ts";
import { Ledger } from "./ledger.ts";
import {
  type LogLine,
  MAX_LOG_LINES,
  type ModuleRow,
  type Status,
  type Update,
} from "./page/protocol.ts";
import { ShownValues } from "./shown_values.ts";
import { StageFeed } from "./stage_feed.ts";

const MAX_LINE_LENGTH = 10_000;

function stateOf({ isLoaded, failure }: Module): ModuleRow["state"] {
  if (isLoaded) return "loaded";
  return failure ? "failed" : "idle";
}

function detailOf(module: Module): string {
  if (module.isLoaded) return "";
  return readable(module.failure ? printProblem(module.failure) : describeState(module));
}

function moduleRow(module: Module): ModuleRow {
  const { name, manifest: { description, isClients = false } } = module;
  return {
    name,
    isClients,
    description: description === "none" ? "" : description,
    state: stateOf(module),
    detail: detailOf(module),
  };
}

/** The host's state as every page sees it, and what has changed since they last heard. */
export class Feed {
  readonly controls: ControlsFeed;
  readonly stage: StageFeed;
  readonly values = new ShownValues();
  readonly #core: HostCore;
  readonly #onChange: () => void;
  readonly #wholes = new Ledger<unknown>();
  readonly #log = new Journal<LogLine>(MAX_LOG_LINES);

  /** @param onChange Called when there may be something new to send. */
  constructor(core: HostCore, onChange: () => void) {
    const { log, clock, ui, console } = core.parts;
    this.#core = core;
    this.#onChange = onChange;
    this.controls = new ControlsFeed(core);
    this.stage = new StageFeed(ui, clock);
    log.listeners.add((report) => this.addLine(report.severity, printProblem(report)));
    console.viewers.add((values) => this.#addValues(values));
    // The calls that an author asks about are mostly made before the inspector is opened.
    startRecording(ui);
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
      ...this.controls.everything,
      stage: this.stage.everything,
      log: this.#log.entries,
    };
  }

  changes(): Update {
    const { loader, console } = this.#core.parts;
    const wholes: Update = {
      status: this.#status(),
      modules: loader.all.map(moduleRow),
      history: console.history,
    };
    return {
      ...this.#wholes.update(Object.entries(wholes)),
      ...this.controls.changes(),
      stage: this.stage.changes(),
      log: this.#log.takeUnsent(),
    };
  }

  #addValues(values: readonly LuaValue[]): void {
    for (const value of values.slice(0, MAX_LOG_LINES)) {
      this.#log.add({ level: "print", text: "", value: this.values.show(value) });
    }
    this.#onChange();
  }

  #status(): Status {
    const { console, game, ui } = this.#core.parts;
    return {
      ...this.controls.status,
      ...ui.window,
      messages: console.messages.map(readable),
      character: game.isOnline ? game.character.name : "",
    };
  }
}
