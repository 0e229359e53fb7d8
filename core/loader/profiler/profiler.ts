import { CommandError } from "../../base/problems/errors.ts";
import type { LuaVm } from "../../lua/vm.ts";
import { watch } from "../../lua/watch/watchers.ts";
import type { Callers } from "../callers.ts";
import { CodeFiles } from "../code_files.ts";
import type { FileSystem } from "../file_system.ts";
import type { ModuleRunner } from "../module_runner.ts";
import { cpuProfileOf } from "./cpu_profile.ts";
import { Recording } from "./recording.ts";
import { type ProfileSummary, SERVER_OCCASION, summarise } from "./summary.ts";

export interface ProfilerServices {
  readonly vm: LuaVm;
  readonly callers: Callers;
  readonly runner: ModuleRunner;
  readonly sources: FileSystem;
}

function runsLua(vm: LuaVm): boolean {
  return vm.findFrame(() => true) !== undefined;
}

/** Measures where Lua's time goes. The last recording is kept until the next begins. */
export class Profiler {
  private recording: Recording | undefined;
  /** Kept, since a page keeps asking. */
  private finalSummary: ProfileSummary | undefined;
  private server: LuaVm | undefined;
  /** One for each VM that is being recorded. */
  private readonly unwatchers: (() => void)[] = [];

  constructor(private readonly services: ProfilerServices) {}

  get isRunning(): boolean {
    return this.unwatchers.length > 0;
  }

  get hasRecording(): boolean {
    return this.recording !== undefined;
  }

  start(): void {
    this.stop();
    this.services.callers.occasion = undefined;
    this.finalSummary = undefined;
    this.recording = new Recording();
    this.record(this.services.vm, () => this.takeOccasion());
    if (this.server) this.includeServer(this.server);
  }

  /** The embedded server may start in the middle of a recording. */
  includeServer(vm: LuaVm): void {
    this.server = vm;
    if (this.isRunning) this.record(vm, () => runsLua(vm) ? undefined : SERVER_OCCASION);
  }

  stop(): void {
    if (!this.isRunning) return;
    this.recording!.catchUp();
    for (const unwatch of this.unwatchers.splice(0)) unwatch();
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

  private record(vm: LuaVm, takeOccasion: () => string | undefined): void {
    this.unwatchers.push(watch(vm, this.recording!.watcherFor(takeOccasion)));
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
    return !runsLua(vm) && runner.running.length > 0 ? "module" : undefined;
  }
}
