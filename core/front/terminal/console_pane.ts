import type { Console } from "../../commands/console.ts";
import type { TerminalKey } from "./decoder.ts";
import { LineEditor } from "./line_editor.ts";
import type { Scrollback } from "./scrollback.ts";

export const ENTER_KEYS = ["Enter", "NumpadEnter", "Ctrl+J"];

function sharedStart(names: readonly string[]): string {
  let shared = names[0];
  for (const name of names) while (!name.startsWith(shared)) shared = shared.slice(0, -1);
  return shared;
}

/** The console while it is open: its line, and the keys that complete and scroll. */
export class ConsolePane {
  editor: LineEditor;
  /** What Tab could not choose between. */
  choices: readonly string[] = [];
  readonly #console: Console;
  readonly #output: Scrollback;
  /** Where the name starts that the choices would replace, and which of them is there now. */
  #start = 0;
  #chosen: number | undefined;

  constructor(console: Console, output: Scrollback) {
    this.#console = console;
    this.#output = output;
    this.editor = new LineEditor(console.history);
  }

  /** Gives the line, and starts a new one. */
  takeLine(): string {
    const { text } = this.editor;
    this.editor = new LineEditor(this.#console.history);
    this.choices = [];
    return text;
  }

  insert(text: string): void {
    this.choices = [];
    this.editor.insert(text);
  }

  press(key: TerminalKey, name: string): void {
    if (name === "Tab") this.#complete(1);
    else if (name === "Shift+Tab") this.#complete(-1);
    else if (name === "PageUp") this.#output.turn(-1);
    else if (name === "PageDown") this.#output.turn(1);
    else if (name === "Shift+Up") this.#output.scroll(-1);
    else if (name === "Shift+Down") this.#output.scroll(1);
    else {
      const { before } = this.editor;
      this.editor.edit(key);
      if (this.editor.before !== before) this.choices = [];
    }
  }

  /** The first Tab types what all the names share, and each later one takes the next name. */
  #complete(step: 1 | -1): void {
    const { editor, choices } = this;
    if (choices.length > 0) {
      const from = this.#chosen ?? (step === 1 ? -1 : 0);
      this.#chosen = (from + step + choices.length) % choices.length;
      editor.before = editor.before.slice(0, this.#start) + choices[this.#chosen];
      return;
    }
    const { start, names } = this.#console.complete(editor.before);
    if (names.length === 0) return;
    const completed = editor.before.slice(0, start) + sharedStart(names);
    const keepsTyped = completed.toLowerCase().startsWith(editor.before.toLowerCase());
    if (keepsTyped || names.length === 1) editor.before = completed;
    this.choices = names.length > 1 ? names : [];
    this.#start = start;
    this.#chosen = undefined;
  }
}
