/** OTAcademy's sizes in percent of the inside of the parent, less an offset. */
import { NO_SIZE, sameSize, type Size } from "../../base/geometry.ts";
import type { Widget } from "../widget.ts";

export interface RelativeSize {
  /** 0 for a side that is in pixels. */
  readonly percent: Size;
  readonly offset: Size;
  /** The parent's inside when this was last applied. Anchors may have had their say since. */
  appliedTo?: Size;
}

export function relativeSizeOf({ look }: Widget): RelativeSize {
  return look.get("relative-size") as RelativeSize ?? { percent: NO_SIZE, offset: NO_SIZE };
}

export function changeRelativeSize(widget: Widget, part: "percent" | "offset", to: Partial<Size>) {
  const old = relativeSizeOf(widget);
  const changed = { ...old[part], ...to };
  if (sameSize(changed, old[part])) return;
  widget.look.set("relative-size", { ...old, [part]: changed, appliedTo: undefined });
  if (widget.parent) widget.parent.hasRelativeChildren = true;
  widget.updateParentLayout();
}

export function applyRelativeSize(widget: Widget, inside: Size): void {
  const size = relativeSizeOf(widget);
  if (size.appliedTo && sameSize(size.appliedTo, inside)) return;
  size.appliedTo = inside;
  for (const side of ["width", "height"] as const) {
    if (size.percent[side] <= 0) continue;
    const length = Math.trunc(inside[side] * size.percent[side] / 100) - size.offset[side];
    widget.reshape({ [side]: length });
  }
}
