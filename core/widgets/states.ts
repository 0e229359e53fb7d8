/** Keeps the states of widgets in step with the tree and the pointer. */
import { STATE } from "./state_flags.ts";
import type { Widget } from "./widget.ts";

/** These two are set by hand. The rest follow from the tree and the pointer. */
const CHOSEN = STATE.checked | STATE.on;
const INHERITED = STATE.active | STATE.disabled | STATE.hidden;

function derivedStates(widget: Widget): number {
  const { parent, index, ui: { pointer } } = widget;
  const inherited = parent?.states ?? STATE.active;
  const focused = parent?.focusedChild === widget;
  const disabled = !widget.enabled || (inherited & STATE.disabled) !== 0;
  let states = 0;
  if (widget.enabled && (focused || !parent)) states |= inherited & STATE.active;
  if (focused) states |= STATE.focus;
  if (disabled) states |= STATE.disabled;
  if (!widget.visible || inherited & STATE.hidden) states |= STATE.hidden;
  if (pointer.hovered === widget && !disabled) states |= STATE.hover;
  if (pointer.pressed === widget) states |= STATE.pressed;
  if (pointer.dragged === widget) states |= STATE.dragging;
  if (!parent) return states;
  const ends = (index === 0 ? STATE.first : 0) |
    (index === parent.children.length - 1 ? STATE.last : 0);
  return states | (ends || STATE.middle) | (index % 2 === 0 ? STATE.alternate : 0);
}

/** Brings a widget's states up to date, and those that its descendants inherit. */
export function refreshStates(widget: Widget | undefined): void {
  if (!widget || widget.destroyed) return;
  const changed = widget.states ^ (widget.states & CHOSEN | derivedStates(widget));
  if (changed === 0) return;
  widget.states ^= changed;
  if (changed & INHERITED) [...widget.children].forEach(refreshStates);
  widget.style.statesChanged(changed);
  if (changed & (STATE.hidden | STATE.disabled)) widget.ui.pointer.reconsider(widget);
  if (changed & STATE.hidden) {
    widget.bindRectToParent();
    widget.emit("onVisibilityChange", !widget.has(STATE.hidden));
  }
}

export function setEnabled(widget: Widget, enabled: boolean): void {
  if (enabled === widget.enabled || widget.destroyed) return;
  widget.enabled = enabled;
  refreshStates(widget);
  widget.ui.focusMoved();
}
