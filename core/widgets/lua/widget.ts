import {
  focus,
  FOCUS_REASON,
  focusChild,
  focusNeighbour,
  focusWithAncestors,
  setLocked,
} from "../focus.ts";
import { centerOf, contains } from "../../base/geometry.ts";
import { AnchorLayout, type Edge, EDGES } from "../layout/anchor_layout.ts";
import { ANCHOR_GROUPS, anchorEdges, anchorLayoutOf } from "../layout/settings.ts";
import { STATE } from "../states.ts";
import {
  descendantsOf,
  destroy,
  destroyChildren,
  findById,
  insertChild,
  moveChild,
  removeChild,
  widgetsAt,
} from "../tree.ts";
import { Widget } from "../widget.ts";
import { isPlainError, messageOf } from "../../base/problems/problem.ts";
import { fn, membersOf, type TableDeclaration } from "../../lua/bridge/declare.ts";
import type { Runtime } from "../../host/parts.ts";
import { anchorsOf, EDITOR_VIEW_METHODS, FORK_METHODS } from "./widget_extras.ts";
import { propertyMethods } from "./property_methods.ts";

const { method } = membersOf<Widget>();

/** The client logs these mistakes and carries on, and real modules count on that. */
function logged(rt: Runtime, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!isPlainError(error)) throw error;
    rt.log.once("error", `${rt.vm.callerPlace() ?? "UIWidget"}: ${messageOf(error)}`);
  }
}

/** Lua counts from 1, and from the end with 0 and below. */
function placeOf({ children }: Widget, index: number): number {
  return index > 0 ? index - 1 : children.length + index;
}

function edgeOf(number: number): Edge {
  if (!EDGES[number - 1]) throw new Error(`${number} is not one of the Anchor… constants`);
  return EDGES[number - 1];
}

function ofChild(parent: Widget, child: Widget): Widget {
  if (child.parent !== parent) throw new Error(`"${child.id}" is not a child of "${parent.id}"`);
  return child;
}

const TREE = [
  method("getParent(): UIWidget?", "Its parent.", (_, w) => w.parent),
  method("getRootParent(): UIWidget", "Its topmost ancestor.", (_, w) => w.lineage.at(-1)),
  method(
    "setParent(parent?: UIWidget)",
    "Moves it to the end of another parent.",
    (rt, w, parent) => logged(rt, () => parent ? insertChild(parent, w) : removeChild(w)),
  ),
  method(
    "addChild(child: UIWidget)",
    "Adds a child at the end.",
    (rt, w, child) => logged(rt, () => insertChild(w, child)),
  ),
  method(
    "insertChild(index: integer, child: UIWidget)",
    "Adds a child at a place.",
    (rt, w, index, child) => logged(rt, () => insertChild(w, child, placeOf(w, index))),
  ),
  method(
    "removeChild(child: UIWidget)",
    "Takes a child out without destroying it.",
    (rt, w, child) => logged(rt, () => removeChild(ofChild(w, child))),
  ),
  method(
    "moveChildToIndex(child: UIWidget, index: integer)",
    "Moves a child.",
    (rt, w, child, index) =>
      logged(rt, () => {
        moveChild(ofChild(w, child), Math.max(0, Math.min(index, w.children.length) - 1));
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
    (rt, w, child) => logged(rt, () => moveChild(ofChild(w, child), w.children.length - 1)),
  ),
  method(
    "lowerChild(child: UIWidget)",
    "Lowers a child.",
    (rt, w, child) => logged(rt, () => moveChild(ofChild(w, child), 0)),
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
];

const GEOMETRY = [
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
  method("bindRectToParent()", "Moves it inside its parent.", (_, w) => w.bindRectToParent()),
  method("setMarginHorizontal(margin: integer)", "Sets the left and right margins.", (_, w, n) => {
    w.margin.left = w.margin.right = n;
    w.updateParentLayout();
  }),
  method("setMarginVertical(margin: integer)", "Sets the top and bottom margins.", (_, w, n) => {
    w.margin.top = w.margin.bottom = n;
    w.updateParentLayout();
  }),
  method(
    "addAnchor(edge: integer, target: string, targetEdge: integer)",
    "Ties an edge to one of `parent`, `prev`, `next` or an id.",
    (rt, w, edge, target, targetEdge) =>
      logged(rt, () =>
        anchorLayoutOf(w).add(w, {
          edge: edgeOf(edge),
          target: targetEdge ? target : undefined,
          targetEdge: edgeOf(targetEdge || edge),
        })),
  ),
  method(
    "removeAnchor(edge: integer)",
    "Frees an edge.",
    (rt, w, edge) =>
      logged(rt, () =>
        anchorLayoutOf(w).add(w, {
          edge: edgeOf(edge),
          target: undefined,
          targetEdge: edgeOf(edge),
        })),
  ),
  method(
    "fill(target: string)",
    "Anchors all four edges.",
    (rt, w, target) => logged(rt, () => anchorEdges(w, ANCHOR_GROUPS.fill, target)),
  ),
  method(
    "centerIn(target: string)",
    "Anchors both centres.",
    (rt, w, target) => logged(rt, () => anchorEdges(w, ANCHOR_GROUPS.centerIn, target)),
  ),
  method(
    "breakAnchors()",
    "Frees every edge.",
    (_, w) => w.parent?.layout instanceof AnchorLayout && w.parent.layout.forget(w),
  ),
  method(
    "isAnchored(): boolean",
    "Whether it has anchors.",
    (_, w) => anchorsOf(w).length > 0,
  ),
  method("getLayout(): UILayout?", "What places its children.", (_, w) => w.layout),
  method("setLayout(layout: UILayout)", "Changes that.", (_, w, layout) => w.setLayout(layout)),
  method("updateLayout()", "Places its children now.", (_, w) => w.updateLayout()),
  method(
    "updateParentLayout()",
    "Places its parent's children now.",
    (_, w) => w.updateParentLayout(),
  ),
];

const QUERIES = {
  Active: STATE.active,
  Focused: STATE.focus,
  Hovered: STATE.hover,
  Pressed: STATE.pressed,
  Disabled: STATE.disabled,
  Hidden: STATE.hidden,
  Dragging: STATE.dragging,
  First: STATE.first,
  Middle: STATE.middle,
  Last: STATE.last,
  Alternate: STATE.alternate,
};

const STATES = [
  method("show()", "Makes it visible.", (_, w) => w.setVisible(true)),
  method("hide()", "Hides it.", (_, w) => w.setVisible(false)),
  method("enable()", "Enables it.", (_, w) => w.setEnabled(true)),
  method("disable()", "Disables it.", (_, w) => w.setEnabled(false)),
  method(
    "isExplicitlyVisible(): boolean",
    "Its own setting, whatever its ancestors' are.",
    (_, w) => w.visible,
  ),
  method(
    "isExplicitlyEnabled(): boolean",
    "Its own setting, whatever its ancestors' are.",
    (_, w) => w.enabled,
  ),
  ...Object.entries(QUERIES).map(([name, state]) =>
    method(`is${name as "On"}(): boolean`, "Whether it is in that state.", (_, w) => w.has(state))
  ),
  method("focus()", "Makes it its parent's focused child.", (_, w) => focus(w)),
  method(
    "recursiveFocus(reason?: integer)",
    "Focuses it and its ancestors.",
    (_, w, reason) => focusWithAncestors(w, reason),
  ),
  method(
    "focusChild(child?: UIWidget, reason?: integer)",
    "Focuses a child, or none.",
    (rt, w, child, reason) => logged(rt, () => focusChild(w, child, reason)),
  ),
  method(
    "focusNextChild(reason?: integer, wraps?: boolean)",
    "Focuses the next child.",
    (_, w, reason, wraps) => focusNeighbour(w, 1, reason ?? FOCUS_REASON.Mouse, wraps),
  ),
  method(
    "focusPreviousChild(reason?: integer, wraps?: boolean)",
    "Focuses the previous child.",
    (_, w, reason, wraps) => focusNeighbour(w, -1, reason ?? FOCUS_REASON.Mouse, wraps),
  ),
  method("getFocusedChild(): UIWidget?", "Its focused child.", (_, w) => w.focusedChild),
  method(
    "lock()",
    "Disables its siblings until it is unlocked or gone.",
    (_, w) => setLocked(w, true),
  ),
  method("unlock()", "Enables them again.", (_, w) => setLocked(w, false)),
  method(
    "lockChild(child: UIWidget)",
    "Locks a child.",
    (rt, w, child) => logged(rt, () => setLocked(ofChild(w, child), true)),
  ),
  method(
    "unlockChild(child: UIWidget)",
    "Unlocks a child.",
    (rt, w, child) => logged(rt, () => setLocked(ofChild(w, child), false)),
  ),
  method(
    "isChildLocked(child: UIWidget): boolean",
    "Whether a child is locked.",
    (_, w, child) => w.lockedChildren.includes(child),
  ),
  method(
    "grabKeyboard()",
    "Sends all keys to it and its focused descendants.",
    ({ ui }, w) => w.destroyed || ui.grabKeyboard(w),
  ),
  method(
    "ungrabKeyboard()",
    "Ends that.",
    ({ ui }, w) => ui.keyboardGrabber === w && ui.grabKeyboard(undefined),
  ),
  method(
    "grabMouse()",
    "Sends all mouse events to it and its descendants.",
    ({ ui }, w) => w.destroyed || (ui.pointer.grabber = w),
  ),
  method(
    "ungrabMouse()",
    "Ends that.",
    ({ ui }, w) => ui.pointer.grabber === w && (ui.pointer.grabber = undefined),
  ),
  method(
    "getLastClickPosition(): Point",
    "Where the last click was.",
    ({ ui }) => ui.pointer.lastClickPosition,
  ),
];

const CONTENT = [
  method("getText(): string", "Its text.", (_, w) => w.caption.text),
  method(
    "setText(text?: any, quietly?: boolean)",
    "Sets its text. Signal, unless quiet: `onTextChange(text, old)`.",
    ({ bridge }, w, text, quietly) =>
      w.caption.setText(
        typeof text === "string" || typeof text === "number"
          ? bridge.convert("string", [text], 0) as string
          : "",
        quietly,
      ),
  ),
  method("clearText()", "Empties its text.", (_, w) => w.caption.setText("")),
  method(
    "getDrawText(): string",
    "Its text with the line breaks of wrapping.",
    (_, w) => w.caption.wrapped,
  ),
  method("getTextSize(): Size", "The size of its text.", (_, w) => w.caption.size),
  method(
    "resizeToText()",
    "Sizes it to its text and padding.",
    (_, w) => w.reshape(w.caption.neededSize),
  ),
  method(
    "getImageTextureWidth(): integer",
    "The width of its image file.",
    ({ ui }, w) => ui.textureSize(w).width,
  ),
  method(
    "getImageTextureHeight(): integer",
    "The height of its image file.",
    ({ ui }, w) => ui.textureSize(w).height,
  ),
  method("getStyle(): table?", "Its style's properties.", (_, w) => w.style.node),
  method("getStyleName(): string", "Its style's name.", (_, w) => w.style.node?.tag ?? ""),
  method(
    "setStyle(name: string)",
    "Applies another style, without that style's children.",
    (rt, w, name) => logged(rt, () => w.style.set(rt.ui.styles.require(name))),
  ),
  method(
    "applyStyle(properties: Node)",
    "Sets properties from a table.",
    (_, w, style) => w.style.apply(style),
  ),
  method(
    "mergeStyle(properties: Node)",
    "Sets them, and keeps them in its style.",
    (_, w, style) => w.style.merge(style),
  ),
];

export const WIDGET: TableDeclaration = {
  name: "UIWidget",
  doc: "A widget. It takes any field, and the signals that docs/widgets.md lists.",
  matches: (value) => value instanceof Widget,
  fallback: (widget: Widget, key) => widget.childById(key),
  members: [
    fn(
      "create(): UIWidget",
      "A widget with no parent and no style.",
      ({ widgets }) => widgets.create("UIWidget"),
    ),
    method(
      "getClassName(): string",
      "The name of its class.",
      (_, w) => w.engineClass,
    ),
    ...TREE,
    ...GEOMETRY,
    ...STATES,
    ...CONTENT,
    ...FORK_METHODS,
    ...propertyMethods(false),
  ],
};

export const TEXT_EDIT: TableDeclaration = {
  name: "UITextEdit",
  doc: "A text field. While it has the focus, plain typing triggers no binding.",
  base: "UIWidget",
  matches: (value) => value instanceof Widget && value.editor !== undefined,
  members: [
    fn(
      "create(): UITextEdit",
      "A text field with no parent and no style.",
      ({ widgets }) => widgets.create("UITextEdit"),
    ),
    method(
      "getCursorPos(): integer",
      "Where the cursor is, from 0.",
      (_, { editor }) => editor!.cursor,
    ),
    method(
      "setCursorPos(position: integer)",
      "Moves it. -1 is the end.",
      (_, { editor }, position) => editor!.moveCursor(position),
    ),
    method(
      "appendText(text: string)",
      "Types text at the cursor.",
      (_, { editor }, text) => editor!.insert(text),
    ),
    method("paste(text: string)", "The same.", (_, { editor }, text) => editor!.insert(text)),
    method("copy(): string", "Copies the selection.", (_, { editor }) => editor!.copy()),
    method(
      "removeCharacter(after?: boolean)",
      "Deletes beside the cursor.",
      (_, { editor }, after) => editor!.erase(after ? 1 : -1),
    ),
    method("selectAll()", "Selects everything.", (_, { editor }) => editor!.select(0, -1)),
    method(
      "setSelection(from: integer, to: integer)",
      "Selects a part.",
      (_, { editor }, from, to) => editor!.select(from, to),
    ),
    method(
      "clearSelection()",
      "Selects nothing.",
      (_, { editor }) => editor!.moveCursor(editor!.cursor),
    ),
    method("getSelection(): string", "The selected text.", (_, { editor }) => editor!.selectedText),
    method(
      "hasSelection(): boolean",
      "Whether any is selected.",
      (_, { editor }) => editor!.selectedText !== "",
    ),
    method(
      "getSelectionStart(): integer",
      "Where the selection starts.",
      (_, { editor }) => editor!.selection[0],
    ),
    method("getSelectionEnd(): integer", "Where it ends.", (_, { editor }) => editor!.selection[1]),
    ...EDITOR_VIEW_METHODS,
    ...propertyMethods(true),
  ],
};
