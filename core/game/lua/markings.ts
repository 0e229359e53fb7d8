/** What is shown over the map and is no part of it: texts, squares, missiles and effects. */
import { textOf } from "../../base/text/bytes.ts";
import type { LuaValue } from "../../lua/values.ts";
import type { Position } from "../world/position.ts";
import { MESSAGE_MODES } from "../world/speech.ts";
import type { Thing } from "../world/things.ts";
import { type Args, positionTable } from "./args.ts";
import { type Behaviour, behavioursOf, type GameContext } from "./context.ts";

/** The engine's own time for an effect whose animation it does not know. */
const EFFECT_MS = 1000;
const MAX_TEXT = 65_535;
/** What heads a line over the speaker. A spell or a monster's line has nothing. */
const VERBS: Readonly<Record<number, string>> = {
  [MESSAGE_MODES.say]: "says",
  [MESSAGE_MODES.whisper]: "whispers",
  [MESSAGE_MODES.yell]: "yells",
  [MESSAGE_MODES.npcFrom]: "says",
};

/** What an object's getters answer, as `text` is for `getText`. */
function answersOf(object: object, { double, bridge }: GameContext) {
  return double.stateOf(bridge.wrap(object));
}

function answers(name: string, value: LuaValue): Behaviour<object> {
  return (object, _, context) => answersOf(object, context).set(name, value);
}

function addMessage(text: object, args: Args, context: GameContext, line: string): boolean {
  const verb = VERBS[args.integer(1)];
  const head = verb ? `${args.bytes(0)} ${verb}:\n` : "";
  const state = answersOf(text, context);
  const before = state.get("text");
  const whole = before ? `${before}\n${line}` : head + line;
  state.set("text", whole.slice(-MAX_TEXT));
  return true;
}

/** Puts an effect, a missile or a text on the map. */
export function show(context: GameContext, thing: Thing, place: Position): void {
  const { clock, double: { world: { map, events } } } = context;
  const { engineClass } = thing;
  if (engineClass === "Effect") {
    map.addEffect(thing, place);
    clock.after(EFFECT_MS, () => map.removeEffect(thing));
    return;
  }
  thing.position = place;
  if (engineClass === "Missile") events.emit("g_map", "onMissle", thing);
  if (engineClass === "StaticText" && events.family !== "edubart") {
    const text = String(answersOf(thing, context).get("text") ?? "");
    events.emit("g_map", "onStaticText", thing, textOf(text));
  }
}

export const MARKINGS = [
  behavioursOf<object>("Creature", {
    clearText: answers("text", ""),
    clearTitle: answers("title", ""),
    showStaticSquare: answers("staticSquareVisible", true),
    hideStaticSquare: answers("staticSquareVisible", false),
  }),
  behavioursOf<object>("Tile", {
    select: answers("selected", true),
    unselect: answers("selected", false),
  }),
  behavioursOf<object>("StaticText", {
    addMessage: (text, args, context) => addMessage(text, args, context, args.bytes(2)),
    addColoredMessage(text, args, context) {
      // Each piece is followed by its colour.
      const pieces = args.table(2)?.items().filter((_, index) => index % 2 === 0) ?? [];
      return addMessage(text, args, context, pieces.join(""));
    },
  }),
  behavioursOf<Thing>("Missile", {
    setPath(missile, args, context) {
      missile.position = args.position(0);
      answersOf(missile, context).set("source", positionTable(missile.position));
      answersOf(missile, context).set("destination", positionTable(args.position(1)));
    },
  }),
];
