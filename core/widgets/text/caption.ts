import type { Color } from "../../base/color.ts";
import { ALIGN, hasArea, ORIGIN, type Rect, type Sides, type Size } from "../../base/geometry.ts";
import { readable } from "../../base/text/bytes.ts";
import type { TextPart } from "./colored_text.ts";
import type { Font } from "./font.ts";
import { TextBlock } from "./text_block.ts";

/** What a caption needs of its widget. */
export interface Captioned {
  readonly rect: Rect;
  readonly paddingRect: Rect;
  readonly padding: Sides;
  readonly editor: { readonly hidesText: boolean; textChanged(): void } | undefined;
  reshape(size: Size): void;
  repaint(): void;
  emit(signal: string, ...args: unknown[]): boolean;
}

/** The colour of the text up to an index. */
interface ColorSpan {
  readonly end: number;
  readonly color: Color | undefined;
}

const ONE_COLOR: readonly ColorSpan[] = [];

/** A widget's text, and the size that the text gives the widget. */
export class Caption {
  font: Font;
  align: number = ALIGN.Center;
  offset = ORIGIN;
  wraps = false;
  resizesWidth = false;
  resizesHeight = false;
  onlyUpperCase = false;
  /** Above 0, longer text is shown cut to this length, with `overflowMark` at its end. */
  overflowLength = 0;
  overflowMark = "...";
  readonly #widget: Captioned;
  #text = "";
  #colors = ONE_COLOR;
  #block: TextBlock | undefined;

  constructor(widget: Captioned, font: Font) {
    this.#widget = widget;
    this.font = font;
  }

  get text(): string {
    return this.#text;
  }

  /** The text as it is drawn. */
  get block(): TextBlock {
    const { font, align } = this;
    const source = this.#source;
    const wrapWidth = this.wraps && hasArea(this.#widget.rect) ? this.wrapWidth : undefined;
    const old = this.#block;
    const isCurrent = old?.source === source && old.font === font && old.align === align &&
      old.wrapWidth === wrapWidth;
    return isCurrent ? old : this.#block = new TextBlock(font, source, align, wrapWidth);
  }

  get wrapWidth(): number {
    const { editor, paddingRect, rect } = this.#widget;
    return (editor ? paddingRect : rect).width - this.offset.x;
  }

  /** What a person sees. */
  get shown(): string {
    return this.#text === "" ? "" : readable(this.block.text);
  }

  /** The size that the widget needs to show all of it. */
  get neededSize(): Size {
    const { top, right, bottom, left } = this.#widget.padding;
    const { width, height } = this.block.size;
    return {
      width: width + left + right + this.offset.x,
      height: height + top + bottom + this.offset.y,
    };
  }

  get resizes(): boolean {
    return this.resizesWidth || this.resizesHeight;
  }

  /** Undefined where the text has its widget's colour. */
  colorAt(index: number): Color | undefined {
    return this.#colors.find(({ end }) => index < end)?.color;
  }

  setText(text: string, quietly = false): void {
    const cased = this.#cased(text);
    if (cased === this.#text && this.#colors === ONE_COLOR) return;
    this.#colors = ONE_COLOR;
    this.#change(cased, quietly);
  }

  setColoredText(parts: readonly TextPart[], quietly = false): void {
    let whole = "";
    this.#colors = parts.map(({ text, color }) => {
      whole += this.#cased(text);
      return { end: whole.length, color };
    });
    this.#change(whole, quietly);
  }

  /** To be called after the text or one of its settings has changed. */
  update(): void {
    const widget = this.#widget;
    widget.repaint();
    if (widget.editor) widget.editor.textChanged();
    else this.fit();
  }

  /** Sizes the widget where it has no size yet, or is set to follow its text. */
  fit(): void {
    const { rect } = this.#widget;
    if (hasArea(rect) && !this.resizes) return;
    const needed = this.neededSize;
    this.#widget.reshape({
      width: rect.width <= 0 || (this.resizesWidth && !this.wraps) ? needed.width : rect.width,
      height: rect.height <= 0 || this.resizesHeight ? needed.height : rect.height,
    });
  }

  get #source(): string {
    const { overflowLength, overflowMark } = this;
    const { editor } = this.#widget;
    const text = this.#text;
    if (editor) return editor.hidesText ? "*".repeat(text.length) : text;
    if (overflowLength <= 0 || text.length <= overflowLength) return text;
    return text.slice(0, Math.max(overflowLength - overflowMark.length, 0)) + overflowMark;
  }

  #cased(text: string): string {
    return this.onlyUpperCase ? text.toUpperCase() : text;
  }

  #change(text: string, quietly: boolean): void {
    const old = this.#text;
    this.#text = text;
    this.update();
    if (!quietly) this.#widget.emit("onTextChange", this.#text, old);
  }
}
