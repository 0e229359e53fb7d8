/** Adding, moving, finding and destroying widgets. */
import { focusChild, focusNeighbour, setLocked, yieldFocus } from "./focus.ts";
import { AnchorLayout } from "./layout/anchor_layout.ts";
import { STATE } from "./state_flags.ts";
import { PLACE_STATES, refreshStates } from "./states.ts";
import { AUTO_FOCUS, type Widget } from "./widget.ts";

export { widgetsAt } from "./hit_test.ts";

export const MAX_WIDGET_DEPTH = 64;

function heightOf({ children }: Widget): number {
  return 1 + children.reduce((tallest, child) => Math.max(tallest, heightOf(child)), 0);
}

/** Tells the children from `start` on where they now stand. */
function renumber(parent: Widget, start: number): void {
  const { children } = parent;
  for (let i = start; i < children.length; i++) children[i].index = i;
  parent.layout?.reordered(start);
  parent.forgetIds();
  parent.repaint();
}

function refreshFrom(parent: Widget, start: number): void {
  for (const child of parent.children.slice(Math.max(start - 1, 0))) {
    refreshStates(child, PLACE_STATES);
  }
}

export function insertChild(parent: Widget, child: Widget, index = parent.children.length): void {
  const refuse = (why: string) => new Error(`cannot add "${child.id}" to "${parent.id}": ${why}`);
  const { lineage } = parent;
  if (child.destroyed || parent.destroyed) throw refuse("a destroyed widget has no place");
  if (lineage.includes(child) || child === child.ui.root) throw refuse("it would contain itself");
  if (lineage.length + heightOf(child) > MAX_WIDGET_DEPTH) {
    throw refuse(`widgets are nested deeper than ${MAX_WIDGET_DEPTH} levels`);
  }
  if (child.parent === parent) return;
  if (child.parent) removeChild(child);
  const place = Math.max(0, Math.min(index, parent.children.length));
  parent.children.splice(place, 0, child);
  child.parent = parent;
  if (!parent.layout) parent.setLayout(new AnchorLayout());
  renumber(parent, place);
  parent.layout!.update();
  refreshStates(child);
  refreshFrom(parent, place);
  child.ui.pointer.reconsider(child);
}

export function removeChild(child: Widget): void {
  const { parent } = child;
  if (!parent) return;
  const hadFocus = parent.focusedChild === child;
  if (hadFocus) focusChild(parent, undefined);
  setLocked(child, false);
  // A handler for the change of focus may have moved it already.
  if (child.parent !== parent) return;
  const { index } = child;
  parent.children.splice(index, 1);
  child.parent = undefined;
  parent.layout?.forget(child);
  renumber(parent, index);
  parent.layout?.update();
  refreshStates(child);
  refreshFrom(parent, index);
  if (hadFocus && !parent.focusedChild && parent.autoFocus !== AUTO_FOCUS.None) {
    focusNeighbour(parent, -1, undefined, true);
  }
  child.ui.pointer.reconsider(child);
}

export function moveChild(child: Widget, index: number): void {
  const { parent, index: from } = child;
  if (!parent || index === from) return;
  parent.children.splice(index, 0, ...parent.children.splice(from, 1));
  renumber(parent, Math.min(from, index));
  refreshFrom(parent, Math.min(from, index));
}

export function setVisible(widget: Widget, visible: boolean): void {
  if (visible === widget.visible || widget.destroyed) return;
  widget.visible = visible;
  widget.repaint();
  if (!visible) yieldFocus(widget);
  widget.updateParentLayout();
  widget.ui.focusMoved();
  refreshStates(widget, STATE.hidden);
  widget.ui.pointer.reconsider(widget);
}

export function destroy(widget: Widget): void {
  if (widget.destroyed) return;
  if (widget === widget.ui.root) throw new Error("the root widget cannot be destroyed");
  widget.destroyed = true;
  removeChild(widget);
  dismantle(widget);
}

export function destroyChildren(parent: Widget): void {
  const children = parent.children.splice(0);
  parent.focusedChild = undefined;
  parent.lockedChildren = [];
  for (const child of children) parent.layout?.forget(child);
  renumber(parent, 0);
  children.forEach(dismantle);
  parent.layout?.updateLater();
  parent.ui.focusMoved();
}

function dismantle(widget: Widget): void {
  widget.destroyed = true;
  widget.visible = widget.enabled = false;
  widget.parent = widget.focusedChild = undefined;
  widget.setLayout(undefined);
  widget.forgetIds();
  widget.children.splice(0).forEach(dismantle);
  widget.emit("onDestroy");
  widget.ui.release(widget);
}

/** Each widget comes after its own descendants. */
export function descendantsOf({ children }: Widget): Widget[] {
  return children.flatMap((child) => [...descendantsOf(child), child]);
}
