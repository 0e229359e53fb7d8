import {
  focus,
  FOCUS_REASON,
  focusChild,
  focusNeighbour,
  focusWithAncestors,
  setLocked,
} from "../focus.ts";
import { STATE } from "../state_flags.ts";
import { isAlternate, setEnabled } from "../states.ts";
import { setVisible } from "../tree.ts";
import type { Widget } from "../widget.ts";
import { membersOf } from "./context.ts";
import { logged, ofChild } from "./mistakes.ts";

const { method } = membersOf<Widget>();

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
};

export const STATE_METHODS = [
  method("show()", "Makes it visible.", (_, w) => setVisible(w, true)),
  method("hide()", "Hides it.", (_, w) => setVisible(w, false)),
  method("enable()", "Enables it.", (_, w) => setEnabled(w, true)),
  method("disable()", "Disables it.", (_, w) => setEnabled(w, false)),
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
  method(
    "isAlternate(): boolean",
    "Whether it is its parent's first child, third, fifth and so on.",
    (_, w) => isAlternate(w),
  ),
  method(
    "getLastFocusReason(): integer",
    "Why it last got or lost the focus.",
    (_, w) => w.lastFocusReason ?? FOCUS_REASON.Active,
  ),
  method(
    "setLastFocusReason(reason: integer)",
    "Sets that.",
    (_, w, reason) => w.lastFocusReason = reason,
  ),
  method(
    "setPixelTesting(on: boolean)",
    "Sets `image-pixel-test`.",
    (_, w, on) => w.look.set("image-pixel-test", on),
  ),
  method(
    "isPixelTesting(): boolean",
    "Reads it.",
    (_, w) => w.look.get("image-pixel-test") ?? false,
  ),
  method("focus()", "Makes it its parent's focused child.", (_, w) => focus(w)),
  method(
    "recursiveFocus(reason?: integer)",
    "Focuses it and its ancestors.",
    (_, w, reason = FOCUS_REASON.Mouse) => focusWithAncestors(w, reason),
  ),
  method(
    "focusChild(child?: UIWidget, reason?: integer)",
    "Focuses a child, or none. With no reason it is as by the mouse, so a list scrolls to it.",
    (context, w, child, reason = FOCUS_REASON.Mouse) =>
      logged(context, () => focusChild(w, child, reason)),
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
    (context, w, child) => logged(context, () => setLocked(ofChild(w, child), true)),
  ),
  method(
    "unlockChild(child: UIWidget)",
    "Unlocks a child.",
    (context, w, child) => logged(context, () => setLocked(ofChild(w, child), false)),
  ),
  method(
    "isChildLocked(child?: UIWidget): boolean",
    "Whether a child is locked.",
    (_, w, child) => child !== undefined && w.lockedChildren.includes(child),
  ),
  method(
    "grabKeyboard()",
    "Sends all keys to it and its focused descendants.",
    ({ ui }, w) => {
      if (!w.destroyed) ui.grabKeyboard(w);
    },
  ),
  method(
    "ungrabKeyboard()",
    "Ends that.",
    ({ ui }, w) => {
      if (ui.keyboardGrabber === w) ui.grabKeyboard(undefined);
    },
  ),
  method(
    "grabMouse()",
    "Sends all mouse events to it and its descendants.",
    ({ ui }, w) => {
      if (!w.destroyed) ui.pointer.grabber = w;
    },
  ),
  method(
    "ungrabMouse()",
    "Ends that.",
    ({ ui }, w) => {
      if (ui.pointer.grabber === w) ui.pointer.grabber = undefined;
    },
  ),
  method(
    "getLastClickPosition(): Point",
    "Where it last heard the left button go down.",
    (_, w) => w.clickPosition,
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
    "hideChildren()",
    "Hides each child.",
    (_, w) => [...w.children].forEach((c) => setVisible(c, false)),
  ),
  method(
    "showChildren()",
    "Shows each child.",
    (_, w) => [...w.children].forEach((c) => setVisible(c, true)),
  ),
  method(
    "setDisabled(disabled: boolean)",
    "The reverse of `setEnabled`.",
    (_, w, off) => setEnabled(w, !off),
  ),
  method(
    "isEffectivelyVisible(): boolean",
    "The same as `isVisible`.",
    (_, w) => !w.has(STATE.hidden),
  ),
];
