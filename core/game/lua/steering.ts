/** How Lua tests and scripts steer the double. */
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import type { LuaValue } from "../../lua/values.ts";
import type { Outcome } from "../double/game_double.ts";
import { plainWithObjects } from "../double/typed_values.ts";
import { fn, type GameContext } from "./context.ts";
import { HTTP_STEERING } from "./http.ts";

function plain({ vm }: GameContext, value: LuaValue): unknown {
  return plainWithObjects(vm, value);
}

/** It lasts as long as the module that asked for it. */
function setOutcome(context: GameContext, name: string, outcome: Outcome, keeps?: LuaValue): void {
  const { outcomes } = context.double;
  const fullName = context.double.functionNamed(name);
  context.callers.owner().own("other", {
    keeps,
    dispose() {
      if (outcomes.get(fullName) === outcome) outcomes.delete(fullName);
    },
  });
  outcomes.set(fullName, outcome);
}

export const GAME_DOUBLE: TableDeclaration<GameContext> = {
  name: "GameDouble",
  isOthostOnly: true,
  doc: "For tests and scripts: steers the stand-in for the game engine, as docs/world.md tells. " +
    'A target is `"LocalPlayer"`, a creature\'s name or id, the name of a doubled table such as ' +
    '`"g_game"`, or a doubled object.',
  members: [
    fn(
      "scene(scene: table)",
      "Sets the world: `{ map, legend, origin, player, things, types, echo }`.",
      (context, scene) => context.double.director.scene(plain(context, scene)),
    ),
    fn(
      "add(thing: any): Thing",
      'Adds `{ monster = "Rat" }`, `{ item = 3031, count = 20 }` or the like, at its `position`.',
      (context, thing) => context.double.director.add(plain(context, thing)),
    ),
    fn(
      "remove(target: any)",
      "Removes a creature, an item, or the top thing at a position.",
      (context, target) => context.double.director.remove(plain(context, target)),
    ),
    fn(
      "take(id: integer, count?: integer): boolean",
      "Takes items from the player, or none if it has too few.",
      ({ double }, id, count) => double.director.take(id, count),
    ),
    fn(
      "set(target: any, values: table)",
      "Changes the world, or sets what getters answer: `{ health = 50 }` is for `getHealth`.",
      ({ double }, target, values) => double.set(target, values),
    ),
    fn(
      "get(target: any): table",
      'A copy of what the world knows of a creature, of `"g_game"`, or of the tile at a position.',
      (context, target) => context.double.director.get(plain(context, target)),
    ),
    fn(
      "picture(): string",
      "What the player sees, as a drawing.",
      ({ double }) => double.director.picture(),
    ),
    fn(
      "say(name: string, text: string, how?: table)",
      "Someone says a line. `how` has `mode`, `channel`, `level` and `position`.",
      (context, name, text, how) => context.double.director.say(name, text, plain(context, how)),
    ),
    fn(
      "message(text: string, mode?: any)",
      "The server sends a text message.",
      (context, text, mode) => context.double.director.message(text, plain(context, mode)),
    ),
    fn(
      "fire(target: any, signal: string, ...)",
      "Fires one of the engine's signals.",
      ({ double }, target, signal, ...args) => double.fire(target, signal, args),
    ),
    fn(
      "calls(name: string): table[]",
      "The arguments of each call of a function such as `g_game.talk`, oldest first.",
      ({ double }, name) => double.callsOf(name),
    ),
    fn("clear()", "Forgets the calls.", ({ double }) => double.calls.splice(0)),
    fn(
      "refuse(name: string)",
      "A function such as `g_game.walk` is still recorded, but has no outcome.",
      (context, name) => setOutcome(context, name, "refuse"),
    ),
    fn(
      "script(name: string, outcome: function)",
      "Calls `outcome` in place of that function, with the same arguments.",
      (context, name, outcome) =>
        setOutcome(context, name, (args) => context.vm.callInline(outcome, args), outcome),
    ),
    fn(
      "allow(name: string)",
      "Ends `refuse` or `script`.",
      ({ double }, name) => double.outcomes.delete(double.functionNamed(name)),
    ),
    fn(
      "opcode(opcode: integer, buffer: string)",
      "Delivers an extended opcode, as if from the server.",
      ({ double }, opcode, buffer) => double.connection?.receiveOpcode(opcode, buffer),
    ),
    fn(
      "opcodes(): table[]",
      "Those that modules have sent, oldest first, each as `{ opcode, buffer }`.",
      ({ double }) => double.connection?.sentOpcodes,
    ),
    ...HTTP_STEERING,
  ],
};
