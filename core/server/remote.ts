/** What reaches Lua from the other side of the server link, on a host and on a server alike. */
import { LimitError } from "../base/limits.ts";
import { ProblemError } from "../base/problems/errors.ts";
import type { Log } from "../base/problems/log.ts";
import { type Bytes, bytesOf, textOf } from "../base/text/bytes.ts";
import type { Connection, SentOpcode } from "../game/double/game_double.ts";
import { Doubled } from "../game/engine/doubled.ts";
import type { Game } from "../game/game.ts";
import { actionId } from "../keybinds/action.ts";
import type { Endpoints } from "../keybinds/lua/endpoints.ts";
import type { Callers } from "../loader/callers.ts";
import type { Loader } from "../loader/loader.ts";
import type { Owner } from "../loader/owner.ts";
import type { Signals } from "../loader/signals.ts";
import type { Bridge } from "../lua/bridge/bridge.ts";
import type { LuaValue } from "../lua/values.ts";
import { MAX_DATA_BYTES, type Message, type Peer } from "./protocol.ts";

const MAX_KEPT_OPCODES = 1000;
/** Of their buffers together. */
const MAX_KEPT_BYTES = 4 * 1024 * 1024;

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

export interface RemoteServices {
  readonly bridge: Bridge;
  readonly log: Log;
  readonly callers: Callers;
  readonly signals: Signals;
  readonly loader: Loader;
  readonly endpoints: Endpoints;
  readonly game: Game;
}

export class Remote implements Connection {
  /** On a host, its server. */
  server: Peer | undefined;
  /** On a server, its hosts. */
  readonly players = new Set<Player>();
  readonly protocol = new ProtocolGame();
  readonly opcodes = new Map<number, { callback: LuaValue; owner: Owner; remove(): void }>();
  /** The newest, oldest first. They are kept whether or not a server takes them. */
  readonly sentOpcodes: SentOpcode[] = [];
  readonly #services: RemoteServices;
  #keptBytes = 0;

  constructor(services: RemoteServices) {
    const { bridge, endpoints, game } = services;
    this.#services = services;
    game.double.connection = this;
    endpoints.relay = {
      localPlayer: () => bridge.wrap(game.player),
      forward: (type, category, name) => this.send({ type, category, name }),
    };
    game.listeners.add(() => game.isOnline ? this.announce() : this.send({ type: "logout" }));
  }

  /** Tells the server who is logged in. */
  announce(): void {
    const { isOnline, character } = this.#services.game;
    if (isOnline) this.send({ type: "login", ...character });
  }

  send(message: Message, peer = this.server): void {
    if ("data" in message && message.data.length > MAX_DATA_BYTES) {
      throw new LimitError(`message too long: the limit is ${MAX_DATA_BYTES} bytes`);
    }
    peer?.send(message);
  }

  sendOpcode(opcode: number, buffer: string): void {
    this.send({ type: "opcode", opcode, data: bytesOf(buffer) });
    this.sentOpcodes.push({ opcode, buffer });
    this.#keptBytes += buffer.length;
    while (this.sentOpcodes.length > MAX_KEPT_OPCODES || this.#keptBytes > MAX_KEPT_BYTES) {
      this.#keptBytes -= this.sentOpcodes.shift()!.buffer.length;
    }
  }

  /** As if the server had sent it. A test's opcode that no module takes is warned of. */
  receiveOpcode(opcode: number, buffer: string): void {
    if (!Number.isInteger(opcode) || opcode < 0 || opcode > 255) {
      throw new ProblemError(`an opcode is from 0 to 255, not ${opcode}`);
    }
    if (!this.#deliverOpcode(opcode, buffer)) {
      this.#services.log.warn(`No module has registered extended opcode ${opcode}`);
    }
  }

  /** The player has gone, so the releases of its keys will never come. */
  releaseAll(player: Player): void {
    for (const id of player.pressed) {
      this.#services.endpoints.byId.get(id)?.release(this.#services.bridge.wrap(player));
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
    const { bridge, game, log } = this.#services;
    const sender = bridge.wrap(player ?? game.player);
    switch (message.type) {
      case "login":
      case "logout":
        if (player && message.type === "login") {
          player.name = message.name;
          player.vocation = message.vocation;
        }
        return player &&
          this.#callScripts(message.type === "login" ? "onLogin" : "onLogout", [sender]);
      case "opcode":
        if (player) this.#callScripts("onExtendedOpcode", [sender, message.opcode, message.data]);
        else if (!this.#deliverOpcode(message.opcode, textOf(message.data))) {
          log.once("debug", `No module has registered extended opcode ${message.opcode}`);
        }
        return;
      case "command":
        return [...this.#services.endpoints.byId.values()].forEach((e) =>
          e.command?.(message.data, sender)
        );
      default:
        return this.#receiveForAction(message, sender, player);
    }
  }

  /** Whether there was a handler. A client's own `gamelib` has one for every opcode. */
  #deliverOpcode(opcode: number, buffer: string): boolean {
    const { bridge, callers, signals } = this.#services;
    const protocol = bridge.wrap(this.protocol);
    const handler = this.opcodes.get(opcode);
    if (handler) {
      callers.invoke(handler.callback, [protocol, opcode, bytesOf(buffer)], handler.owner);
    } else signals.emit(protocol, "onExtendedOpcode", [protocol, opcode, buffer]);
    return (handler ?? signals.handlerOf(protocol, "onExtendedOpcode")) !== undefined;
  }

  #receiveForAction(
    message: Extract<Message, { category: string }>,
    sender: LuaValue,
    player?: Player,
  ): void {
    const id = actionId(message.category, message.name);
    const endpoint = this.#services.endpoints.byId.get(id);
    if (!endpoint) {
      const advice = player && 'declare it in one of the module\'s "server-scripts" too';
      const side = player ? "The server" : "This host";
      return this.#services.log.once(
        "warning",
        { cause: `${side} has no [${message.category}: ${message.name}]`, advice },
      );
    }
    if (message.type === "message") endpoint.message?.(message.data, sender);
    else if (message.type === "release") {
      if (player?.pressed.delete(id)) endpoint.release(sender);
    } else if (player && endpoint.shouldRun(sender)) {
      player.pressed.add(id);
      endpoint.press(sender);
    }
  }

  /** Calls the function of that name in each module that defines one. */
  #callScripts(name: string, args: LuaValue[]): void {
    for (const { environment, owner } of [...this.#services.loader.loaded]) {
      if (environment.get(name)) this.#services.callers.invoke(environment.get(name), args, owner);
    }
  }
}
