import type { Point, Rect } from "../../base/geometry.ts";
import { CommandError } from "../../base/problems/errors.ts";
import { readable } from "../../base/text/bytes.ts";
import type { Parts } from "../../host/parts.ts";
import { widgetsAt } from "../../widgets/hit_test.ts";
import { STATE } from "../../widgets/state_flags.ts";
import { refreshStates } from "../../widgets/states.ts";
import { descendantsOf } from "../../widgets/tree.ts";
import type { Widget } from "../../widgets/widget.ts";
import type { Box, Inspection, WidgetLink } from "./page/protocol.ts";

const MAX_CHILDREN = 500;
const MAX_VALUE_LENGTH = 300;

function boxOf({ x, y, width, height }: Rect): Box {
  return [x, y, width, height];
}

function linkTo({ serial, id, style, engineClass, visible }: Widget): WidgetLink {
  return { id: serial, name: readable(id), style: style.node?.tag ?? engineClass, visible };
}

/** An empty panel that covers the stage must not hide what lies beneath it. */
function showsSomething({ caption, look, phantom }: Widget): boolean {
  return !phantom || caption.text !== "" ||
    ["background-color", "image-source", "icon"].some((name) => look.has(name));
}

export function inspect({ ui, widgets }: Parts, which: { id: number } | Point): Inspection {
  const widget = "id" in which
    ? [ui.root, ...descendantsOf(ui.root)].find(({ serial }) => serial === which.id)
    : widgetsAt(ui.root, which).find(showsSomething) ?? ui.root;
  if (!widget) throw new CommandError("That widget is gone");
  refreshStates(widget, STATE.alternate);
  const states = Object.entries(STATE).filter(([, bit]) => widget.has(bit)).map(([name]) => name);
  const styled = widget.style.node?.children.filter(({ tag, value }) => value && tag !== "text");
  const properties: [string, string][] = [
    ["rectangle", boxOf(widget.rect).join(" ")],
    ["states", states.join(" ")],
    ["text", widget.caption.shown],
    ...styled?.map(({ tag, text }): [string, string] => [tag.replace("__", ""), text]) ?? [],
  ];
  return {
    source: widget.madeAt,
    module: widgets.ownerOf(widget)?.name ?? "",
    box: boxOf(widget.rect),
    path: widget.lineage.reverse().map(linkTo),
    children: widget.children.slice(0, MAX_CHILDREN).map(linkTo),
    properties: properties.filter(([, value]) => value !== "")
      .map(([name, value]) => [name, readable(value).slice(0, MAX_VALUE_LENGTH)]),
  };
}
