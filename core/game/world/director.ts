/** What a test, the console and the page do to the world, in plain values. */
import { ProblemError } from "../../base/problems/errors.ts";
import { nearest } from "../../base/text/suggest.ts";
import { SLOTS } from "./bags.ts";
import { Builder, CREATURE_FIELDS, PLAYER_FIELDS } from "./builder.ts";
import { Creature } from "./creature.ts";
import { drawFloor } from "./drawing.ts";
import { FIGHT_MODES } from "./fighting.ts";
import {
  type Fields,
  fieldsIn,
  namedIn,
  numberIn,
  positionIn,
  valuesLike,
  wholeIn,
} from "./reading.ts";
import { addThing, setScene } from "./scene.ts";
import { isAloud, MESSAGE_MODES } from "./speech.ts";
import { Item, type Thing } from "./things.ts";
import type { World } from "./world.ts";

const GAME_FIELDS = ["attackingCreature", "followingCreature", ...Object.keys(FIGHT_MODES)];
const MODE_BY_CLASS: Readonly<Record<string, number>> = {
  Monster: MESSAGE_MODES.monsterSay,
  Npc: MESSAGE_MODES.npcFrom,
};

export class Director {
  constructor(private readonly world: World) {}

  scene(scene: unknown): void {
    setScene(this.world, scene);
  }

  add(spec: unknown): Thing {
    const builder = new Builder(this.world);
    const thing = builder.thing(spec);
    addThing(this.world, thing);
    builder.finish();
    return thing;
  }

  /** A position stands for the top thing there. */
  remove(target: unknown): void {
    const thing = this.thingFor(target);
    if (!thing || !this.world.remove(thing)) throw new ProblemError("there is nothing to remove");
  }

  /** @param target A creature, its name or its id, or `"LocalPlayer"`. */
  findCreature(target: unknown): Creature | undefined {
    const { player, map } = this.world;
    if (target instanceof Creature) return target;
    if (target === "LocalPlayer") return player;
    return [player, ...map.creatures].find(({ id, values }) =>
      id === target || values.name === target
    );
  }

  get creatureNames(): string[] {
    return ["LocalPlayer", ...[...this.world.map.creatures].map(({ values }) => values.name)];
  }

  creature(target: unknown): Creature {
    const creature = this.findCreature(target);
    if (creature) return creature;
    throw new ProblemError(`there is no creature "${target}"`, {
      suggestion: nearest(String(target), this.creatureNames),
    });
  }

  /** The names of the values that `change` takes for an object or a global table. */
  fieldsOf(subject: unknown): readonly string[] {
    if (subject instanceof Creature) return subject.isLocal ? PLAYER_FIELDS : CREATURE_FIELDS;
    if (subject instanceof Item) return ["id", "count"];
    return subject === "g_game" ? GAME_FIELDS : [];
  }

  change(subject: unknown, fields: Fields): void {
    const { fighting, bags } = this.world;
    const what = subject instanceof Creature ? subject.engineClass : "it";
    fieldsIn(what, fields, this.fieldsOf(subject));
    if (subject instanceof Creature) {
      const builder = new Builder(this.world);
      const change = builder.changesTo(subject, fields);
      change();
      builder.finish();
    } else if (subject instanceof Item) {
      bags.update(subject, valuesLike({ id: 0, count: 0 }, fields));
    } else {
      const target = (value: unknown) => value === false ? undefined : this.creature(value);
      fighting.changeModes(valuesLike(FIGHT_MODES, fields));
      if ("attackingCreature" in fields) fighting.attack(target(fields.attackingCreature));
      if ("followingCreature" in fields) fighting.follow(target(fields.followingCreature));
    }
  }

  /** A copy of what the world knows of a creature, of `"g_game"`, or of the tile at a position. */
  get(target: unknown): Record<string, unknown> {
    const { player, bags, fighting } = this.world;
    if (target === "g_game") {
      return {
        ...fighting.modes,
        attackingCreature: fighting.attacked?.describe(),
        followingCreature: fighting.followed?.describe(),
        containers: bags.open.map((open) => ({
          ...open.describe(),
          items: open.items.map(specOf),
        })),
      };
    }
    if (isPlace(target)) {
      const tile = this.tileAt(target);
      return {
        items: tile?.items.map(specOf) ?? [],
        creatures: tile?.creatures.map((creature) => creature.describe()) ?? [],
      };
    }
    const creature = this.creature(target);
    const values = { ...creature.describe(), ...structuredClone(creature.values) };
    if (creature !== player) return values;
    const worn = [...bags.inventory].map(([slot, item]) => [SLOTS[slot - 1] ?? slot, specOf(item)]);
    return { ...values, ...player.stats, inventory: Object.fromEntries(worn) };
  }

  picture(): string {
    return drawFloor(this.world.map);
  }

  /** Takes items from the player, as a server does for a potion that is drunk. */
  take(id: unknown, count: unknown = 1): boolean {
    return this.world.moves.take(numberIn("the id", id), wholeIn("the count", count, 1, 2 ** 32));
  }

  say(name: string, text: string, how: unknown = {}): void {
    this.requireLogin();
    const fields = fieldsIn("a line", how, ["mode", "channel", "level", "position"]);
    const speaker = this.findCreature(name);
    const usual = fields.channel === undefined
      ? MODE_BY_CLASS[speaker?.engineClass ?? ""] ?? MESSAGE_MODES.say
      : MESSAGE_MODES.channel;
    const mode = namedIn('"mode"', fields.mode ?? usual, MESSAGE_MODES);
    const from = fields.position ?? speaker?.position ?? this.world.map.centre;
    this.world.talk({
      name: speaker?.values.name ?? name,
      level: numberIn('"level"', fields.level ?? 0),
      mode,
      text,
      channel: numberIn('"channel"', fields.channel ?? 0),
      position: isAloud(mode) ? this.placeIn(from) : undefined,
    });
  }

  message(text: string, mode: unknown = "game"): void {
    this.requireLogin();
    this.world.message(namedIn("the mode", mode, MESSAGE_MODES), text);
  }

  private thingFor(target: unknown): Thing | undefined {
    if (target instanceof Item) return target;
    if (!isPlace(target)) return this.creature(target);
    const tile = this.tileAt(target);
    const top = tile?.topCreature ?? tile?.topThing;
    return top === this.world.player ? tile?.topUseThing : top;
  }

  private requireLogin(): void {
    if (this.world.events.isLive) return;
    throw new ProblemError("no one is logged in to hear it", { advice: "log in first" });
  }

  private placeIn(value: unknown) {
    return positionIn("the position", value, this.world.map.centre.z);
  }

  private tileAt(value: unknown) {
    return this.world.map.tileAt(this.placeIn(value));
  }
}

function isPlace(target: unknown): boolean {
  return typeof target === "object" && !(target instanceof Creature);
}

/** An item as a scene would write it. */
function specOf({ id, count, type, contents }: Item): Record<string, unknown> {
  return type.container ? { item: id, items: contents.map(specOf) } : { item: id, count };
}
