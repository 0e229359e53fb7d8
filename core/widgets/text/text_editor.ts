import { ALIGN, type Point } from "../../base/geometry.ts";
import { type Field, TextArea } from "./text_area.ts";

export interface EditedField extends Field {
  readonly ui: Field["ui"] & { clipboard: string };
}

/** The editing half of a text field. Its cursor and its selection are apart, as in the client. */
export class TextEditor {
  editable = true;
  /** Whether the user can select. Lua always can. */
  selectable = true;
  multiline = false;
  hidesText = false;
  cursorVisible = true;
  /** The arrows move the cursor only with Shift, and are otherwise left for walking. */
  shiftNavigation = false;
  maxLength = 0;
  validCharacters = "";
  /** Like every position here, an index into the text. */
  cursor = 0;
  selectionStart = 0;
  selectionEnd = 0;
  /** Where a selection that the user is making began. */
  selectionOrigin = 0;
  readonly area: TextArea;

  constructor(private readonly field: EditedField) {
    this.area = new TextArea(field);
    field.caption.align = ALIGN.TopLeft;
  }

  get text(): string {
    return this.field.caption.text;
  }

  get hasSelection(): boolean {
    return this.selectionEnd > this.selectionStart;
  }

  get selectedText(): string {
    return this.text.slice(this.selectionStart, this.selectionEnd);
  }

  textChanged(): void {
    this.cursor = Math.min(this.cursor, this.text.length);
    if (this.selectable) this.clearSelection();
    this.showCursor();
  }

  showCursor(): void {
    this.area.update(this.cursor, true);
  }

  scrollTo(offset: Point): void {
    this.area.offset = offset;
    this.area.update(this.cursor, false);
  }

  /** A negative position is the end. */
  moveCursor(position: number): void {
    const target = position < 0 ? this.text.length : position;
    if (target === this.cursor) return;
    this.cursor = Math.min(target, this.text.length);
    this.showCursor();
  }

  /** Moves the cursor by one character. It stops at the ends. */
  stepCursor(direction: 1 | -1): void {
    this.cursor = this.beside(direction);
    this.showCursor();
  }

  /** Moves the cursor to the same column of the next or the previous line that is shown. */
  stepLine(direction: 1 | -1): void {
    const { block } = this.field.caption;
    const row = block.rowOf(this.cursor);
    const line = block.lines[row + direction];
    if (!line) return this.moveCursor(direction > 0 ? -1 : 0);
    const column = this.cursor - block.sourceIndex(block.lines[row].start);
    this.moveCursor(block.sourceIndex(line.start + Math.min(column, line.text.length)));
  }

  select(from: number, to: number): void {
    const within = (position: number) => Math.max(0, Math.min(position, this.text.length));
    this.selectionStart = within(Math.min(from, to));
    this.selectionEnd = within(Math.max(from, to));
    this.field.repaint();
  }

  selectAll(): void {
    this.select(0, this.text.length);
  }

  clearSelection(): void {
    this.select(0, 0);
  }

  /** Deletes the selection, then puts text at the cursor: all of it, or none. */
  insert(text: string): void {
    if (this.hasSelection) this.erase(-1);
    const lines = this.multiline ? text : text.replaceAll("\n", " ");
    const plain = lines.replaceAll("\r", "").replaceAll("\t", "    ");
    if (plain === "" || !this.accepts(plain)) return;
    const { cursor } = this;
    this.cursor += plain.length;
    this.replace(cursor, cursor, plain);
  }

  /** Deletes the selection, or else the character on one side of the cursor. */
  erase(direction: 1 | -1): void {
    if (!this.hasSelection) return this.removeCharacter(direction);
    const { selectionStart, selectionEnd } = this;
    this.moveCursor(selectionStart);
    this.clearSelection();
    this.replace(selectionStart, selectionEnd, "");
  }

  removeCharacter(direction: 1 | -1): void {
    const beside = this.beside(direction);
    const end = Math.max(this.cursor, beside);
    this.cursor = Math.min(this.cursor, beside);
    this.replace(this.cursor, end, "");
  }

  copy(): string {
    if (this.hasSelection && !this.hidesText) this.field.ui.clipboard = this.selectedText;
    return this.selectedText;
  }

  cut(): string {
    const text = this.copy();
    this.erase(-1);
    return text;
  }

  /** The left button has gone down on the field. */
  pressAt(point: Point): void {
    const position = this.area.positionAt(point);
    if (position < 0) return;
    this.moveCursor(position);
    if (!this.selectable) return;
    this.selectionOrigin = position;
    this.select(position, position);
  }

  /** The pointer has moved since. Returns whether that is the field's own business. */
  dragTo(point: Point): boolean {
    if (!this.selectable) return false;
    const position = this.area.positionAt(point);
    if (position >= 0) {
      this.select(this.selectionOrigin, position);
      this.moveCursor(position);
    }
    return true;
  }

  /** What a double click and Ctrl+A do. Returns whether there was anything to select. */
  offerSelectAll(): boolean {
    if (!this.selectable || this.text === "") return false;
    this.selectAll();
    return true;
  }

  focusChanged(hasFocus: boolean, byKeyboard: boolean): void {
    if (hasFocus) {
      if (byKeyboard) this.moveCursor(-1);
      this.showCursor();
    } else if (this.selectable) this.clearSelection();
  }

  private accepts(text: string): boolean {
    const { maxLength, validCharacters } = this;
    if (maxLength > 0 && [...this.text + text].length > maxLength) return false;
    return validCharacters === "" || [...text].every((each) => validCharacters.includes(each));
  }

  private replace(start: number, end: number, text: string): void {
    this.field.caption.setText(this.text.slice(0, start) + text + this.text.slice(end));
  }

  private beside(direction: 1 | -1): number {
    const pairStart = direction > 0 ? this.cursor : this.cursor - 2;
    const size = (this.text.codePointAt(pairStart) ?? 0) > 0xffff ? 2 : 1;
    return Math.max(0, Math.min(this.cursor + direction * size, this.text.length));
  }
}
