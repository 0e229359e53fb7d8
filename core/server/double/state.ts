import type { Limits } from "../../base/limits.ts";
import { CallLog } from "../../game/double/call_log.ts";
import { Character } from "./character.ts";
import { Database } from "./database.ts";
import { Budget, Store } from "./store.ts";

/** `items`, `monsters` and `guilds` have the facts of each, and `config` those of `config.lua`. */
export const SERVER_STORES = [
  "globalStorage",
  "accountStorage",
  "globalKv",
  "items",
  "monsters",
  "guilds",
  "config",
] as const;

export type ServerStore = typeof SERVER_STORES[number];

/** What a character costs besides its stores. */
const CHARACTER_BYTES = 1024;

/** All that a server keeps. It is there before the scripts are, and after they reload. */
export class ServerState {
  readonly database = new Database();
  readonly stores: Readonly<Record<ServerStore, Store>>;
  /** The newest calls of the functions that have no outcome here, oldest first. */
  readonly callLog = new CallLog();
  readonly budget: Budget;
  private readonly characters = new Map<string, Character>();
  private lastGuid = 0;

  constructor(limits: Limits) {
    this.budget = new Budget(limits.storedBytes);
    this.stores = Object.fromEntries(
      SERVER_STORES.map((name) => [name, new Store(this.budget)]),
    ) as Record<ServerStore, Store>;
  }

  monsterFacts(name: string): Readonly<Record<string, unknown>> {
    const { monsters } = this.stores;
    const key = monsters.keys.find((key) => key.toLowerCase() === name.toLowerCase());
    return Object(key && monsters.get(key));
  }

  /** @param name "" stands for whoever logs in first. */
  characterNamed(name: string): Character {
    const key = name.toLowerCase();
    return this.characters.getOrInsertComputed(key, () => {
      this.budget.spend(CHARACTER_BYTES + key.length);
      return new Character(++this.lastGuid, this.budget);
    });
  }

  /** The same for one that has logged in. The first gets what was set before it had a name. */
  characterLoggedIn(name: string): Character {
    const key = name.toLowerCase();
    const unnamed = this.characters.get("");
    if (unnamed) {
      this.characters.delete("");
      const known = this.characters.get(key);
      if (known) known.takeChangesOf(unnamed);
      else this.characters.set(key, unnamed);
    }
    return this.characterNamed(name);
  }
}
