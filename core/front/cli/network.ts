/** The two ends of the server link on the command line: `serve` and `--connect`. */
import { CommandError, systemCauseOf } from "../../base/problems/errors.ts";
import type { Folder } from "../../base/storage/folder.ts";
import { encodeText, readText } from "../../base/storage/text_file.ts";
import { servicesFor } from "../../host/options.ts";
import { assembleServer, type Parts } from "../../host/parts.ts";
import { watchModules, watchServer } from "../../host/watch.ts";
import { Connection } from "../../server/link/connection.ts";
import { newSecret } from "../../server/link/guarded_socket.ts";
import { listen, urlHost } from "../../server/link/listener.ts";
import { GivenFiles } from "../../server/scripts/given_files.ts";
import { Server } from "../../server/server.ts";
import { printLine } from "../terminal/output.ts";
import { type Call, hostOptionsOf, portOf } from "./options.ts";
import { untilSignalled } from "./signals.ts";

const SERVER_PORT = 7181;
const SECRET_FILE = "secret.txt";

/** `deno task start` may use only loopback. In a terminal, Deno asks the user for more. */
function requireNetwork(host: string): void {
  if (Deno.permissions.requestSync({ name: "net", host }).state === "granted") return;
  throw new CommandError(`Deno may not use ${host}. Run: deno run -R -W --allow-net main.ts …`);
}

/** It is kept, so that hosts find their way back after a restart. */
function keptSecret(folder: Folder): string {
  const secret = readText(folder, SECRET_FILE)?.trim() || newSecret();
  folder.write(SECRET_FILE, encodeText(`${secret}\n`));
  return secret;
}

export async function serve(call: Call): Promise<boolean> {
  const address = { hostname: call.listen ?? "127.0.0.1", port: portOf(call, SERVER_PORT) };
  if (call.secret === "") throw new CommandError("The secret must not be empty");
  requireNetwork(urlHost(address.hostname));
  const options = hostOptionsOf(call);
  const parts = assembleServer(servicesFor(options));
  const files = new GivenFiles(options.server);
  const server = new Server(parts, { files });
  const secret = call.secret ?? keptSecret(parts.profiles);
  const signalled = untilSignalled();
  let listener;
  try {
    listener = listen(server, parts, address, secret);
  } catch (error) {
    throw new CommandError(
      `Cannot listen on ${address.hostname}:${address.port}: ${systemCauseOf(error)}`,
    );
  }
  server.loadAll();
  using _watcher = watchModules(parts, options);
  using _scripts = watchServer(parts, files, () => server.scripts.reload());
  const halves = parts.loader.loaded.filter(({ manifest }) => manifest.serverScripts.length > 0);
  const names = [...options.server ?? [], ...halves.map(({ name }) => name)];
  printLine(`Serving ${names.join(", ") || "nothing: no module has server-scripts"}`);
  printLine(`Join with: othost --connect ${listener.url}`);
  await signalled;
  await listener.close();
  server.stop();
  return true;
}

export function connectionFor({ connect = "", secret }: Call, parts: Parts): Connection {
  const url = URL.parse(connect);
  if (!url || !/^wss?:$/.test(url.protocol)) {
    throw new CommandError(`--connect takes the ws:// address that serve prints, not "${connect}"`);
  }
  if (secret !== undefined) url.pathname = encodeURIComponent(secret);
  requireNetwork(url.host);
  return new Connection(parts, url);
}
