/** A widget's background, image, icon and border. */
import type { Color } from "../../base/color.ts";
import type { Family } from "../../base/family.ts";
import {
  ALIGN,
  centerOf,
  half,
  hasArea,
  moved,
  ORIGIN,
  type Point,
  type Rect,
  SIDES,
  type Size,
} from "../../base/geometry.ts";
import type { Widget } from "../widget.ts";
import type { Brush, ImagePart } from "./brush.ts";
import { read } from "./look.ts";

/** The widget's rectangle with a part's own offset, and its size if it has one. */
function partRect(widget: Widget, part: string): Rect {
  const own = read<Rect>(widget, `${part}-rect`);
  return hasArea(own) ? moved(own, widget.rect) : moved(widget.rect, own);
}

export function paintBackground(brush: Brush, widget: Widget): void {
  brush.fill(partRect(widget, "background"), read<Color>(widget, "background-color"));
}

/** The sides overlap at the corners, where the later one is on top. */
export function paintBorder(brush: Brush, widget: Widget): void {
  const { rect } = widget;
  for (const side of SIDES) {
    const size = read<number>(widget, `border-width-${side}`);
    if (size <= 0) continue;
    const strip = {
      top: { height: size },
      right: { x: rect.x + rect.width - size, width: size },
      bottom: { y: rect.y + rect.height - size, height: size },
      left: { width: size },
    }[side];
    brush.fill({ ...rect, ...strip }, read<Color>(widget, `border-color-${side}`));
  }
}

/** The middle of an image, in the shape of the rectangle that it fills. */
function middlePart(image: Size, shape: Size): Rect {
  const fitting = Math.trunc(image.height * shape.width / shape.height);
  const width = Math.min(fitting, image.width);
  const height = fitting <= image.width
    ? image.height
    : Math.trunc(image.width * shape.height / shape.width);
  return { x: half(image.width - width), y: half(image.height - height), width, height };
}

/** The start and the length of a border, of what lies between, and of the other border. */
function thirds(start: number, length: number, before: number, after: number): number[][] {
  return [[start, before], [start + before, length - before - after], [
    start + length - after,
    after,
  ]];
}

/** Cuts both rectangles in nine. The centre comes first, and the rest in the order of reading. */
function nineParts(widget: Widget, to: Rect, from: Rect): ImagePart[] {
  const [top, right, bottom, left] = SIDES.map((side) =>
    read<number>(widget, `image-border-${side}`)
  );
  const cut = ({ x, y, width, height }: Rect): Rect[] => {
    const columns = thirds(x, width, left, right);
    return thirds(y, height, top, bottom).flatMap(([y, height]) =>
      columns.map(([x, width]) => ({ x, y, width, height }))
    );
  };
  const targets = cut(to);
  const sources = cut(from);
  return [4, 0, 1, 2, 3, 5, 6, 7, 8].map((i) => ({ to: targets[i], from: sources[i] }));
}

/** edubart's client smooths every image, whatever its widget says. */
function isSmooth({ look }: Widget, { name }: Family): boolean {
  if (name !== "otcv8" && name !== "mehah") return true;
  return look.get("image-smooth") as boolean | undefined ?? name === "otcv8";
}

export function paintImage(brush: Brush, widget: Widget): void {
  const path = read<string>(widget, "image-source");
  const size = path && widget.ui.images.size(path);
  if (!size) return;
  const to = partRect(widget, "image");
  const clip = read<Rect>(widget, "image-clip");
  const from = hasArea(clip) ? clip : { ...ORIGIN, ...size };
  const color = read<Color>(widget, "image-color");
  const stretch = isSmooth(widget, widget.ui.family) ? "smooth" : "blocks";
  if (SIDES.some((side) => widget.look.has(`image-border-${side}`))) {
    brush.image(path, nineParts(widget, to, from), color, "tile");
  } else if (read(widget, "image-fixed-ratio")) {
    brush.image(path, [{ to, from: middlePart(size, to) }], color, stretch);
  } else {
    const fit = read(widget, "image-repeated") ? "tile" : stretch;
    brush.image(path, [{ to, from }], color, fit);
  }
}

/** An icon is centred by its middle pixel, which is not where text would go. */
function alignIcon({ width, height }: Size, area: Rect, align: number): Rect {
  const center = centerOf(area);
  let x = center.x - half(width - 1);
  let y = center.y - half(height - 1);
  if (align & ALIGN.Left) x = area.x;
  if (align & ALIGN.Right) x = area.x + area.width - width;
  if (align & ALIGN.Top) y = area.y;
  if (align & ALIGN.Bottom) y = area.y + area.height - height;
  return { x, y, width, height };
}

export function paintIcon(brush: Brush, widget: Widget): void {
  const path = read<string>(widget, "icon");
  if (path === "") return;
  const from = read<Rect>(widget, "icon-clip");
  const own = read<Rect>(widget, "icon-rect");
  const rect = hasArea(own)
    ? moved(own, widget.rect)
    : alignIcon(from, widget.rect, read<number>(widget, "icon-align"));
  const to = moved(rect, read<Point>(widget, "icon-offset"));
  brush.image(path, [{ to, from }], read<Color>(widget, "icon-color"));
}
