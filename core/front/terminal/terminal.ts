import { formatEntry, type LogEntry } from "../../base/problems/log.ts";
import { readable } from "../../base/text/bytes.ts";
import { widthOf } from "../../base/text/width.ts";
import { linesOf } from "../../commands/values/lines.ts";
import type { HostCore } from "../../host/host_core.ts";
import type { FrontFocus } from "../../keybinds/global_keys.ts";
import { KeySource } from "../../keybinds/key_source.ts";
import { CTRL, keyName } from "../../keybinds/keys/codes.ts";
import { parseSequence, printStroke, strokeOf } from "../../keybinds/keys/sequence.ts";
import { ConsolePane, ENTER_KEYS } from "./console_pane.ts";
import { TerminalDecoder, type TerminalEvent, type TerminalKey } from "./decoder.ts";
import { readInput, setRawInput } from "./input.ts";
import { printEntry, printError, printLine, writeAll } from "./output.ts";
import {
  beforeCursor,
  describeTrace,
  globalSummary,
  keySummary,
  moduleSummary,
  render,
  type ScreenState,
} from "./screen.ts";
import { type Line, Scrollback, TONE } from "./scrollback.ts";

const CSI = "\x1b[";
/** The other screen, no wrapping, focus and paste reports, keypad mode, and all kitty flags. */
const ENTER = `${CSI}?1049h${CSI}?7l${CSI}?1004h${CSI}?2004h\x1b=${CSI}>31u${CSI}?u`;
const LEAVE = `${CSI}<u\x1b>${CSI}?2004l${CSI}?1004l${CSI}?7h${CSI}0m${CSI}?25h${CSI}?1049l`;
const ASK_DEVICE_ATTRIBUTES = `${CSI}c`;

const ESCAPE_WAIT_MS = 60;
/** A paste that has been silent for this long has lost its end. */
const PASTE_WAIT_MS = 1000;
const MAX_COPIED_LENGTH = 100_000;
/** Only the listener for global keys sees a release, so its report of a press must come first. */
const LISTENER_LEAD_MS = 15;
const DRAIN_MS = 250;
const REDRAW_MS = 16;
const PENDING_REDRAW_MS = 100;
/** The first of these that no module has bound opens the console. */
const CONSOLE_KEYS = ["Ctrl+P", "F12", "Ctrl+]"];
const TONES = { debug: TONE.dim, info: TONE.plain, warning: TONE.yellow, error: TONE.red };

function paintRow({ text, tone }: Line, row: number): string {
  const colored = tone && !Deno.noColor ? `${CSI}${tone}m${text}${CSI}0m` : text;
  return `${CSI}${row + 1}H${CSI}2K${colored}`;
}

/** Takes keys from standard input. In a terminal it draws a screen; elsewhere it writes lines. */
export class Terminal {
  /** Lines that stay under the title. */
  readonly notices: string[] = [];
  readonly #decoder = new TerminalDecoder();
  readonly #output = new Scrollback();
  #core!: HostCore;
  #keys!: KeySource;
  #hasScreen = false;
  #pane: ConsolePane | undefined;
  /** Undefined in a terminal that has not told. */
  #hasFocus: boolean | undefined;
  #redraw: ReturnType<typeof setTimeout> | undefined;
  #copied = "";
  #quit = () => {};
  /** Set while closing: input is thrown away until the terminal's reply shows that all has come. */
  #onDrained: (() => void) | undefined;
  readonly #restore = () => {
    if (!this.#hasScreen) return;
    this.#hasScreen = false;
    writeAll(Deno.stdout, LEAVE);
  };

  /**
   * Resolves when the user quits, or the input ends.
   *
   * @param hasPage Whether to go on if there is no input at all, as in the background.
   */
  open(core: HostCore, hasPage: boolean): Promise<void> {
    this.#core = core;
    const { keybinds } = core.parts;
    this.#keys = new KeySource(keybinds.keyboard);
    keybinds.keyboard.traceListeners.add((trace) => this.#show(describeTrace(trace)));
    // Of what is pressed in other programs, only what ran is shown.
    keybinds.outside.traceListeners.add((trace) => {
      if (trace.outcome === "hit") this.#show(describeTrace(trace));
    });
    core.parts.console.viewers.add((values) => this.#show({ text: linesOf(values).join("\n") }));
    core.parts.ui.copyListeners.add((text) => this.#copy(text));
    keybinds.listeners.add(() => this.#drawSoon());
    this.#hasScreen = Deno.stdin.isTerminal() && Deno.stdout.isTerminal();
    setRawInput(true);
    if (this.#hasScreen) {
      for (const event of ["error", "unhandledrejection", "unload"]) {
        addEventListener(event, this.#restore);
      }
      Deno.addSignalListener("SIGWINCH", () => this.#drawSoon());
      writeAll(Deno.stdout, ENTER);
      this.#drawSoon();
    } else queueMicrotask(() => this.#printSummary());
    return new Promise((resolve, reject) => {
      this.#quit = resolve;
      this.#readInput().then((hadInput) => {
        if (hadInput || !hasPage) resolve();
      }, reject);
    });
  }

  /** Restores the terminal, and swallows the key releases that are still on their way. */
  async close(): Promise<void> {
    const mustDrain = this.#hasScreen;
    this.#restore();
    if (mustDrain) {
      await new Promise<void>((resolve) => {
        this.#onDrained = resolve;
        setTimeout(resolve, DRAIN_MS);
        writeAll(Deno.stdout, ASK_DEVICE_ATTRIBUTES);
      });
    }
    setRawInput(false);
  }

  print(line: string): void {
    if (this.#hasScreen) this.#show({ text: line });
    else printLine(line);
  }

  log(entry: LogEntry): void {
    if (this.#hasScreen) this.#show({ text: formatEntry(entry), tone: TONES[entry.level] });
    else printEntry(entry);
  }

  get #consoleKey(): string {
    const index = this.#core.parts.keybinds.index();
    return CONSOLE_KEYS.find((key) => index.walkAround(parseSequence(key)).next().done) ??
      CONSOLE_KEYS[0];
  }

  /** An open console is taken to be in use. A field of the stage may stay focused for hours. */
  get #focus(): FrontFocus {
    if (this.#pane && this.#hasFocus !== false) return "own field";
    return this.#hasFocus ? "stage" : "elsewhere";
  }

  async #readInput(): Promise<boolean> {
    let hadInput = Deno.stdin.isTerminal();
    let flush: ReturnType<typeof setTimeout> | undefined;
    for await (const bytes of readInput()) {
      clearTimeout(flush);
      hadInput = true;
      if (this.#core.parts.keybinds.globalKeys.areHeard && !this.#decoder.reportsReleases) {
        await new Promise((resolve) => setTimeout(resolve, LISTENER_LEAD_MS));
      }
      this.#take(this.#decoder.feed(bytes));
      const { isAmbiguous, isPasting } = this.#decoder;
      if (isAmbiguous || isPasting) {
        const wait = isPasting ? PASTE_WAIT_MS : ESCAPE_WAIT_MS;
        flush = setTimeout(() => this.#take(this.#decoder.flush()), wait);
      }
    }
    this.#take(this.#decoder.flush());
    return hadInput;
  }

  #take(events: TerminalEvent[]): void {
    const { keyboard, globalKeys } = this.#core.parts.keybinds;
    for (const event of events) {
      if (this.#onDrained) {
        if (event.type === "device attributes") this.#onDrained();
      } else if (event.type === "key") this.#takeKey(event);
      else if (event.type === "focus gained") this.#hasFocus = true;
      else if (event.type === "focus lost") {
        this.#hasFocus = false;
        keyboard.releaseAll();
      } else if (event.type === "text") {
        if (this.#pane) this.#pane.insert(event.text);
        else keyboard.type(event.text);
      }
      this.#core.settle();
    }
    globalKeys.setFocus(this, this.#focus);
    this.#drawSoon();
  }

  #takeKey(key: TerminalKey): void {
    const { code, modifiers, phase, character } = key;
    const { keyboard, clock } = this.#core.parts.keybinds;
    const name = printStroke(strokeOf(code, modifiers));
    if (phase === "up") this.#keys.up(code);
    else if (modifiers === CTRL && keyName(code) === "C") this.#quit();
    else if (this.#pane) this.#takeConsoleKey(this.#pane, key, name);
    else if (name === this.#consoleKey && !keyboard.capture) {
      keyboard.releaseAll();
      this.#pane = new ConsolePane(this.#core.parts.console, this.#output);
    } else if (phase === "tap") {
      this.#keys.tap(strokeOf(code, modifiers), character, () => clock.settle());
    } else if (phase === "down") this.#keys.down(key);
    else this.#keys.repeat(key);
  }

  #takeConsoleKey(pane: ConsolePane, key: TerminalKey, name: string): void {
    if (name === "Escape" || name === this.#consoleKey) this.#closeConsole();
    else if (ENTER_KEYS.includes(name)) this.#enter(pane.takeLine());
    else pane.press(key, name);
  }

  #enter(line: string): void {
    // A program that pipes keys in gives one line for each opening.
    if (!this.#hasScreen) this.#closeConsole();
    this.#output.hold();
    if (line.trim() === "") return;
    this.#show({ text: `> ${line}`, tone: TONE.bold });
    this.#core.parts.console.enter(line);
  }

  #closeConsole(): void {
    this.#pane = undefined;
    this.#output.follow();
  }

  /** OSC 52 reaches the system's clipboard, also through ssh. It goes out with the next drawing. */
  #copy(text: string): void {
    if (text.length > MAX_COPIED_LENGTH) return;
    this.#copied = `\x1b]52;c;${new TextEncoder().encode(readable(text)).toBase64()}\x07`;
    this.#drawSoon();
  }

  #show(line: Line | undefined): void {
    if (!line) return;
    if (!this.#hasScreen) return printError(line.text);
    this.#output.add(line);
    this.#drawSoon();
  }

  #printSummary(): void {
    const { rows } = keySummary(this.#core, true);
    const heading = [...moduleSummary(this.#core), ...globalSummary(this.#core)];
    [...this.notices, ...heading.map(({ text }) => text), ...rows].forEach(printError);
  }

  #drawSoon(): void {
    if (this.#hasScreen) this.#redraw ??= setTimeout(() => this.#draw(), REDRAW_MS);
  }

  #draw(): void {
    this.#redraw = undefined;
    if (!this.#hasScreen) return;
    const size = Deno.consoleSize();
    const width = Math.max(size.columns || 80, 20);
    const height = Math.max(size.rows || 24, 4);
    const state: ScreenState = {
      core: this.#core,
      output: this.#output,
      pane: this.#pane,
      notices: this.notices,
      hasKittyProtocol: this.#decoder.reportsReleases,
      consoleKey: this.#consoleKey,
    };
    const painted = render(state, width, height).map(paintRow);
    const cursor = this.#pane
      ? `${CSI}${height};${widthOf(beforeCursor(this.#pane, width)) + 1}H${CSI}?25h`
      : "";
    writeAll(Deno.stdout, `${CSI}?25l${painted.join("")}${cursor}${this.#copied}`);
    this.#copied = "";
    // A sequence that times out changes the screen with no key to prompt it.
    if (this.#core.parts.keybinds.keyboard.pending.keys.length > 0) {
      setTimeout(() => this.#drawSoon(), PENDING_REDRAW_MS);
    }
  }
}
