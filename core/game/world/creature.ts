import { type SignalGroups, signalsFor, type WorldEvents } from "./events.ts";
import { type Outfit, PLAIN_OUTFIT } from "./outfit.ts";
import { CREATURE_PRIORITY, Thing } from "./things.ts";

export const CREATURE_VALUES = {
  name: "",
  healthPercent: 100,
  manaPercent: 100,
  direction: 2,
  speed: 220,
  baseSpeed: 220,
  skull: 0,
  shield: 0,
  emblem: 0,
  icon: 0,
  /** 0 for a player, 1 for a monster, 2 for an NPC; 3 and 4 for summons. */
  type: 0,
  vocation: 0,
  masterId: 0,
  /** Others may walk through it. */
  passable: false,
  invisible: false,
  outfit: PLAIN_OUTFIT as Outfit,
};

export type CreatureValues = typeof CREATURE_VALUES;

const WITH_OLD_VALUES: SignalGroups<CreatureValues> = {
  onOutfitChange: ["outfit"],
  onSpeedChange: ["speed"],
  onBaseSpeedChange: ["baseSpeed"],
  onVocationChange: ["vocation"],
};
const WITH_NEW_VALUE: SignalGroups<CreatureValues> = {
  onSkullChange: ["skull"],
  onShieldChange: ["shield"],
  onEmblemChange: ["emblem"],
  onIconChange: ["icon"],
  onTypeChange: ["type"],
};
const TYPES: Readonly<Record<string, number>> = { Monster: 1, Npc: 2 };

/** Rounded up, so that only the dead have 0. */
export function percentOf(value: number, most: number): number {
  return Math.max(0, Math.min(Math.ceil(value * 100 / Math.max(most, 1)), 100));
}

export class Creature extends Thing {
  values: Readonly<CreatureValues>;
  isOnMap = false;
  /** What a server has set. A client knows only the percentage. */
  healthPoints: { readonly health: number; readonly maxHealth: number } | undefined;
  /** The clock's times of its last step. */
  step = { start: 0, end: 0 };
  protected readonly events: WorldEvents;

  constructor(events: WorldEvents, engineClass: string, values: Partial<CreatureValues> = {}) {
    super(engineClass);
    this.events = events;
    this.values = { ...CREATURE_VALUES, type: TYPES[engineClass] ?? 0, ...values };
  }

  override get stackPriority(): number {
    return CREATURE_PRIORITY;
  }

  get isLocal(): boolean {
    return this.engineClass === "LocalPlayer";
  }

  get isPlayer(): boolean {
    return this.isLocal || this.engineClass === "Player";
  }

  get isDead(): boolean {
    return this.values.healthPercent <= 0;
  }

  get canBeSeen(): boolean {
    return !this.values.invisible || this.isPlayer;
  }

  /** Whether the player must walk around it. */
  get isInTheWay(): boolean {
    return !this.values.passable && !this.isLocal;
  }

  change(changes: Partial<CreatureValues>): void {
    const before = this.values;
    this.values = { ...before, ...changes };
    this.announceChanges(before);
  }

  /** Faces that way as a step does, with no signal. */
  face(direction: number): void {
    this.values = { ...this.values, direction };
    this.events.changed();
  }

  override describe(): Record<string, unknown> {
    return { ...super.describe(), name: this.values.name };
  }

  protected announceChanges(before: CreatureValues): void {
    const { events, values: now } = this;
    const isMehah = events.family === "mehah";
    events.changed();
    for (const signal of signalsFor(WITH_OLD_VALUES, now, before)) events.emit(this, ...signal);
    for (const [signal, value] of signalsFor(WITH_NEW_VALUE, now, before)) {
      events.emit(this, signal, value);
    }
    if (now.name !== before.name && isMehah) {
      events.emit(this, "onChangeName", now.name, before.name);
    }
    if (now.direction !== before.direction && (events.family === "otcv8" || !events.family)) {
      events.emit(this, "onTurn", now.direction);
    }
    if (now.healthPercent === before.healthPercent) return;
    const old = isMehah || !events.family ? [before.healthPercent] : [];
    events.emit(this, "onHealthPercentChange", now.healthPercent, ...old);
    if (now.healthPercent <= 0) events.emit(this, "onDeath");
  }
}
