/** What reaches Lua from the other side of the server link, on a host and on a server alike. */
import { LimitError } from "../base/limits.ts";
import { ProblemError } from "../base/problems/errors.ts";
import type { Log } from "../base/problems/log.ts";
import { type Bytes, bytesOf, textOf } from "../base/text/bytes.ts";
import type { Connection, SentOpcode } from "../game/double/game_double.ts";
import { Doubled } from "../game/engine/doubled.ts";
import type { Game } from "../game/game.ts";
import { EXTENDED_OPCODE, InputMessage } from "../game/net/messages.ts";
import { actionId } from "../keybinds/action.ts";
import type { Endpoints } from "../keybinds/lua/endpoints.ts";
import type { Callers } from "../loader/callers.ts";
import type { Owner } from "../loader/owner.ts";
import type { Signals } from "../loader/signals.ts";
import type { Bridge } from "../lua/bridge/bridge.ts";
import type { LuaValue } from "../lua/values.ts";
import type { Player } from "./player.ts";
import { isByte, MAX_DATA_BYTES, type Message, PACKET_LIMITS, type Peer } from "./protocol.ts";

/** OTCv8's `GameExtendedOpcode`. */
const OPCODES_FEATURE = 80;
const MAX_KEPT_OPCODES = 1000;
/** Of their buffers together. */
const MAX_KEPT_BYTES = 4 * 1024 * 1024;

export interface RemoteServices {
  readonly bridge: Bridge;
  readonly log: Log;
  readonly callers: Callers;
  readonly signals: Signals;
  readonly endpoints: Endpoints;
  readonly game: Game;
}

function unheard(opcode: number): string {
  return `No module has registered extended opcode ${opcode}`;
}

/** One byte, two for the string's length, and the string. */
function hasOpcodeAndString(packet: InputMessage): boolean {
  return packet.unread >= 3 && packet.unread >= 3 + (packet.peek(3) >> 8);
}

export class Remote implements Connection {
  /** On a host, its server. */
  server: (Peer & { readonly hasScripts?: boolean }) | undefined;
  /** On a server, its hosts. */
  readonly players = new Set<Player>();
  readonly protocol = new Doubled("ProtocolGame");
  readonly opcodes = new Map<number, { callback: LuaValue; owner: Owner; remove(): void }>();
  /** The newest, oldest first. They are kept whether or not a server takes them. */
  readonly sentOpcodes: SentOpcode[] = [];
  /** Of all messages. */
  sentCount = 0;
  private keptBytes = 0;

  constructor(private readonly services: RemoteServices) {
    const { bridge, endpoints, game } = services;
    game.double.connection = this;
    endpoints.relay = {
      localPlayer: () => bridge.wrap(game.player),
      forward: (type, category, name) => this.send({ type, category, name }),
    };
    game.listeners.add(() => game.isOnline ? this.announce() : this.send({ type: "logout" }));
  }

  /** Tells the server who is logged in. */
  announce(): void {
    const { isOnline, character, double } = this.services.game;
    if (!isOnline) return;
    // OTCv8's modules send no opcode until their server has said that it takes them.
    if ((double.family ?? "otcv8") === "otcv8" && this.server?.hasScripts !== false) {
      double.setFeature(OPCODES_FEATURE, true);
    }
    this.send({ type: "login", ...character });
  }

  send(message: Message, peer = this.server): void {
    if ("data" in message && message.data.length > MAX_DATA_BYTES) {
      throw new LimitError(`message too long: the limit is ${MAX_DATA_BYTES} bytes`);
    }
    this.sentCount++;
    peer?.send(message);
  }

  sendOpcode(opcode: number, buffer: string): void {
    this.send({ type: "opcode", opcode, data: bytesOf(buffer) });
    this.sentOpcodes.push({ opcode, buffer });
    this.keptBytes += buffer.length;
    while (this.sentOpcodes.length > MAX_KEPT_OPCODES || this.keptBytes > MAX_KEPT_BYTES) {
      this.keptBytes -= this.sentOpcodes.shift()!.buffer.length;
    }
  }

  /** As if the server had sent it. A test's opcode that no module takes is warned of. */
  receiveOpcode(opcode: number, buffer: string): void {
    if (!isByte(opcode)) throw new ProblemError(`an opcode is from 0 to 255, not ${opcode}`);
    if (!this.deliverOpcode(opcode, buffer)) this.services.log.warn(unheard(opcode));
  }

  /** The player has gone, so the releases of its keys will never come. */
  releaseAll(player: Player): void {
    for (const id of player.pressed) {
      this.services.endpoints.byId.get(id)?.release(this.services.bridge.wrap(player));
    }
    player.pressed.clear();
  }

  /** A player command goes to the actions on both sides. */
  sendCommand(data: Bytes): void {
    this.send({ type: "command", data });
    this.receive({ type: "command", data });
  }

  /** @param player The sender, on a server, whose own scripts take logins and opcodes. */
  receive(message: Message, player?: Player): void {
    const { bridge, game, endpoints } = this.services;
    const sender = bridge.wrap(player ?? game.player);
    if (message.type === "command") {
      for (const endpoint of [...endpoints.byId.values()]) endpoint.command?.(message.data, sender);
    } else if ("category" in message) this.receiveForAction(message, sender, player);
    else if (!player) this.receiveFromServer(message);
  }

  private receiveFromServer(message: Message): void {
    const { game } = this.services;
    if (message.type === "logout") game.logout();
    else if (message.type === "packet") this.readPacket(message.data);
    else if (message.type === "text") game.double.world.message(message.mode, textOf(message.data));
    else if (message.type === "opcode") this.receiveServersOpcode(message.opcode, message.data);
  }

  private receiveServersOpcode(opcode: number, data: Bytes): void {
    if (!this.deliverOpcode(opcode, textOf(data))) this.services.log.once("debug", unheard(opcode));
  }

  /** A packet is a run of messages, each after its opcode. Modules may read kinds of their own. */
  private readPacket(data: Bytes): void {
    const { bridge, signals, log } = this.services;
    const packet = new InputMessage(PACKET_LIMITS);
    packet.setBuffer(data);
    while (packet.unread > 0) {
      const opcode = packet.read(1);
      const start = packet.position;
      if (signals.emit(bridge.wrap(this.protocol), "onOpcode", [this.protocol, opcode, packet])) {
        continue;
      }
      packet.position = start;
      if (opcode !== EXTENDED_OPCODE || !hasOpcodeAndString(packet)) {
        return log.once("warning", {
          cause: `The server's NetworkMessage with the opcode ${opcode} is dropped`,
          advice: "an extended opcode is the byte 50, a byte and a string, and any other kind " +
            "needs ProtocolGame.registerOpcode",
        });
      }
      this.receiveServersOpcode(packet.read(1), packet.readString());
    }
  }

  /** Whether there was a handler. A client's own `gamelib` has one for every opcode. */
  private deliverOpcode(opcode: number, buffer: string): boolean {
    const { bridge, callers, signals } = this.services;
    const protocol = bridge.wrap(this.protocol);
    const handler = this.opcodes.get(opcode);
    if (handler) {
      callers.invoke(handler.callback, [protocol, opcode, bytesOf(buffer)], handler.owner);
    } else signals.emit(protocol, "onExtendedOpcode", [protocol, opcode, buffer]);
    return (handler ?? signals.handlerOf(protocol, "onExtendedOpcode")) !== undefined;
  }

  private receiveForAction(
    message: Extract<Message, { category: string }>,
    sender: LuaValue,
    player?: Player,
  ): void {
    const id = actionId(message.category, message.name);
    const endpoint = this.services.endpoints.byId.get(id);
    if (!endpoint) {
      const advice = player && 'declare it in one of the module\'s "server-scripts" too';
      const side = player ? "The server" : "This host";
      return this.services.log.once(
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
}
