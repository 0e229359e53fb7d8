/** On Windows, SIGHUP is the console's window closing, and SIGTERM is the user logging off. */
const SIGNALS: Deno.Signal[] = ["SIGINT", "SIGTERM", "SIGHUP"];
if (Deno.build.os === "windows") SIGNALS.push("SIGBREAK");

export function untilSignalled(): Promise<void> {
  return new Promise((resolve) =>
    SIGNALS.forEach((signal) => Deno.addSignalListener(signal, resolve))
  );
}
