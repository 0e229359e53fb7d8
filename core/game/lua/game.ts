import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { fn, type GameContext } from "./context.ts";

export const GAME: TableDeclaration<GameContext> = {
  name: "g_game",
  doc: "Being logged in. Signals: `onGameStart`, `onGameEnd`.",
  members: [
    fn("isOnline(): boolean", "Whether a character is logged in.", ({ game }) => game.isOnline),
    fn("getCharacterName(): string", "That character's name.", ({ game }) => game.character.name),
    fn(
      "getLocalPlayer(): LocalPlayer?",
      "That character, until `onGameEnd` has run.",
      ({ game }) => game.hasPlayer ? game.player : undefined,
    ),
  ],
};
