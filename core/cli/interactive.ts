import { HostCore } from "../host_core.ts";
import { Terminal } from "../terminal/terminal.ts";
import { watchFiles } from "../watch.ts";
import { type Call, hostOptionsOf } from "./options.ts";

const SIGNALS: Deno.Signal[] = Deno.build.os === "windows"
  ? ["SIGINT", "SIGBREAK"]
  : ["SIGINT", "SIGTERM", "SIGHUP"];

export function untilSignalled(): Promise<void> {
  return new Promise((resolve) =>
    SIGNALS.forEach((signal) => Deno.addSignalListener(signal, resolve))
  );
}

export async function runInteractively(call: Call): Promise<boolean> {
  const terminal = new Terminal();
  const options = hostOptionsOf(call);
  const core = new HostCore({
    ...options,
    onPrint: (line) => terminal.print(line),
    onLog: (entry) => terminal.log(entry),
  });
  const signalled = untilSignalled();
  try {
    const quit = terminal.open(core);
    core.start();
    using _watcher = watchFiles(core, options);
    await Promise.race([quit, signalled]);
  } finally {
    await terminal.close();
    core.stop();
  }
  // A mistake that was shown and mended while it ran is no reason to end in failure.
  return true;
}
