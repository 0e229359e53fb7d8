import { fn, membersOf, type TableDeclaration } from "../bridge/declare.ts";
import { LocalPlayer } from "../game.ts";

/** The numbers that the game gives its vocations. */
const VOCATIONS = ["none", "knight", "paladin", "sorcerer", "druid", "monk"];

export const GAME: TableDeclaration = {
  name: "g_game",
  doc: "Being logged in. Signals: `onGameStart`, `onGameEnd`.",
  members: [
    fn("isOnline(): boolean", "Whether a character is logged in.", ({ game }) => game.isOnline),
    fn("getCharacterName(): string", "That character's name.", ({ game }) => game.player.name),
    fn(
      "getLocalPlayer(): LocalPlayer?",
      "That character.",
      ({ game }) => game.isOnline ? game.player : undefined,
    ),
  ],
};

const { method } = membersOf<LocalPlayer>();

export const LOCAL_PLAYER: TableDeclaration = {
  name: "LocalPlayer",
  doc: "The character that is logged in.",
  matches: (value) => value instanceof LocalPlayer,
  members: [
    method("getName(): string", "Its name.", (_, player) => player.name),
    method(
      "getVocation(): integer",
      "1 to 5 for knight, paladin, sorcerer, druid and monk; otherwise 0.",
      (_, player) => Math.max(VOCATIONS.indexOf(player.vocation.toLowerCase()), 0),
    ),
  ],
};
