/** The tree of widgets as a list of rows, of which a front end asks for those in view. */
import { STATE } from "../state_flags.ts";
import type { Widget } from "../widget.ts";
import { nameOf, shortened } from "./inspect.ts";
import type { TreePart, TreeQuery, TreeRow } from "./report.ts";

const MAX_ROWS = 200;

type Placing = Pick<TreeRow, "depth" | "position" | "siblings" | "isOpen"> & { widget: Widget };

/** Those that have every word in their id, style, text or file. */
function matchesUnder(root: Widget, words: string[], onlyShown: boolean): Set<Widget> {
  const matches = new Set<Widget>();
  const visit = (widget: Widget) => {
    if (onlyShown && !widget.visible) return;
    const { id, style, engineClass, caption, madeAt } = widget;
    const text = `#${id} ${style.node?.tag || engineClass} ${caption.text} ${madeAt}`.toLowerCase();
    if (words.every((word) => text.includes(word))) matches.add(widget);
    widget.children.forEach(visit);
  };
  if (words.length > 0) visit(root);
  return matches;
}

/** A search lists the matches under their ancestors, and nothing else. */
export function treePart(root: Widget, query: TreeQuery, selected?: Widget): TreePart {
  const words = query.search.toLowerCase().match(/\S+/g) ?? [];
  const isSearch = words.length > 0;
  const matches = matchesUnder(root, words, query.onlyShown);
  const wanted = new Set(matches);
  for (const { parent } of wanted) if (parent) wanted.add(parent);
  const open = new Set(query.open);
  const listed = (widgets: readonly Widget[]) =>
    widgets.filter((widget) => isSearch ? wanted.has(widget) : widget.visible || !query.onlyShown);

  const all: Placing[] = [];
  const add = (widgets: Widget[], depth: number) =>
    widgets.forEach((widget, i) => {
      const isOpen = isSearch || open.has(widget.serial);
      all.push({ widget, depth, position: i + 1, siblings: widgets.length, isOpen });
      if (isOpen) add(listed(widget.children), depth + 1);
    });
  add(listed([root]), 0);

  const count = Math.min(query.count, MAX_ROWS);
  const first = Math.max(Math.min(query.first, all.length - count), 0);
  const rows = all.slice(first, first + count).map(({ widget, ...placing }) => ({
    ...nameOf(widget),
    ...placing,
    text: shortened(widget.caption.shown),
    rect: widget.rect,
    children: listed(widget.children).length,
    isHidden: widget.has(STATE.hidden),
    isMatch: matches.has(widget),
  }));
  const selectedAt = all.findIndex(({ widget }) => widget === selected);
  const next = all.find(({ widget }, i) => i > selectedAt && matches.has(widget))?.widget;
  const nextMatch = (next ?? matches.values().next().value)?.serial;
  return { total: all.length, first, rows, matches: matches.size, selectedAt, nextMatch };
}
