import { useMemo } from "preact/hooks";
import { type Cell, cellsOf } from "./controls_protocol.ts";
import { type Row, useHost } from "./host.ts";
import { KeptWarning } from "./kept_warning.tsx";
import { Log } from "./log.tsx";
import { Keys } from "./parts.tsx";
import { Stage } from "./stage.tsx";

const MAX_ROWS = 200;

function KeyList({ rows, cells }: { rows: readonly Row[]; cells: readonly Cell[] }) {
  return (
    <>
      {rows.slice(0, MAX_ROWS).map((row, i) => (
        <div key={row.id}>
          {row.category !== rows[i - 1]?.category && <h3>{row.category}</h3>}
          <p class="entry" title={row.tooltip || undefined}>
            <span>{row.label}{row.isGlobal && <span class="badge">global</span>}</span>
            {cells.map((cell) => row.keys[cell] && <Keys key={cell} keys={row.keys[cell]} />)}
          </p>
        </div>
      ))}
      {rows.length > MAX_ROWS && (
        <p class="empty">{rows.length - MAX_ROWS} more are under Controls.</p>
      )}
    </>
  );
}

/** The stage, beside the keys that work now and what the modules say. */
export function Play({ onRebind }: { onRebind(row: Row, cell: Cell): void }) {
  const rows = useHost("rows");
  const modules = useHost("modules");
  const { chatIsOn, layers, unfocused } = useHost("status")!;
  const cells = cellsOf(chatIsOn);
  const live = useMemo(() => {
    const clients = new Set(modules.filter(({ isClients }) => isClients).map(({ name }) => name));
    return rows
      .filter(({ keys }) => cells.some((cell) => keys[cell]))
      .filter(({ layer }) => !layer || layers.includes(layer))
      .sort((a, b) => Number(clients.has(a.module)) - Number(clients.has(b.module)));
  }, [rows, modules, chatIsOn, layers.join()]);
  const unfocusedIds = new Set(unfocused);
  const { now = [], later = [] } = Object.groupBy(
    live,
    ({ id }) => unfocusedIds.has(id) ? "later" : "now",
  );
  return (
    <main class="play">
      <KeptWarning rows={live} cells={cells} onRebind={onRebind} />
      <Stage />
      <aside>
        <section class="card live" aria-label="Keys now">
          <h2>
            Keys now <small>chat {chatIsOn ? "on" : "off"}</small>
          </h2>
          <div class="scroll" tabIndex={0}>
            {live.length === 0 && (
              <p class="empty">No module has a key yet. Drop one into the modules folder.</p>
            )}
            <KeyList rows={now} cells={cells} />
            {later.length > 0 && <p class="note">These wait for their widget to have the focus.</p>}
            <KeyList rows={later} cells={cells} />
          </div>
        </section>
        <section class="card" aria-label="Output">
          <h2>Output</h2>
          <Log />
        </section>
      </aside>
    </main>
  );
}
