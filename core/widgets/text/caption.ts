import type { Color } from "../../base/color.ts";
import type { Family } from "../../base/family.ts";
import {
  ALIGN,
  hasArea,
  moved,
  ORIGIN,
  type Rect,
  type Sides,
  type Size,
} from "../../base/geometry.ts";
import { readable } from "../../base/text/bytes.ts";
import { type Link, parseLinks, type TextPart } from "./colored_text.ts";
import type { Font } from "./font.ts";
import { aligned, type Glyph, TextBlock } from "./text_block.ts";

/** What a caption needs of its widget. */
export interface Captioned {
  readonly ui: { readonly family: Family };
  readonly rect: Rect;
  readonly paddingRect: Rect;
  readonly padding: Sides;
  readonly editor: { readonly hidesText: boolean; textChanged(): void } | undefined;
  readonly markup: { shapeText(text: string): string; textChanged(): void } | undefined;
  reshape(size: Size): void;
  repaint(): void;
  emit(signal: string, ...args: unknown[]): boolean;
}

/** What holds for the text up to an index. */
interface Span extends Omit<TextPart, "text"> {
  readonly end: number;
}

const PLAIN: readonly Span[] = [];

/** What a caption's links can tell of. */
export const TEXT_EVENT = { click: 1, hover: 2 } as const;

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
  /** How much larger than its font the text is drawn. */
  scale = 1;
  /** The sum of some of `TEXT_EVENT`. */
  listensTo = 0;
  private currentText = "";
  private spans = PLAIN;
  private laidOut: TextBlock | undefined;

  constructor(private readonly widget: Captioned, font: Font) {
    this.font = font;
  }

  get text(): string {
    return this.currentText;
  }

  /** The text as it is drawn. */
  get block(): TextBlock {
    const { font, align } = this;
    const source = this.source;
    const wrapWidth = this.wraps && hasArea(this.widget.rect) ? this.wrapWidth : undefined;
    const old = this.laidOut;
    const isCurrent = old?.source === source && old.font === font && old.align === align &&
      old.wrapWidth === wrapWidth;
    if (isCurrent) return old;
    return this.laidOut = new TextBlock(font, source, align, wrapWidth, this.widget.ui.family.name);
  }

  get wrapWidth(): number {
    const { editor, paddingRect, rect } = this.widget;
    return (editor ? paddingRect : rect).width - this.offset.x;
  }

  /** What the text is aligned in and cut to, before it is scaled. Padding does not count. */
  get frame(): Rect {
    const { rect, ui } = this.widget;
    const { offset, scale } = this;
    // OTCv8 moves only the top left corner by the offset.
    const { x, y } = ui.family.name === "otcv8" ? offset : ORIGIN;
    const width = Math.round((rect.width - x) / scale);
    return moved({ ...rect, width, height: Math.round((rect.height - y) / scale) }, offset);
  }

  /** Those that are in its frame, at their places on the screen. */
  glyphs(): Glyph[] {
    const { block, frame } = this;
    const { x, y } = aligned(block.size, frame, this.align);
    return block.glyphsIn(frame, { x: frame.x + x, y: frame.y + y });
  }

  /** What a person sees. */
  get shown(): string {
    return this.currentText === "" ? "" : readable(this.block.text);
  }

  /** The size that the widget needs to show all of it. */
  get neededSize(): Size {
    const { top, right, bottom, left } = this.widget.padding;
    const { width, height } = this.block.size;
    const scale = Math.max(this.scale, 1);
    return {
      width: Math.trunc((width + left + right + this.offset.x) * scale),
      height: Math.trunc((height + top + bottom + this.offset.y) * scale),
    };
  }

  get resizes(): boolean {
    return this.resizesWidth || this.resizesHeight;
  }

  /** Undefined where the text has its widget's colour. */
  colorAt(index: number): Color | undefined {
    return this.spans.find(({ end }) => index < end)?.color;
  }

  linkAt(index: number): Link | undefined {
    return this.spans.find(({ end }) => index < end)?.link;
  }

  /** Once it listens, the marks in its text are links. */
  listen(events: number): void {
    this.listensTo = events;
    if (this.spans === PLAIN) this.setText(this.currentText, true);
    this.widget.repaint();
  }

  /** @param name What the font was asked for by. */
  setFont(font: Font, name: string): void {
    this.font = font;
    this.update();
    this.widget.emit("onFontChange", name);
  }

  setText(text: string, quietly = false): void {
    if (this.listensTo !== 0 && text.includes("[text-event]")) {
      return this.setColoredText(parseLinks(text), quietly);
    }
    const cased = this.cased(this.widget.markup?.shapeText(text) ?? text);
    if (cased === this.currentText && this.spans === PLAIN) return;
    this.spans = PLAIN;
    this.change(cased, quietly);
  }

  setColoredText(parts: readonly TextPart[], quietly = false): void {
    let whole = "";
    this.spans = parts.map(({ text, color, link }) => {
      whole += this.cased(text);
      return { end: whole.length, color, link };
    });
    this.change(whole, quietly);
  }

  /** To be called after the text or one of its settings has changed. */
  update(): void {
    const widget = this.widget;
    widget.repaint();
    if (widget.editor) widget.editor.textChanged();
    else this.fit();
    widget.markup?.textChanged();
  }

  /** Sizes the widget where it has no size yet, or is set to follow its text. */
  fit(): void {
    const { rect } = this.widget;
    if (hasArea(rect) && !this.resizes) return;
    const needed = this.neededSize;
    this.widget.reshape({
      width: rect.width <= 0 || (this.resizesWidth && !this.wraps) ? needed.width : rect.width,
      height: rect.height <= 0 || this.resizesHeight ? needed.height : rect.height,
    });
  }

  private get source(): string {
    const { overflowLength, overflowMark } = this;
    const { editor } = this.widget;
    const text = this.currentText;
    if (editor) return editor.hidesText ? "*".repeat(text.length) : text;
    if (overflowLength <= 0 || text.length <= overflowLength) return text;
    return text.slice(0, Math.max(overflowLength - overflowMark.length, 0)) + overflowMark;
  }

  private cased(text: string): string {
    return this.onlyUpperCase ? text.toUpperCase() : text;
  }

  private change(text: string, quietly: boolean): void {
    const old = this.currentText;
    this.currentText = text;
    this.update();
    if (!quietly) this.widget.emit("onTextChange", this.currentText, old);
  }
}
