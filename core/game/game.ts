import { bytesOf } from "../base/text/bytes.ts";
import type { KeybindSystem } from "../keybinds/system.ts";
import type { Signals } from "../loader/signals.ts";
import type { Bridge } from "../lua/bridge/bridge.ts";
import type { Doubled } from "./double/doubled.ts";
import type { GameDouble } from "./double/game_double.ts";
import { Http } from "./net/http.ts";

/** The numbers that the game gives its vocations. */
const VOCATIONS = ["none", "knight", "paladin", "sorcerer", "druid", "monk"];

/** The signals that the engine fires when these values of the player change together. */
const PLAYER_SIGNALS = {
  onHealthChange: ["health", "maxHealth"],
  onManaChange: ["mana", "maxMana"],
  onLevelChange: ["level", "levelPercent"],
  onExperienceChange: ["experience"],
  onSoulChange: ["soul"],
  onFreeCapacityChange: ["freeCapacity"],
  onStatesChange: ["states"],
};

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

/** Being logged in or not. There is no game behind it. */
export class Game {
  isOnline = false;
  /** It lasts through `onGameEnd`, when the game is already offline. */
  hasPlayer = false;
  character: Character = { name: "", vocation: "" };
  readonly http: Http = new Http(this);
  beforeLogin = (_character: Character) => {};
  /** Told of a login before the modules are, and of a logout after them. */
  readonly listeners = new Set<() => void>();
  readonly #services: GameServices;
  readonly #start: Record<string, number>;

  constructor(services: GameServices) {
    this.#services = services;
    const state = { health: 100, maxHealth: 100, mana: 100, maxMana: 100, level: 1 };
    this.#start = state;
    services.double.onPlayerChange = (changed) => this.#announcePlayer(changed);
  }

  get player(): Doubled {
    return this.#services.double.player;
  }

  login(name: string, vocation = ""): void {
    const { bridge, keybinds, double } = this.#services;
    this.logout();
    this.beforeLogin({ name, vocation });
    this.character = { name, vocation };
    const state = double.stateOf(bridge.wrap(this.player));
    state.set("name", bytesOf(name));
    if (vocation !== "") {
      state.set("vocation", Math.max(VOCATIONS.indexOf(vocation.toLowerCase()), 0));
    }
    this.isOnline = true;
    this.hasPlayer = true;
    keybinds.switchAutomatically(name, vocation);
    for (const listener of this.listeners) listener();
    for (const signal of ["onLogin", "onPendingGame", "onEnterGame", "onGameStart"]) {
      this.emit(signal);
    }
    this.#announcePlayer(Object.values(PLAYER_SIGNALS).flat());
  }

  logout(): void {
    if (!this.isOnline) return;
    this.isOnline = false;
    this.emit("onGameEnd");
    this.hasPlayer = this.isOnline;
    for (const listener of this.listeners) listener();
  }

  emit(signal: string, ...args: unknown[]): boolean {
    return this.emitOn("g_game", signal, ...args);
  }

  emitOn(target: string, signal: string, ...args: unknown[]): boolean {
    const { signals, bridge } = this.#services;
    return signals.emit(bridge.tableAt(target), signal, args);
  }

  /** Fires the signals for these values of the player. */
  #announcePlayer(changed: string[]): void {
    const { bridge, signals, double } = this.#services;
    const player = bridge.wrap(this.player);
    const read = (name: string) => double.stateOf(player).get(name) ?? this.#start[name] ?? 0;
    for (const [signal, names] of Object.entries(PLAYER_SIGNALS)) {
      if (!this.isOnline || !names.some((name) => changed.includes(name))) continue;
      // The engine gives the old values after the new ones. The double repeats the new.
      signals.emit(player, signal, [player, ...names.map(read), ...names.map(read)]);
    }
  }
}
