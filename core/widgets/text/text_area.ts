import {
  contains,
  hasArea,
  intersection,
  NO_SIZE,
  ORIGIN,
  type Point,
  type Rect,
  sameSize,
  type Size,
} from "../../base/geometry.ts";
import type { Caption, Captioned } from "./caption.ts";
import { aligned, type Glyph } from "./text_block.ts";

export interface Field extends Captioned {
  readonly caption: Caption;
}

function holds(outer: Rect, { x, y, width, height }: Rect): boolean {
  return contains(outer, { x, y }) && contains(outer, { x: x + width - 1, y: y + height - 1 });
}

/** The part of a field's text that is in view. Its odd sums are the client's. */
export class TextArea {
  /** How far the text is scrolled. */
  offset = ORIGIN;
  size = NO_SIZE;
  totalSize = NO_SIZE;
  followsCursor = true;
  showsCursor = true;

  constructor(private readonly field: Field) {}

  /** @param toCursor Whether to scroll, if that is needed to show the cursor. */
  update(cursor: number, toCursor: boolean): void {
    const field = this.field;
    field.repaint();
    if (!hasArea(field.rect)) return;
    const textSize = this.textSize;
    field.caption.fit();
    const { offset: old, size: oldSize, totalSize: oldTotal } = this;
    const { width, height } = field.paddingRect;
    this.offset = {
      x: textSize.width <= width ? 0 : old.x,
      y: textSize.height <= height ? 0 : old.y,
    };
    const glyph = field.caption.block.glyphBefore(cursor);
    const scrolls = toCursor && this.followsCursor;
    if (scrolls) this.offset = glyph ? this.offsetToShow(glyph) : ORIGIN;
    this.showsCursor = scrolls || !glyph ||
      holds(this.view(width - field.padding.left), glyph);
    this.size = { width, height };
    this.totalSize = {
      // The client gives the height here.
      width: textSize.width < width ? height : textSize.width,
      height: Math.max(textSize.height, height),
    };
    const hasScrolled = this.offset.x !== old.x || this.offset.y !== old.y;
    if (hasScrolled || !sameSize(this.size, oldSize) || !sameSize(this.totalSize, oldTotal)) {
      field.emit("onTextAreaUpdate", this.offset, this.size, this.totalSize);
    }
  }

  /** Where the text's top left corner is on the screen. */
  get origin(): Point {
    const { paddingRect: area, caption } = this.field;
    const { x, y } = aligned(this.textSize, area, caption.align);
    return { x: area.x + x - this.offset.x, y: area.y + y - this.offset.y };
  }

  /** Those that are in view, at their places on the screen. */
  glyphs(): Glyph[] {
    const { paddingRect, caption } = this.field;
    return caption.block.glyphsIn(paddingRect, this.origin);
  }

  /** The place in the text at a point, or -1. */
  positionAt(point: Point): number {
    const { text, font } = this.field.caption;
    const { yOffset, spacing } = font.metrics;
    let position = -1;
    let top: number | undefined;
    let bottom = 0;
    for (const glyph of this.glyphs()) {
      const { index, character } = glyph;
      const shown = intersection(glyph, this.field.paddingRect);
      top ??= shown.y;
      bottom = shown.y + shown.height;
      if (point.y < shown.y - yOffset - spacing.height || point.y >= bottom) continue;
      const isPast = point.x >= shown.x + shown.width;
      position = isPast ? Math.min(index + character.length, text.length) : index;
      if (!isPast) break;
    }
    if (text === "") return -1;
    if (point.y < (top ?? 0)) return 0;
    return point.y >= bottom ? text.length : position;
  }

  private get textSize(): Size {
    const { caption } = this.field;
    return caption.resizes ? caption.neededSize : caption.block.size;
  }

  private view(width: number): Rect {
    return { x: this.offset.x, y: this.offset.y, width, height: this.field.rect.height };
  }

  /** The view starts at a whole glyph: the first from which the wanted one can be seen. */
  private offsetToShow(wanted: Glyph): Point {
    const { paddingRect, caption: { block, font } } = this.field;
    const view = this.view(paddingRect.width);
    if (holds(view, wanted)) return this.offset;
    const { yOffset, spacing } = font.metrics;
    const left = wanted.x + wanted.width - 1 - view.width;
    const top = wanted.y + wanted.height - 1 - view.height;
    const first = block.glyphs(top + yOffset + spacing.height).find(({ x, y }) =>
      Math.max(x - spacing.width, 0) >= left && Math.max(y - yOffset - spacing.height, 0) >= top
    );
    return first ? { x: first.x, y: first.y - yOffset } : this.offset;
  }
}
