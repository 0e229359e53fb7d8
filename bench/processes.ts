/** Starting a process. This file loads no host, since a child inherits its parent's peak memory. */
import { join } from "node:path";
import config from "../deno.json" with { type: "json" };
import { median, type Row, verify } from "./measure.ts";
import { nativeClient } from "./native_client.ts";

const ROOT = join(import.meta.dirname!, "..");
const WARM_UPS = 2;
const RUNS = 15;

interface Cost {
  readonly ms: number;
  readonly MiB: number;
}

/** What edubart's client took on an AMD EPYC core, for a run that is given no `--native`. */
const RECORDED: Cost = { ms: 664, MiB: 132 };

function deno(...args: string[]): Deno.Command {
  return new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "--preload", join(ROOT, "bench/report_memory.ts"), ...args],
    cwd: ROOT,
  });
}

function run(command: Deno.Command): Cost {
  const start = performance.now();
  const { code, stdout, stderr } = command.outputSync();
  const ms = performance.now() - start;
  const [output, errors] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  const peak = /^peak (\S+)/m.exec(output);
  verify(code === 0 && peak !== null, `A process failed:\n${output}${errors}`);
  return { ms, MiB: Number(peak![1]) };
}

/** The median time and peak memory of each command, after the runs that fill the caches. */
function takingTurns(...commands: Deno.Command[]): Cost[] {
  const rounds = Array.from({ length: WARM_UPS + RUNS }, () => commands.map(run))
    .slice(WARM_UPS);
  return commands.map((_, i) => ({
    ms: median(rounds.map((r) => r[i].ms)),
    MiB: median(rounds.map((r) => r[i].MiB)),
  }));
}

function rowsOf(
  work: string,
  ours: Cost,
  baseline: Cost,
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

export function processes(client?: string, native?: string): Row[] {
  const [profiles, nativeFolder] = [Deno.makeTempDirSync(), Deno.makeTempDirSync()];
  const tuning = config.tasks.start.split(" ").filter((word) => word.startsWith("--v8-flags"));
  const main = [...tuning, "main.ts", "--profiles", profiles, "--script", "-"];
  const [ours, baseline] = takingTurns(deno(...main), deno("bench/stock_fengari.ts"));
  const [booted, rival = RECORDED] = client
    ? takingTurns(
      deno(...main, "--modules", profiles, "--client", client),
      ...native ? [nativeClient(native, client, nativeFolder)] : [],
    )
    : [];
  for (const folder of [profiles, nativeFolder]) Deno.removeSync(folder, { recursive: true });
  const rivalName = native ? "OTClient" : "OTClient (recorded)";
  return [
    ...rowsOf(
      "Start and stop with the bundled modules",
      ours,
      baseline,
      "Deno and fengari, one line",
      1.5,
    ),
    ...booted ? rowsOf("Boot and stop the client", booted, rival, rivalName, 1) : [],
  ];
}
