/** Health in points. Of any creature but a host's player, the world has only the percentage. */
import { percentOf } from "../../game/world/creature.ts";
import { type Being, bodyOf, isHost } from "../player.ts";
import { upTo } from "./amounts.ts";
import type { Realm } from "./realm.ts";

interface Health {
  readonly health: number;
  readonly maxHealth: number;
}

export function healthOf({ state }: Realm, being: Being): Health {
  if (isHost(being)) return being.body.stats;
  const { healthPoints, values: { name, healthPercent } } = bodyOf(being);
  // A test may have set the percentage since.
  if (healthPoints && percentOf(healthPoints.health, healthPoints.maxHealth) === healthPercent) {
    return healthPoints;
  }
  const maxHealth = healthPoints?.maxHealth ?? (Number(state.monsterFacts(name).maxHealth) || 100);
  return { health: Math.round(maxHealth * healthPercent / 100), maxHealth };
}

export function setHealth(being: Being, wanted: number, maxHealth: number): boolean {
  const health = upTo(maxHealth, wanted);
  const points = { health, maxHealth };
  if (isHost(being)) being.body.change({}, points);
  else {
    const body = bodyOf(being);
    body.healthPoints = points;
    body.change({ healthPercent: percentOf(health, maxHealth) });
  }
  return true;
}
