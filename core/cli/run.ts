import { CommandError } from "../commands/registry.ts";
import { HostCore, type HostOptions } from "../host_core.ts";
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
  const core = new HostCore({ ...hostOptionsOf(call), clock: "virtual", ...options });
  try {
    core.start();
    await script?.(core);
    work(core);
  } finally {
    core.stop();
  }
  return core.runtime.log.errorCount === 0;
}

export async function run(call: Call): Promise<boolean> {
  if (call.words.length > 0) throw new CommandError(`Unexpected "${call.words[0]}" after run`);
  if (call.script !== undefined) return withScriptedHost(call, {});
  return (await import("./interactive.ts")).runInteractively(call);
}
