/** The widget methods that only some forks of the client have. */
import { capitalised } from "../../base/text/case.ts";
import { hasArea, intersection, SIDES } from "../../base/geometry.ts";
import { AnchorLayout, EDGES } from "../layout/anchor_layout.ts";
import { PROPERTIES } from "../properties.ts";
import { STATE } from "../states.ts";
import { descendantsOf, moveChild, removeChild } from "../tree.ts";
import type { Widget } from "../widget.ts";
import { membersOf } from "../../lua/bridge/declare.ts";
import { withoutHtml } from "./ui.ts";

const { method } = membersOf<Widget>();

export function anchorsOf(widget: Widget) {
  const layout = widget.parent?.layout;
  return layout instanceof AnchorLayout ? layout.anchorsOf(widget) : [];
}

export const FORK_METHODS = [
  method("getSource(): string", "The file and line that made it.", (_, w) => w.madeAt),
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
    "getHoveredChild(): UIWidget?",
    "The child that the pointer is over.",
    ({ ui }, w) => ui.pointer.hovered?.lineage.find(({ parent }) => parent === w),
  ),
  method(
    "isChildHovered(): boolean",
    "Whether the pointer is over one.",
    ({ ui }, w) => ui.pointer.hovered?.parent?.lineage.includes(w) ?? false,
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
      order.items().map((child) => bridge.convert("UIWidget", [child], 0) as Widget)
        .filter(({ parent }) => parent === w).forEach(moveChild);
      w.updateLayout();
    },
  ),
  method(
    "removeChildren()",
    "Takes all children out.",
    (_, w) => w.children.toReversed().forEach(removeChild),
  ),
  method(
    "hideChildren()",
    "Hides each child.",
    (_, w) => [...w.children].forEach((c) => c.setVisible(false)),
  ),
  method(
    "showChildren()",
    "Shows each child.",
    (_, w) => [...w.children].forEach((c) => c.setVisible(true)),
  ),
  method(
    "setDisabled(disabled: boolean)",
    "The reverse of `setEnabled`.",
    (_, w, off) => w.setEnabled(!off),
  ),
  method(
    "isEffectivelyVisible(): boolean",
    "The same as `isVisible`.",
    (_, w) => !w.has(STATE.hidden),
  ),
  method("getTextWrap(): boolean", "The same as `isTextWrap`.", (_, w) => w.caption.wraps),
  method(
    "rotate(degrees: number)",
    "The same as `setRotation`.",
    (_, w, degrees) => w.look.set("rotation", degrees),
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
      w.padding.left = w.padding.right = n;
      w.updateLayout();
    },
  ),
  method("setPaddingVertical(padding: integer)", "Sets the top and bottom padding.", (_, w, n) => {
    w.padding.top = w.padding.bottom = n;
    w.updateLayout();
  }),
  ...SIDES.flatMap((side) =>
    (["color", "width"] as const).map((part) =>
      method(
        `getBorder${capitalised(side)}${capitalised(part)}(): any`,
        `Reads \`border-${part}-${side}\`.`,
        (_, w) => PROPERTIES.get(`border-${part}-${side}`)!.get(w),
      )
    )
  ),
  method(
    "getAnchorType(edge: integer): integer",
    "The edge that one of its edges is tied to, or 0.",
    (_, w, edge) =>
      EDGES.indexOf(anchorsOf(w).find((a) => a.edge === EDGES[edge - 1])?.targetEdge!) + 1,
  ),
  method(
    "setColoredText(text?: string, quietly?: boolean)",
    "Sets text from `{words, colour}` parts. It is drawn in the widget's one colour.",
    (_, w, text = "", quietly) =>
      w.caption.setText(
        text.replace(/\{([^{}]{1,4096}), *[#\w]+\}|\[\/?text-event\]/g, "$1"),
        quietly,
      ),
  ),
  method("isOnHtml(): boolean", "False.", () => false),
  method("querySelector(): UIWidget?", "Raises an error, as `g_html` does.", withoutHtml),
  method("querySelectorAll(): UIWidget[]", "The same.", withoutHtml),
];

export const EDITOR_VIEW_METHODS = [
  method("getDisplayedText(): string", "Its text as it is drawn.", (_, w) => w.caption.wrapped),
  method("getTextTotalSize(): Size", "The size of all of its text.", (_, w) => w.caption.size),
  method(
    "getTextVirtualSize(): Size",
    "How much text it has room for.",
    (_, { paddingRect: { width, height } }) => ({ width, height }),
  ),
  method(
    "getTextVirtualOffset(): Point",
    "How far its text is scrolled.",
    (_, w) => w.editor!.scroll,
  ),
  method(
    "setTextVirtualOffset(offset: Point)",
    "Scrolls its text.",
    (_, w, to) => w.editor!.scroll = to,
  ),
  method(
    "getTextPos(point: Point): integer",
    "The place in its text at a point.",
    (_, w, point) => w.editor!.positionAt(point),
  ),
  method(
    "wrapText()",
    "Breaks its text to its width.",
    (_, { caption, paddingRect }) =>
      caption.setText(caption.font.wrap(caption.text, paddingRect.width - caption.offset.x)),
  ),
  method("cut(): string", "Copies and deletes the selection.", (_, { editor }) => {
    const text = editor!.copy();
    editor!.insert("");
    return text;
  }),
  method(
    "del(after?: boolean)",
    "Deletes the selection, or a character.",
    (_, { editor }, after) => editor!.erase(after ? 1 : -1),
  ),
  method(
    "moveCursorHorizontally(right?: boolean)",
    "Moves the cursor by one.",
    (_, { editor }, right) => editor!.moveCursor(Math.max(editor!.cursor + (right ? 1 : -1), 0)),
  ),
];
