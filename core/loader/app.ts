/** The program as its modules know it, and the moments of its life that features can wait for. */
export class App {
  name = "othost";
  compactName = "othost";
  /** Called once the modules have loaded, and whenever the profiles folder may have changed. */
  readonly onProfilesChanged: (() => void)[] = [];
  /** Called once, after that. */
  readonly onStarted: (() => void)[] = [];
  /** Called after the last module has unloaded. */
  readonly onStopped: (() => void)[] = [];
}
