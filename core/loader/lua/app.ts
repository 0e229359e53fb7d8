import { VERSION } from "../../base/version.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { fn, type LoaderContext } from "./context.ts";

function askToQuit(context: LoaderContext): void {
  const owner = context.callers.owner();
  owner.checkLog(0);
  context.log.info(`${owner.name} asked to quit, which only the user can do here`);
}

export const APP: TableDeclaration<LoaderContext> = {
  name: "g_app",
  doc: "The host. Signals: `onRun` after the modules load; `onExit` and `onTerminate` at the end.",
  members: [
    fn("getName(): string", "The host's name, or its client's.", ({ app }) => app.name),
    fn("setName(name: string)", "Changes it.", ({ app }, name) => app.name = name),
    fn(
      "getCompactName(): string",
      "The same, for use in file names.",
      ({ app }) => app.compactName,
    ),
    fn("setCompactName(name: string)", "Changes it.", ({ app }, name) => app.compactName = name),
    fn("getVersion(): string", "The host's version.", () => VERSION),
    fn(
      "getOs(): string",
      "`linux`, `windows` or `mac`.",
      () => Deno.build.os.replace("darwin", "mac"),
    ),
    fn("exit()", "Logs the request. A module cannot end the host.", askToQuit),
    fn("quit()", "The same as `exit`.", askToQuit),
  ],
};
