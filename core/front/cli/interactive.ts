import { DiskFolder } from "../../base/storage/disk_folder.ts";
import { HostCore } from "../../host/host_core.ts";
import { watchBot, watchModules, watchProfiles, watchServer } from "../../host/watch.ts";
import { ListenerLink } from "../global_keys/link.ts";
import { listenGlobally } from "../global_keys/listen.ts";
import { Terminal } from "../terminal/terminal.ts";
import { PageServer } from "../web/server.ts";
import { connectionFor } from "./network.ts";
import { type Call, hostOptionsOf, portOf } from "./options.ts";
import { untilSignalled } from "./signals.ts";

const PAGE_PORT = 7180;

export async function runInteractively(call: Call): Promise<boolean> {
  const link = call["global-keys"] ? await ListenerLink.open(call["global-keys-link"]) : undefined;
  const terminal = new Terminal();
  // A module that is dropped in later needs a folder that is being watched.
  if (!call.modules) new DiskFolder("modules").makeDirectory("");
  const options = hostOptionsOf(call);
  const core = new HostCore({
    ...options,
    onPrint(line) {
      terminal.print(line);
      page?.feed.addLine("print", line);
    },
    onLog: (entry) => terminal.log(entry),
  }, { embedsServer: call.connect === undefined });
  const connection = call.connect === undefined ? undefined : connectionFor(call, core.parts);
  const page: PageServer | undefined = call["no-page"]
    ? undefined
    : new PageServer(core, portOf(call, PAGE_PORT));
  if (page) terminal.notices.push(`Page: ${page.address}`);
  const signalled = untilSignalled();
  try {
    const quit = terminal.open(core, page !== undefined);
    core.start();
    connection?.open();
    using _keys = link && listenGlobally(link, core.parts.keybinds);
    using _modules = watchModules(core.parts, options);
    const { server } = core;
    using _server = server && watchServer(core.parts, server.files, () => server.reload());
    using _bot = watchBot(core, options);
    using _profiles = watchProfiles(core, options);
    await Promise.race([quit, signalled]);
  } finally {
    await terminal.close();
    core.stop();
    await Promise.all([page?.close(), connection?.close()]);
  }
  // A mistake that was shown and mended while it ran is no reason to end in failure.
  return true;
}
