import type { Position } from "./position.ts";

/** The engine's numbers for the usual kinds of talk and of text message. */
// deno-fmt-ignore
export const MESSAGE_MODES = {
  say: 1, whisper: 2, yell: 3, privateFrom: 4, privateTo: 5, channel: 7, spell: 9, npcFrom: 10,
  npcTo: 11, broadcast: 12, login: 16, warning: 17, game: 18, failure: 19, look: 20,
  damageDealt: 21, damageReceived: 22, heal: 23, exp: 24, status: 28, loot: 29, hotkeyUse: 37,
  monsterYell: 43, monsterSay: 44,
} as const;

const ALOUD = ["say", "whisper", "yell", "spell", "npcFrom", "monsterSay", "monsterYell"] as const;

/** Only such a line comes from a place. */
export function isAloud(mode: number): boolean {
  return ALOUD.some((name) => MESSAGE_MODES[name] === mode);
}

export interface Speech {
  readonly name: string;
  readonly level: number;
  readonly mode: number;
  readonly text: string;
  readonly channel: number;
  readonly position: Position | undefined;
}
