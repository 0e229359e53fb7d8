import { bytesOf } from "../base/text/bytes.ts";
import { capitalised } from "../base/text/case.ts";
import type { KeybindSystem } from "../keybinds/system.ts";
import type { Signals } from "../loader/signals.ts";
import type { Bridge } from "../lua/bridge/bridge.ts";
import { defaultAnswer } from "./double/answers.ts";
import type { Doubled, GameDouble } from "./double/game_double.ts";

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
  character: Character = { name: "", vocation: "" };
  beforeLogin = () => {};
  /** Told of a login before the modules are, and of a logout after them. */
  readonly listeners = new Set<() => void>();
  readonly #services: GameServices;

  constructor(services: GameServices) {
    this.#services = services;
    services.double.onPlayerChange = (changed) => this.#announcePlayer(changed);
  }

  get player(): Doubled {
    return this.#services.double.player;
  }

  login(name: string, vocation = ""): void {
    const { bridge, keybinds, double } = this.#services;
    this.logout();
    this.beforeLogin();
    this.character = { name, vocation };
    const state = double.stateOf(bridge.wrap(this.player));
    state.set("name", bytesOf(name));
    if (vocation !== "") {
      state.set("vocation", Math.max(VOCATIONS.indexOf(vocation.toLowerCase()), 0));
    }
    this.isOnline = true;
    keybinds.switchAutomatically(name, vocation);
    for (const listener of this.listeners) listener();
    this.emit("onGameStart");
    this.#announcePlayer(Object.values(PLAYER_SIGNALS).flat());
  }

  logout(): void {
    if (!this.isOnline) return;
    this.isOnline = false;
    this.emit("onGameEnd");
    for (const listener of this.listeners) listener();
  }

  emit(signal: string, ...args: unknown[]): boolean {
    const { signals, bridge } = this.#services;
    return signals.emit(bridge.tableAt("g_game"), signal, args);
  }

  /** Fires the signals for these values of the player. */
  #announcePlayer(changed: string[]): void {
    const { bridge, signals, double } = this.#services;
    const player = bridge.wrap(this.player);
    const read = (name: string) =>
      double.stateOf(player).get(name) ?? defaultAnswer(`get${capitalised(name)}`);
    for (const [signal, names] of Object.entries(PLAYER_SIGNALS)) {
      if (!this.isOnline || !names.some((name) => changed.includes(name))) continue;
      // The engine gives the old values after the new ones. The double repeats the new.
      signals.emit(player, signal, [player, ...names.map(read), ...names.map(read)]);
    }
  }
}
