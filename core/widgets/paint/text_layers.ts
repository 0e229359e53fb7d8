/** The text of a widget, and of a text field. */
import { BLACK, type Color } from "../../base/color.ts";
import { hasArea, intersection, moved, type Rect } from "../../base/geometry.ts";
import { STATE } from "../state_flags.ts";
import type { Glyph } from "../text/text_block.ts";
import type { TextEditor } from "../text/text_editor.ts";
import type { Widget } from "../widget.ts";
import type { Brush } from "./brush.ts";
import { read } from "./look.ts";

const SHADOW_OFFSET = { x: 1, y: 1 };
const DOT = 2;

function paintGlyphs(brush: Brush, widget: Widget, glyphs: Glyph[], rect: Rect, scale = 1): void {
  const { caption } = widget;
  const own = read<Color>(widget, "color");
  for (const [color, run] of Map.groupBy(glyphs, ({ index }) => caption.colorAt(index) ?? own)) {
    brush.glyphs(caption.font, run, rect, color, scale);
  }
  if (caption.listensTo === 0) return;
  for (const { x, y, width, height, index } of glyphs) {
    if (!caption.linkAt(index)?.isUnderlined) continue;
    for (let dot = x; dot < x + width; dot++) {
      if ((dot - rect.x) % (DOT * 2) >= DOT) continue;
      brush.fill(intersection({ x: dot, y: y + height - DOT, width: 1, height: DOT }, rect), own);
    }
  }
}

export function paintCaption(brush: Brush, widget: Widget): void {
  const { caption } = widget;
  if (caption.text === "" || read<Color>(widget, "color").a === 0) return;
  const { font, scale, frame } = caption;
  const glyphs = caption.glyphs();
  if (read(widget, "shadow")) {
    const shadows = glyphs.map((glyph) => ({ ...glyph, ...moved(glyph, SHADOW_OFFSET) }));
    brush.glyphs(font, shadows, moved(frame, SHADOW_OFFSET), BLACK, scale);
  }
  paintGlyphs(brush, widget, glyphs, frame, scale);
}

function paintPlaceholder(brush: Brush, widget: Widget): void {
  const name = read<string>(widget, "placeholder-font");
  brush.text(
    read<string>(widget, "placeholder"),
    name === "" ? widget.caption.font : widget.ui.fonts.named(name),
    widget.paddingRect,
    read<number>(widget, "placeholder-align"),
    read<Color>(widget, "placeholder-color"),
  );
}

/** It stands on the last column of the glyph before it. */
function paintCursor(brush: Brush, widget: Widget, editor: TextEditor): void {
  const { caption: { block, font }, paddingRect } = widget;
  const { cursor, area } = editor;
  const glyph = block.glyphBefore(cursor);
  let { x, y } = paddingRect;
  if (glyph) {
    const shown = intersection(
      moved({ ...glyph, width: Math.max(glyph.width, 1) }, area.origin),
      paddingRect,
    );
    if (!hasArea(shown)) return;
    x = shown.x + shown.width - 1;
    y = shown.y;
  }
  const isInSelection = editor.hasSelection && cursor >= editor.selectionStart &&
    cursor <= editor.selectionEnd;
  const color = read<Color>(widget, isInSelection ? "selection-color" : "color");
  brush.cursor({ x, y, width: 1, height: font.metrics.height }, color);
}

export function paintField(brush: Brush, widget: Widget): void {
  const editor = widget.editor!;
  const { paddingRect, caption } = widget;
  const glyphs = editor.area.glyphs();
  if (editor.text === "") paintPlaceholder(brush, widget);
  paintGlyphs(brush, widget, glyphs, paddingRect);
  const selected = glyphs.filter(({ index }) =>
    index >= editor.selectionStart && index < editor.selectionEnd
  );
  for (const glyph of selected) {
    brush.fill(intersection(glyph, paddingRect), read<Color>(widget, "selection-background-color"));
  }
  brush.glyphs(caption.font, selected, paddingRect, read<Color>(widget, "selection-color"));
  if (editor.cursorVisible && editor.area.showsCursor && widget.has(STATE.active)) {
    paintCursor(brush, widget, editor);
  }
}
