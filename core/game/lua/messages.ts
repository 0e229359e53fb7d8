import { textOf } from "../../base/text/bytes.ts";
import { InputMessage, type MessageLimits, OutputMessage } from "../net/messages.ts";
import { behavioursOf, type GameContext } from "./context.ts";

export function messageLimits({ double }: GameContext): MessageLimits {
  if (double.family === "otcv8") return { capacity: 327_680, headerSize: 12 };
  const version = Number(double.stateOf("g_game").get("clientVersion"));
  return { capacity: 65_536, headerSize: double.family === "mehah" && version >= 1405 ? 7 : 8 };
}

export const MESSAGES = [
  behavioursOf<InputMessage>("InputMessage", {
    create: (_, __, context) => new InputMessage(messageLimits(context)),
    setBuffer: (message, args) => message.setBuffer(args.bytes(0)),
    getBuffer: (message) => textOf(message.buffer),
    getU8: (message) => message.read(1),
    getU16: (message) => message.read(2),
    getU32: (message) => message.read(4),
    getU64: (message) => message.read(8),
    peekU8: (message) => message.peek(1),
    peekU16: (message) => message.peek(2),
    peekU32: (message) => message.peek(4),
    peekU64: (message) => message.peek(8),
    getString: (message) => textOf(message.readString()),
    skipBytes(message, args) {
      message.position = Math.max(message.position + args.integer(0), 0);
    },
    getReadSize: (message) => message.position,
    getUnreadSize: (message) => message.unread,
    getMessageSize: (message) => message.buffer.length,
    eof: (message) => message.unread <= 0,
  }),
  behavioursOf<OutputMessage>("OutputMessage", {
    create: (_, __, context) => new OutputMessage(messageLimits(context)),
    reset: (message) => message.reset(),
    setBuffer(message, args) {
      message.reset();
      message.addBytes(args.bytes(0));
    },
    getBuffer: (message) => textOf(message.buffer),
    addU8: (message, args) => message.add(1, args.integer(0)),
    addU16: (message, args) => message.add(2, args.integer(0)),
    addU32: (message, args) => message.add(4, args.integer(0)),
    addU64: (message, args) => message.add(8, args.integer(0)),
    addString: (message, args) => message.addString(args.bytes(0)),
    addRawString: (message, args) => message.addBytes(args.bytes(0)),
    addBytes: (message, args) => message.addBytes(args.bytes(0)),
    addPaddingBytes(message, args) {
      const count = Math.max(args.integer(0), 0);
      message.checkRoom(count);
      message.addBytes(String.fromCharCode(args.integer(1) & 255).repeat(count));
    },
    getMessageSize: (message) => message.size,
    setMessageSize(message, args) {
      message.size = Math.max(args.integer(0), 0);
    },
    getWritePos: (message) => message.position + message.limits.headerSize,
    setWritePos(message, args) {
      message.position = Math.max(args.integer(0) - message.limits.headerSize, 0);
    },
  }),
];
