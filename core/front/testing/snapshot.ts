import { STATE } from "../../widgets/state_flags.ts";
import type { Widget } from "../../widgets/widget.ts";

const SHOWN_STATES = ["disabled", "checked", "on"] as const;

/** One line for each widget. A hidden one's children are left out, and so are ids that no one gave. */
export function snapshotOf(widget: Widget, indent = ""): string {
  const { id, serial, style, engineClass, caption, rect, visible, children, ui } = widget;
  const shownId = id === `widget${serial}` ? "" : `#${id}`;
  const words = [(style.node?.tag ?? engineClass) + shownId];
  if (caption.text !== "") words.push(JSON.stringify(caption.shown));
  words.push(visible ? `${rect.x},${rect.y} ${rect.width}x${rect.height}` : "hidden");
  words.push(...SHOWN_STATES.filter((name) => widget.has(STATE[name])));
  if (widget !== ui.root && widget === ui.focusChain()[0]) words.push("focused");
  const lines = visible ? children.map((child) => snapshotOf(child, `${indent}  `)) : [];
  return [indent + words.join(" "), ...lines].join("\n");
}
