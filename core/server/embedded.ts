import type { Clock } from "../base/clock/clock.ts";
import { LimitError } from "../base/limits.ts";
import type { App } from "../loader/app.ts";
import type { ModuleRunner } from "../loader/module_runner.ts";
import type { Message, Peer } from "./protocol.ts";
import type { Remote } from "./remote.ts";
import type { Server } from "./server.ts";

const MAX_MESSAGES_UNDER_WAY = 10_000;

export interface EmbeddingServices {
  readonly clock: Clock;
  readonly app: App;
  readonly runner: ModuleRunner;
  readonly remote: Remote;
}

/** A server in the host's own process, which starts with the first module that needs it. */
export class EmbeddedServer implements Peer {
  readonly #services: EmbeddingServices;
  readonly #create: () => Server;
  #running: { server: Server; connection: Peer } | undefined;
  #underWay = 0;

  constructor(services: EmbeddingServices, create: () => Server) {
    this.#services = services;
    this.#create = create;
    services.remote.server = this;
    services.app.onStopped.push(() => this.#running?.server.stop());
    services.runner.onPrepare.push(({ manifest, owner, name }) => {
      if (manifest.serverScripts.length === 0) return;
      owner.own("other", { dispose: this.#started().server.load(name) });
    });
  }

  send(message: Message): void {
    const isSession = message.type === "login" || message.type === "logout";
    if (isSession && !this.#running) return;
    const { connection } = this.#started();
    this.#deliverSoon(() => connection.send(message));
  }

  #started(): { server: Server; connection: Peer } {
    if (this.#running) return this.#running;
    const { remote } = this.#services;
    const server = this.#create();
    const connection = server.connect({
      send: (message) => this.#deliverSoon(() => remote.receive(message)),
    });
    this.#running = { server, connection };
    remote.announce();
    return this.#running;
  }

  #deliverSoon(deliver: () => void): void {
    if (this.#underWay >= MAX_MESSAGES_UNDER_WAY) {
      throw new LimitError("too many messages are under way");
    }
    this.#underWay++;
    this.#services.clock.soon(() => {
      this.#underWay--;
      deliver();
    });
  }
}
