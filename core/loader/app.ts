import { VERSION } from "../base/version.ts";

/** The program as its modules know it, and the moments of its life that features can wait for. */
export class App {
  name = "othost";
  compactName = "othost";
  version = VERSION;
  phase: "new" | "starting" | "paused" | "running" | "stopping" | "stopped" = "new";
  /** Whether a timer waits to fire `onFps`. */
  countsFrames = false;
  /** State that only closures would hold otherwise. Here a checkpoint can reach it. */
  readonly features: object[] = [];
  /** Called once the modules have loaded, and whenever the profiles folder may have changed. */
  readonly onProfilesChanged: (() => void)[] = [];
  /** Called once, after that. */
  readonly onStarted: (() => void)[] = [];
  /** Called after the last module has unloaded. */
  readonly onStopped: (() => void)[] = [];
}
