import { ALIGN, ORIGIN, type Point, type Rect } from "../base/geometry.ts";
import type { KeyEvent } from "../keybinds/action.ts";
import { CTRL, keyName, META, SHIFT } from "../keybinds/keys/codes.ts";
import type { Caption } from "./caption.ts";

/** What an editor needs of its widget. */
export interface Field {
  readonly caption: Caption;
  readonly paddingRect: Rect;
  readonly parent: unknown;
  readonly ui: { clipboard: string };
}

/** The editing half of a text field. Positions are indexes into its text. */
export class TextEditor {
  editable = true;
  selectable = true;
  multiline = false;
  hidesText = false;
  cursorVisible = true;
  /** The arrows move the cursor only with Shift, and are otherwise left for walking. */
  shiftNavigation = false;
  maxLength = 0;
  validCharacters = "";
  cursor = 0;
  /** How far Lua has scrolled its text. */
  scroll = ORIGIN;
  readonly #widget: Field;
  readonly #passFocus: (step: 1 | -1) => void;
  /** The end of the selection that the cursor is not at. */
  #mark = 0;

  /** @param passFocus Gives the focus to the next or the previous sibling. */
  constructor(widget: Field, passFocus: (step: 1 | -1) => void) {
    this.#widget = widget;
    this.#passFocus = passFocus;
    widget.caption.align = ALIGN.TopLeft;
  }

  get selection(): [start: number, end: number] {
    return [Math.min(this.cursor, this.#mark), Math.max(this.cursor, this.#mark)];
  }

  get selectedText(): string {
    return this.#text.slice(...this.selection);
  }

  get #text(): string {
    return this.#widget.caption.text;
  }

  /** A negative position is the end. */
  moveCursor(position: number, selecting = false): void {
    this.cursor = position < 0 ? this.#text.length : Math.min(position, this.#text.length);
    if (!selecting || !this.selectable) this.#mark = this.cursor;
  }

  /** The place in the text that is nearest to a point, for text that starts at the left. */
  positionAt(point: Point): number {
    const { caption: { font, offset, wrapped }, paddingRect } = this.#widget;
    const lines = wrapped.split("\n");
    const row = Math.floor((point.y - paddingRect.y - offset.y + this.scroll.y) / font.lineHeight);
    const before = lines.slice(0, Math.max(0, Math.min(row, lines.length - 1)));
    const x = point.x - paddingRect.x - offset.x + this.scroll.x;
    let position = before.reduce((sum, line) => sum + line.length + 1, 0);
    let left = 0;
    for (const character of lines[before.length]) {
      const width = font.widthOf(character);
      if (left + width / 2 > x) break;
      position = position + character.length;
      left = left + width;
    }
    return Math.min(position, this.#text.length);
  }

  select(start: number, end: number): void {
    this.moveCursor(start);
    this.moveCursor(end, true);
  }

  /** Puts text in place of the selection, less what the field does not accept. */
  insert(text: string): void {
    const [start, end] = this.selection;
    const rest = [this.#text.slice(0, start), this.#text.slice(end)];
    const plain = text.replaceAll("\r", "").replace(this.multiline ? /\t/g : /[\t\n]/g, " ");
    const room = this.maxLength > 0 ? this.maxLength - [...rest.join("")].length : Infinity;
    const accepted = [...plain]
      .filter((character) => !this.validCharacters || this.validCharacters.includes(character))
      .slice(0, Math.max(room, 0)).join("");
    this.moveCursor(start + accepted.length);
    this.#widget.caption.setText(rest.join(accepted), false, start + accepted.length);
  }

  /** Deletes the selection, or else the character on one side of the cursor. */
  erase(direction: 1 | -1): void {
    if (this.cursor === this.#mark) this.#mark = this.#beside(direction);
    this.insert("");
  }

  copy(): string {
    if (this.selectedText && !this.hidesText) this.#widget.ui.clipboard = this.selectedText;
    return this.selectedText;
  }

  /** Returns whether the key was the field's own. */
  press({ code, modifiers }: KeyEvent): boolean {
    const key = keyName(code)!;
    if (modifiers === CTRL || modifiers === META) return this.#shortcut(key);
    if ((modifiers & ~SHIFT) !== 0) return false;
    const shifted = modifiers === SHIFT;
    const isArrow = ["Left", "Right", "Up", "Down"].includes(key);
    const target = isArrow && this.shiftNavigation && !shifted ? undefined : this.#target(key);
    const { parent } = this.#widget;
    if (target !== undefined) this.moveCursor(target, shifted && !this.shiftNavigation);
    else if (key === "Tab" && parent && !this.shiftNavigation) {
      this.#passFocus(shifted ? -1 : 1);
    } else if (!this.editable) return false;
    else if (key === "Backspace" || key === "Delete") this.erase(key === "Delete" ? 1 : -1);
    else if (key === "Enter" && this.multiline) this.insert("\n");
    else return false;
    return true;
  }

  #shortcut(key: string): boolean {
    if (key === "A") this.select(0, -1);
    else if (key === "V" && this.editable) this.insert(this.#widget.ui.clipboard);
    else if ((key === "C" || key === "X") && this.copy() !== "") {
      if (key === "X" && this.editable) this.insert("");
    } else return false;
    return true;
  }

  /** Where a key moves the cursor, if it does. */
  #target(key: string): number | undefined {
    const text = this.#text;
    const lineStart = (at: number) => at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1;
    const lineEnd = (at: number) => `${text}\n`.indexOf("\n", at);
    const start = lineStart(this.cursor);
    const end = lineEnd(this.cursor);
    const inLine = (from: number) => Math.min(from + this.cursor - start, lineEnd(from));
    if (key === "Left" || key === "Right") return this.#beside(key === "Left" ? -1 : 1);
    if (key === "Home" || key === "End") return key === "Home" ? start : end;
    if (this.multiline && key === "Up") return start === 0 ? 0 : inLine(lineStart(start - 1));
    if (this.multiline && key === "Down") return end === text.length ? end : inLine(end + 1);
  }

  #beside(direction: 1 | -1): number {
    const pairStart = direction > 0 ? this.cursor : this.cursor - 2;
    const size = (this.#text.codePointAt(pairStart) ?? 0) > 0xffff ? 2 : 1;
    return Math.max(0, Math.min(this.cursor + direction * size, this.#text.length));
  }
}
