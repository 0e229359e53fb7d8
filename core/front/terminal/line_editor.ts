import { ALT, CTRL, keyName, SHIFT } from "../../keybinds/keys/codes.ts";
import type { TerminalKey } from "./decoder.ts";

const PREFIXES: Record<number, string> = { [CTRL]: "Ctrl+", [ALT]: "Alt+" };
const WORD = /[\p{L}\p{N}_]+/gu;

/** The console's input line. */
export class LineEditor {
  before = "";
  after = "";
  readonly #history: readonly string[];
  #back = 0;
  /** What was being typed when an earlier line was recalled. */
  #draft = "";

  constructor(history: readonly string[]) {
    this.#history = history;
  }

  get text(): string {
    return this.before + this.after;
  }

  insert(text: string): void {
    this.before += text.replace(/\p{Cc}/gu, " ");
  }

  edit({ code, modifiers, character }: TerminalKey): void {
    const key = (PREFIXES[modifiers] ?? "") + keyName(code);
    const [last = ""] = /.$/su.exec(this.before) ?? [];
    const [next = ""] = this.after;
    const withoutLast = this.before.slice(0, this.before.length - last.length);
    if (key === "Backspace" || key === "Ctrl+H") this.before = withoutLast;
    else if (key === "Delete") this.after = this.after.slice(next.length);
    else if (key === "Left") this.#moveTo(withoutLast.length);
    else if (key === "Right") this.#moveTo(this.before.length + next.length);
    else if (["Ctrl+Left", "Alt+Left", "Alt+B"].includes(key)) this.#moveTo(this.#wordStart);
    else if (["Ctrl+Right", "Alt+Right", "Alt+F"].includes(key)) this.#moveTo(this.#wordEnd);
    else if (key === "Alt+Backspace" || key === "Ctrl+Backspace") {
      this.before = this.before.slice(0, this.#wordStart);
    } else if (key === "Home" || key === "Ctrl+A") this.#moveTo(0);
    else if (key === "End" || key === "Ctrl+E") this.#moveTo(this.text.length);
    else if (key === "Ctrl+U") this.before = "";
    else if (key === "Ctrl+K") this.after = "";
    else if (key === "Ctrl+W") this.before = this.before.trimEnd().replace(/\S+$/, "");
    else if (key === "Up" || key === "Down") this.#recall(key === "Up" ? 1 : -1);
    else if ((modifiers & ~SHIFT) === 0) this.insert(character);
  }

  get #wordStart(): number {
    return [...this.before.matchAll(WORD)].at(-1)?.index ?? 0;
  }

  get #wordEnd(): number {
    const [word] = this.after.matchAll(WORD);
    return word ? this.before.length + word.index + word[0].length : this.text.length;
  }

  #moveTo(position: number): void {
    const { text } = this;
    this.before = text.slice(0, position);
    this.after = text.slice(position);
  }

  #recall(step: number): void {
    if (this.#back === 0) this.#draft = this.text;
    this.#back = Math.max(0, Math.min(this.#back + step, this.#history.length));
    this.before = this.#back === 0 ? this.#draft : this.#history.at(-this.#back)!;
    this.after = "";
  }
}
