import { useLayoutEffect, useRef } from "preact/hooks";
import type { TreeRow } from "../../../widgets/inspection/report.ts";
import type { InspectorState } from "./inspection.ts";

const ROW_HEIGHT = 24;
const INDENT = 12;
/** Rows are fetched in steps of this many, with one step to spare at each end. */
const STEP = 20;

/** Only the rows near the view exist, however many widgets there are. */
export function WidgetTree({ state }: { state: InspectorState }) {
  const { view, change, found, select, wantedRow, setPointed } = state;
  const { rows = [], first = 0, total = 0 } = found?.tree ?? {};
  const box = useRef<HTMLDivElement>(null);

  const fetchVisible = () => {
    const { scrollTop, clientHeight } = box.current!;
    const first = Math.max(Math.floor(scrollTop / ROW_HEIGHT / STEP) - 1, 0) * STEP;
    const count = Math.ceil(clientHeight / ROW_HEIGHT) + 3 * STEP;
    if (first !== view.first || count > view.count) change({ first, count });
  };
  useLayoutEffect(fetchVisible, [total]);
  useLayoutEffect(() => {
    if (!wantedRow || wantedRow.index < 0) return;
    const element = box.current!;
    const top = wantedRow.index * ROW_HEIGHT;
    const spare = element.clientHeight - ROW_HEIGHT;
    const nearest = Math.min(Math.max(element.scrollTop, top - spare), top);
    const isFar = Math.abs(nearest - element.scrollTop) > 2 * ROW_HEIGHT;
    element.scrollTop = isFar ? top - spare / 2 : nearest;
  }, [wantedRow]);

  const toggle = ({ serial }: TreeRow) => {
    const others = view.open.filter((other) => other !== serial);
    if (view.search.trim() !== "") return;
    change({ open: others.length < view.open.length ? others : [...others, serial] });
  };
  const at = rows.findIndex(({ serial }) => serial === view.selected);
  const onKeyDown = (event: KeyboardEvent) => {
    const row: TreeRow | undefined = rows[at];
    const go = (to: { serial: number } | undefined) => to && select(to.serial);
    // The rows and the report are the host's last answer, which may be older than `view`.
    const report = found?.widget?.serial === view.selected ? found.widget : undefined;
    const parent = report?.ancestors.at(-1) ??
      rows.findLast(({ depth }, i) => i < at && depth < row.depth);
    const child = rows[at + 1]?.depth > row?.depth ? rows[at + 1] : undefined;
    const unfolds = row && row.children > 0 && view.search.trim() === "";
    const isOpen = view.open.includes(view.selected);
    const action = {
      ArrowDown: () => go(rows[at + 1]),
      ArrowUp: () => go(rows[at - 1]),
      ArrowRight: () => unfolds && !isOpen ? toggle(row) : go(child),
      ArrowLeft: () => unfolds && isOpen ? toggle(row) : go(parent),
      Home: () => select(0),
    }[event.key];
    if (action) event.preventDefault();
    action?.();
  };

  return (
    <div
      class="tree"
      role={total > 0 ? "tree" : "group"}
      aria-label="Widgets"
      aria-activedescendant={at < 0 ? undefined : `widget-${view.selected}`}
      tabIndex={0}
      ref={box}
      onScroll={fetchVisible}
      onKeyDown={onKeyDown}
      onMouseLeave={() => setPointed(undefined)}
    >
      {found && total === 0 && <p class="empty">No widget matches.</p>}
      <div style={{ height: total * ROW_HEIGHT, paddingTop: first * ROW_HEIGHT }}>
        {rows.map((row) => (
          <div
            key={row.serial}
            id={`widget-${row.serial}`}
            class={row.isHidden ? "row hidden" : "row"}
            role="treeitem"
            aria-level={row.depth + 1}
            aria-posinset={row.position}
            aria-setsize={row.siblings}
            aria-expanded={row.children > 0 ? row.isOpen : undefined}
            aria-selected={row.serial === view.selected}
            style={{ height: ROW_HEIGHT, paddingLeft: row.depth * INDENT }}
            onClick={() => select(row.serial)}
            onDblClick={() => toggle(row)}
            onMouseEnter={() => setPointed(row)}
          >
            <span
              class="arrow"
              onClick={(event) => {
                event.stopPropagation();
                toggle(row);
              }}
              onDblClick={(event) => event.stopPropagation()}
            />
            {row.isMatch ? <mark>{row.id}</mark> : <span class="id">{row.id}</span>}
            <small>
              {` ${row.style}`}
              {row.isHidden && ", hidden"}
              {row.text && ` “${row.text}”`}
            </small>
          </div>
        ))}
      </div>
    </div>
  );
}
