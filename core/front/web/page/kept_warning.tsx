import { useState } from "preact/hooks";
import type { Cell } from "./controls_protocol.ts";
import type { Row } from "./host.ts";
import { titleOf } from "./parts.tsx";
import { BROWSER, keptByBrowser } from "./kept_keys.ts";

const STORED_AS = "dismissed keys";

interface KeptWarningProps {
  rows: readonly Row[];
  cells: readonly Cell[];
  onRebind(row: Row, cell: Cell): void;
}

/** One line for all the keys that the browser keeps. Once dismissed, it returns only for new ones. */
export function KeptWarning({ rows, cells, onRebind }: KeptWarningProps) {
  const [dismissed, setDismissed] = useState(localStorage.getItem(STORED_AS)?.split(" ") ?? []);
  const kept = rows.flatMap((row) =>
    cells.flatMap((cell) => {
      const stroke = keptByBrowser(row.keys[cell]);
      return stroke && !dismissed.includes(stroke) ? [{ row, cell, stroke }] : [];
    })
  );
  if (kept.length === 0) return null;
  const strokes = [...new Set(kept.map(({ stroke }) => stroke))];
  const labels = kept.map(({ row }) => titleOf(row)).join(", ");
  const text = `${BROWSER.name} keeps ${strokes.join(", ")}, so ${labels} cannot fire here.`;
  const first = kept.find(({ row }) => row.rebindable);
  const dismiss = () => {
    localStorage.setItem(STORED_AS, [...dismissed, ...strokes].join(" "));
    setDismissed([...dismissed, ...strokes]);
  };
  return (
    <p class="note warning line">
      <span title={text}>{text}</span>
      {first && (
        <button type="button" onClick={() => onRebind(first.row, first.cell)}>Rebind</button>
      )}
      <button type="button" class="quiet" aria-label="Dismiss" onClick={dismiss}>×</button>
    </p>
  );
}
