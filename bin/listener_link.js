// @ts-check
// For --global-keys. The host may start no process, so this command starts the listener for it.
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";

/**
 * Waits on a loopback port for the host, and then joins it to a new listener. The port and its
 * secret go into a file that only this user can read, as any user can read a command line.
 *
 * @param {string} deno
 * @param {string[]} listenerArguments
 * @returns {Promise<string>} The path of that file.
 */
export async function openListenerLink(deno, listenerArguments) {
  const secret = randomUUID();
  const folder = mkdtempSync(join(tmpdir(), "othost-link-"));
  const removeFolder = () => rmSync(folder, { recursive: true, force: true });
  process.on("exit", removeFolder);

  const server = createServer({ noDelay: true }, (socket) => {
    socket.on("error", () => socket.destroy());
    socket.once("data", (greeting) => {
      if (String(greeting) !== secret || !server.listening) return socket.destroy();
      server.close();
      removeFolder();
      const listener = spawn(deno, listenerArguments, { stdio: ["pipe", "pipe", "inherit"] });
      listener.on("error", () => socket.destroy());
      listener.stdin.on("error", () => {});
      listener.stdout.pipe(socket);
      socket.pipe(listener.stdin);
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const file = join(folder, "link.json");
  writeFileSync(file, JSON.stringify({ port, secret }), { mode: 0o600 });
  return file;
}
