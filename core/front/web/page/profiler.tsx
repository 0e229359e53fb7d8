import { useEffect, useState } from "preact/hooks";
import { download } from "./download.ts";
import { act, ask } from "./host.ts";
import type { ProfileRow, ProfilerState } from "./profiler_protocol.ts";
import { useChoice } from "./waiting.ts";

const REFRESH_MS = 1000;
const SHOWN_ROWS = 15;
const HEADINGS = { own: "Own ms", total: "Total ms", longest: "Longest", calls: "Calls" };

type Column = keyof typeof HEADINGS;

interface TimesProps {
  title: string;
  rows: readonly ProfileRow[];
  /** The first is drawn as a bar too, as its share of `whole`. */
  columns: Column[];
  whole: number;
}

function Times({ title, rows, columns, whole }: TimesProps) {
  if (rows.length === 0) return null;
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">{title}</th>
          {columns.map((column) => <th key={column} scope="col">{HEADINGS[column]}</th>)}
        </tr>
      </thead>
      <tbody>
        {rows.slice(0, SHOWN_ROWS).map((row) => (
          <tr key={row.name + row.place} style={{ "--share": `${row[columns[0]] / whole * 100}%` }}>
            <th scope="row">
              {row.name} <small>{row.place}</small>
            </th>
            {columns.map((column) => (
              <td key={column}>{row[column].toFixed(column === "calls" ? 0 : 2)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

async function save(): Promise<void> {
  const text = await act("cpuProfile", null);
  if (text !== undefined) download("othost.cpuprofile", text, "application/octet-stream");
}

export function ProfilerPanel() {
  const [state, setState] = useState<ProfilerState>();
  const summary = state?.summary;
  // The console and other pages can start and stop it too.
  useEffect(() => {
    const refresh = () => ask("profiler", "show").then(setState, () => {});
    const timer = setInterval(refresh, REFRESH_MS);
    refresh();
    return () => clearInterval(timer);
  }, []);
  const [isRunning, setRunning] = useChoice(state?.isRunning ?? false, async (runs) => {
    const state = await act("profiler", runs ? "start" : "stop");
    if (state) setState(state);
  });
  return (
    <div class="scroll profiler" tabIndex={0}>
      <header>
        <button
          type="button"
          class="primary"
          disabled={!state}
          onClick={() => setRunning(!isRunning)}
        >
          {isRunning ? "Stop" : "Record"}
        </button>
        <button type="button" disabled={!summary} onClick={save}>Save .cpuprofile</button>
      </header>
      <p>
        {summary
          ? `Lua ran for ${summary.busy.toFixed(1)} of ${summary.recorded.toFixed(0)} ms. `
          : "Record, use the modules, and see where their time goes. "}
        The times are fengari's, not LuaJIT's, and so relative: compare them only with each other.
      </p>
      {summary && (
        <>
          <Times title="Module" rows={summary.modules} columns={["own"]} whole={summary.busy} />
          <Times
            title="Timer, signal or key"
            rows={summary.handlers}
            columns={["total", "longest", "calls"]}
            whole={summary.busy}
          />
          <Times
            title="Function"
            rows={summary.functions}
            columns={["own", "total", "calls"]}
            whole={summary.busy}
          />
        </>
      )}
    </div>
  );
}
