/** One callback that a server's script has registered, by XML, by an object or by its name alone. */
import { ProblemError } from "../../base/problems/errors.ts";
import type { Place } from "../../base/problems/problem.ts";
import type { LuaValue } from "../../lua/values.ts";

// deno-fmt-ignore
export const CALLBACKS = {
  CreatureEvent: [
    "onLogin", "onLogout", "onExtendedOpcode", "onThink", "onKill", "onPrepareDeath", "onDeath",
    "onAdvance", "onModalWindow", "onTextEdit", "onHealthChange", "onManaChange",
  ],
  GlobalEvent: [
    "onStartup", "onShutdown", "onThink", "onTime", "onRecord", "onPeriodChange", "onSave",
  ],
  TalkAction: ["onSay"],
  Action: ["onUse"],
};

export type EventKind = keyof typeof CALLBACKS;

/** All but its function. */
export interface EventSettings {
  readonly kind: EventKind;
  readonly callback: string;
  /** Without one, it needs no `registerEvent`. */
  readonly name?: string;
  readonly place?: Place;
  readonly words?: readonly string[];
  /** With a space, the words take a parameter. */
  readonly separator?: string;
  readonly leastGroup?: number;
  readonly leastAccountType?: number;
  readonly interval?: number;
  /** As in `09:30` or `09:30:15`. */
  readonly time?: string;
  readonly itemIds?: readonly number[];
  readonly actionIds?: readonly number[];
  /** Of TFS 0.3 or 0.4: it gets a creature's id, and true from `onSay` keeps the line unsaid. */
  readonly isLegacy?: boolean;
  /** It gets only the opcodes that no other has answered. */
  readonly isFallback?: boolean;
}

export interface ScriptEvent extends EventSettings {
  readonly run: LuaValue;
}

export const DAY_MS = 86_400_000;

/** From a moment to the next time that the local clock shows `time`. */
export function delayUntil(time: string, now: number): number {
  const [hour, minute = 0, second = 0] = time.split(":").map(Number);
  if (!/^\d\d?(?::\d\d?){0,2}$/.test(time) || hour > 23 || minute > 59 || second > 59) {
    throw new ProblemError(`"${time}" is not a time of day`, { advice: "write it as 09:30:00" });
  }
  const delay = new Date(now).setHours(hour, minute, second, 0) - now;
  return delay > 0 ? delay : delay + DAY_MS;
}

/** What follows the words in a line that is said. Undefined if the line is not for them. */
export function parameterOf(line: string, words: string, separator?: string): string | undefined {
  if (!line.toLowerCase().startsWith(words.toLowerCase())) return undefined;
  const rest = line.slice(words.length);
  if (rest !== "" && !rest.startsWith(" ")) return undefined;
  const parameter = rest.replace(/^ +/, "");
  if (separator === " " || parameter === "") return parameter;
  return parameter === (separator ?? '"') ? "" : undefined;
}
