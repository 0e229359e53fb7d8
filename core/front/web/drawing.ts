/** Turns the visible widgets into what the page draws. */
import type { Color } from "../../base/color.ts";
import { ALIGN, hasArea, intersection, ORIGIN, type Rect, SIDES } from "../../base/geometry.ts";
import type { Font } from "../../widgets/text/font.ts";
import type { Widget } from "../../widgets/widget.ts";
import { aligned, boxOf, colorOf, read } from "./measures.ts";
import type { Box, Drawing, Edges, Picture } from "./page/protocol.ts";
import { writingOf } from "./writing.ts";

/** Shown where the game's map would be. */
const DOUBLED_VIEWS: Record<string, string> = { UIMap: "#1d2b22ff", UIMinimap: "#16202bff" };

function edges<Value>(valueAt: (side: typeof SIDES[number]) => Value): Edges<Value> {
  return SIDES.map(valueAt) as unknown as Edges<Value>;
}

/** A part's own offset and size, or else the widget's size. */
function partBox(widget: Widget, part: string): Box {
  const rect = read<Rect>(widget, `${part}-rect`);
  const { width, height } = hasArea(rect) ? rect : widget.rect;
  return [rect.x, rect.y, width, height];
}

function pictureOf(widget: Widget, part: "image" | "icon"): Picture[] {
  const path = read<string>(widget, part === "icon" ? "icon" : "image-source");
  const size = path && widget.ui.imageSize(path);
  if (!size) return [];
  const given = read<Rect>(widget, `${part}-clip`);
  const clip = hasArea(given) ? given : { ...ORIGIN, ...size };
  const picture = { path, clip: boxOf(clip), tint: colorOf(widget, `${part}-color`) };
  const box = partBox(widget, part);
  if (part === "icon") {
    if (hasArea(read(widget, "icon-rect"))) return [{ ...picture, box }];
    const { x, y } = aligned(clip, widget.rect, read(widget, "icon-align") || ALIGN.Center);
    return [{ ...picture, box: [x + box[0], y + box[1], clip.width, clip.height] }];
  }
  const border = edges((side) => read<number>(widget, `image-border-${side}`));
  const repeats = read(widget, "image-repeated") ? "repeat" : undefined;
  return [{
    ...picture,
    box,
    border: border.some(Boolean) ? border : undefined,
    fill: read(widget, "image-fixed-ratio") ? "cover" : repeats,
    smooth: read(widget, "image-smooth"),
  }];
}

function drawingOf(widget: Widget, children: Widget[]): Drawing {
  const { look, rect, padding, engineClass } = widget;
  // A progress rectangle's background is its wipe, which the double never starts.
  const isFilled = read<Color>(widget, "background-color").a > 0 &&
    engineClass !== "UIProgressRect";
  const color = isFilled ? colorOf(widget, "background-color") : DOUBLED_VIEWS[engineClass];
  const widths = edges((side) => read<number>(widget, `border-width-${side}`));
  const pictures = [...pictureOf(widget, "image"), ...pictureOf(widget, "icon")];
  return {
    name: widget.id,
    box: boxOf(rect, widget.parent?.rect),
    children: children.map(({ serial }) => serial),
    opacity: look.get("opacity") as number | undefined,
    rotation: look.get("rotation") as number | undefined,
    clip: look.get("clipping") ? edges((side) => padding[side]) : undefined,
    background: color ? { box: partBox(widget, "background"), color } : undefined,
    border: widths.some(Boolean)
      ? { widths, colors: edges((side) => colorOf(widget, `border-color-${side}`)) }
      : undefined,
    pictures: pictures.length > 0 ? pictures : undefined,
    writing: writingOf(widget),
  };
}

/** As in the client, a widget wholly outside its parent is not drawn. */
export function drawTree(root: Widget): { drawings: Map<number, Drawing>; fonts: Set<Font> } {
  const drawings = new Map<number, Drawing>();
  const fonts = new Set<Font>();
  const visit = (widget: Widget, area: Rect) => {
    const children = widget.children.filter((c) =>
      c.visible && hasArea(intersection(area, c.rect))
    );
    const drawing = drawingOf(widget, children);
    drawings.set(widget.serial, drawing);
    if (drawing.writing) fonts.add(widget.caption.font);
    for (const child of children) visit(child, intersection(area, child.rect));
  };
  visit(root, root.rect);
  return { drawings, fonts };
}
