import { useMemo } from "preact/hooks";
import { keptByBrowser } from "./browser_keys.ts";
import { type Row, useHost } from "./host.ts";
import { Log } from "./log.tsx";
import { Keys } from "./parts.tsx";
import type { Cell } from "./protocol.ts";
import { Stage } from "./stage.tsx";

const MAX_ROWS = 200;
const MAX_WARNINGS = 3;

/** The stage, beside the keys that work now and what the modules say. */
export function Play({ onRebind }: { onRebind(row: Row, cell: Cell): void }) {
  const rows = useHost("rows");
  const { chatIsOn, layers } = useHost("status")!;
  const cells: Cell[] = chatIsOn ? [0, 1] : [2, 3];
  const live = useMemo(
    () =>
      rows.filter(({ keys, layer }) =>
        cells.some((cell) => keys[cell]) && (!layer || layers.includes(layer))
      ),
    [rows, chatIsOn, layers.join()],
  );
  const kept = live.flatMap((row) =>
    cells.filter((c) => keptByBrowser(row.keys[c])).map((cell) => ({ row, cell }))
  );
  return (
    <main class="play">
      <Stage />
      <aside>
        <section class="card live" aria-label="Keys now">
          <h2>
            Keys now <small>chat {chatIsOn ? "on" : "off"}</small>
          </h2>
          <div class="scroll" tabIndex={0}>
            {kept.slice(0, MAX_WARNINGS).map(({ row, cell }) => (
              <p key={row.id + cell} class="note warning">
                <span>
                  The browser keeps {keptByBrowser(row.keys[cell])}, so {row.label}{" "}
                  cannot fire here.
                </span>
                {row.rebindable && (
                  <button
                    type="button"
                    onClick={() => onRebind(row, cell)}
                  >
                    Rebind
                  </button>
                )}
              </p>
            ))}
            {live.length === 0 && (
              <p class="empty">No module has a key yet. Drop one into the modules folder.</p>
            )}
            {live.slice(0, MAX_ROWS).map((row, i) => (
              <div key={row.id}>
                {row.category !== live[i - 1]?.category && <h3>{row.category}</h3>}
                <p class="entry">
                  <span>{row.label}</span>
                  {cells.map((cell) => row.keys[cell] && <Keys key={cell} keys={row.keys[cell]} />)}
                </p>
              </div>
            ))}
            {live.length > MAX_ROWS && (
              <p class="empty">{live.length - MAX_ROWS} more are under Controls.</p>
            )}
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
