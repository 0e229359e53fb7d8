/** What a test does to the server in its host, in plain values. */
import type { Limits } from "../../base/limits.ts";
import { ProblemError } from "../../base/problems/errors.ts";
import { nearest } from "../../base/text/suggest.ts";
import type { Game } from "../../game/game.ts";
import type { Creature } from "../../game/world/creature.ts";
import {
  entriesIn,
  type Fields,
  fieldsIn,
  textIn,
  valuesLike,
  wholeIn,
  wrong,
} from "../../game/world/reading.ts";
import { moneyOf, setMoney } from "./belongings.ts";
import { CHARACTER_STORES, CHARACTER_VALUES } from "./character.ts";
import type { Row } from "./database.ts";
import { SERVER_STORES, ServerState } from "./state.ts";

/** What fills a backpack with crystal coins. */
const MAX_MONEY = 20_000_000;
const STORES: readonly string[] = [...CHARACTER_STORES, ...SERVER_STORES];
const FIELDS = ["name", "money", ...Object.keys(CHARACTER_VALUES), ...STORES];

/** The part of a running server that a test reaches. */
export interface Steerable {
  /** Runs Lua among the scripts' globals, and gives a copy of its first result. */
  evaluate(code: string): unknown;
  kill(creature: Creature): void;
  /** The functions whose calls are recorded. */
  readonly recordedNames: readonly string[];
}

export class ServerDouble {
  readonly state: ServerState;
  /** Unset where the server is in another process. */
  embedded: { started(): Steerable } | undefined;

  constructor(private readonly game: Game, limits: Limits) {
    this.state = new ServerState(limits);
  }

  /** Everything is checked before anything changes. */
  set(changes: unknown): void {
    this.requireEmbedded();
    const fields = fieldsIn("the server", changes, FIELDS);
    const character = this.characterFor(fields.name);
    const values = valuesLike(CHARACTER_VALUES, fields);
    const money = "money" in fields ? wholeIn('"money"', fields.money, 0, MAX_MONEY) : undefined;
    const writes = Object.entries({ ...this.state.stores, ...character.stores })
      .map(([name, store]) => ({ store, entries: entriesIn(`"${name}"`, fields[name] ?? []) }));
    Object.assign(character.values, values);
    for (const { store, entries } of writes) {
      for (const [key, value] of entries) store.set(key, structuredClone(value));
    }
    const { world } = this.game.double;
    if (values.premiumDays !== undefined && fields.name === undefined) {
      world.player.change({}, { premium: values.premiumDays > 0 });
    }
    if (money !== undefined) setMoney(world, money);
  }

  /** A copy of all that `set` takes. */
  get(name?: string): Fields {
    this.requireEmbedded();
    const character = this.characterFor(name);
    const stores = Object.entries({ ...this.state.stores, ...character.stores });
    return {
      ...character.values,
      ...Object.fromEntries(stores.map(([name, store]) => [name, store.copy()])),
      money: moneyOf(this.game.double.world),
    };
  }

  rows(part: unknown, rows: unknown): void {
    this.requireEmbedded();
    if (!Array.isArray(rows)) throw wrong("the rows", "a list", rows);
    const checked = rows.map((row) => fieldsIn("a row", row) as Row);
    this.state.database.supply(textIn("the query", part), checked);
  }

  queries(): string[] {
    this.requireEmbedded();
    return [...this.state.database.queries];
  }

  /** The arguments of each call. A name that is not recorded is a mistake, not an empty list. */
  calls(name: string): (readonly unknown[])[] {
    const { recordedNames } = this.requireEmbedded().started();
    const fullName = name.replace(":", ".");
    if (!recordedNames.includes(fullName)) {
      throw new ProblemError(`the server does not record "${name}"`, {
        suggestion: nearest(fullName, recordedNames),
      });
    }
    return this.state.callLog.calls.filter((call) => call.name === fullName).map(({ args }) =>
      args
    );
  }

  /** @param target A creature on the map, its name or its id. */
  kill(target: unknown): void {
    const creature = this.game.double.director.creature(target);
    if (!this.game.isOnline) {
      throw new ProblemError("no one is logged in to kill it", { advice: "log in first" });
    }
    this.requireEmbedded().started().kill(creature);
  }

  lua(code: string): unknown {
    return this.requireEmbedded().started().evaluate(code);
  }

  private characterFor(name: unknown) {
    const present = this.game.character.name;
    // The server may not have heard of the login yet.
    if (present !== "") this.state.characterLoggedIn(present);
    return this.state.characterNamed(textIn('"name"', name ?? present));
  }

  private requireEmbedded() {
    if (this.embedded) return this.embedded;
    throw new ProblemError("only the server in the host can be steered, not one of --connect");
  }
}
