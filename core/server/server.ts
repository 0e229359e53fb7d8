import { ProblemError } from "../base/problems/errors.ts";
import type { Configs } from "../loader/configs.ts";
import type { Loader } from "../loader/loader.ts";
import type { Manifest } from "../loader/manifest.ts";
import type { Message, Peer } from "./protocol.ts";
import { Player, type Remote } from "./remote.ts";

/** A module as a server loads it. */
export function serverSideOf(manifest: Manifest): Manifest {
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

/** The parts of a VM of its own, whose loader reads each manifest through `serverSideOf`. */
export interface ServerServices {
  readonly loader: Loader;
  readonly configs: Configs;
  readonly remote: Remote;
}

/** Runs the modules' `server-scripts`. */
export class Server {
  readonly #services: ServerServices;
  #connections = 0;

  constructor(services: ServerServices) {
    this.#services = services;
    services.loader.discover();
  }

  /** Loads one module's scripts as they are now. Returns the function that unloads them. */
  load(name: string): () => void {
    const { loader } = this.#services;
    loader.discover();
    if (!loader.load(loader.require(name))) {
      throw new ProblemError("its server-scripts did not load", { fix: "mend those first" });
    }
    return () => loader.unload(loader.require(name));
  }

  /** Loads every enabled module: a host may load any of them. */
  loadAll(): void {
    const { loader } = this.#services;
    loader.autoload(Infinity);
    for (const module of loader.all) {
      if (!module.everTried && module.manifest.enabled) loader.load(module);
    }
  }

  /** Lets a host in. What the host says goes to the returned peer. */
  connect(host: Peer): Peer & { close(): void } {
    const { remote } = this.#services;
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
    this.#services.loader.unloadAll();
    this.#services.configs.saveSettings();
  }
}
