/** Starting a process. This file loads no host, since a child inherits its parent's peak memory. */
import { join } from "node:path";
import config from "../deno.json" with { type: "json" };
import { median, type Row, verify } from "./measure.ts";

const ROOT = join(import.meta.dirname!, "..");
const WARM_UPS = 2;
const RUNS = 15;
/** What the native client took. docs/performance.md says how it was measured. */
const CLIENT = { ms: 664, MiB: 132 };

/** The median time and peak memory of each command, after the runs that fill the caches. */
function spawned(...commands: string[][]): (typeof CLIENT)[] {
  const run = (args: string[]) => {
    const start = performance.now();
    const { code, stdout } = new Deno.Command(Deno.execPath(), {
      args: ["run", "-A", "--preload", join(ROOT, "bench/report_memory.ts"), ...args],
      cwd: ROOT,
    }).outputSync();
    verify(code === 0, `${args.join(" ")} failed`);
    return {
      ms: performance.now() - start,
      MiB: Number(/peak (\S+)/.exec(new TextDecoder().decode(stdout))![1]),
    };
  };
  const rounds = Array.from({ length: WARM_UPS + RUNS }, () => commands.map(run))
    .slice(WARM_UPS);
  return commands.map((_, i) => ({
    ms: median(rounds.map((r) => r[i].ms)),
    MiB: median(rounds.map((r) => r[i].MiB)),
  }));
}

function rowsOf(
  work: string,
  ours: typeof CLIENT,
  baseline: typeof CLIENT,
  baselineName: string,
  target: number,
): Row[] {
  return (["ms", "MiB"] as const).map((unit) => ({
    work,
    unit,
    ours: ours[unit],
    baseline: baseline[unit],
    baselineName,
    target,
  }));
}

export function processes(client?: string): Row[] {
  const profiles = Deno.makeTempDirSync();
  const tuning = config.tasks.start.split(" ").filter((word) => word.startsWith("--v8-flags"));
  const main = [...tuning, "main.ts", "--profiles", profiles, "--script", "-"];
  const [ours, baseline] = spawned(main, ["bench/stock_fengari.ts"]);
  const [booted] = client ? spawned([...main, "--modules", profiles, "--client", client]) : [];
  Deno.removeSync(profiles, { recursive: true });
  return [
    ...rowsOf(
      "Start and stop with the bundled modules",
      ours,
      baseline,
      "Deno and fengari, one line",
      1.5,
    ),
    ...booted ? rowsOf("Boot and stop the client", booted, CLIENT, "OTClient (recorded)", 1) : [],
  ];
}
