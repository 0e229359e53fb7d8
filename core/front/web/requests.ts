/** What the host does for each of a page's requests. */
import { loginAs } from "../../game/commands.ts";
import type { HostCore } from "../../host/host_core.ts";
import { loadByName, reloadByName } from "../../loader/commands.ts";
import { consoleRequests } from "./console_requests.ts";
import { controlsRequests } from "./controls_requests.ts";
import type { Feed } from "./feed.ts";
import type { PageInput } from "./input.ts";
import { inspectorRequests } from "./inspector.ts";
import type { Requests } from "./page/protocol.ts";
import { profilerRequests } from "./profiler_requests.ts";

export function requestsFor(core: HostCore, feed: Feed, input: PageInput): Requests {
  const { parts } = core;
  const { loader, game, ui } = parts;
  return {
    ...controlsRequests(parts, feed.controls.editor, input),
    ...consoleRequests(parts.console, feed),
    ...inspectorRequests(parts),
    ...profilerRequests(parts.profiler),
    clipboard(text) {
      if (typeof text === "string") ui.receiveClipboard(text);
    },
    pointer: (event) => input.pointer(event),
    login: (who) => who === "" ? game.logout() : loginAs(core.parts.game, who),
    fullscreen: (on) => {
      ui.window.isFullscreen = on === true;
    },
    module: ({ verb, name }) =>
      verb === "unload"
        ? loader.unload(loader.require(name))
        : verb === "load"
        ? loadByName(core.parts.loader, name)
        : reloadByName(core.parts.loader, core.parts.log, name),
  };
}
