import type { ProfileSummary } from "../../../loader/profiler/summary.ts";

export type { ProfileRow } from "../../../loader/profiler/summary.ts";

export interface ProfilerState {
  readonly isRunning: boolean;
  /** Absent until something has been recorded. */
  readonly summary?: ProfileSummary;
}

export interface ProfilerRequests {
  profiler(verb: "start" | "stop" | "show"): ProfilerState;
  /** The text of a `.cpuprofile` file. */
  cpuProfile(nothing: null): string;
}
