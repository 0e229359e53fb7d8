import type { GameCall } from "../../game/double/call_log.ts";
import type { SentOpcode } from "../../game/double/game_double.ts";
import type { HttpRequest, HttpResponse } from "../../game/net/http.ts";
import type {
  MessageMode,
  PlaceSpec,
  Scene,
  SpeechSpec,
  ThingSpec,
} from "../../game/world/specs.ts";
import type { Parts } from "../../host/parts.ts";
import { plainToLua } from "../../lua/bridge/plain_values.ts";
import type { LuaTable } from "../../lua/table.ts";
import type { LuaValue } from "../../lua/values.ts";

/**
 * Steers the test double of the game engine, as docs/world.md tells. A target is `"LocalPlayer"`,
 * a creature's name or id, or a table, as `"g_game"`.
 */
export interface TestGame {
  /** Sets the map, the player and the things around it. */
  scene(scene: Scene): void;
  /** Adds a creature or an item, and returns its id. */
  add(thing: ThingSpec): number;
  /** Removes a creature, or the top thing at a place. */
  remove(target: string | number | PlaceSpec): void;
  /** Takes items from the player, or none if it has too few. */
  take(id: number, count?: number): boolean;
  /** Changes the world, or sets what getters answer: `{ health: 50 }` is for `getHealth`. */
  set(target: string | number, values: Readonly<Record<string, unknown>>): void;
  /** A copy of what the world knows of a creature, of `"g_game"`, or of the tile at a place. */
  get(target: string | number | PlaceSpec): Record<string, unknown>;
  /** What the player sees, as a drawing. */
  picture(): string;
  /** Someone says a line. */
  say(name: string, text: string, how?: SpeechSpec): void;
  /** The server sends a text message. */
  message(text: string, mode?: MessageMode): void;
  /** Fires one of the engine's signals. */
  fire(target: string | number, signal: string, ...args: unknown[]): void;
  /** The arguments of each call of a function such as `g_game.talk`, oldest first. */
  calls(name: string): (readonly unknown[])[];
  /** Every call, oldest first. */
  readonly allCalls: readonly GameCall[];
  /** Forgets the calls. */
  clear(): void;
  /** A function such as `g_game.walk` is still recorded, but has no outcome. */
  refuse(name: string): void;
  /** Calls `outcome` in place of that function. It gets copies, and a method's object first. */
  script(name: string, outcome: (...args: never[]) => unknown): void;
  /** Ends `refuse` or `script`. */
  allow(name: string): void;
  /** Delivers an extended opcode, as if from the server. */
  opcode(opcode: number, buffer: string): void;
  /** Those that modules have sent, oldest first. */
  opcodes(): SentOpcode[];
  /** The open requests and WebSockets of `g_http`, oldest first. */
  requests(): HttpRequest[];
  /** Answers one, by its id or a part of its address. */
  respond(request: number | string, response?: string | HttpResponse): void;
}

/** What the modules have asked of the game. It can still be read when the host is disposed. */
export interface CallRecord {
  calls: readonly GameCall[];
  opcodes: readonly SentOpcode[];
}

/** @param act Runs an action, then what it has queued, and throws if a module logged an error. */
export function testGame(
  { vm, double, game, remote }: Pick<Parts, "vm" | "double" | "game" | "remote">,
  record: CallRecord,
  act: <Result>(action: () => Result) => Result,
): TestGame {
  const { director, outcomes } = double;
  const toLua = (value: unknown) => plainToLua(vm, value);
  return {
    scene: (scene) => act(() => director.scene(scene)),
    add: (thing) => act(() => director.add(thing).id),
    remove: (target) => act(() => director.remove(target)),
    take: (id, count) => act(() => director.take(id, count)),
    set: (target, values) => act(() => double.set(toLua(target), toLua(values) as LuaTable)),
    get: (target) => act(() => director.get(target)),
    picture: () => act(() => director.picture()),
    say: (name, text, how) => act(() => director.say(name, text, how)),
    message: (text, mode) => act(() => director.message(text, mode)),
    fire: (target, signal, ...args) =>
      act(() => double.fire(toLua(target), signal, args.map(toLua))),
    calls: (name) => double.callsOf(name, record.calls),
    get allCalls() {
      return record.calls;
    },
    clear() {
      act(() => double.calls.splice(0));
    },
    refuse(name) {
      act(() => outcomes.set(double.functionNamed(name), "refuse"));
    },
    script(name, outcome) {
      const run = (args: readonly LuaValue[]) => {
        const copies = args.map((arg) => double.readable(arg));
        return [toLua(outcome(...copies as never[]))];
      };
      act(() => outcomes.set(double.functionNamed(name), run));
    },
    allow(name) {
      act(() => outcomes.delete(double.functionNamed(name)));
    },
    opcode: (opcode, buffer) => act(() => remote.receiveOpcode(opcode, buffer)),
    opcodes: () => [...record.opcodes],
    requests: () => act(() => game.http.requests),
    respond: (request, response) => act(() => game.http.respond(request, response)),
  };
}
