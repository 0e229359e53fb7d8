/** A test over a client, when an earlier one has booted it. */
import { basename } from "node:path";
import { startHost, type TestHostOptions } from "../core/front/testing/test_host.ts";
import { median, type Row, verify } from "./measure.ts";
import { moduleOf } from "./workloads.ts";

const BOOTS = 3;
const TESTS = 15;
const MOD = `
  local window = g_ui.createWidget('MainWindow', rootWidget)
  window:hide()
  Keybind.new('Bench', 'Show', 'Ctrl+Alt+F9', '')
  Keybind.bind('Bench', 'Show', { { type = KEY_DOWN, callback = function() window:show() print('shown') end } })`;

/** The median time to start and to dispose of a host. What the test does between is left out. */
function timeOf(count: number, options: TestHostOptions): number {
  return median(Array.from({ length: count }, () => {
    const beforeStart = performance.now();
    const host = startHost(options);
    const afterStart = performance.now();
    host.press("Ctrl+Alt+F9");
    verify(host.printed.join() === "shown", "the key did not run, or ran in an earlier test");
    const beforeEnd = performance.now();
    host.dispose();
    return afterStart - beforeStart + performance.now() - beforeEnd;
  }));
}

export function laterTests(client?: string): Row[] {
  if (!client) return [];
  const options = { client, sources: moduleOf("bench", MOD), allowLeaks: true };
  const baseline = timeOf(BOOTS, { ...options, fresh: true });
  const row = (work: string, ours: number, target: number): Row => ({
    work: `${work} over ${basename(client)}`,
    ours,
    baseline,
    baselineName: "a fresh boot",
    unit: "ms",
    target,
  });
  return [
    row("A later test", timeOf(TESTS, options), 1 / 20),
    row("One that loads the mods", timeOf(TESTS, { ...options, fresh: false, setup() {} }), 1 / 3),
  ];
}
