import type { Doubled } from "../../game/double/game_double.ts";
import type { Peer } from "../link/protocol.ts";
import { ArgumentError } from "../../lua/errors.ts";
import { bytesOf } from "../../base/text/bytes.ts";
import { fn, membersOf, type TableDeclaration } from "../../lua/bridge/declare.ts";
import { Player, type ProtocolGame } from "../remote.ts";
import type { Runtime } from "../../host/parts.ts";

function checkOpcode(opcode: number): number {
  if (opcode < 0 || opcode > 255) {
    throw new ArgumentError(0, `an opcode is from 0 to 255, not ${opcode}`);
  }
  return opcode;
}

function sendOpcode(rt: Runtime, opcode: number, text: string, peer?: Peer): void {
  if (!peer && !rt.game.isOnline) {
    return rt.warnCaller("the opcode is not sent: no one is logged in");
  }
  rt.remote.send({ type: "opcode", opcode: checkOpcode(opcode), data: bytesOf(text) }, peer);
}

export const GAME_LINK: TableDeclaration = {
  name: "g_game",
  doc: "The server link.",
  members: [
    fn(
      "sendExtendedOpcode(opcode: integer, buffer: string)",
      "Sends bytes to the server, while logged in.",
      (rt, opcode, text) => sendOpcode(rt, opcode, text),
    ),
    fn(
      "getProtocolGame(): ProtocolGame?",
      "The connection, while logged in.",
      ({ game, remote }) => game.isOnline ? remote.protocol : undefined,
    ),
  ],
};

export const PROTOCOL: TableDeclaration = {
  name: "ProtocolGame",
  doc: "The connection to the server.",
  base: "Protocol",
  matches: (value) => (value as Partial<Doubled>).engineClass === "ProtocolGame",
  members: [
    membersOf<ProtocolGame>().method(
      "sendExtendedOpcode(opcode: integer, buffer: string)",
      "Sends bytes to the server.",
      (rt, _, opcode, text) => sendOpcode(rt, opcode, text),
    ),
    fn(
      "registerExtendedOpcode(opcode: integer, callback: function)",
      "Calls back with `(protocol, opcode, buffer)` for what the server sends. One callback an opcode.",
      (rt, opcode, callback) => {
        const [owner, { opcodes }] = [rt.owner(), rt.remote];
        const holder = opcodes.get(checkOpcode(opcode))?.owner;
        if (holder) throw new Error(`opcode ${opcode} is taken by ${holder.name}`);
        const remove = () => void (opcodes.delete(opcode) && release());
        const release = owner.own("other", {
          keeps: callback,
          describe: () => `extended opcode ${opcode}`,
          dispose: remove,
        });
        opcodes.set(opcode, { callback, owner, remove });
      },
    ),
    fn(
      "unregisterExtendedOpcode(opcode: integer)",
      "Ends that.",
      ({ remote }, opcode) => remote.opcodes.get(opcode)?.remove(),
    ),
  ],
};

const { method } = membersOf<Player>();

export const PLAYER: TableDeclaration = {
  name: "Player",
  doc: "In `server-scripts`: a connected host.",
  matches: (value) => value instanceof Player,
  members: [
    fn("getAll(): Player[]", "Every connected host.", ({ remote }) => [...remote.players]),
    method("getId(): integer", "A number for the connection.", (_, player) => player.id),
    method("getName(): string", "The name that it logged in with.", (_, player) => player.name),
    method(
      "sendExtendedOpcode(opcode: integer, buffer: string)",
      "Sends bytes to it.",
      (rt, player, opcode, text) => sendOpcode(rt, opcode, text, player.peer),
    ),
  ],
};
