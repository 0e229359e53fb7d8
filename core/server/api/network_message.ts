import { bytesOf, textOf } from "../../base/text/bytes.ts";
import { InputMessage, OutputMessage } from "../../game/net/messages.ts";
import type { Member, TableDeclaration } from "../../lua/bridge/declare.ts";
import { PACKET_LIMITS } from "../protocol.ts";
import { fn, membersOf, positionFor, type ServerContext } from "./context.ts";

const DOUBLE_PRECISION = 2;
const DOUBLE_OFFSET = 0x7fffffff;

class NetworkMessage extends OutputMessage {
  /** How much the `get` methods have read. */
  readSize = 0;

  read<Value>(take: (reader: InputMessage) => Value): Value {
    const reader = new InputMessage(PACKET_LIMITS);
    reader.setBuffer(this.buffer);
    reader.position = this.readSize;
    const value = take(reader);
    this.readSize = reader.position;
    return value;
  }
}

const { method } = membersOf<NetworkMessage>();

function adder(name: string, size: number): Member<ServerContext> {
  return method(`${name}(value: any): boolean`, `Adds ${size} bytes.`, (_, message, value) => {
    message.add(size, Math.trunc(Number(value)) || 0);
    return true;
  });
}

function getter(name: string, size: number): Member<ServerContext> {
  return method(
    `${name}(): integer`,
    `Reads ${size} bytes.`,
    (_, message) => message.read((reader) => reader.read(size)),
  );
}

export const NETWORK_MESSAGE: TableDeclaration<ServerContext> = {
  name: "NetworkMessage",
  doc: "A packet for a client. An extended opcode is the byte 50, the opcode and a string.",
  matches: (value) => value instanceof NetworkMessage,
  members: [
    fn(
      "create(): NetworkMessage",
      "As `NetworkMessage()`.",
      () => new NetworkMessage(PACKET_LIMITS),
    ),
    ...Object.entries({ Byte: 1, U16: 2, U32: 4, U64: 8 })
      .flatMap(([name, size]) => [adder(`add${name}`, size), getter(`get${name}`, size)]),
    ...[1, 2, 4, 8].map((size) => adder(`add${size * 8}`, size)),
    adder("addItemId", 2),
    method("addString(text?: string): boolean", "After its length.", (_, message, text = "") => {
      message.addString(bytesOf(text));
      return true;
    }),
    method("addPosition(position: Place): boolean", "In 5 bytes.", (_, message, { x, y, z }) => {
      message.add(2, x);
      message.add(2, y);
      message.add(1, z);
      return true;
    }),
    method("addDouble(value: number): boolean", "With two decimals.", (_, message, value) => {
      message.add(1, DOUBLE_PRECISION);
      message.add(4, Math.trunc(value * 10 ** DOUBLE_PRECISION) + DOUBLE_OFFSET);
      return true;
    }),
    method(
      "getString(): string",
      "Reads one.",
      (_, message) => textOf(message.read((reader) => reader.readString())),
    ),
    method("getPosition(): Position", "Reads one.", (context, message) => {
      const [x, y, z] = [2, 2, 1].map((size) => message.read((reader) => reader.read(size)));
      return positionFor(context, { x, y, z });
    }),
    method("len(): integer", "In bytes.", (_, message) => message.size),
    method("reset()", "Empties it.", (_, message) => {
      message.reset();
      message.readSize = 0;
    }),
    method("delete()", "Has no effect: it is collected like any value.", () => {}),
    method("sendToPlayer(player: Player): boolean", "Sends it.", ({ remote }, message, player) => {
      remote.send({ type: "packet", data: message.buffer }, player.peer);
      return true;
    }),
  ],
};
