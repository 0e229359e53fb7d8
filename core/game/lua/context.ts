import type { Clock } from "../../base/clock/clock.ts";
import type { Bridge } from "../../lua/bridge/bridge.ts";
import { declarers } from "../../lua/bridge/declare.ts";
import type { LuaVm } from "../../lua/vm.ts";
import type { GameDouble } from "../double/game_double.ts";
import type { Game } from "../game.ts";

/** What the game's Lua tables work on. */
export interface GameContext {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly clock: Clock;
  readonly game: Game;
  readonly double: GameDouble;
}

export const { fn } = declarers<GameContext>();
