/** What reaches Lua from the other side of the server link, on a host and on a server alike. */
import { Doubled } from "../game/double/game_double.ts";
import { type Action, actionId, type Handler } from "../keybinds/action.ts";
import { MAX_DATA_BYTES, type Message, type Peer } from "./link/protocol.ts";
import type { Owner } from "../loader/owner.ts";
import { LimitError } from "../lua/errors.ts";
import type { LuaValue } from "../lua/values.ts";
import type { Bytes } from "../base/text/bytes.ts";
import { asResult } from "../lua/bridge/declare.ts";
import type { Runtime } from "../host/parts.ts";

/** A connected host, as a server's scripts see it. */
export class Player {
  name = "";
  vocation = "";
  /** The `serverOnly` actions whose press the server has accepted, and that await a release. */
  readonly pressed = new Set<string>();

  constructor(readonly id: number, readonly peer: Peer) {}
}

export class ProtocolGame extends Doubled {
  constructor() {
    super("ProtocolGame");
  }
}

/** An action's callbacks. `player` is the sender on a server, and the local player on a host. */
export interface Endpoint {
  shouldRun(player: LuaValue): boolean;
  press(player: LuaValue): boolean | undefined;
  release(player: LuaValue): boolean | undefined;
  message?(data: Bytes, player: LuaValue): unknown;
  command?(data: Bytes, player: LuaValue): unknown;
}

export class Remote {
  /** On a host, its server. */
  server: Peer | undefined;
  /** On a server, its hosts. */
  readonly players = new Set<Player>();
  readonly protocol = new ProtocolGame();
  readonly opcodes = new Map<number, { callback: LuaValue; owner: Owner; remove(): void }>();
  readonly #runtime: Runtime;
  readonly #endpoints = new Map<string, Endpoint>();

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  listen(action: Action, endpoint: Endpoint): void {
    this.#endpoints.set(action.id, endpoint);
    action.onRemoved.push(() => this.#endpoints.delete(action.id));
  }

  /** A key's callbacks for an endpoint. A press that `shouldRun` refuses has no release either. */
  callbacks(category: string, name: string, endpoint: Endpoint, serverOnly: boolean) {
    const { bridge, game } = this.#runtime;
    const pressed = new Set<number>();
    const fire = (type: "press" | "release") =>
      serverOnly
        ? void this.send({ type, category, name })
        : endpoint[type](bridge.wrap(game.player));
    const down: Handler["run"] = ({ code }) => {
      if (!endpoint.shouldRun(bridge.wrap(game.player))) return false;
      pressed.add(code);
      return fire("press");
    };
    const up: Handler["run"] = ({ code }) => pressed.delete(code) ? fire("release") : undefined;
    return { down, up };
  }

  send(message: Message, peer = this.server): void {
    if ("data" in message && message.data.length > MAX_DATA_BYTES) {
      throw new LimitError(`message too long: the limit is ${MAX_DATA_BYTES} bytes`);
    }
    peer?.send(message);
  }

  /** The player has gone, so the releases of its keys will never come. */
  releaseAll(player: Player): void {
    for (const id of player.pressed) {
      this.#endpoints.get(id)?.release(this.#runtime.bridge.wrap(player));
    }
    player.pressed.clear();
  }

  /** A player command goes to the actions on both sides. */
  sendCommand(data: Bytes): void {
    this.send({ type: "command", data });
    this.receive({ type: "command", data });
  }

  /** @param player The sender, on a server. */
  receive(message: Message, player?: Player): void {
    const { bridge, game } = this.#runtime;
    const sender = bridge.wrap(player ?? game.player);
    switch (message.type) {
      case "login":
      case "logout":
        if (player && message.type === "login") {
          [player.name, player.vocation] = [message.name, message.vocation];
        }
        return player &&
          this.#callScripts(message.type === "login" ? "onLogin" : "onLogout", [sender]);
      case "opcode":
        return player
          ? this.#callScripts("onExtendedOpcode", [sender, message.opcode, message.data])
          : this.#receiveOpcode(message.opcode, message.data);
      case "command":
        return [...this.#endpoints.values()].forEach((e) => e.command?.(message.data, sender));
      default:
        return this.#receiveForAction(message, sender, player);
    }
  }

  #receiveOpcode(opcode: number, data: Bytes): void {
    const runtime = this.#runtime;
    const handler = this.opcodes.get(opcode);
    if (handler) {
      runtime.invoke(
        handler.callback,
        [runtime.bridge.wrap(this.protocol), opcode, data],
        handler.owner,
      );
    } else if (
      !runtime.signals.emit(runtime.bridge.wrap(this.protocol), "onExtendedOpcode", [
        this.protocol,
        opcode,
        asResult(data),
      ])
    ) {
      runtime.log.once("debug", `No module has registered extended opcode ${opcode}`);
    }
  }

  #receiveForAction(
    message: Extract<Message, { category: string }>,
    sender: LuaValue,
    player?: Player,
  ): void {
    const id = actionId(message.category, message.name);
    const endpoint = this.#endpoints.get(id);
    if (!endpoint) {
      const hint = player ? ': declare it in one of the module\'s "server-scripts" too' : "";
      const side = player ? "The server" : "This host";
      return this.#runtime.log.once(
        "warning",
        `${side} has no [${message.category}: ${message.name}]${hint}`,
      );
    }
    if (message.type === "message") endpoint.message?.(message.data, sender);
    else if (message.type === "release") {
      void (player?.pressed.delete(id) && endpoint.release(sender));
    } else if (player && endpoint.shouldRun(sender)) {
      player.pressed.add(id);
      endpoint.press(sender);
    }
  }

  /** Calls the function of that name in each module that defines one. */
  #callScripts(name: string, args: LuaValue[]): void {
    for (const { environment, owner } of [...this.#runtime.loader.loaded]) {
      if (environment.get(name)) this.#runtime.invoke(environment.get(name), args, owner);
    }
  }
}
