/** Whom the player attacks or follows, and how. No blow is ever struck. */
import type { Creature } from "./creature.ts";
import type { WorldEvents } from "./events.ts";

export const FIGHT_MODES = { fightMode: 2, chaseMode: 0, safeFight: true, pvpMode: 0 };
export type FightModes = typeof FIGHT_MODES;

const MODE_SIGNALS = {
  fightMode: "onFightModeChange",
  chaseMode: "onChaseModeChange",
  safeFight: "onSafeFightChange",
  pvpMode: "onPVPModeChange",
} as const;

export class Fighting {
  attacked: Creature | undefined;
  followed: Creature | undefined;
  modes: Readonly<FightModes> = FIGHT_MODES;

  constructor(private readonly events: WorldEvents) {}

  attack(creature: Creature | undefined): void {
    const old = this.attacked;
    if (creature === old) return;
    if (creature) this.follow(undefined);
    this.attacked = creature;
    this.events.emit("g_game", "onAttackingCreatureChange", creature, old);
  }

  follow(creature: Creature | undefined): void {
    const old = this.followed;
    if (creature === old) return;
    if (creature) this.attack(undefined);
    this.followed = creature;
    this.events.emit("g_game", "onFollowingCreatureChange", creature, old);
  }

  /** A server cancels the target when that is gone. */
  forget(creature: Creature): void {
    if (creature === this.attacked) this.attack(undefined);
    if (creature === this.followed) this.follow(undefined);
  }

  changeModes(changes: Partial<FightModes>): void {
    const before = this.modes;
    const now = { ...before, ...changes };
    this.modes = now;
    for (const name of Object.keys(MODE_SIGNALS) as (keyof FightModes)[]) {
      if (now[name] !== before[name]) this.events.emit("g_game", MODE_SIGNALS[name], now[name]);
    }
  }
}
