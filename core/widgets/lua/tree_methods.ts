import { widgetsAt } from "../hit_test.ts";
import {
  descendantsOf,
  destroy,
  destroyChildren,
  insertChild,
  moveChild,
  removeChild,
} from "../tree.ts";
import { findById, type Widget } from "../widget.ts";
import { membersOf } from "./context.ts";
import { logged, ofChild } from "./mistakes.ts";

const { method } = membersOf<Widget>();

/** Lua counts from 1, and from the end with 0 and below. */
function placeOf({ children }: Widget, index: number): number {
  return index > 0 ? index - 1 : children.length + index;
}

function childrenIn({ children }: Widget, state: number): Widget[] {
  return children.filter((child) => child.has(state)).reverse();
}

/** Topmost and deepest first. The search goes on only beneath those that are in the state. */
function descendantsIn(widget: Widget, state: number): Widget[] {
  return childrenIn(widget, state).flatMap((child) => [...descendantsIn(child, state), child]);
}

export const TREE_METHODS = [
  method("getParent(): UIWidget?", "Its parent.", (_, w) => w.parent),
  method("getRootParent(): UIWidget", "Its topmost ancestor.", (_, w) => w.lineage.at(-1)),
  method(
    "setParent(parent?: UIWidget)",
    "Moves it to the end of another parent.",
    (context, w, parent) => logged(context, () => parent ? insertChild(parent, w) : removeChild(w)),
  ),
  method(
    "addChild(child: UIWidget)",
    "Adds a child at the end.",
    (context, w, child) => logged(context, () => insertChild(w, child)),
  ),
  method(
    "insertChild(index: integer, child: UIWidget)",
    "Adds a child at a place.",
    (context, w, index, child) => logged(context, () => insertChild(w, child, placeOf(w, index))),
  ),
  method(
    "removeChild(child: UIWidget)",
    "Takes a child out without destroying it.",
    (context, w, child) => logged(context, () => removeChild(ofChild(w, child))),
  ),
  method("removeChildByIndex(index: integer)", "The same, by its place.", (_, w, index) => {
    const child = w.children[placeOf(w, index)];
    if (child) removeChild(child);
  }),
  method(
    "moveChildToIndex(child: UIWidget, index: integer)",
    "Moves a child to a place that exists.",
    (context, w, child, index) =>
      logged(context, () => {
        const count = w.children.length;
        if (index < 1 || index > count) {
          const cause = `cannot move "${child.id}" to ${index}: the places are 1 to ${count}`;
          return context.log.once("warning", context.callers.here({ cause }));
        }
        moveChild(ofChild(w, child), index - 1);
        w.updateLayout();
      }),
  ),
  method(
    "raise()",
    "Puts it over its siblings.",
    (_, w) => moveChild(w, (w.parent?.children.length ?? 0) - 1),
  ),
  method("lower()", "Puts it under its siblings.", (_, w) => moveChild(w, 0)),
  method(
    "raiseChild(child: UIWidget)",
    "Raises a child.",
    (context, w, child) =>
      logged(context, () => moveChild(ofChild(w, child), w.children.length - 1)),
  ),
  method(
    "lowerChild(child: UIWidget)",
    "Lowers a child.",
    (context, w, child) => logged(context, () => moveChild(ofChild(w, child), 0)),
  ),
  method(
    "destroy()",
    "Destroys it and its children, with their bindings. Signal: `onDestroy`.",
    (_, w) => destroy(w),
  ),
  method("destroyChildren()", "Destroys its children.", (_, w) => destroyChildren(w)),
  method("isDestroyed(): boolean", "Whether it is destroyed.", (_, w) => w.destroyed),
  method("getChildren(): UIWidget[]", "Its children, bottom first.", (_, w) => w.children),
  method("getChildCount(): integer", "How many children it has.", (_, w) => w.children.length),
  method("hasChildren(): boolean", "Whether it has any.", (_, w) => w.children.length > 0),
  method(
    "hasChild(child?: UIWidget): boolean",
    "Whether that is one.",
    (_, w, child) => child?.parent === w,
  ),
  method("getFirstChild(): UIWidget?", "Its first child.", (_, w) => w.children[0]),
  method("getLastChild(): UIWidget?", "Its last child.", (_, w) => w.children.at(-1)),
  method(
    "getChildByIndex(index?: integer): UIWidget?",
    "From 1, or from -1 at the end.",
    (_, w, index = 0) => w.children[placeOf(w, index)],
  ),
  method(
    "getChildIndex(child?: UIWidget): integer",
    "A child's place, or -1.",
    (_, w, child) => child?.parent === w ? child.index + 1 : -1,
  ),
  method(
    "getChildAfter(child: UIWidget): UIWidget?",
    "The next child.",
    (_, w, child) => child.parent === w ? w.children[child.index + 1] : undefined,
  ),
  method(
    "getChildBefore(child: UIWidget): UIWidget?",
    "The previous child.",
    (_, w, child) => child.parent === w ? w.children[child.index - 1] : undefined,
  ),
  method(
    "getChildById(id?: string): UIWidget?",
    "The child with that id. `widget.id` gives it too.",
    (_, w, id = "") => w.childById(id),
  ),
  method(
    "recursiveGetChildById(id?: string): UIWidget?",
    "The descendant with that id.",
    (_, w, id = "") => findById(w, id),
  ),
  method(
    "backwardsGetWidgetById(id: string): UIWidget?",
    "The nearest child of it or an ancestor with that id.",
    (_, w, id) => w.lineage.map((ancestor) => ancestor.childById(id)).find(Boolean),
  ),
  method(
    "recursiveGetChildren(): UIWidget[]",
    "All of its descendants.",
    (_, w) => descendantsOf(w),
  ),
  method(
    "getChildByState(state: integer): UIWidget?",
    "The topmost child in a state.",
    (_, w, state) => childrenIn(w, state)[0],
  ),
  method(
    "recursiveGetChildByState(state: integer, phantoms?: boolean): UIWidget?",
    "The topmost descendant in it.",
    (_, w, state, phantoms) => descendantsIn(w, state).find(({ phantom }) => phantoms || !phantom),
  ),
  method(
    "recursiveGetChildrenByState(state: integer): UIWidget[]",
    "All of those.",
    (_, w, state) => descendantsIn(w, state),
  ),
  method(
    "getChildByPos(point: Point): UIWidget?",
    "The topmost child at a point.",
    (_, w, point) => widgetsAt(w, point).find(({ parent }) => parent === w),
  ),
  method(
    "recursiveGetChildByPos(point: Point, phantoms?: boolean): UIWidget?",
    "The topmost descendant at a point.",
    (_, w, point, phantoms) => widgetsAt(w, point).find(({ phantom }) => phantoms || !phantom),
  ),
  method(
    "recursiveGetChildrenByPos(point: Point): UIWidget[]",
    "All descendants at a point.",
    (_, w, point) => widgetsAt(w, point),
  ),
  method(
    "recursiveGetChildrenByMarginPos(point: Point): UIWidget[]",
    "The same, margins included.",
    (_, w, point) => widgetsAt(w, point, (child) => child.marginRect),
  ),
  method(
    "getReverseChildren(): UIWidget[]",
    "Its children, top first.",
    (_, w) => w.children.toReversed(),
  ),
  method(
    "getNextWidget(): UIWidget?",
    "Its next sibling.",
    (_, w) => w.parent?.children[w.index + 1],
  ),
  method(
    "getPrevWidget(): UIWidget?",
    "Its previous one.",
    (_, w) => w.parent?.children[w.index - 1],
  ),
  method(
    "getNearestChild(point: Point): UIWidget?",
    "The visible child that is nearest to a point.",
    (_, w, { x, y }) => {
      const distance = ({ rect }: Widget) =>
        Math.hypot(rect.x + rect.width / 2 - x, rect.y + rect.height / 2 - y);
      return w.children.filter((c) => c.visible).sort((a, b) => distance(a) - distance(b))[0];
    },
  ),
  method(
    "getChildByStyleName(name: string): UIWidget?",
    "Its first child of that style.",
    (_, w, name) => w.children.find(({ style }) => style.node?.tag === name),
  ),
  method(
    "recursiveGetChildrenByStyleName(name: string): UIWidget[]",
    "Its descendants of that style.",
    (_, w, name) => descendantsOf(w).filter(({ style }) => style.node?.tag === name),
  ),
  method(
    "reorderChildren(order: table)",
    "Puts its children in this order.",
    ({ bridge }, w, order) => {
      const widgets = order.items().map((child) =>
        bridge.convertValue("UIWidget", child) as Widget
      );
      const children = widgets.filter(({ parent }) => parent === w);
      for (const [index, child] of children.entries()) moveChild(child, index);
      w.updateLayout();
    },
  ),
  method(
    "removeChildren()",
    "Takes all children out.",
    (_, w) => w.children.toReversed().forEach(removeChild),
  ),
];
