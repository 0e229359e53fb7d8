import { centerOf, contains, hasArea, intersection } from "../../base/geometry.ts";
import { anchorLayoutAround, anchorsOf, type Edge, EDGES } from "../layout/anchor_layout.ts";
import { ANCHOR_GROUPS, anchorEdges, requireAnchorLayout } from "../layout/settings.ts";
import type { Widget } from "../widget.ts";
import { membersOf } from "./context.ts";
import { logged } from "./mistakes.ts";

const { method } = membersOf<Widget>();

function edgeOf(number: number): Edge {
  if (!EDGES[number - 1]) throw new Error(`${number} is not one of the Anchor… constants`);
  return EDGES[number - 1];
}

/** A `targetEdge` of 0 is `AnchorNone`, which frees the edge. */
function setAnchor(widget: Widget, edge: number, target?: string, targetEdge = 0): void {
  requireAnchorLayout(widget).add(widget, {
    edge: edgeOf(edge),
    target: targetEdge ? target : undefined,
    targetEdge: edgeOf(targetEdge || edge),
  });
}

export const GEOMETRY_METHODS = [
  method(
    "resize(width: integer, height: integer)",
    "Sets its size.",
    (_, w, width, height) => w.reshape({ width, height }),
  ),
  method("move(x: integer, y: integer)", "Sets its position.", (_, w, x, y) => w.reshape({ x, y })),
  method("getCenter(): Point", "Its middle.", (_, w) => centerOf(w.rect)),
  method("getPaddingRect(): Rect", "Its rectangle less its padding.", (_, w) => w.paddingRect),
  method("getMarginRect(): Rect", "Its rectangle with its margins.", (_, w) => w.marginRect),
  method("getChildrenRect(): Rect", "What its visible children cover.", (_, w) => w.childrenRect),
  method(
    "containsPoint(point: Point): boolean",
    "Whether a point is in it.",
    (_, w, point) => contains(w.rect, point),
  ),
  method(
    "containsPaddingPoint(point: Point): boolean",
    "Whether a point is inside its padding.",
    (_, w, point) => contains(w.paddingRect, point),
  ),
  method(
    "containsMarginPoint(point: Point): boolean",
    "Whether a point is in it or its margins.",
    (_, w, point) => contains(w.marginRect, point),
  ),
  method(
    "intersectsPadding(rect: Rect): boolean",
    "Whether its inside overlaps a rectangle.",
    (_, w, rect) => hasArea(intersection(w.paddingRect, rect)),
  ),
  method("bindRectToParent()", "Moves it inside its parent.", (_, w) => w.bindRectToParent()),
  method("setMarginHorizontal(margin: integer)", "Sets the left and right margins.", (_, w, n) => {
    w.margin.left = n;
    w.margin.right = n;
    w.updateParentLayout();
  }),
  method("setMarginVertical(margin: integer)", "Sets the top and bottom margins.", (_, w, n) => {
    w.margin.top = n;
    w.margin.bottom = n;
    w.updateParentLayout();
  }),
  method(
    "addAnchor(edge: integer, target: string, targetEdge: integer)",
    "Ties an edge to one of `parent`, `prev`, `next` or an id.",
    (context, w, edge, target, targetEdge) =>
      logged(context, () => setAnchor(w, edge, target, targetEdge)),
  ),
  method(
    "removeAnchor(edge: integer)",
    "Frees an edge.",
    (context, w, edge) => logged(context, () => setAnchor(w, edge)),
  ),
  method(
    "fill(target: string)",
    "Anchors all four edges.",
    (context, w, target) => logged(context, () => anchorEdges(w, ANCHOR_GROUPS.fill, target)),
  ),
  method(
    "centerIn(target: string)",
    "Anchors both centres.",
    (context, w, target) => logged(context, () => anchorEdges(w, ANCHOR_GROUPS.centerIn, target)),
  ),
  method(
    "breakAnchors()",
    "Frees every edge.",
    (_, w) => anchorLayoutAround(w)?.forget(w),
  ),
  method(
    "isAnchored(): boolean",
    "Whether it has anchors.",
    (_, w) => anchorsOf(w).length > 0,
  ),
  method(
    "getAnchoredLayout(): UILayout?",
    "Its parent's layout, if that goes by anchors.",
    (_, w) => anchorLayoutAround(w),
  ),
  method(
    "hasAnchoredLayout(): boolean",
    "Whether it does.",
    (_, w) => anchorLayoutAround(w) !== undefined,
  ),
  method(
    "getAnchors(): integer[]",
    "Its edges that are anchored.",
    (_, w) => anchorsOf(w).map(({ edge }) => EDGES.indexOf(edge) + 1),
  ),
  method("getLayout(): UILayout?", "What places its children.", (_, w) => w.layout),
  method("setLayout(layout: UILayout)", "Changes that.", (_, w, layout) => w.setLayout(layout)),
  method("updateLayout()", "Places its children now.", (_, w) => w.updateLayout()),
  method(
    "updateParentLayout()",
    "Places its parent's children now.",
    (_, w) => w.updateParentLayout(),
  ),
  method(
    "intersects(rect: Rect): boolean",
    "Whether it overlaps a rectangle.",
    (_, w, r) => hasArea(intersection(w.rect, r)),
  ),
  method(
    "intersectsMargin(rect: Rect): boolean",
    "The same, margins included.",
    (_, w, rect) => hasArea(intersection(w.marginRect, rect)),
  ),
  method(
    "setPaddingHorizontal(padding: integer)",
    "Sets the left and right padding.",
    (_, w, n) => {
      w.padding.left = n;
      w.padding.right = n;
      w.repaint();
      w.updateLayout();
    },
  ),
  method("setPaddingVertical(padding: integer)", "Sets the top and bottom padding.", (_, w, n) => {
    w.padding.top = n;
    w.padding.bottom = n;
    w.repaint();
    w.updateLayout();
  }),
  method(
    "getAnchorType(edge: integer): integer",
    "The edge that one of its edges is tied to, or 0.",
    (_, w, edge) => {
      const anchor = anchorsOf(w).find((anchor) => anchor.edge === EDGES[edge - 1]);
      return anchor ? EDGES.indexOf(anchor.targetEdge) + 1 : 0;
    },
  ),
];
