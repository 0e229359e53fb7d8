import { FRAME_MS, VirtualClock } from "../../base/clock/clock.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { fn, type LoaderContext } from "./context.ts";

const FPS = Math.round(1000 / FRAME_MS);
const FRAME_RATES = ["", "Graphics", "Processing", "ForegroundPane", "BackgroundPane"] as const;

/** Fires `onFps` each second. A real clock rests while no one listens, so that a program can end. */
export function countFrames({ app, clock, bridge, signals, runner }: LoaderContext): void {
  const table = bridge.tableAt("g_app");
  const tick = () => {
    app.countsFrames = false;
    signals.emit(table, "onFps", [FPS]);
    if (clock instanceof VirtualClock || signals.handlerOf(table, "onFps")) awaitTick();
  };
  const awaitTick = () => {
    if (!app.countsFrames) clock.after(1000, tick);
    app.countsFrames = true;
  };
  app.onStarted.push(awaitTick);
  runner.onPrepare.push(() => {
    if (app.phase === "running") awaitTick();
  });
}

function askToQuit(context: LoaderContext): void {
  const owner = context.callers.owner();
  owner.checkLog(0);
  context.log.info(`${owner.name} asked to quit, which only the user can do here`);
}

export const APP: TableDeclaration<LoaderContext> = {
  name: "g_app",
  doc:
    "The host. Signals: `onRun` after the modules load; `onFps` each second; `onExit` and `onTerminate` at the end.",
  members: [
    fn("getName(): string", "The host's name, or its client's.", ({ app }) => app.name),
    fn("setName(name: string)", "Changes it.", ({ app }, name) => app.name = name),
    fn(
      "getCompactName(): string",
      "The same, for use in file names.",
      ({ app }) => app.compactName,
    ),
    fn("setCompactName(name: string)", "Changes it.", ({ app }, name) => app.compactName = name),
    fn("getVersion(): string", "The host's version, or what was set.", ({ app }) => app.version),
    fn("setVersion(version: string)", "Changes it.", ({ app }, version) => app.version = version),
    fn(
      "isRunning(): boolean",
      "Whether the modules have loaded and the host goes on.",
      ({ app }) => app.phase === "running",
    ),
    fn(
      "isStopping(): boolean",
      "Whether the host is ending.",
      ({ app }) => app.phase === "stopping",
    ),
    fn("isMobile(): boolean", "False.", () => false),
    ...FRAME_RATES.map((name) =>
      fn(`get${name}Fps(): integer`, "The rate at which the clock's frames come.", () => FPS)
    ),
    fn(
      "getOs(): string",
      "`linux`, `windows` or `mac`.",
      () => Deno.build.os.replace("darwin", "mac"),
    ),
    fn("exit()", "Logs the request. A module cannot end the host.", askToQuit),
    ...(["quit", "quick_exit", "restart", "restartArgs"] as const).map((name) =>
      fn(`${name}()`, "The same as `exit`.", askToQuit)
    ),
  ],
};
