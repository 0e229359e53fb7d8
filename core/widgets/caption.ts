import { ALIGN, hasArea, ORIGIN, type Rect, type Sides, type Size } from "../base/geometry.ts";
import { readable } from "../base/text/bytes.ts";
import type { Font } from "./font.ts";

/** What a caption needs of its widget. */
export interface Captioned {
  readonly rect: Rect;
  readonly padding: Sides;
  readonly editor: { readonly hidesText: boolean; moveCursor(position: number): void } | undefined;
  reshape(size: Size): void;
  emit(signal: string, ...args: unknown[]): boolean;
}

/** A widget's text, and the size that the text gives the widget. */
export class Caption {
  font: Font;
  align: number = ALIGN.Center;
  offset = ORIGIN;
  wraps = false;
  resizesWidth = false;
  resizesHeight = false;
  onlyUpperCase = false;
  readonly #widget: Captioned;
  #text = "";

  constructor(widget: Captioned, font: Font) {
    this.#widget = widget;
    this.font = font;
  }

  get text(): string {
    return this.#text;
  }

  /** The text with its line breaks, as it is drawn. */
  get wrapped(): string {
    const { rect, editor } = this.#widget;
    const text = editor?.hidesText ? "*".repeat([...this.#text].length) : this.#text;
    return this.wraps && hasArea(rect) ? this.font.wrap(text, rect.width - this.offset.x) : text;
  }

  /** What a person sees. */
  get shown(): string {
    return readable(this.wrapped);
  }

  get size(): Size {
    return this.font.measure(this.wrapped);
  }

  /** The size that the widget needs to show all of it. */
  get neededSize(): Size {
    const { top, right, bottom, left } = this.#widget.padding;
    const { width, height } = this.size;
    return {
      width: width + left + right + this.offset.x,
      height: height + top + bottom + this.offset.y,
    };
  }

  /** @param cursor Where an editor's cursor goes; by default, to the end. */
  setText(text: string, quietly = false, cursor?: number): void {
    const old = this.#text;
    this.#text = this.onlyUpperCase ? text.toUpperCase() : text;
    if (this.#text === old) return;
    this.#widget.editor?.moveCursor(cursor ?? this.#text.length);
    this.fit();
    if (!quietly) this.#widget.emit("onTextChange", this.#text, old);
  }

  /** Sizes the widget where it has no size yet, or is set to follow its text. */
  fit(): void {
    const { rect } = this.#widget;
    if (hasArea(rect) && !this.resizesWidth && !this.resizesHeight) return;
    const needed = this.neededSize;
    this.#widget.reshape({
      width: rect.width <= 0 || (this.resizesWidth && !this.wraps) ? needed.width : rect.width,
      height: rect.height <= 0 || this.resizesHeight ? needed.height : rect.height,
    });
  }
}
