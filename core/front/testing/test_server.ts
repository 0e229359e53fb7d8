import type { CharacterStore, CharacterValues } from "../../server/double/character.ts";
import type { Row } from "../../server/double/database.ts";
import type { ServerDouble } from "../../server/double/server_double.ts";
import type { ServerStore } from "../../server/double/state.ts";

/** What a server keeps. Each store, such as `storage`, has its values by key. */
export type ServerValues =
  & CharacterValues
  & Record<CharacterStore | ServerStore, Readonly<Record<string | number, unknown>>>
  & { readonly money: number };

/** Steers the server in the host, as docs/server.md tells. */
export interface TestServer {
  /** Changes what is named, for the present character or the one of that `name`. */
  set(values: Partial<ServerValues> & { readonly name?: string }): void;
  /** A copy of all that `set` takes. */
  get(name?: string): ServerValues;
  /** Each query that contains `part` finds these rows. */
  rows(part: string, rows: readonly Row[]): void;
  /** What `db` was given, oldest first. */
  queries(): string[];
  /** The arguments of each call of a function with no outcome, such as `Player.save`. */
  calls(name: string): (readonly unknown[])[];
  /** The player kills a creature on the map, with `onKill` and `onDeath`. */
  kill(target: string | number): void;
  /** Runs Lua on the server, and returns a copy of its first result. */
  lua(code: string): unknown;
}

/** @param act Runs an action, then what it has queued, and throws if a script logged an error. */
export function testServer(
  double: ServerDouble,
  act: <Result>(action: () => Result) => Result,
): TestServer {
  return {
    set: (values) => act(() => double.set(values)),
    get: (name) => act(() => double.get(name) as ServerValues),
    rows: (part, rows) => act(() => double.rows(part, rows)),
    queries: () => act(() => double.queries()),
    calls: (name) => act(() => double.calls(name)),
    kill: (target) => act(() => double.kill(target)),
    lua: (code) => act(() => double.lua(code)),
  };
}
