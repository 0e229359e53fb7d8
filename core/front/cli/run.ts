import { CommandError } from "../../base/problems/errors.ts";
import { HostCore } from "../../host/host_core.ts";
import type { HostOptions } from "../../host/options.ts";
import type { Connection } from "../../server/link/connection.ts";
import { type Call, hostOptionsOf } from "./options.ts";
import { openScript } from "./script.ts";

/**
 * Loads the modules on a virtual clock, runs the call's script if it has one, then `work`, and
 * unloads. Resolves to whether no error was logged.
 */
export async function withScriptedHost(
  call: Call,
  options: HostOptions,
  work: (core: HostCore) => void = () => {},
): Promise<boolean> {
  const script = call.script === undefined ? undefined : openScript(call.script);
  const embedsServer = call.connect === undefined;
  const all: HostOptions = { ...hostOptionsOf(call), clock: "virtual", ...options };
  const core = new HostCore(all, { embedsServer });
  const connection = embedsServer
    ? undefined
    : (await import("./network.ts")).connectionFor(call, core.parts);
  try {
    if (await connection?.open() === false) return false;
    core.start();
    await script?.(core, connection && inStepWith(connection, core));
    // A bot config has no keys until it runs.
    if (core.bot && !script) core.parts.game.login("Tester");
    work(core);
  } finally {
    core.stop();
    await connection?.close();
  }
  return core.parts.log.errorCount === 0;
}

/** A real server lives in real time: after each line, what `wait` skipped passes, and answers come in. */
function inStepWith(connection: Connection, { parts: { clock } }: HostCore): () => Promise<void> {
  let before = clock.now;
  return async () => {
    await new Promise((resolve) => setTimeout(resolve, clock.now - before));
    before = clock.now;
    await connection.sync();
  };
}

export async function run(call: Call): Promise<boolean> {
  if (call.words.length > 0) throw new CommandError(`Unexpected "${call.words[0]}" after run`);
  if (call.script === undefined) return (await import("./interactive.ts")).runInteractively(call);
  if (call["global-keys"]) throw new CommandError("--global-keys cannot be used with --script");
  return withScriptedHost(call, {});
}
