/** Levels and vocations, by the servers' numbers. */
import type { LocalPlayer } from "../../game/world/local_player.ts";
import type { Player } from "../player.ts";
import { upTo } from "./amounts.ts";

/** By the server's id. `clientId` is what the world has, and `base` what it is promoted from. */
export const SERVER_VOCATIONS = [
  { name: "None", clientId: 0, base: 0 },
  { name: "Sorcerer", clientId: 3, base: 1 },
  { name: "Druid", clientId: 4, base: 2 },
  { name: "Paladin", clientId: 2, base: 3 },
  { name: "Knight", clientId: 1, base: 4 },
  { name: "Master Sorcerer", clientId: 3, base: 1 },
  { name: "Elder Druid", clientId: 4, base: 2 },
  { name: "Royal Paladin", clientId: 2, base: 3 },
  { name: "Elite Knight", clientId: 1, base: 4 },
  { name: "Monk", clientId: 5, base: 9 },
  { name: "Exalted Monk", clientId: 5, base: 9 },
];

/** The world's vocation counts. The character only says whether it is promoted. */
export function vocationOf({ character, body }: Player): number {
  const fits = (id: number) => SERVER_VOCATIONS[id]?.clientId === body.values.vocation;
  return [character.values.vocationId, ...SERVER_VOCATIONS.keys()].find(fits) ?? 0;
}

/** -1 for a name that no vocation has. */
export function vocationNamed(name: string): number {
  return SERVER_VOCATIONS.findIndex((known) => known.name.toLowerCase() === name.toLowerCase());
}

export function setVocation({ character, body }: Player, id: number): boolean {
  if (!(id in SERVER_VOCATIONS)) return false;
  character.values.vocationId = id;
  body.change({ vocation: SERVER_VOCATIONS[id].clientId });
  return true;
}

export function experienceForLevel(level: number): number {
  return (level ** 3 - 6 * level ** 2 + 17 * level - 12) / 6 * 100;
}

/** A test may have set the level alone. */
export function experienceOf({ stats }: LocalPlayer): number {
  return Math.max(stats.experience, experienceForLevel(stats.level));
}

export function setExperience(player: LocalPlayer, amount: number): void {
  const experience = upTo(Number.MAX_SAFE_INTEGER, amount);
  // The cubic term alone gives a level that is never too high.
  let level = Math.max(Math.floor(Math.cbrt(experience * 6 / 100)), 1);
  while (experienceForLevel(level + 1) <= experience) level++;
  const floor = experienceForLevel(level);
  const share = (experience - floor) / (experienceForLevel(level + 1) - floor);
  player.change({}, { experience, level, levelPercent: Math.floor(share * 100) });
}
