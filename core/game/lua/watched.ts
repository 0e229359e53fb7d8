/** Real functions of the host whose calls a test can see, and whose answers it can set. */
import type { LuaThread } from "../../lua/fengari/internals.ts";
import { stateName } from "../double/stored_answers.ts";
import type { GameContext } from "./context.ts";

/** Released tests count on `game.calls` and `game.set` for these. */
// deno-fmt-ignore
const WATCHED = {
  g_app: [
    "getBackgroundPaneFps", "getForegroundPaneFps", "getFps", "getGraphicsFps", "getProcessingFps",
    "isRunning", "isStopping", "restart", "setVersion",
  ],
  g_html: ["addGlobalStyle", "destroy"],
  g_logger: ["fireOldMessages", "getLevel", "setLevel"],
  g_mouse: ["addCursor", "getCursorId", "isCursorChanged", "loadCursors", "popCursor", "pushCursor"],
  g_platform: ["copyFile", "fileExists", "getFileModificationTime", "getTempPath", "removeFile"],
  g_resources: ["filesChecksums", "searchAndAddPackages", "setWriteDir", "setupUserWriteDir"],
  g_window: [
    "getDisplayDensity", "getPosition", "getUnmaximizedPos", "getX", "getY", "hasFocus", "hide",
    "isMaximized", "isVisible", "maximize", "move", "setMinimumSize", "show",
  ],
};

export function watchRealFunctions(context: GameContext): void {
  for (const [name, members] of Object.entries(WATCHED)) {
    for (const member of members) watch(context, name, member);
  }
}

function watch({ bridge, vm, double }: GameContext, name: string, member: string): void {
  const table = bridge.tables.get(name);
  const real = table?.get(member);
  if (!table || typeof real !== "function" || double.functions.get(name)?.has(member)) return;
  double.watched.getOrInsertComputed(name, () => new Set()).add(member);
  // It runs in the same frame, so that the real one's errors keep their place.
  table.set(member, (L: LuaThread) => {
    const args = vm.read(L, L.ci.funcOff + 1).map((arg) => double.readable(arg));
    double.callLog.add({ name: `${name}.${member}`, args });
    const isSetter = member.startsWith("set");
    const answer = isSetter ? undefined : double.storedOn(name)?.get(stateName(member));
    return answer === undefined ? real(L) : vm.push(L, [answer]);
  });
}
