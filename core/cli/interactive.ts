import { HostCore } from "../host_core.ts";
import { Terminal } from "../terminal/terminal.ts";
import { watchFiles } from "../watch.ts";
import { PageServer } from "../web/server.ts";
import { type Call, hostOptionsOf, portOf } from "./options.ts";

const PAGE_PORT = 7180;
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
    onPrint(line) {
      terminal.print(line);
      page?.feed.addLine("print", line);
    },
    onLog: (entry) => terminal.log(entry),
  });
  const page: PageServer | undefined = call["no-page"]
    ? undefined
    : new PageServer(core, portOf(call, PAGE_PORT));
  if (page) terminal.notices.push(`Page: ${page.address}`);
  const signalled = untilSignalled();
  try {
    const quit = terminal.open(core, page !== undefined);
    core.start();
    using _watcher = watchFiles(core, options);
    await Promise.race([quit, signalled]);
  } finally {
    await terminal.close();
    core.stop();
    await page?.close();
  }
  // A mistake that was shown and mended while it ran is no reason to end in failure.
  return true;
}
