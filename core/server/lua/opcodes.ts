import { bytesOf } from "../../base/text/bytes.ts";
import type { Doubled } from "../../game/engine/doubled.ts";
import type { Game } from "../../game/game.ts";
import type { Keybind } from "../../keybinds/public/keybind.ts";
import type { Callers } from "../../loader/callers.ts";
import { declarers, type TableDeclaration } from "../../lua/bridge/declare.ts";
import { ArgumentError } from "../../lua/errors.ts";
import type { Player } from "../player.ts";
import { isByte, type Peer } from "../protocol.ts";
import type { Remote } from "../remote.ts";

export interface LinkContext {
  readonly callers: Callers;
  readonly game: Game;
  readonly remote: Remote;
}

const { fn, membersOf } = declarers<LinkContext, { Player: Player }>();

export function checkOpcode(opcode: number): number {
  if (!isByte(opcode)) throw new ArgumentError(0, `an opcode is from 0 to 255, not ${opcode}`);
  return opcode;
}

function sendOpcode({ game, callers, remote }: LinkContext, opcode: number, text: string): void {
  if (game.isOnline) remote.sendOpcode(checkOpcode(opcode), text);
  else callers.warnCaller("the opcode is not sent: no one is logged in");
}

/** A host's server, or a server's hosts: one of them, or all. */
function otherSideOf({ server, players }: Remote, only: Player | undefined): Peer[] {
  if (server) return [server];
  return only ? [only.peer] : [...players].map(({ peer }) => peer);
}

export const GAME_LINK: TableDeclaration<LinkContext> = {
  name: "g_game",
  doc: "The server link.",
  members: [
    fn(
      "sendExtendedOpcode(opcode: integer, buffer: string)",
      "Sends bytes to the server, while logged in.",
      sendOpcode,
    ),
    fn(
      "getProtocolGame(): ProtocolGame?",
      "The connection, while logged in.",
      ({ game, remote }) => game.isOnline ? remote.protocol : undefined,
    ),
  ],
};

export const PROTOCOL: TableDeclaration<LinkContext> = {
  name: "ProtocolGame",
  doc: "The connection to the server.",
  base: "Protocol",
  matches: (value) => (value as Partial<Doubled>).engineClass === "ProtocolGame",
  members: [
    membersOf<Doubled>().method(
      "sendExtendedOpcode(opcode: integer, buffer: string)",
      "Sends bytes to the server.",
      (context, _, opcode, text) => sendOpcode(context, opcode, text),
    ),
    fn(
      "registerExtendedOpcode(opcode: integer, callback: function)",
      "Calls back with `(protocol, opcode, buffer)` for what the server sends. One callback an opcode.",
      (context, opcode, callback) => {
        const owner = context.callers.owner();
        const { opcodes } = context.remote;
        const holder = opcodes.get(checkOpcode(opcode))?.owner;
        if (holder) throw new Error(`opcode ${opcode} is taken by ${holder.name}`);
        const remove = () => {
          if (opcodes.delete(opcode)) release();
        };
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

export const KEYBIND_LINK: TableDeclaration<LinkContext> = {
  name: "KeybindObject",
  doc: "It can talk to its other half on the server.",
  isAnonymous: true,
  members: [
    membersOf<Keybind<unknown>>().method(
      "send(text: string, player?: Player)",
      "Calls `onMessage` of the same action on the server; or from there, on one player or all.",
      ({ remote }, { category, name }, text, player) => {
        for (const peer of otherSideOf(remote, player)) {
          remote.send({ type: "message", category, name, data: bytesOf(text) }, peer);
        }
      },
    ),
  ],
};
