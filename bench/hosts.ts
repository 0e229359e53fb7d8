/** The host of one test, and one that has nothing to do. */
import { join } from "node:path";
import process from "node:process";
import { startHost } from "../core/front/testing/test_host.ts";
import { race, type Row, verify } from "./measure.ts";
import { actionsInLua, moduleOf, startedHost } from "./workloads.ts";

const ROOT = join(import.meta.dirname!, "..");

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
