import { ProblemError } from "../base/problems/errors.ts";
import { textOf } from "../base/text/bytes.ts";
import type { Creature } from "../game/world/creature.ts";
import type { World } from "../game/world/world.ts";
import type { LoaderContext } from "../loader/lua/context.ts";
import type { Manifest } from "../loader/manifest.ts";
import { luaToPlain } from "../lua/bridge/plain_values.ts";
import { OpenResults } from "./api/database.ts";
import { type ApiContext, installServerApi } from "./api/install.ts";
import { Timers } from "./api/timers.ts";
import { setVocation, vocationNamed } from "./double/progress.ts";
import { Realm } from "./double/realm.ts";
import type { Steerable } from "./double/server_double.ts";
import { ServerState } from "./double/state.ts";
import type { Player } from "./player.ts";
import type { Message, Peer } from "./protocol.ts";
import type { Remote } from "./remote.ts";
import { kill } from "./requests.ts";
import { Events, type EventServices } from "./scripts/events.ts";
import { GivenFiles } from "./scripts/given_files.ts";
import { GivenScripts, type ScriptServices } from "./scripts/given_scripts.ts";
import { ModuleScripts, type ModuleScriptServices } from "./scripts/module_scripts.ts";
import { ScriptCalls } from "./scripts/script_calls.ts";

/** A module as a server loads it. `ModuleScripts` runs its files. */
export function serverSideOf(manifest: Manifest): Manifest {
  return {
    ...manifest,
    scripts: [],
    otuis: [],
    loadLater: [],
    hooks: {},
    sandboxed: true,
    isServerSide: true,
  };
}

/** The parts of a VM of its own, whose loader reads each manifest through `serverSideOf`. */
export type ServerServices =
  & LoaderContext
  & EventServices
  & ScriptServices
  & ModuleScriptServices
  & { readonly remote: Remote };

export interface ServerSetting {
  /** What `--server` names. */
  readonly files?: GivenFiles;
  /** Inside a host, what it shares with that. */
  readonly state?: ServerState;
  readonly world?: World;
}

/** Runs the scripts that `--server` names, and the modules' `server-scripts`. */
export class Server implements Steerable {
  readonly context: ApiContext;
  readonly scripts: GivenScripts;
  private readonly moduleScripts: ModuleScripts;
  readonly recordedNames: string[] = [];

  constructor(private readonly services: ServerServices, setting: ServerSetting = {}) {
    const { vm, clock, limits, callers, loader, runner, remote } = services;
    const state = setting.state ?? new ServerState(limits);
    const realm = new Realm(clock, state, remote.players, setting.world);
    const calls = new ScriptCalls(vm, callers);
    const events = new Events(services, realm, calls);
    const timers = new Timers({ clock, callers, calls });
    const results = new OpenResults();
    const { recordedNames } = this;
    this.context = { ...services, realm, calls, events, timers, results, recordedNames };
    this.scripts = new GivenScripts(services, setting.files ?? new GivenFiles(), events, calls);
    installServerApi(this.context, this.scripts);
    this.moduleScripts = new ModuleScripts(services, events, calls);
    runner.onPrepare.push((module) => this.moduleScripts.run(module));
    loader.discover();
  }

  /** Loads one module's scripts as they are now. */
  load(name: string): void {
    const { loader } = this.services;
    loader.discover();
    if (!loader.load(loader.require(name))) {
      throw new ProblemError("its server-scripts did not load", { fix: "mend those first" });
    }
  }

  unload(name: string): void {
    const module = this.services.loader.find(name);
    if (module) this.services.loader.unload(module);
  }

  /** Loads the given scripts, and every enabled module: a host may load any of them. */
  loadAll(): void {
    const { loader } = this.services;
    this.scripts.load();
    loader.autoload(Infinity);
    for (const module of loader.all) {
      if (!module.everTried && module.manifest.enabled) loader.load(module);
    }
  }

  /** Lets a host in. What the host says goes to the returned peer. */
  connect(host: Peer): Peer & { readonly player: Player; close(): void } {
    const { remote } = this.services;
    const player = this.context.realm.admit(host);
    return {
      player,
      send: (message) => this.receive(message, player),
      close: () => {
        remote.releaseAll(player);
        this.logOut(player);
        remote.players.delete(player);
      },
    };
  }

  evaluate(code: string): unknown {
    const { vm, callers } = this.services;
    try {
      return luaToPlain(vm, callers.evaluate(code, "server")[0]);
    } catch (error) {
      throw this.context.calls.explained(error);
    }
  }

  kill(creature: Creature): void {
    for (const killer of this.context.realm.hosts) kill(this.context, killer, creature);
  }

  stop(): void {
    const { events } = this.context;
    for (const event of events.of("GlobalEvent", "onShutdown")) events.run(event);
    this.services.loader.unloadAll();
    this.scripts.unload();
    this.services.configs.saveSettings();
  }

  /** Since 1970. */
  private get seconds(): number {
    return Math.floor(this.services.wallTime() / 1000);
  }

  private receive(message: Message, player: Player): void {
    if (message.type === "login") this.logIn(player, message.name, message.vocation);
    else if (message.type === "logout") this.logOut(player);
    else if (message.type === "opcode") this.hearOpcode(player, message.opcode, message.data);
    else this.services.remote.receive(message, player);
  }

  private logIn(player: Player, name: string, vocation: string): void {
    this.context.realm.logIn(player, name);
    player.loginTime = this.seconds;
    setVocation(player, vocationNamed(vocation));
    this.context.events.fire(player, "onLogin");
  }

  private logOut(player: Player): void {
    if (!player.isLoggedIn) return;
    this.context.events.fire(player, "onLogout");
    this.context.events.forget(player);
    player.isLoggedIn = false;
    player.character.values.lastLoginSaved = player.loginTime;
    player.character.values.lastLogout = this.seconds;
  }

  private hearOpcode(player: Player, opcode: number, data: string): void {
    const { events, remote } = this.context;
    const args = [opcode, textOf(data)];
    const sentBefore = remote.sentCount;
    events.fire(player, "onExtendedOpcode", args);
    if (remote.sentCount > sentBefore) return;
    for (const event of events.of("CreatureEvent", "onExtendedOpcode")) {
      if (event.isFallback) events.run(event, [player, ...args]);
    }
  }
}
