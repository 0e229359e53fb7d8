import type { Rect } from "../base/geometry.ts";
import { readable } from "../base/text/bytes.ts";
import { PROPERTIES } from "../widgets/properties.ts";
import { STATE } from "../widgets/state_flags.ts";
import type { Widget } from "../widgets/widget.ts";

/** A live, read-only view of a widget. */
export interface WidgetView {
  readonly id: string;
  /** The name of its style, such as `Button`. */
  readonly style: string;
  readonly text: string;
  /** Whether it and all of its ancestors are shown. */
  readonly visible: boolean;
  readonly enabled: boolean;
  /** Whether keys reach it. */
  readonly focused: boolean;
  readonly checked: boolean;
  readonly destroyed: boolean;
  readonly rect: Rect;
  readonly children: readonly WidgetView[];
  /** Any OTUI property, by its name. */
  property(name: string): unknown;
}

const VIEWS = new WeakMap<Widget, WidgetView>();
const WIDGETS = new WeakMap<WidgetView, Widget>();

export function widgetOf(view: WidgetView): Widget {
  const widget = WIDGETS.get(view);
  if (!widget) throw new TypeError("Expected a widget from findWidget()");
  return widget;
}

export function viewOf(widget: Widget): WidgetView {
  if (VIEWS.has(widget)) return VIEWS.get(widget)!;
  const property = (name: string) => PROPERTIES.get(name)?.get(widget);
  const readers: { [Field in keyof Omit<WidgetView, "property">]: () => WidgetView[Field] } = {
    id: () => widget.id,
    style: () => widget.style.node?.tag ?? "UIWidget",
    text: () => readable(widget.caption.text),
    visible: () => property("visible") === true,
    enabled: () => property("enabled") === true,
    focused: () => widget.ui.focusChain().includes(widget),
    checked: () => widget.has(STATE.checked),
    destroyed: () => widget.destroyed,
    rect: () => ({ ...widget.rect }),
    children: () => widget.children.map(viewOf),
  };
  const view = { property } as WidgetView;
  for (const [field, get] of Object.entries(readers)) {
    Object.defineProperty(view, field, { get, enumerable: true });
  }
  VIEWS.set(widget, view);
  WIDGETS.set(view, widget);
  return view;
}
