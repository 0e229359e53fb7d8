/** Widgets by the ids that a script or a test gives. */
import { CommandError } from "../base/problems/errors.ts";
import { nearest } from "../base/text/suggest.ts";
import type { MouseButton } from "./mouse.ts";
import { STATE } from "./state_flags.ts";
import { descendantsOf } from "./tree.ts";
import type { Ui } from "./ui.ts";
import { findById, type Widget } from "./widget.ts";

export type WidgetOrPath = Widget | string;

/** A visible widget comes before a hidden one of the same id. `a.b` looks for `b` under `a`. */
export function findWidget({ root }: Ui, path: string): Widget | undefined {
  const under = (parent: Widget | undefined, id: string) => {
    if (!parent) return undefined;
    const shown = descendantsOf(parent).findLast((w) => w.id === id && !w.has(STATE.hidden));
    return shown ?? findById(parent, id);
  };
  return path === root.id ? root : under(root, path) ?? path.split(".").reduce(under, root);
}

export function requireWidget(ui: Ui, path: WidgetOrPath): Widget {
  if (typeof path !== "string") {
    if (path.destroyed) throw new CommandError(`The widget "${path.id}" is destroyed`);
    return path;
  }
  const widget = findWidget(ui, path);
  if (widget) return widget;
  const ids = descendantsOf(ui.root).map(({ id }) => id);
  throw new CommandError(`There is no widget "${path}"`, { suggestion: nearest(path, ids) });
}

/** The widget, unless it is hidden or disabled: a warning then says that the action does nothing. */
export function reachableWidget(ui: Ui, path: WidgetOrPath, action: string): Widget | undefined {
  const widget = requireWidget(ui, path);
  if (!widget.has(STATE.hidden | STATE.disabled)) return widget;
  const state = widget.has(STATE.hidden) ? "hidden" : "disabled";
  const name = typeof path === "string" ? path : widget.id;
  ui.log.warn(`The ${action} on "${name}" does nothing: the widget is ${state}`);
}

export function clickWidget(ui: Ui, path: WidgetOrPath, button?: MouseButton): void {
  const widget = reachableWidget(ui, path, "click");
  if (widget) ui.mouse.click(widget, button);
}
