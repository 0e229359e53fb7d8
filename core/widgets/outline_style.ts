/** The properties that choose a TrueType font. They count together, whatever their order. */
import { BLACK } from "../base/color.ts";
import type { OtmlNode } from "../base/otml/node.ts";
import { badValue, integerOf } from "../base/otml/values.ts";
import { fileErrorAt } from "../base/problems/errors.ts";
import { colorOf } from "./property_types.ts";
import { DEFAULT_OUTLINE_SIZE } from "./text/outline_font.ts";
import type { Widget } from "./widget.ts";

// deno-fmt-ignore
export const OUTLINE_TAGS = [
  "ttf-font", "ttf-font-size", "ttf-stroke", "ttf-stroke-width", "ttf-stroke-color", "stroke",
];

/** Returns whether the style has such a font, which then wins over its `font`. */
export function applyOutlineFont(widget: Widget, nodes: readonly OtmlNode[]): boolean {
  const file = nodes.findLast(({ tag }) => tag === "ttf-font");
  if (!file) return false;
  let size = DEFAULT_OUTLINE_SIZE;
  const stroke = { width: 0, color: BLACK };
  for (const node of nodes) {
    if (node.tag === "ttf-font-size") size = integerOf(node);
    else if (node.tag === "ttf-stroke-width") stroke.width = integerOf(node);
    else if (node.tag === "ttf-stroke-color") stroke.color = colorOf(node);
    else if (node.tag === "ttf-stroke" || node.tag === "stroke") {
      const [, width, color] = /^(\d+)(?:\s+(\S+))?$/.exec(node.text) ?? [];
      if (!width) throw badValue(node, 'a width and a colour, such as "1 black"');
      stroke.width = Number(width);
      if (color) stroke.color = colorOf(node, color);
    }
  }
  try {
    const font = widget.ui.fonts.outline({ path: file.text, size, stroke }, file.file);
    widget.caption.setFont(font, file.text);
  } catch (error) {
    widget.ui.report(fileErrorAt(file, error));
  }
  return true;
}
