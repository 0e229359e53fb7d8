import type { KeybindSystem } from "../keybinds/system.ts";
import type { Signals } from "../loader/signals.ts";
import type { Bridge } from "../lua/bridge/bridge.ts";
import type { GameDouble } from "./double/game_double.ts";
import { Http } from "./net/http.ts";
import { type LocalPlayer, VOCATIONS } from "./world/local_player.ts";

const LOGIN_SIGNALS = ["onLogin", "onPendingGame", "onEnterGame", "onGameStart"];

export interface Character {
  readonly name: string;
  readonly vocation: string;
}

export interface GameServices {
  readonly bridge: Bridge;
  readonly signals: Signals;
  readonly keybinds: KeybindSystem;
  readonly double: GameDouble;
}

/** Being logged in or not. */
export class Game {
  isOnline = false;
  /** It lasts through `onGameEnd`, when the game is already offline. */
  hasPlayer = false;
  character: Character = { name: "", vocation: "" };
  readonly http: Http = new Http(this);
  beforeLogin = (_character: Character) => {};
  afterLogin = () => {};
  /** Told of a login before the modules are, and of a logout after them. */
  readonly listeners = new Set<() => void>();
  readonly double: GameDouble;

  constructor(private readonly services: GameServices) {
    this.double = services.double;
  }

  get player(): LocalPlayer {
    return this.double.world.player;
  }

  login(name: string, vocation = ""): void {
    const { world } = this.double;
    this.logout();
    this.beforeLogin({ name, vocation });
    this.character = { name, vocation };
    const number = Math.max(VOCATIONS.findIndex((known) => known === vocation.toLowerCase()), 0);
    this.player.change(vocation === "" ? { name } : { name, vocation: number });
    this.isOnline = true;
    this.hasPlayer = true;
    world.enter();
    this.services.keybinds.switchAutomatically(name, vocation);
    for (const listener of this.listeners) listener();
    for (const signal of LOGIN_SIGNALS) this.emit(signal);
    world.announce();
    this.afterLogin();
  }

  logout(): void {
    if (!this.isOnline) return;
    this.isOnline = false;
    this.emit("onGameEnd");
    // A handler may have logged in again.
    if (this.isOnline) return;
    this.double.world.leave();
    this.hasPlayer = false;
    for (const listener of this.listeners) listener();
  }

  emit(signal: string, ...args: unknown[]): boolean {
    return this.emitOn("g_game", signal, ...args);
  }

  emitOn(target: string, signal: string, ...args: unknown[]): boolean {
    const { signals, bridge } = this.services;
    return signals.emit(bridge.tableAt(target), signal, args);
  }
}
