/** Lays out a widget's text with the host's own metrics, so that the page only has to paint it. */
import { readable } from "../../base/text/bytes.ts";
import { BitmapFont } from "../../widgets/text/bitmap_font.ts";
import type { Font } from "../../widgets/text/font.ts";
import { STATE } from "../../widgets/state_flags.ts";
import type { Widget } from "../../widgets/widget.ts";
import { aligned, boxOf, colorOf, read } from "./measures.ts";
import type { Box, FontDescription, TextLine, Writing } from "./page/protocol.ts";

const MAX_LINE_LENGTH = 4096;

export function describeFont(font: Font): FontDescription {
  const pixels = Math.round(font.metrics.height * 11 / 14);
  const isMonospaced = font.glyphWidth("i") === font.glyphWidth("m");
  return { pixels, isMonospaced, sheet: font instanceof BitmapFont ? font.sheet : undefined };
}

/** Line and column of a place in the text, which wrapping may have broken differently. */
function locate(position: number, text: string, lines: string[]): [number, number] {
  let start = 0;
  for (const [row, line] of lines.entries()) {
    if (position <= start + line.length) return [row, position - start];
    start += line.length;
    if (/\s/.test(text[start])) start++;
  }
  return [lines.length - 1, lines.at(-1)!.length];
}

export function writingOf(widget: Widget): Writing | undefined {
  const { caption, editor, rect } = widget;
  const { font, align, offset } = caption;
  const isHint = caption.text === "";
  const text = isHint ? readable(read(widget, "placeholder")) : caption.shown;
  const hasCaret = editor?.editable && editor.cursorVisible && widget.has(STATE.active);
  if (text === "" && !hasCaret) return undefined;

  const area = editor ? widget.paddingRect : rect;
  const texts = text.split("\n");
  const block = { width: 0, height: caption.block.size.height };
  const top = aligned(block, area, align).y + (font instanceof BitmapFont ? font.sheet.yOffset : 0);
  const leftOf = (row: number) =>
    aligned({ width: font.widthOf(texts[row]), height: 0 }, area, align).x;
  const pointOf = (position: number) => {
    const [row, column] = isHint ? [0, 0] : locate(position, caption.text, texts);
    const x = leftOf(row) + font.widthOf(texts[row].slice(0, column));
    return { row, x, y: top + row * font.lineHeight };
  };
  // A field that is being typed in scrolls to keep its cursor in view.
  const cursor = hasCaret ? pointOf(editor.cursor) : undefined;
  const scroll = editor?.area.offset ?? { x: 0, y: 0 };
  const boxAt = (x: number, row: number, width: number): Box => [
    x - scroll.x,
    top + row * font.lineHeight - scroll.y,
    width,
    font.lineHeight,
  ];
  const lines = texts.flatMap((whole, row): TextLine[] => {
    const y = boxAt(0, row, 0)[1];
    if (whole === "" || y > area.height || y < -font.lineHeight) return [];
    const text = whole.slice(0, MAX_LINE_LENGTH);
    const glyphs = font instanceof BitmapFont
      ? String.fromCharCode(...Array.from(text, (c) => font.glyphOf(c)))
      : undefined;
    return [{ text, glyphs, box: boxAt(leftOf(row), row, font.widthOf(text)) }];
  });
  const [from, to] = editor?.selectedText
    ? [editor.selectionStart, editor.selectionEnd].map(pointOf)
    : [];
  const selected = from && texts.slice(from.row, to.row + 1).map((line, i) => {
    const row = from.row + i;
    const left = row === from.row ? from.x : leftOf(row);
    return boxAt(left, row, (row === to.row ? to.x : leftOf(row) + font.widthOf(line)) - left);
  });
  return {
    box: boxOf({ ...area, x: area.x + offset.x, y: area.y + offset.y }, rect),
    lines,
    color: colorOf(widget, isHint && text ? "placeholder-color" : "color"),
    font: font.name,
    caret: cursor && boxAt(cursor.x, cursor.row, 1),
    selection: selected &&
      { boxes: selected, color: colorOf(widget, "selection-background-color") },
  };
}
