/** Makes things, and changes creatures, from a test's plain values. */
import { ProblemError } from "../../base/problems/errors.ts";
import { LAST_SLOT, SLOTS } from "./bags.ts";
import { type Creature, CREATURE_VALUES, type CreatureValues } from "./creature.ts";
import { MAX_ITEM_ID, PLAIN_TYPE } from "./item_types.ts";
import { MAX_SKILL, PLAYER_STATS, type Skill, SKILLS, STATES, VOCATIONS } from "./local_player.ts";
import { type Outfit, OUTFIT_FIELDS } from "./outfit.ts";
import { DIRECTIONS, type Position } from "./position.ts";
import {
  entriesIn,
  type Fields,
  fieldsIn,
  namedIn,
  nameIn,
  numbered,
  numberIn,
  positionIn,
  valuesLike,
  wholeIn,
  wrong,
} from "./reading.ts";
import { Item, Thing } from "./things.ts";
import type { World } from "./world.ts";

const KINDS = { monster: "Monster", npc: "Npc", player: "Player" } as const;
const SKILL_PARTS: Readonly<Record<string, keyof Skill>> = {
  skillLevel: "level",
  skillBaseLevel: "base",
  skillLevelPercent: "percent",
};
const MAX_COUNT = 0xffff;
const MAX_NESTING = 32;

const TYPE_FIELDS = Object.keys(PLAIN_TYPE);
const ITEM_FIELDS = ["item", "count", "items", "open", "leadsTo", "position", ...TYPE_FIELDS];
export const CREATURE_FIELDS = ["id", "position", ...Object.keys(CREATURE_VALUES)];
export const PLAYER_FIELDS = [
  ...CREATURE_FIELDS,
  ...Object.keys(PLAYER_STATS),
  ...Object.keys(SKILL_PARTS),
  "inventory",
  "inventoryItem",
];

/** One serves one request. All is checked before anything is placed, and `finish` comes last. */
export class Builder {
  private readonly toOpen: Item[] = [];

  constructor(private readonly world: World) {}

  position(what: string, value: unknown): Position {
    return positionIn(what, value, this.world.map.centre.z);
  }

  /** It is not in the world yet, and its `position` is the one that was asked for. */
  thing(spec: unknown): Thing {
    if (spec instanceof Thing) return spec;
    const fields = typeof spec === "number" ? { item: spec } : fieldsIn("a thing", spec);
    const kind = (Object.keys(KINDS) as (keyof typeof KINDS)[]).find((kind) => kind in fields);
    if (!kind && !("item" in fields)) {
      throw new ProblemError(
        'a thing needs "monster", "npc" or "player" and a name, or "item" and an id',
      );
    }
    const thing = kind ? this.creature(kind, fields) : this.item(fields);
    if ("position" in fields) thing.position = this.position('"position"', fields.position);
    return thing;
  }

  item(spec: unknown, depth = 0): Item {
    if (spec instanceof Item) return spec;
    if (depth > MAX_NESTING) throw new ProblemError("the containers are nested too deep");
    const fields = typeof spec === "number"
      ? { item: spec }
      : fieldsIn("an item", spec, ITEM_FIELDS);
    const id = wholeIn('"item"', fields.item, 1, MAX_ITEM_ID);
    const item = this.world.newItem(id, wholeIn('"count"', fields.count ?? 1, 0, MAX_COUNT));
    const type = valuesLike(PLAIN_TYPE, fields);
    if (fields.items || fields.open) type.container ??= true;
    this.world.types.define(id, type);
    if (item.amount > 1) this.world.types.define(id, { stackable: type.stackable ?? true });
    if (fields.leadsTo) item.leadsTo = this.position('"leadsTo"', fields.leadsTo);
    if (fields.open) this.toOpen.push(item);
    for (const [, inner] of entriesIn('"items"', fields.items ?? [])) {
      this.world.bags.insert(item, this.item(inner, depth + 1), item.contents.length);
    }
    const { capacity } = item.type;
    if (item.contents.length > capacity) {
      throw new ProblemError(`item ${id} holds ${capacity} items, not ${item.contents.length}`, {
        advice: 'give it a greater "capacity"',
      });
    }
    return item;
  }

  defineTypes(types: unknown): void {
    for (const [id, type] of entriesIn('"types"', types)) {
      const changes = valuesLike(PLAIN_TYPE, fieldsIn(`the type ${id}`, type, TYPE_FIELDS));
      this.world.types.define(wholeIn("an item's id", Number(id), 1, MAX_ITEM_ID), changes);
    }
  }

  /** Checks the changes, and returns the function that makes them. */
  changesTo(creature: Creature, fields: Fields): () => void {
    const { player, walking } = this.world;
    const values = creatureValues(creature, fields);
    const id = numberIn('"id"', fields.id ?? creature.id);
    const place = "position" in fields ? this.position('"position"', fields.position) : undefined;
    const change = creature === player ? this.playerChanges(values, fields) : undefined;
    return () => {
      creature.id = id;
      if (place && creature === player) this.world.put(player, place);
      else if (place) walking.moveCreature(creature, place);
      if (change) change();
      else creature.change(values);
    };
  }

  /** Opens the containers that were to be open. */
  finish(): void {
    for (const item of this.toOpen.splice(0)) this.world.bags.openItem(item);
  }

  private creature(kind: keyof typeof KINDS, fields: Fields): Creature {
    fieldsIn(`a ${kind}`, fields, [kind, ...CREATURE_FIELDS]);
    const creature = this.world.newCreature(KINDS[kind]);
    const name = nameIn(`"${kind}"`, fields[kind]);
    creature.id = numberIn('"id"', fields.id ?? creature.id);
    creature.values = { ...creature.values, name, ...creatureValues(creature, fields) };
    return creature;
  }

  private playerChanges(values: Partial<CreatureValues>, fields: Fields): () => void {
    const { player, bags } = this.world;
    const states = Array.isArray(fields.states) ? { states: bitsOf(fields.states) } : {};
    const stats = valuesLike(PLAYER_STATS, { ...fields, ...states });
    const skills = skillChanges(fields);
    const worn = entriesIn('"inventory"', fields.inventory ?? fields.inventoryItem ?? [])
      .map(([name, spec]) => ({
        slot: wholeIn("a slot", namedIn("a slot", name, numbered(SLOTS, 1)), 1, LAST_SLOT),
        item: spec === false ? undefined : this.item(spec),
      }));
    return () => {
      player.change(values, stats);
      for (const [skill, changes] of skills) player.changeSkill(skill, changes);
      for (const { slot, item } of worn) {
        const old = bags.inventory.get(slot);
        if (old && old !== item) bags.closeWithin(old);
        bags.wear(slot, item);
      }
    };
  }
}

function creatureValues(creature: Creature, fields: Fields): Partial<CreatureValues> {
  const { direction, vocation, outfit, healthPercent } = fields;
  const read: Record<string, unknown> = { ...fields };
  if (direction !== undefined) {
    const number = namedIn('"direction"', direction, numbered(DIRECTIONS));
    read.direction = wholeIn('"direction"', number, 0, DIRECTIONS.length - 1);
  }
  if (vocation !== undefined) read.vocation = namedIn('"vocation"', vocation, numbered(VOCATIONS));
  if (healthPercent !== undefined) wholeIn('"healthPercent"', healthPercent, 0, 100);
  if (outfit !== undefined) read.outfit = outfitIn(outfit, creature.values.outfit);
  return valuesLike(CREATURE_VALUES, read);
}

function outfitIn(value: unknown, before: Outfit): Outfit {
  const fields = fieldsIn('"outfit"', value, OUTFIT_FIELDS);
  for (const [name, part] of Object.entries(fields)) {
    const check = typeof part === "string" ? nameIn : numberIn;
    check(`the outfit's "${name}"`, part);
  }
  return { ...before, ...fields as Outfit };
}

function bitsOf(names: readonly unknown[]): number {
  return names.reduce((bits: number, name) => {
    if (typeof name !== "string") throw wrong("a state", "a name", name);
    return bits | 1 << namedIn("a state", name, numbered(STATES));
  }, 0);
}

/** One number stands for every skill. */
function skillChanges(fields: Fields): Map<number, Partial<Skill>> {
  const changes = new Map<number, Partial<Skill>>();
  for (const [field, part] of Object.entries(SKILL_PARTS)) {
    const given = fields[field] ?? [];
    const entries = typeof given === "number"
      ? SKILLS.map((name) => [name, given] as const)
      : entriesIn(`"${field}"`, given);
    for (const [name, value] of entries) {
      const skill = wholeIn("a skill", namedIn("a skill", name, numbered(SKILLS)), 0, MAX_SKILL);
      changes.set(skill, { ...changes.get(skill), [part]: numberIn(`"${field}"`, value) });
    }
  }
  return changes;
}
