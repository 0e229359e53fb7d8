import { type Budget, Store } from "./store.ts";

/** What a server knows of a character, and its client does not. */
export const CHARACTER_VALUES = {
  guid: 1,
  accountId: 1,
  accountType: 1,
  groupId: 1,
  sex: 1,
  townId: 1,
  guildId: 0,
  guildLevel: 1,
  /** 127.0.0.1, lowest byte first. */
  ip: 0x0100007f,
  bankBalance: 0,
  premiumDays: 0,
  tibiaCoins: 0,
  transferableCoins: 0,
  /** In seconds since 1970. Both are 0 until the first logout. */
  lastLoginSaved: 0,
  lastLogout: 0,
  skullTime: 0,
  offlineTrainingSkill: -1,
  /** The server's number, which tells a promoted vocation from its base. */
  vocationId: 0,
};

export type CharacterValues = typeof CHARACTER_VALUES;

/** `outfits` has the addons by look type. `mounts`, `blessings` and `spells` have true. */
export const CHARACTER_STORES = [
  "storage",
  "kv",
  "outfits",
  "mounts",
  "blessings",
  "spells",
  "skillTries",
] as const;

export type CharacterStore = typeof CHARACTER_STORES[number];

export class Character {
  readonly values: CharacterValues;
  readonly stores: Readonly<Record<CharacterStore, Store>>;
  private readonly initial: Readonly<CharacterValues>;

  constructor(guid: number, budget: Budget) {
    this.initial = { ...CHARACTER_VALUES, guid, accountId: guid };
    this.values = { ...this.initial };
    const stores = CHARACTER_STORES.map((name) => [name, new Store(budget)]);
    this.stores = Object.fromEntries(stores);
  }

  /** Moves here all that has been set on the other. */
  takeChangesOf({ initial, values, stores }: Character): void {
    for (const name of Object.keys(values) as (keyof CharacterValues)[]) {
      if (values[name] !== initial[name]) this.values[name] = values[name];
    }
    for (const name of CHARACTER_STORES) {
      for (const [key, value] of Object.entries(stores[name].copy())) {
        stores[name].set(key, undefined);
        this.stores[name].set(key, value);
      }
    }
  }
}
