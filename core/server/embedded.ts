import type { Clock } from "../base/clock/clock.ts";
import { LimitError } from "../base/limits.ts";
import { ProblemError } from "../base/problems/errors.ts";
import type { GameDouble } from "../game/double/game_double.ts";
import type { App } from "../loader/app.ts";
import type { Module } from "../loader/module.ts";
import type { ModuleRunner } from "../loader/module_runner.ts";
import type { ServerDouble } from "./double/server_double.ts";
import { overhearRequests } from "./overheard.ts";
import type { Message, Peer } from "./protocol.ts";
import type { Remote } from "./remote.ts";
import { GivenFiles } from "./scripts/given_files.ts";
import { Server, type ServerServices } from "./server.ts";

const MAX_MESSAGES_UNDER_WAY = 10_000;

export interface EmbeddingServices {
  readonly clock: Clock;
  readonly app: App;
  readonly runner: ModuleRunner;
  readonly remote: Remote;
  readonly double: GameDouble;
  readonly serverDouble: ServerDouble;
}

/** A server in the host's own process, which starts when it is first needed. */
export class EmbeddedServer implements Peer {
  readonly files: GivenFiles;
  private running: { server: Server; connection: Peer } | undefined;
  /** The modules that say `server-on-demand`, until there is a demand. */
  private readonly waiting = new Set<string>();
  private underWay = 0;

  /**
   * @param assemble Makes the parts of another VM.
   * @param paths What `--server` names.
   */
  constructor(
    private readonly services: EmbeddingServices,
    private readonly assemble: () => ServerServices,
    paths: readonly string[] = [],
  ) {
    const { remote, serverDouble, app, runner } = services;
    this.files = new GivenFiles(paths);
    remote.server = this;
    serverDouble.embedded = this;
    if (paths.length > 0) app.onStarted.push(() => this.started());
    app.onStopped.push(() => this.running?.server.stop());
    runner.onPrepare.push((module) => this.prepare(module));
  }

  get hasScripts(): boolean {
    return this.running !== undefined || this.waiting.size > 0 || this.files.paths.length > 0;
  }

  /** After the given files have changed. */
  reload(): void {
    this.running?.server.scripts.reload();
  }

  send(message: Message): void {
    // A server that starts later is told who is logged in.
    const isSession = message.type === "login" || message.type === "logout";
    if (isSession && !this.running) return;
    if (message.type === "opcode" && !this.hasScripts) return;
    this.started();
    const { connection } = this.running!;
    this.deliverSoon(() => connection.send(message));
  }

  started(): Server {
    if (this.running) return this.running.server;
    const { remote, double, serverDouble: { state } } = this.services;
    const server = new Server(this.assemble(), { files: this.files, state, world: double.world });
    const connection = server.connect({
      send: (message) => this.deliverSoon(() => remote.receive(message)),
    });
    this.running = { server, connection };
    overhearRequests(double, server.context, connection.player, (work) => this.deliverSoon(work));
    server.scripts.load();
    for (const name of this.waiting) this.loadWaiting(server, name);
    this.waiting.clear();
    remote.announce();
    return server;
  }

  private prepare({ manifest, owner, name }: Module): void {
    if (manifest.serverScripts.length === 0) return;
    if (this.running || !manifest.serverOnDemand) this.started().load(name);
    else this.waiting.add(name);
    owner.own("other", {
      dispose: () => {
        if (!this.waiting.delete(name)) this.running?.server.unload(name);
      },
    });
  }

  private loadWaiting(server: Server, name: string): void {
    try {
      server.load(name);
    } catch (error) {
      // The server has logged why, and the module's other half has loaded long since.
      if (!(error instanceof ProblemError)) throw error;
    }
  }

  private deliverSoon(deliver: () => void): void {
    if (this.underWay >= MAX_MESSAGES_UNDER_WAY) {
      throw new LimitError("too many messages are under way");
    }
    this.underWay++;
    this.services.clock.soon(() => {
      this.underWay--;
      deliver();
    });
  }
}
