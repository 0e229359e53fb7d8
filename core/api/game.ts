import type { Runtime } from "./runtime.ts";

export class LocalPlayer {
  name = "";
  vocation = "";
}

/** Being logged in or not. There is no game behind it. */
export class Game {
  isOnline = false;
  readonly player = new LocalPlayer();
  readonly #runtime: Runtime;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  login(name: string, vocation = ""): void {
    this.logout();
    Object.assign(this.player, { name, vocation });
    this.isOnline = true;
    this.#runtime.keybinds.switchAutomatically(name, vocation);
    this.announce();
    this.emit("onGameStart");
  }

  /** Tells the server who is logged in. */
  announce(): void {
    if (this.isOnline) this.#runtime.remote.send({ type: "login", ...this.player });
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
