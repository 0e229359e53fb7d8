/** Which widgets are at a point. A widget's children count only inside its padding. */
import { contains, type Point } from "../base/geometry.ts";
import type { Widget } from "./widget.ts";

/** Bottom first. */
function childrenAt(widget: Widget, point: Point): Widget[] {
  if (!contains(widget.paddingRect, point)) return [];
  return widget.childrenNear({ x: point.x, y: point.y, width: 1, height: 1 })
    .filter((child) => child.visible && contains(child.rect, point));
}

/** The visible descendants under a point, topmost first. */
export function widgetsAt(widget: Widget, point: Point, area = (w: Widget) => w.rect): Widget[] {
  if (!contains(widget.paddingRect, point)) return [];
  return widget.childrenNear({ x: point.x, y: point.y, width: 1, height: 1 })
    .filter((child) => child.visible && contains(area(child), point))
    .reverse().flatMap((child) => [...widgetsAt(child, point, area), child]);
}

/** The topmost descendant that is no phantom. */
export function solidWidgetAt(widget: Widget, point: Point): Widget | undefined {
  return widgetsAt(widget, point).find(({ phantom }) => !phantom);
}

/**
 * Who hears a button or the wheel, in order: every phantom down to the first solid widget, then
 * that one and its ancestors. A disabled widget is passed over, so what lies beneath it hears.
 */
export function buttonHearers(top: Widget, point: Point): Widget[] {
  const hearers: Widget[] = [];
  const reachesSolid = (widget: Widget): boolean => {
    const isStopped = childrenAt(widget, point).reverse()
      .some((child) => child.enabled && reachesSolid(child));
    hearers.push(widget);
    return isStopped || !widget.phantom;
  };
  reachesSolid(top);
  return hearers;
}

/** Who hears a move: all that are under the point, bottom first, each after its own children. */
export function moveHearers(top: Widget, point: Point): Widget[] {
  const children = childrenAt(top, point).filter(({ enabled }) => enabled);
  return [...children.flatMap((child) => moveHearers(child, point)), top];
}

/** The words of the widget's link at a point, or "". */
export function linkAt({ caption, editor }: Widget, point: Point): string {
  const glyph = (editor?.area ?? caption).glyphs().find((glyph) => contains(glyph, point));
  return (glyph && caption.linkAt(glyph.index)?.words) ?? "";
}
