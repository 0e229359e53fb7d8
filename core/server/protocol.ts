/** What a host and a server say to each other. Every `data` is bytes. */
import type { Bytes } from "../base/text/bytes.ts";
import type { MessageLimits } from "../game/net/messages.ts";

/** The game's own protocol carries a length in 16 bits. */
export const MAX_DATA_BYTES = 65_535;

/** Of a `NetworkMessage`, which has no header here. */
export const PACKET_LIMITS: MessageLimits = { capacity: MAX_DATA_BYTES, headerSize: 0 };

/** JSON may take six characters for one byte, and an action has a category and a name too. */
export const MAX_MESSAGE_LENGTH = MAX_DATA_BYTES * 8;
/** Sent in place of a message. The server sends it back once it has handled all before it. */
export const SYNC = "sync";

interface AboutAction {
  readonly category: string;
  readonly name: string;
}

export type Message =
  | { readonly type: "login"; readonly name: string; readonly vocation: string }
  | { readonly type: "logout" }
  | { readonly type: "opcode"; readonly opcode: number; readonly data: Bytes }
  | { readonly type: "packet"; readonly data: Bytes }
  | { readonly type: "text"; readonly mode: number; readonly data: Bytes }
  | { readonly type: "command"; readonly data: Bytes }
  | AboutAction & { readonly type: "press" | "release" }
  | AboutAction & { readonly type: "message"; readonly data: Bytes };

/** One end of a connection. */
export interface Peer {
  send(message: Message): void;
}

const FIELDS: Record<Message["type"], readonly string[]> = {
  login: ["name", "vocation"],
  logout: [],
  opcode: ["data"],
  packet: ["data"],
  text: ["data"],
  command: ["data"],
  press: ["category", "name"],
  release: ["category", "name"],
  message: ["category", "name", "data"],
};

export function isByte(value: unknown): boolean {
  return typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= 255;
}

/** Undefined for anything that is not a whole, well-formed message. */
export function parseMessage(text: string): Message | undefined {
  try {
    const message = JSON.parse(text);
    const isText = (field: string) =>
      typeof message[field] === "string" && message[field].length <= MAX_DATA_BYTES;
    const isValid = Object.hasOwn(FIELDS, message.type) &&
      FIELDS[message.type as Message["type"]].every(isText) &&
      !/[^\0-\xff]/.test(message.data ?? "") &&
      (message.type !== "text" || isByte(message.mode)) &&
      (message.type !== "opcode" || isByte(message.opcode));
    return isValid ? message : undefined;
  } catch {
    return undefined;
  }
}
