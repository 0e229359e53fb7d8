/** Which widgets are at a point. A widget's children count only inside its padding. */
import { contains, type Point } from "../base/geometry.ts";
import type { Widget } from "./widget.ts";

/** With `image-pixel-test`, the pointer goes through where the image is clear. */
function isClearAt({ look, rect, ui }: Widget, point: Point): boolean {
  if (!look.get("image-pixel-test")) return false;
  const path = look.get("image-source") as string | undefined;
  const image = path ? ui.images.frames(path)[0] : undefined;
  const x = point.x - rect.x;
  if (!image || x >= image.width) return true;
  return !image.data[((point.y - rect.y) * image.width + x) * 4 + 3];
}

/** Those that are at the point or may have descendants there, bottom first. */
function childrenAt(widget: Widget, point: Point, area = (w: Widget) => w.rect): Widget[] {
  if (!widget.spills && !contains(widget.paddingRect, point)) return [];
  return widget.childrenNear({ x: point.x, y: point.y, width: 1, height: 1 })
    .filter((child) =>
      child.visible && (child.spills || contains(area(child), point)) && !isClearAt(child, point)
    );
}

/** The visible descendants under a point, topmost first. */
export function widgetsAt(widget: Widget, point: Point, area = (w: Widget) => w.rect): Widget[] {
  return childrenAt(widget, point, area).reverse().flatMap((child) => {
    const below = widgetsAt(child, point, area);
    return contains(area(child), point) ? [...below, child] : below;
  });
}

/** The topmost descendant that is no phantom. */
export function solidWidgetAt(widget: Widget, point: Point): Widget | undefined {
  return widgetsAt(widget, point).find(({ phantom }) => !phantom);
}

/**
 * Who hears a button or the wheel, in order: every phantom down to the first solid widget, then
 * that one and its ancestors. A disabled widget is passed over, so what lies beneath it hears.
 * One that was made from HTML counts as solid only if it can be dragged.
 */
export function buttonHearers(top: Widget, point: Point): Widget[] {
  const hearers: Widget[] = [];
  const reachesSolid = (widget: Widget): boolean => {
    const isStopped = childrenAt(widget, point).reverse()
      .some((child) => child.enabled && reachesSolid(child));
    if (widget !== top && !contains(widget.rect, point)) return isStopped;
    hearers.push(widget);
    return isStopped || (widget.markup ? widget.draggable : !widget.phantom);
  };
  reachesSolid(top);
  return hearers;
}

/** Who hears a move: all that are under the point, bottom first, each after its own children. */
export function moveHearers(top: Widget, point: Point): Widget[] {
  const children = childrenAt(top, point).filter(({ enabled }) => enabled);
  const hearers = children.flatMap((child) => moveHearers(child, point));
  return top.spills && !contains(top.rect, point) ? hearers : [...hearers, top];
}

/** The words of the widget's link at a point, or "". */
export function linkAt({ caption, editor }: Widget, point: Point): string {
  const glyph = (editor?.area ?? caption).glyphs().find((glyph) => contains(glyph, point));
  return (glyph && caption.linkAt(glyph.index)?.words) ?? "";
}
