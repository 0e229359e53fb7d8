import type { Clock } from "../../base/clock/clock.ts";
import { capitalised } from "../../base/text/case.ts";
import type { Callers } from "../../loader/callers.ts";
import type { Bridge } from "../../lua/bridge/bridge.ts";
import { declarers } from "../../lua/bridge/declare.ts";
import type { LuaVm } from "../../lua/vm.ts";
import type { GameDouble } from "../double/game_double.ts";
import type { Game } from "../game.ts";
import type { Args } from "./args.ts";

/** What the game's Lua tables work on. */
export interface GameContext {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly clock: Clock;
  readonly callers: Callers;
  readonly game: Game;
  readonly double: GameDouble;
}

export const { fn } = declarers<GameContext>();

/** What a doubled function does. `self` is a method's object, and otherwise the context. */
export type Behaviour<Self> = (self: Self, args: Args, context: GameContext) => unknown;

/** A family has those of them that its engine declares. */
export interface Behaviours {
  readonly owner: string;
  readonly functions: Readonly<Record<string, Behaviour<never>>>;
}

export function behavioursOf<Self = GameContext>(
  owner: string,
  functions: Record<string, Behaviour<Self>>,
): Behaviours {
  return { owner, functions };
}

/** A getter for each field of the example: `getSkull` for `skull`, and `isPremium` for `premium`. */
export function gettersLike<Self, Values extends object>(
  example: Values,
  valuesOf: (self: Self) => Values,
) {
  return Object.fromEntries(
    Object.entries(example).map(([name, value]) => [
      (typeof value === "boolean" ? "is" : "get") + capitalised(name),
      (self: Self) => valuesOf(self)[name as keyof Values],
    ]),
  );
}
