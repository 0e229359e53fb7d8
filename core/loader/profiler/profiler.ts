import { CommandError } from "../../base/problems/errors.ts";
import type { LuaVm } from "../../lua/vm.ts";
import { watch } from "../../lua/watch/watchers.ts";
import type { Callers } from "../callers.ts";
import { CodeFiles } from "../code_files.ts";
import type { FileSystem } from "../file_system.ts";
import type { ModuleRunner } from "../module_runner.ts";
import { cpuProfileOf } from "./cpu_profile.ts";
import { Recording } from "./recording.ts";
import { type ProfileSummary, summarise } from "./summary.ts";

export interface ProfilerServices {
  readonly vm: LuaVm;
  readonly callers: Callers;
  readonly runner: ModuleRunner;
  readonly sources: FileSystem;
}

/** Measures where Lua's time goes. The last recording is kept until the next begins. */
export class Profiler {
  private recording: Recording | undefined;
  /** Kept, since a page keeps asking. */
  private finalSummary: ProfileSummary | undefined;
  private unwatch: (() => void) | undefined;

  constructor(private readonly services: ProfilerServices) {}

  get isRunning(): boolean {
    return this.unwatch !== undefined;
  }

  get hasRecording(): boolean {
    return this.recording !== undefined;
  }

  start(): void {
    this.stop();
    this.services.callers.occasion = undefined;
    this.finalSummary = undefined;
    this.recording = new Recording(() => this.takeOccasion());
    this.unwatch = watch(this.services.vm, this.recording);
  }

  stop(): void {
    if (!this.unwatch) return;
    this.recording!.catchUp();
    this.unwatch();
    this.unwatch = undefined;
  }

  summary(): ProfileSummary {
    const summary = this.finalSummary ??
      summarise(this.recorded(), new CodeFiles(this.services.sources));
    if (!this.isRunning) this.finalSummary = summary;
    return summary;
  }

  /** The text of a `.cpuprofile` file. */
  cpuProfile(): string {
    return cpuProfileOf(this.recorded(), new CodeFiles(this.services.sources));
  }

  private recorded(): Recording {
    if (!this.recording) {
      throw new CommandError("Nothing has been recorded", { advice: "Run: profiler start" });
    }
    if (this.isRunning) this.recording.catchUp();
    return this.recording;
  }

  private takeOccasion(): string | undefined {
    const { vm, callers, runner } = this.services;
    const { occasion } = callers;
    callers.occasion = undefined;
    if (occasion !== undefined) return /^on[A-Z]/.test(occasion) ? `signal ${occasion}` : occasion;
    const isOutermost = vm.findFrame(() => true) === undefined;
    return isOutermost && runner.running.length > 0 ? "module" : undefined;
  }
}
