import type { Profiler } from "../../loader/profiler/profiler.ts";
import type { ProfilerRequests } from "./page/profiler_protocol.ts";

export function profilerRequests(profiler: Profiler): ProfilerRequests {
  return {
    profiler(verb) {
      if (verb === "start") profiler.start();
      else if (verb === "stop") profiler.stop();
      const summary = profiler.hasRecording ? profiler.summary() : undefined;
      return { isRunning: profiler.isRunning, summary };
    },
    cpuProfile: () => profiler.cpuProfile(),
  };
}
