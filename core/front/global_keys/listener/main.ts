/**
 * The listener: the only process with FFI, and one that runs no Lua. It reads the keys to watch
 * from standard input, reports them on standard output, and ends when its input does.
 */
import { encodeLine, messagesOf, type Report, type Watch } from "../protocol.ts";
import { DESKTOP_VARIABLES, desktopRefusal } from "../support.ts";
import { type RawKey, Refusal } from "./raw_key.ts";
import { Watcher } from "./watcher.ts";
import { WindowsKeys } from "./windows.ts";
import { X11Keys } from "./x11.ts";

function report(message: Report): void {
  Deno.stdout.writeSync(encodeLine(message));
}

function openKeys(): AsyncIterable<RawKey> {
  const { os } = Deno.build;
  const variables = Object.fromEntries(DESKTOP_VARIABLES.map((name) => [name, Deno.env.get(name)]));
  const reason = desktopRefusal({ os, variables });
  if (reason) throw new Refusal(reason);
  return os === "windows" ? new WindowsKeys() : new X11Keys();
}

async function followHost(watcher: Watcher): Promise<void> {
  for await (const watch of messagesOf<Watch>(Deno.stdin.readable)) watcher.watch = watch;
}

async function followKeys(watcher: Watcher, keys: AsyncIterable<RawKey>): Promise<void> {
  for await (const key of keys) watcher.take(key, performance.now());
}

try {
  const keys = openKeys();
  const watcher = new Watcher(report);
  report({ type: "ready" });
  await Promise.race([followHost(watcher), followKeys(watcher, keys)]);
} catch (error) {
  if (error instanceof Refusal) report({ type: "refused", reason: error.message });
  else if (!(error instanceof Deno.errors.BrokenPipe)) throw error;
}
Deno.exit();
