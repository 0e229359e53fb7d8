import { Doubled } from "../engine/doubled.ts";
import { Creature } from "./creature.ts";
import { PLAIN_TYPE } from "./item_types.ts";
import type { Position } from "./position.ts";
import { CREATURE_PRIORITY, Item, type Thing } from "./things.ts";

/** The minimap's yellow, by which path searches and bots know stairs and holes. */
const STAIRS_COLOR = 210;
export const NO_MINIMAP_COLOR = 255;

/** Neither a part of the landscape nor a creature. */
function isLoose(thing: Thing): boolean {
  return thing.stackPriority > CREATURE_PRIORITY;
}

function isAboveLandscape(thing: Thing): boolean {
  return thing.stackPriority >= CREATURE_PRIORITY;
}

export class Tile extends Doubled {
  /** In the engine's order: the landscape, then creatures, then loose items from the top down. */
  readonly things: Thing[] = [];
  readonly effects: Thing[] = [];
  flags = 0;
  /** When the countdown that a bot shows on it ends. */
  timerEnd = 0;

  constructor(readonly position: Position) {
    super("Tile");
  }

  get items(): Item[] {
    return this.things.filter((thing) => thing instanceof Item);
  }

  get creatures(): Creature[] {
    return this.things.filter((thing) => thing instanceof Creature);
  }

  get ground(): Thing | undefined {
    return this.things[0]?.type.ground ? this.things[0] : undefined;
  }

  get groundSpeed(): number {
    return (this.ground?.type ?? PLAIN_TYPE).groundSpeed;
  }

  get leadsTo(): Position | undefined {
    for (const thing of this.things) {
      if (thing instanceof Item && thing.leadsTo) return thing.leadsTo;
    }
    return undefined;
  }

  get isPathable(): boolean {
    return !this.leadsTo && !this.things.some(({ type }) => type.notPathable);
  }

  get blocksSight(): boolean {
    return this.things.some(({ type }) => type.blockProjectile);
  }

  get hasCreature(): boolean {
    return this.things.some((thing) => thing instanceof Creature);
  }

  get hasBlockingCreature(): boolean {
    return this.things.some((thing) => thing instanceof Creature && thing.isInTheWay);
  }

  get elevation(): number {
    return this.things.filter(({ type }) => type.elevation > 0).length;
  }

  get minimapColor(): number {
    if (this.leadsTo) return STAIRS_COLOR;
    const coloured = this.things.findLast((thing) =>
      !isAboveLandscape(thing) && thing.type.minimapColor !== 0
    );
    return coloured?.type.minimapColor ?? NO_MINIMAP_COLOR;
  }

  isWalkable(ignoresCreatures = false): boolean {
    return this.ground !== undefined &&
      !this.things.some((thing) =>
        thing instanceof Creature
          ? !ignoresCreatures && thing.isInTheWay && thing.canBeSeen
          : thing.type.notWalkable
      );
  }

  get topThing(): Thing | undefined {
    return this.things.find(isLoose) ?? this.things.at(-1);
  }

  get topCreature(): Creature | undefined {
    const { creatures } = this;
    return creatures.find(({ isLocal }) => !isLocal) ?? creatures[0];
  }

  get topLookThing(): Thing | undefined {
    return this.things.find((thing) => isAboveLandscape(thing) && !thing.type.ignoreLook) ??
      this.things[0];
  }

  get topUseThing(): Thing | undefined {
    return this.things.find((thing) =>
      thing.type.forceUse || (isLoose(thing) && !thing.type.splash)
    ) ?? this.items.findLast(({ type }) => !type.splash) ?? this.things[0];
  }

  get topMoveThing(): Thing | undefined {
    const index = this.things.findIndex(isLoose);
    if (index < 0) return this.creatures[0] ?? this.things[0];
    return this.things[index > 0 && this.things[index].type.notMoveable ? index - 1 : index];
  }

  get topMultiUseThing(): Thing | undefined {
    const first = this.topCreature ?? this.things.find(({ type }) => type.forceUse);
    if (first) return first;
    const index = this.things.findIndex(isLoose);
    if (index < 0) return this.things.at(-1);
    return this.things[index > 0 && this.things[index].type.splash ? index - 1 : index];
  }

  /** @param stackPos Negative, or 255, for its natural place. */
  insert(thing: Thing, stackPos = -1): void {
    const priority = thing.stackPriority;
    // A loose item goes on top of its like, and anything else after them.
    const natural = this.things.findIndex((other) =>
      isLoose(thing) ? isLoose(other) : other.stackPriority > priority
    );
    const index = stackPos < 0 || stackPos === 255 ? natural : stackPos;
    this.things.splice(index < 0 ? this.things.length : index, 0, thing);
  }

  override describe(): Record<string, unknown> {
    return { ...super.describe(), position: { ...this.position } };
  }
}
