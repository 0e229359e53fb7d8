/** The version, the features, the connection and the end of a session. */
import { textOf } from "../../base/text/bytes.ts";
import type { GameDouble } from "../double/game_double.ts";
import { featuresOf } from "../engine/features.ts";
import { EXTENDED_OPCODE, InputMessage, OutputMessage } from "../net/messages.ts";
import { SERVER_BEAT } from "../world/walking.ts";
import type { Args } from "./args.ts";
import { behavioursOf, type GameContext } from "./context.ts";
import { messageLimits } from "./messages.ts";

export const WORLD_NAME = "othost";

/** Returns whether that is a change. */
function storeVersion(double: GameDouble, name: string, version: number): boolean {
  const state = double.stateOf("g_game");
  if ((state.get(name) ?? 0) === version) return false;
  state.set(name, version);
  return true;
}

function resetFeatures({ double }: GameContext): void {
  double.stateOf("g_game").set("feature", undefined);
}

function setClientVersion(context: GameContext, args: Args): void {
  const { game, double } = context;
  const version = args.integer(0);
  if (!storeVersion(double, "clientVersion", version)) return;
  // OTCv8's own modules reset the features, when they choose.
  if (double.family !== "otcv8") resetFeatures(context);
  for (const feature of featuresOf(double.family, version)) double.setFeature(feature, true);
  game.emit("onClientVersionChange", version);
}

function setProtocolVersion({ game, double }: GameContext, args: Args): void {
  const version = args.integer(0);
  if (storeVersion(double, "protocolVersion", version)) {
    game.emit("onProtocolVersionChange", version);
  }
}

function logOut({ clock, game }: GameContext): void {
  clock.soon(() => game.logout());
}

export const SESSION = [
  behavioursOf("g_game", {
    setClientVersion,
    setProtocolVersion,
    enableFeature: ({ double }, args) => double.setFeature(args.integer(0), true),
    disableFeature: ({ double }, args) => double.setFeature(args.integer(0), false),
    setFeature: ({ double }, args) => double.setFeature(args.integer(0), args.boolean(1)),
    resetFeatures,
    safeLogout: logOut,
    forceLogout: logOut,
    getWorldName: ({ game }) => game.hasPlayer ? WORLD_NAME : "",
    isConnectionOk: () => true,
    getServerBeat: () => SERVER_BEAT,
    getPing: () => 0,
  }),
  behavioursOf("ProtocolGame", {
    send(_, args, context) {
      const packet = new InputMessage(messageLimits(context));
      packet.setBuffer(args.object(0, OutputMessage)?.buffer ?? "");
      if (packet.unread === 0 || packet.read(1) !== EXTENDED_OPCODE) return;
      context.double.connection?.sendOpcode(packet.read(1), textOf(packet.readString()));
    },
  }),
];
