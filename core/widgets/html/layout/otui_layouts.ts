/** Where OTUI's layouts size widgets too. No length may end up depending on itself. */
import { AnchorLayout } from "../../layout/anchor_layout.ts";
import { type Box, type Dimension, ENDS } from "./box.ts";

/** Whether `fit-children` gives it this length, which its children then cannot take a share of. */
export function fitsChildren({ widget: { layout } }: Box, dimension: Dimension): boolean {
  const along = layout?.type === "horizontalBox" ? "width" : "height";
  return dimension === along && !!layout && "fitChildren" in layout && layout.fitChildren === true;
}

/** Whether an OTUI layout or a pair of anchors makes it as long as its parent. */
function isStretched({ widget }: Box, dimension: Dimension): boolean {
  const { layout } = widget.parent!;
  if (layout instanceof AnchorLayout) {
    const edges = layout.anchorsOf(widget).map(({ edge }) => edge);
    return ENDS[dimension].every((edge) => edges.includes(edge));
  }
  const across = dimension === "width" ? "verticalBox" : "horizontalBox";
  return layout?.type === across && !widget.fixedSize;
}

/** A length that comes from the parent must not count towards it, or both would grow for ever. */
export function askedLength(box: Box, dimension: Dimension, length: number): number {
  const extent = box[dimension];
  if (isStretched(box, dimension)) extent.unstretched ??= box.isForeign ? 0 : length;
  else extent.unstretched = length;
  return extent.unstretched;
}
