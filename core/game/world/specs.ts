/** How a test describes the world. docs/world.md has examples. */
import type { SLOTS } from "./bags.ts";
import type { CreatureValues } from "./creature.ts";
import type { ItemType } from "./item_types.ts";
import type { PlayerStats, SKILLS, STATES } from "./local_player.ts";
import type { DIRECTIONS } from "./position.ts";
import type { MESSAGE_MODES } from "./speech.ts";

/** Without `z`, it is on the player's floor. */
export interface PlaceSpec {
  readonly x: number;
  readonly y: number;
  readonly z?: number;
}

export interface CreatureChanges extends Partial<Omit<CreatureValues, "direction" | "vocation">> {
  readonly id?: number;
  readonly position?: PlaceSpec;
  readonly direction?: number | typeof DIRECTIONS[number];
  readonly vocation?: number | string;
}

type BySkill = Partial<Record<typeof SKILLS[number] | number, number>>;

export interface PlayerChanges extends CreatureChanges, Partial<Omit<PlayerStats, "states">> {
  readonly states?: number | readonly typeof STATES[number][];
  readonly skillLevel?: BySkill;
  readonly skillBaseLevel?: BySkill;
  readonly skillLevelPercent?: BySkill;
  /** `false` empties a slot. */
  readonly inventory?: Partial<Record<typeof SLOTS[number] | number, ItemSpec | number | false>>;
}

/** The fields of `ItemType` hold for every item of its id. */
export interface ItemSpec extends Partial<ItemType> {
  readonly item: number;
  /** More than 1 makes its kind stackable, unless it is a fluid. */
  readonly count?: number;
  /** Makes its kind a container. */
  readonly items?: readonly (ItemSpec | number)[];
  readonly open?: boolean;
  readonly leadsTo?: PlaceSpec;
  readonly position?: PlaceSpec;
}

export type CreatureSpec =
  & CreatureChanges
  & ({ readonly monster: string } | { readonly npc: string } | { readonly player: string });

/** A number is an item's id. */
export type ThingSpec = CreatureSpec | ItemSpec | number;

/** Each part may be left out. */
export interface Scene {
  /** Replaces a floor: `@` is the player, `.` grass, `#` a wall, `~` water, a space nothing. */
  readonly map?: string | readonly string[];
  /** What each other character of the map stands for, on grass. */
  readonly legend?: Readonly<Record<string, ThingSpec | readonly ThingSpec[]>>;
  /** The place of the map's top left corner. Without it, `@` is where the player is. */
  readonly origin?: PlaceSpec;
  readonly player?: PlayerChanges;
  readonly things?: readonly ThingSpec[];
  /** By item id. */
  readonly types?: Readonly<Record<number, Partial<ItemType>>>;
  /** Whether what the player says comes back as `onTalk`. */
  readonly echo?: boolean;
}

export type MessageMode = number | keyof typeof MESSAGE_MODES;

/** How a line is said. A speaker who is on the map says it from there. */
export interface SpeechSpec {
  readonly mode?: MessageMode;
  readonly channel?: number;
  readonly level?: number;
  readonly position?: PlaceSpec;
}
