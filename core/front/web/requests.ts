/** What the host does for each of a page's requests. */
import { loginAs } from "../../game/commands.ts";
import type { Parts } from "../../host/parts.ts";
import { loadByName, reloadByName } from "../../loader/commands.ts";
import { consoleRequests } from "./console_requests.ts";
import { controlsRequests } from "./controls_requests.ts";
import type { Feed } from "./feed.ts";
import type { PageInput } from "./input.ts";
import { inspectorRequests } from "./inspector_requests.ts";
import type { Requests } from "./page/protocol.ts";
import { profilerRequests } from "./profiler_requests.ts";

export function requestsFor(parts: Parts, feed: Feed, input: PageInput): Requests {
  const { loader, log, game, ui } = parts;
  return {
    ...controlsRequests(parts, feed.controls.editor, input),
    ...consoleRequests(parts.console, feed),
    ...inspectorRequests(parts),
    ...profilerRequests(parts.profiler),
    clipboard(text) {
      if (typeof text === "string") ui.receiveClipboard(text);
    },
    pointer: (event) => input.pointer(event),
    login(who) {
      if (who === "") game.logout();
      else loginAs(game, who);
    },
    fullscreen(on) {
      ui.window.isFullscreen = on === true;
    },
    module({ verb, name }) {
      if (verb === "unload") loader.unload(loader.require(name));
      else if (verb === "load") loadByName(loader, name);
      else reloadByName(loader, log, name);
    },
  };
}
