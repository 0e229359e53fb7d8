/** Starting: a process, a client, and the host of one test. */
import { join } from "node:path";
import process from "node:process";
import { startHost } from "../core/front/testing/test_host.ts";
import config from "../deno.json" with { type: "json" };
import { median, race, type Row, verify } from "./measure.ts";
import { actionsInLua, moduleOf, startedHost } from "./workloads.ts";

const ROOT = join(import.meta.dirname!, "..");
const RUNS = 9;
/** What the native client took. docs/performance.md says how it was measured. */
const CLIENT = { ms: 664, MiB: 132 };

/** The median time and peak memory of each command, after a run that warms the caches. */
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
  const rounds = Array.from({ length: RUNS + 1 }, () => commands.map(run)).slice(1);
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

export function oneTest(): Row[] {
  const { test } = race({
    test() {
      using host = startHost(join(ROOT, "modules/hello_world"));
      host.press("Alt+H");
      verify(host.widget("helloWindow").visible, "the window did not open");
      return 1;
    },
  });
  return [{
    work: "One author's test",
    ours: test / 1000,
    baseline: 20,
    baselineName: "the goal",
    unit: "ms",
    target: 1,
  }];
}

export async function idling(): Promise<Row[]> {
  const core = startedHost(moduleOf("keys", `${actionsInLua(500)} declare()`), "real");
  const sleep = (milliseconds: number) =>
    new Promise((resolve) => setTimeout(resolve, milliseconds));
  await sleep(1000);
  const before = process.cpuUsage();
  await sleep(3000);
  const { user, system } = process.cpuUsage(before);
  core.stop();
  return [{
    work: "CPU of an idle host",
    ours: (user + system) / 30_000,
    baseline: 100,
    baselineName: "one core",
    unit: "%",
    target: 0.01,
  }];
}
