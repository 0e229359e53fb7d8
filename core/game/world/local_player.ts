import { Creature, type CreatureValues, percentOf } from "./creature.ts";
import { type SignalGroups, signalsFor, type WorldEvents } from "./events.ts";

export const PLAYER_STATS = {
  health: 100,
  maxHealth: 100,
  mana: 100,
  maxMana: 100,
  manaShield: 0,
  maxManaShield: 0,
  level: 1,
  levelPercent: 0,
  experience: 0,
  magicLevel: 0,
  magicLevelPercent: 0,
  baseMagicLevel: 0,
  soul: 100,
  stamina: 2520,
  freeCapacity: 400,
  totalCapacity: 400,
  /** A bit for each of `STATES`. */
  states: 0,
  blessings: 0,
  regenerationTime: 0,
  offlineTrainingTime: 0,
  premium: false,
};

export type PlayerStats = typeof PLAYER_STATS;

/** In the order of the engine's numbers. */
// deno-fmt-ignore
export const SKILLS = ["fist", "club", "sword", "axe", "distance", "shielding", "fishing"] as const;
/** In the order of the engine's bits. */
// deno-fmt-ignore
export const STATES = [
  "poison", "burn", "energy", "drunk", "manaShield", "paralyze", "haste", "swords", "drowning",
  "freezing", "dazzled", "cursed", "partyBuff", "pzBlock", "pz", "bleeding", "hungry",
] as const;
/** In the order of the numbers that a client is sent. */
export const VOCATIONS = ["none", "knight", "paladin", "sorcerer", "druid", "monk"] as const;

export interface Skill {
  readonly level: number;
  readonly percent: number;
  readonly base: number;
}

const NO_SKILL: Skill = { level: 0, percent: 0, base: 0 };
const FIRST_SKILL: Skill = { level: 10, percent: 0, base: 10 };
export const MAX_SKILL = 255;
const DEATH_PENALTY = 100;

/** What a server sends at each login. */
const SENT_AT_LOGIN: SignalGroups<PlayerStats> = {
  onHealthChange: ["health", "maxHealth"],
  onManaChange: ["mana", "maxMana"],
  onLevelChange: ["level", "levelPercent"],
  onExperienceChange: ["experience"],
  onMagicLevelChange: ["magicLevel", "magicLevelPercent"],
  onBaseMagicLevelChange: ["baseMagicLevel"],
  onSoulChange: ["soul"],
  onStaminaChange: ["stamina"],
  onFreeCapacityChange: ["freeCapacity"],
  onTotalCapacityChange: ["totalCapacity"],
  onStatesChange: ["states"],
};

export const STAT_SIGNALS: SignalGroups<PlayerStats> = {
  ...SENT_AT_LOGIN,
  onManaShieldChange: ["manaShield", "maxManaShield"],
  onBlessingsChange: ["blessings"],
  onRegenerationChange: ["regenerationTime"],
  onOfflineTrainingChange: ["offlineTrainingTime"],
};

export class LocalPlayer extends Creature {
  stats: Readonly<PlayerStats> = PLAYER_STATS;
  readonly skills = new Map<number, Skill>(SKILLS.map((_, skill) => [skill, FIRST_SKILL]));

  constructor(events: WorldEvents) {
    super(events, "LocalPlayer");
  }

  /** Health and mana go with their percentages, whichever is given: a server sends both. */
  override change(changes: Partial<CreatureValues>, statChanges: Partial<PlayerStats> = {}): void {
    const { values, stats } = this;
    const now = { ...stats, ...statChanges };
    if (changes.healthPercent !== undefined && statChanges.health === undefined) {
      now.health = Math.floor(now.maxHealth * changes.healthPercent / 100);
    }
    if (changes.manaPercent !== undefined && statChanges.mana === undefined) {
      now.mana = Math.floor(now.maxMana * changes.manaPercent / 100);
    }
    const isNew = (...names: (keyof PlayerStats)[]) => names.some((n) => now[n] !== stats[n]);
    const percentages: Partial<CreatureValues> = {};
    if (isNew("health", "maxHealth")) {
      percentages.healthPercent = percentOf(now.health, now.maxHealth);
    }
    if (isNew("mana", "maxMana")) percentages.manaPercent = percentOf(now.mana, now.maxMana);
    this.stats = now;
    this.values = { ...values, ...percentages, ...changes };
    const hasDied = this.isDead && values.healthPercent > 0;
    this.announceChanges(values);
    for (const signal of signalsFor(STAT_SIGNALS, now, stats)) this.events.emit(this, ...signal);
    if (isNew("premium")) this.events.emit(this, "onPremiumChange", now.premium);
    if (hasDied) this.events.emit("g_game", "onDeath", 0, DEATH_PENALTY);
  }

  skill(skill: number): Skill {
    return this.skills.get(skill) ?? NO_SKILL;
  }

  changeSkill(skill: number, changes: Partial<Skill>): void {
    if (skill < 0 || skill > MAX_SKILL) throw new RangeError(`there is no skill ${skill}`);
    const before = this.skill(skill);
    this.skills.set(skill, { ...before, ...changes });
    this.announceSkill(skill, before);
  }

  /** Each value comes as a change from 0, as the client has none until the server sends them. */
  announceLogin(): void {
    for (const [signal, names] of Object.entries(SENT_AT_LOGIN)) {
      this.events.emit(
        this,
        signal,
        ...names.map((name) => this.stats[name]),
        ...names.map(() => 0),
      );
    }
    for (const skill of this.skills.keys()) this.announceSkill(skill, NO_SKILL);
  }

  private announceSkill(skill: number, before: Skill): void {
    const { level, percent, base } = this.skill(skill);
    if (level !== before.level || percent !== before.percent) {
      this.events.emit(this, "onSkillChange", skill, level, percent, before.level, before.percent);
    }
    if (base !== before.base) this.events.emit(this, "onBaseSkillChange", skill, base, before.base);
  }
}
