/** Keeps the states of widgets in step with the tree and the pointer. */
import { STATE } from "./state_flags.ts";
import type { Widget } from "./widget.ts";

/** The states that a widget has by its place among its siblings. */
export const PLACE_STATES = STATE.first | STATE.middle | STATE.last | STATE.alternate;
const INHERITED = STATE.active | STATE.disabled | STATE.hidden;

function isActive(widget: Widget): boolean {
  const { enabled, parent } = widget;
  return enabled && (!parent || (parent.focusedChild === widget && isActive(parent)));
}

function isDisabled({ enabled, parent }: Widget): boolean {
  return !enabled || (parent !== undefined && isDisabled(parent));
}

function isHidden({ visible, parent }: Widget): boolean {
  return !visible || (parent !== undefined && isHidden(parent));
}

/** The state is kept up only where a style needs it, so others ask this. */
export function isAlternate({ parent, index }: Widget): boolean {
  return parent !== undefined && index % 2 === 0;
}

const isFirst = (widget: Widget) => widget.parent?.children[0] === widget;
const isLast = (widget: Widget) => widget.parent?.children.at(-1) === widget;

/** All but `checked` and `on`, which are set by hand. The order is the client's. */
const RULES: readonly { state: number; holds(widget: Widget): boolean }[] = [
  { state: STATE.active, holds: isActive },
  { state: STATE.focus, holds: (w) => w.parent?.focusedChild === w },
  {
    state: STATE.hover,
    holds: (w) => w.ui.pointer.allHovered.includes(w) && !w.has(STATE.disabled),
  },
  { state: STATE.pressed, holds: (w) => w.ui.pointer.allPressed.includes(w) },
  { state: STATE.disabled, holds: isDisabled },
  { state: STATE.first, holds: isFirst },
  { state: STATE.middle, holds: (w) => w.parent !== undefined && !isFirst(w) && !isLast(w) },
  { state: STATE.last, holds: isLast },
  { state: STATE.alternate, holds: isAlternate },
  { state: STATE.dragging, holds: (w) => w.ui.pointer.dragged === w },
  { state: STATE.hidden, holds: isHidden },
];

/** Children change first, so their handlers still see the parent's old state. */
function change(widget: Widget, state: number, on: boolean): void {
  if (state & INHERITED) {
    for (const child of [...widget.children]) refreshStates(child, state);
  }
  if (!widget.setState(state, on)) return;
  if (state === STATE.disabled && !on) widget.ui.pointer.reconsider(widget);
  if (state === STATE.hidden) {
    widget.pullIn();
    widget.emit("onVisibilityChange", !on);
  }
}

/** Brings some of a widget's states up to date, or all, one at a time. */
export function refreshStates(widget: Widget | undefined, states = ~0): void {
  for (const { state, holds } of RULES) {
    if (!(states & state) || !widget || widget.destroyed) continue;
    const on = holds(widget);
    if (on !== widget.has(state)) change(widget, state, on);
  }
}

export function setEnabled(widget: Widget, enabled: boolean): void {
  if (enabled === widget.enabled || widget.destroyed) return;
  widget.enabled = enabled;
  widget.ui.focusMoved();
  refreshStates(widget, STATE.disabled);
  refreshStates(widget, STATE.active);
}
