/** A recording as a `.cpuprofile`: the `Profiler.Profile` of the Chrome DevTools Protocol. */
import { pathToFileURL } from "node:url";
import type { CodeFiles } from "../code_files.ts";
import type { Callee } from "./call_tree.ts";
import type { Recording } from "./recording.ts";
import { nameOfCallee } from "./summary.ts";

function microseconds(milliseconds: number): number {
  return Math.round(milliseconds * 1000);
}

export function cpuProfileOf({ tree, timeline }: Recording, files: CodeFiles): string {
  const scriptIds = new Map([["", 0]]);
  const callFrameOf = (callee: Callee) => {
    const proto = callee.kind === "lua" ? callee.proto : undefined;
    const file = proto && files.of(proto);
    const url = file ? pathToFileURL(file.path).href : "";
    const name = nameOfCallee(callee, files);
    return {
      functionName: callee.kind === "occasion" ? `(${name})` : name,
      scriptId: String(scriptIds.getOrInsert(url, scriptIds.size)),
      url,
      // These count from 0.
      lineNumber: proto ? Math.max(proto.linedefined - 1, 0) : -1,
      columnNumber: proto ? 0 : -1,
    };
  };
  // A sample lasts until the next, so one more ends the last.
  const samples = [...timeline.nodeIds, tree.idle.id];
  const times = [timeline.start, ...timeline.starts, timeline.end].map(microseconds);
  const hits = new Map<number, number>();
  for (const id of samples) hits.set(id, (hits.get(id) ?? 0) + 1);
  return JSON.stringify({
    nodes: tree.nodes.map(({ id, callee, children }) => ({
      id,
      callFrame: callFrameOf(callee),
      hitCount: hits.get(id) ?? 0,
      children: [...children.values()].map((child) => child.id),
    })),
    startTime: times[0],
    endTime: times.at(-1),
    samples,
    timeDeltas: times.slice(1).map((time, i) => time - times[i]),
  });
}
