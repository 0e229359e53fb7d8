/** What a server's scripts make of what a player does. */
import { Creature } from "../game/world/creature.ts";
import type { Item, Thing } from "../game/world/things.ts";
import { isTruthy } from "../lua/values.ts";
import { positionFor, type ServerContext } from "./api/context.ts";
import type { Player } from "./player.ts";
import { parameterOf, type ScriptEvent } from "./scripts/script_event.ts";

/** The key under which `stock/items.lua` keeps `ITEM_ATTRIBUTE_ACTIONID`. */
const ACTION_ID = "#1";

function mayUse({ character: { values } }: Player, event: ScriptEvent): boolean {
  return values.groupId >= (event.leastGroup ?? 0) &&
    values.accountType >= (event.leastAccountType ?? 0);
}

/** Returns whether the line is still to be said. */
export function hearLine({ events }: ServerContext, player: Player, line: string, type: number) {
  for (const event of events.of("TalkAction")) {
    for (const words of event.words ?? []) {
      const parameter = parameterOf(line, String(words), event.separator);
      if (parameter === undefined) continue;
      if (!mayUse(player, event)) return true;
      const answer = isTruthy(events.run(event, [player, words, parameter, type])?.[0]);
      return event.isLegacy ? !answer : answer;
    }
  }
  return true;
}

/** Returns whether the item's plain use is still to follow. */
export function hearUse(context: ServerContext, player: Player, item: Item, on?: Thing): boolean {
  const { events, realm } = context;
  const actionId = Number(realm.attributesOf(item)?.get(ACTION_ID));
  const actions = events.of("Action");
  const action = actions.find(({ actionIds }) => actionIds?.includes(actionId)) ??
    actions.find(({ itemIds }) => itemIds?.includes(item.id));
  if (!action) return true;
  const target = on instanceof Creature ? realm.beingOf(on) : on ?? item;
  const from = positionFor(context, item.position);
  const to = positionFor(context, (on ?? item).position);
  return !isTruthy(events.run(action, [player, item, from, target, to, false])?.[0]);
}

/** An `onPrepareDeath` that returns false calls it off. */
export function kill({ events, realm }: ServerContext, killer: Player, creature: Creature): void {
  const victim = realm.beingOf(creature);
  const verdicts = events.fire(victim, "onPrepareDeath", [killer]);
  if (verdicts.some((results) => results?.[0] === false)) return;
  const slayer = victim === killer ? undefined : killer;
  if (slayer && !creature.isLocal) realm.world.fighting.attack(creature);
  creature.change({ healthPercent: 0 });
  if (slayer) events.fire(slayer, "onKill", [victim]);
  events.fire(victim, "onDeath", [undefined, slayer, slayer, false, false]);
  if (realm.world.remove(creature)) events.forget(victim);
}
