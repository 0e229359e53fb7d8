/** The version, the features, the connection and the end of a session. */
import { textOf } from "../../base/text/bytes.ts";
import { featuresOf } from "../engine/features.ts";
import { EXTENDED_OPCODE, InputMessage, OutputMessage } from "../net/messages.ts";
import { SERVER_BEAT } from "../world/walking.ts";
import { type Behaviour, behavioursOf, type GameContext } from "./context.ts";
import { messageLimits } from "./messages.ts";

export const WORLD_NAME = "othost";

function announced(name: string, signal: string): Behaviour<GameContext> {
  return ({ game, double }, args) => {
    const state = double.stateOf("g_game");
    const version = args.integer(0);
    if ((state.get(name) ?? 0) === version) return;
    state.set(name, version);
    // OTCv8's own modules reset the features, when they choose.
    if (name === "clientVersion" && double.family !== "otcv8") {
      state.set("feature", undefined);
      for (const feature of featuresOf(double.family, version)) double.setFeature(feature, true);
    }
    game.emit(signal, version);
  };
}

function logOut({ clock, game }: GameContext): void {
  clock.soon(() => game.logout());
}

export const SESSION = [
  behavioursOf("g_game", {
    setClientVersion: announced("clientVersion", "onClientVersionChange"),
    setProtocolVersion: announced("protocolVersion", "onProtocolVersionChange"),
    enableFeature: ({ double }, args) => double.setFeature(args.integer(0), true),
    disableFeature: ({ double }, args) => double.setFeature(args.integer(0), false),
    setFeature: ({ double }, args) => double.setFeature(args.integer(0), args.boolean(1)),
    resetFeatures: ({ double }) => double.stateOf("g_game").set("feature", undefined),
    safeLogout: logOut,
    forceLogout: logOut,
    getWorldName: ({ game }) => game.hasPlayer ? WORLD_NAME : "",
    isConnectionOk: () => true,
    getServerBeat: () => SERVER_BEAT,
    getPing: () => 0,
  }),
  behavioursOf("ProtocolGame", {
    send(_, args, { double }) {
      const packet = new InputMessage(messageLimits({ double }));
      packet.setBuffer(args.object(0, OutputMessage)?.buffer ?? "");
      if (packet.unread === 0 || packet.read(1) !== EXTENDED_OPCODE) return;
      double.connection?.sendOpcode(packet.read(1), textOf(packet.readString()));
    },
  }),
];
