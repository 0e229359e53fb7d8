import { Doubled, GameDouble } from "./double/game_double.ts";
import { bytesOf } from "../base/text/bytes.ts";
import type { Runtime } from "../host/parts.ts";

/** The numbers that the game gives its vocations. */
const VOCATIONS = ["none", "knight", "paladin", "sorcerer", "druid", "monk"];

/** Being logged in or not. There is no game behind it. */
export class Game {
  isOnline = false;
  readonly player = new Doubled("LocalPlayer");
  character = { name: "", vocation: "" };
  beforeLogin = () => {};
  readonly #runtime: Runtime;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  login(name: string, vocation = ""): void {
    this.logout();
    this.beforeLogin();
    this.character = { name, vocation };
    const state = this.#runtime.state(GameDouble).stateOf(this.#runtime.bridge.wrap(this.player));
    state.set("name", bytesOf(name));
    if (vocation !== "") {
      state.set("vocation", Math.max(VOCATIONS.indexOf(vocation.toLowerCase()), 0));
    }
    this.isOnline = true;
    this.#runtime.keybinds.switchAutomatically(name, vocation);
    this.announce();
    this.emit("onGameStart");
    this.#runtime.state(GameDouble).announcePlayer();
  }

  /** Tells the server who is logged in. */
  announce(): void {
    if (this.isOnline) this.#runtime.remote.send({ type: "login", ...this.character });
  }

  logout(): void {
    if (!this.isOnline) return;
    this.isOnline = false;
    this.emit("onGameEnd");
    this.#runtime.remote.send({ type: "logout" });
  }

  emit(signal: string, ...args: unknown[]): boolean {
    const { signals, bridge } = this.#runtime;
    return signals.emit(bridge.tableAt("g_game"), signal, args);
  }
}
