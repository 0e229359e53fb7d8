/** Each widget has at most one focused child. Keys follow those from the root down. */
import { STATE } from "./state_flags.ts";
import { refreshStates, setEnabled } from "./states.ts";
import { AUTO_FOCUS, type Widget } from "./widget.ts";

export const FOCUS_REASON = { Mouse: 0, Keyboard: 1, Active: 2, Other: 3 } as const;

export function focusChild(
  parent: Widget,
  child: Widget | undefined,
  reason: number = FOCUS_REASON.Active,
): void {
  const previous = parent.focusedChild;
  if (parent.destroyed || child === previous) return;
  if (child && child.parent !== parent) {
    throw new Error(`cannot focus "${child.id}": it is not a child of "${parent.id}"`);
  }
  parent.focusedChild = child;
  parent.ui.focusMoved();
  for (const widget of [child, previous]) {
    if (!widget) continue;
    widget.lastFocusReason = reason;
    refreshStates(widget, STATE.focus);
    refreshStates(widget, STATE.active);
    widget.editor?.focusChanged(widget === child, reason === FOCUS_REASON.Keyboard);
    widget.emit("onFocusChange", widget === child, reason);
  }
  parent.emit("onChildFocusChange", child, previous, reason);
}

export function focus(widget: Widget, reason?: number): void {
  if (widget.focusable && widget.parent) focusChild(widget.parent, widget, reason);
}

export function focusWithAncestors(widget: Widget, reason?: number): void {
  const { parent } = widget;
  if (!parent || widget.destroyed) return;
  focus(widget, reason);
  focusWithAncestors(parent, reason);
}

/** Focuses the next (1) or previous (-1) child that can have the focus. */
export function focusNeighbour(parent: Widget, step: 1 | -1, reason?: number, wraps = false): void {
  const { children, focusedChild } = parent;
  const count = children.length;
  const from = focusedChild?.index ?? (step > 0 ? -1 : count);
  for (let distance = 1; distance <= count; distance++) {
    const index = from + distance * step;
    const child = children[wraps ? (index + count) % count : index];
    if (child?.focusable && child.enabled && !child.has(STATE.hidden) && child !== focusedChild) {
      return focusChild(parent, child, reason);
    }
  }
}

/** Hands the focus on from a widget that can no longer have it. */
export function yieldFocus(widget: Widget): void {
  if (widget.parent?.focusedChild === widget) focusNeighbour(widget.parent, -1, undefined, true);
}

/** What a widget does when it is first styled, if its parent's policy says so. */
export function autoFocus(widget: Widget): void {
  const { parent } = widget;
  if (!parent || !widget.visible || !widget.enabled) return;
  const isFirst = parent.autoFocus === AUTO_FOCUS.First && !parent.focusedChild;
  if (isFirst || parent.autoFocus === AUTO_FOCUS.Last) focus(widget);
}

export function setFocusable(widget: Widget, focusable: boolean): void {
  if (widget.focusable === focusable) return;
  widget.focusable = focusable;
  const { parent } = widget;
  if (!focusable) yieldFocus(widget);
  else if (parent && !parent.focusedChild && parent.autoFocus !== AUTO_FOCUS.None) focus(widget);
}

/** A locked widget is modal: its siblings are disabled until it is unlocked or gone. */
export function setLocked(widget: Widget, locked: boolean): void {
  const { parent } = widget;
  if (!parent || (!locked && !parent.lockedChildren.includes(widget))) return;
  const others = parent.lockedChildren.filter((other) => other !== widget);
  parent.lockedChildren = locked ? [...others, widget] : others;
  const top = parent.lockedChildren.at(-1);
  for (const child of [...parent.children]) setEnabled(child, !top || child === top);
  if (top) focus(top);
}
