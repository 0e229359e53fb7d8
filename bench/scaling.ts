/** Ten times the modules, actions or widgets should cost about ten times as much. */
import type { HostCore } from "../core/host_core.ts";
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
  const runs = Array.from({ length: 7 }, () => {
    const before = heapBytes();
    let start = performance.now();
    const core: HostCore = startedHost(sources);
    const loading = performance.now() - start;
    const MiB = (heapBytes() - before) / 2 ** 20;
    start = performance.now();
    core.stop();
    return { ms: loading + performance.now() - start, MiB };
  });
  return { ms: median(runs.map(({ ms }) => ms)), MiB: median(runs.map(({ MiB }) => MiB)) };
}

export function scaling(): Row[] {
  return Object.entries(WORKLOADS).flatMap(([name, [size, sources]]) => {
    const [large, small] = [size * 10, size].map((size) => cost(sources(size)));
    return (["ms", "MiB"] as const).map((unit) => ({
      ...{ work: `Load and unload ${size * 10} ${name}`, unit, ours: large[unit] },
      ...{ baseline: small[unit], baselineName: `${size} ${name}`, target: 11 },
    }));
  });
}
