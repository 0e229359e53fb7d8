import type { Message, Peer } from "./link/protocol.ts";
import type { Manifest } from "../loader/manifest.ts";
import { LimitError } from "../lua/errors.ts";
import { installApi } from "../host/install.ts";
import { Player } from "./remote.ts";
import { Runtime, type RuntimeServices } from "../host/parts.ts";

const MAX_MESSAGES_UNDER_WAY = 10_000;

function serverSideOf(manifest: Manifest): Manifest {
  const scripts = manifest.serverScripts;
  return {
    ...manifest,
    scripts,
    otuis: [],
    loadLater: [],
    hooks: {},
    sandboxed: true,
    isServerSide: true,
  };
}

/** A VM of its own that runs the modules' `server-scripts`. */
export class Server {
  readonly runtime: Runtime;
  #connections = 0;

  constructor(services: RuntimeServices) {
    const profiles = services.profiles.confine("server");
    this.runtime = new Runtime({ ...services, profiles, adaptManifest: serverSideOf });
    installApi(this.runtime, { isServer: true });
    this.runtime.loader.discover();
  }

  /** Loads every enabled module: a host may load any of them. */
  loadAll(): void {
    const { loader } = this.runtime;
    loader.autoload(Infinity);
    for (const module of loader.all) {
      if (!module.everTried && module.manifest.enabled) loader.load(module);
    }
  }

  /** Lets a host in. What the host says goes to the returned peer. */
  connect(host: Peer): Peer & { close(): void } {
    const { remote } = this.runtime;
    const player = new Player(++this.#connections, host);
    let isLoggedIn = false;
    const send = (message: Message) => {
      if (message.type === "logout" && !isLoggedIn) return;
      if (message.type === "login" || message.type === "logout") {
        isLoggedIn = message.type === "login";
      }
      remote.receive(message, player);
    };
    remote.players.add(player);
    return {
      send,
      close() {
        remote.releaseAll(player);
        send({ type: "logout" });
        remote.players.delete(player);
      },
    };
  }

  stop(): void {
    this.runtime.loader.unloadAll();
    this.runtime.configs.saveSettings();
  }
}

/** Gives a host a server in its own process, which starts with the first module that needs it. */
export function embedServer(host: Runtime, services: RuntimeServices): void {
  let underWay = 0;
  const delayed = (deliver: (message: Message) => void): Peer => ({
    send(message) {
      if (underWay >= MAX_MESSAGES_UNDER_WAY) {
        throw new LimitError("too many messages are under way");
      }
      underWay++;
      host.clock.soon(() => {
        underWay--;
        deliver(message);
      });
    },
  });
  let server: Server | undefined;
  const started = () => {
    if (server) return server;
    server = new Server(services);
    const connection = server.connect(delayed((message) => host.remote.receive(message)));
    host.remote.server = delayed(connection.send);
    host.game.announce();
    host.onStop.push(() => server!.stop());
    return server;
  };
  host.remote.server = {
    send(message) {
      if (message.type === "login" || message.type === "logout") return;
      started();
      host.remote.server!.send(message);
    },
  };
  host.onPrepare.push(({ manifest, owner, name }) => {
    if (manifest.serverScripts.length === 0) return;
    const { loader } = started().runtime;
    loader.discover();
    if (!loader.load(loader.require(name))) throw new Error("its server-scripts did not load");
    owner.own("other", { dispose: () => loader.unload(loader.require(name)) });
  });
}
