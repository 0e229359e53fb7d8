/** Ten times the modules, actions or widgets should cost about ten times as much. */
import type { HostCore } from "../core/host/host_core.ts";
import { median, type Row } from "./measure.ts";
import { actionsInLua, moduleOf, startedHost } from "./workloads.ts";

declare const gc: () => void;

const WORKLOADS: Record<string, [size: number, sources: (size: number) => Record<string, string>]> =
  {
    modules: [
      50,
      (size) =>
        Object.assign(
          {},
          ...Array.from(
            { length: size },
            (_, i) => moduleOf(`m${i}`, `Keybind.add { name = 'Go' }`),
          ),
        ),
    ],
    actions: [500, (size) => moduleOf("keys", `${actionsInLua(size)} declare()`)],
    widgets: [
      500,
      (size) =>
        moduleOf(
          "list",
          `local list = g_ui.createWidget('TextList', rootWidget)
    for i = 1, ${size} do g_ui.createWidget('ListItem', list):setText(i) end`,
        ),
    ],
  };

function heapBytes(): number {
  gc();
  return Deno.memoryUsage().heapUsed;
}

function cost(sources: Record<string, string>) {
  // V8 may keep parts of the last host alive, and they would be taken off this one's memory.
  startedHost(moduleOf("small", `${actionsInLua(1)} declare()`)).stop();
  const before = heapBytes();
  let start = performance.now();
  const core: HostCore = startedHost(sources);
  const loading = performance.now() - start;
  const MiB = (heapBytes() - before) / 2 ** 20;
  start = performance.now();
  core.stop();
  return { ms: loading + performance.now() - start, MiB };
}

export function scaling(): Row[] {
  return Object.entries(WORKLOADS).flatMap(([name, [size, sources]]) => {
    // The sizes take turns, so that noise and warming up fall on both alike.
    const rounds = Array.from({ length: 9 }, () => [size * 10, size].map((n) => cost(sources(n))));
    const [large, small] = [0, 1].map((i) => ({
      ms: median(rounds.map((round) => round[i].ms)),
      MiB: median(rounds.map((round) => round[i].MiB)),
    }));
    return (["ms", "MiB"] as const).map((unit) => ({
      work: `Load and unload ${size * 10} ${name}`,
      unit,
      ours: large[unit],
      baseline: small[unit],
      baselineName: `${size} ${name}`,
      target: 11,
    }));
  });
}
