import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { fn, type GameContext } from "./context.ts";
import { HTTP_STEERING } from "./http.ts";

export const GAME_DOUBLE: TableDeclaration<GameContext> = {
  name: "GameDouble",
  isOthostOnly: true,
  doc: "For tests and scripts: steers the stand-in for the game engine. A target is " +
    '`"LocalPlayer"`, the name of a doubled table such as `"g_game"`, or a doubled object.',
  members: [
    fn(
      "set(target: any, values: table)",
      "Sets what getters answer: `{ health = 50 }` is for `getHealth`.",
      (context, target, values) => context.double.set(target, values),
    ),
    fn(
      "fire(target: any, signal: string, ...)",
      "Fires one of the engine's signals.",
      (context, target, signal, ...args) => context.double.fire(target, signal, args),
    ),
    fn(
      "calls(name: string): table[]",
      "The arguments of each call of a function such as `g_game.talk`, oldest first.",
      (context, name) => context.double.callsOf(name),
    ),
    fn("clear()", "Forgets the calls.", (context) => context.double.calls.splice(0)),
    ...HTTP_STEERING,
  ],
};
