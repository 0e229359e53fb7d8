/** Adding, moving, finding and destroying widgets. */
import { focusChild, focusNeighbour, setLocked, yieldFocus } from "./focus.ts";
import { AnchorLayout } from "./layout/anchor_layout.ts";
import { STATE } from "./state_flags.ts";
import { PLACE_STATES, refreshStates } from "./states.ts";
import { AUTO_FOCUS, type Widget } from "./widget.ts";

export const MAX_WIDGET_DEPTH = 64;

function heightOf({ children }: Widget): number {
  return 1 + children.reduce((tallest, child) => Math.max(tallest, heightOf(child)), 0);
}

/** Refreshes the states that come from a place, after the children at an index have changed. */
function refreshAround(parent: Widget, index: number): void {
  const end = parent.hasStripes ? undefined : index + 2;
  for (const child of parent.children.slice(Math.max(index - 1, 0), end)) {
    refreshStates(child, PLACE_STATES);
  }
}

function attach(parent: Widget, child: Widget, index: number): void {
  parent.childList.insert(child, index);
  parent.layout?.inserted(child);
  parent.markup?.childrenChanged();
  parent.repaint();
}

/** Returns the index that it had. */
function detach(parent: Widget, child: Widget): number {
  const index = parent.childList.remove(child);
  parent.layout?.removed(child, index);
  parent.markup?.childrenChanged();
  parent.repaint();
  return index;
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
  child.parent = parent;
  if (!parent.layout) parent.setLayout(new AnchorLayout());
  if (child.style.dependsOn(STATE.alternate)) parent.hasStripes = true;
  if (child.look.has("relative-size")) parent.hasRelativeChildren = true;
  attach(parent, child, place);
  parent.layout!.update();
  refreshStates(child);
  refreshAround(parent, place);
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
  child.catchUp();
  const index = detach(parent, child);
  child.parent = undefined;
  parent.layout?.forget(child);
  parent.layout?.update();
  refreshStates(child);
  refreshAround(parent, index);
  if (hadFocus && !parent.focusedChild && parent.autoFocus !== AUTO_FOCUS.None) {
    focusNeighbour(parent, -1, undefined, true);
  }
  child.ui.pointer.reconsider(child);
}

export function moveChild(child: Widget, index: number): void {
  const { parent, index: from } = child;
  if (!parent || index === from) return;
  const place = Math.min(index, parent.children.length - 1);
  detach(parent, child);
  attach(parent, child, place);
  refreshAround(parent, from);
  refreshAround(parent, place);
}

export function setVisible(widget: Widget, visible: boolean): void {
  if (visible === widget.visible || widget.destroyed) return;
  widget.catchUp();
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
  const children = parent.childList.clear();
  parent.focusedChild = undefined;
  parent.lockedChildren = [];
  for (const child of children) {
    child.parent = undefined;
    parent.layout?.removed(child, 0);
    parent.layout?.forget(child);
  }
  parent.markup?.childrenChanged();
  parent.repaint();
  children.forEach(dismantle);
  parent.layout?.updateLater();
  parent.ui.focusMoved();
}

function dismantle(widget: Widget): void {
  widget.destroyed = true;
  widget.visible = false;
  widget.enabled = false;
  widget.parent = undefined;
  widget.focusedChild = undefined;
  widget.setLayout(undefined);
  const children = widget.childList.clear();
  for (const child of children) child.parent = undefined;
  children.forEach(dismantle);
  widget.emit("onDestroy");
  widget.ui.release(widget);
}

/** Each widget comes after its own descendants. */
export function descendantsOf({ children }: Widget): Widget[] {
  return children.flatMap((child) => [...descendantsOf(child), child]);
}
