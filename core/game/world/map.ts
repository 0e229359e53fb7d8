/** The tiles, and what lies and stands on them. */
import { LimitError } from "../../base/limits.ts";
import { Creature } from "./creature.ts";
import type { WorldEvents } from "./events.ts";
import { GROUND, type ItemTypes } from "./item_types.ts";
import {
  directionBetween,
  facingAfter,
  FLOORS,
  isInReach,
  isOneStep,
  isOnMap,
  keyOf,
  type Position,
  type Reach,
  samePlace,
} from "./position.ts";
import { Item, type Thing } from "./things.ts";
import { Tile } from "./tile.ts";

/** What a server tells a client of, around its player. */
export const AWARE: Reach = { left: 8, right: 9, top: 6, bottom: 7 };
export const START: Position = { x: 100, y: 100, z: 7 };

/** Tiles and things together. */
const MAX_OBJECTS = 600_000;
const MAX_STACK = 255;

export class WorldMap {
  readonly creatures = new Set<Creature>();
  /** Where the player is, or was last. */
  centre = START;
  /** Whether tiles fire `onAddThing` and `onRemoveThing`, which a bot asks for. */
  announcesThings = false;
  /** A floor that has not been drawn is open grass while the player is on it. */
  readonly drawnFloors = new Set<number>();
  private readonly floors = FLOORS.map(() => new Map<number, Tile>());
  private objects = 0;

  constructor(private readonly events: WorldEvents, private readonly types: ItemTypes) {}

  isOpenGrass(place: Position): boolean {
    return place.z === this.centre.z && !this.drawnFloors.has(place.z) && isOnMap(place);
  }

  /** Only one that exists already. */
  madeTile(place: Position): Tile | undefined {
    return isOnMap(place) ? this.floors[place.z].get(keyOf(place.x, place.y)) : undefined;
  }

  /** Open grass comes into being within the player's sight. */
  tileAt(place: Position): Tile | undefined {
    const isDue = this.events.isLive && this.isOpenGrass(place) &&
      isInReach(place, this.centre, AWARE);
    return isDue ? this.makeTile(place) : this.madeTile(place);
  }

  makeTile(place: Position): Tile | undefined {
    const known = this.madeTile(place);
    if (known || !isOnMap(place)) return known;
    this.countOne();
    const tile = new Tile(place);
    this.floors[place.z].set(keyOf(place.x, place.y), tile);
    if (!this.drawnFloors.has(place.z)) this.put(new Item(this.types, GROUND), tile);
    return tile;
  }

  tileOf(thing: Thing): Tile | undefined {
    const tile = thing.position && this.madeTile(thing.position);
    return tile?.things.includes(thing) ? tile : undefined;
  }

  get allMadeTiles(): Tile[] {
    return FLOORS.flatMap((z) => this.madeTiles(z));
  }

  /** All that exist on a floor. */
  madeTiles(floor: number): Tile[] {
    return [...this.floors[floor]?.values() ?? []];
  }

  /** Those of a floor that a client would know of, row by row. */
  awareTiles(z: number): Tile[] {
    const tiles: Tile[] = [];
    for (let y = this.centre.y - AWARE.top; y <= this.centre.y + AWARE.bottom; y++) {
      for (let x = this.centre.x - AWARE.left; x <= this.centre.x + AWARE.right; x++) {
        const tile = this.tileAt({ x, y, z });
        if (tile) tiles.push(tile);
      }
    }
    return tiles;
  }

  /** What is on the map already is moved. */
  add(thing: Thing, place: Position, stackPos = -1): void {
    if (thing instanceof Creature) return this.place(thing, place, stackPos);
    const tile = this.makeTile(place);
    if (!tile) return;
    this.remove(thing);
    if (thing.type.ground && tile.ground) this.remove(tile.ground);
    this.put(thing, tile, stackPos);
    this.announce(tile, "onAddThing", thing);
  }

  /** Whether it was on the map. */
  remove(thing: Thing): boolean {
    const tile = this.lift(thing);
    if (!tile) return false;
    if (thing instanceof Creature) {
      thing.isOnMap = false;
      this.creatures.delete(thing);
    }
    this.announce(tile, "onRemoveThing", thing);
    if (!(thing instanceof Creature)) return true;
    this.events.emit(thing, "onDisappear");
    if (!thing.isLocal && !thing.isOnMap) {
      thing.position = undefined;
      this.events.emit(thing, "onPositionChange", undefined, tile.position);
    }
    return true;
  }

  addEffect(effect: Thing, place: Position): void {
    const tile = this.makeTile(place);
    if (!tile) return;
    this.removeEffect(effect);
    this.countOne();
    tile.effects.push(effect);
    effect.position = tile.position;
    this.announce(tile, "onAddThing", effect);
  }

  removeEffect(effect: Thing): void {
    const tile = effect.position && this.madeTile(effect.position);
    if (!tile?.effects.includes(effect)) return;
    tile.effects.splice(tile.effects.indexOf(effect), 1);
    this.objects--;
    this.announce(tile, "onRemoveThing", effect);
  }

  dropIfEmpty(tile: Tile): void {
    const { x, y, z } = tile.position;
    const isEmpty = tile.things.length === 0 && tile.effects.length === 0;
    if (isEmpty && this.floors[z].delete(keyOf(x, y))) this.objects--;
  }

  private place(creature: Creature, to: Position, stackPos: number): void {
    const from = creature.isOnMap ? creature.position : undefined;
    if (samePlace(from, to) || !isOnMap(to)) return;
    if (creature.isLocal) this.centre = to;
    const tile = this.makeTile(to)!;
    this.checkRoom(tile);
    const left = this.lift(creature);
    this.put(creature, tile, stackPos);
    creature.isOnMap = true;
    this.creatures.add(creature);
    const isStep = from !== undefined && isOneStep(from, to);
    if (isStep) creature.face(facingAfter(directionBetween(from, to)));
    if (left) this.announce(left, "onRemoveThing", creature);
    this.events.emit(creature, "onPositionChange", to, from);
    if (from && !isStep) this.events.emit(creature, "onDisappear");
    if (isStep) this.events.emit(creature, "onWalk", from, to);
    else this.events.emit(creature, "onAppear");
    this.announce(tile, "onAddThing", creature);
  }

  private put(thing: Thing, tile: Tile, stackPos?: number): void {
    this.checkRoom(tile);
    this.countOne();
    tile.insert(thing, stackPos);
    thing.position = tile.position;
  }

  private lift(thing: Thing): Tile | undefined {
    const tile = this.tileOf(thing);
    if (!tile) return undefined;
    tile.things.splice(tile.things.indexOf(thing), 1);
    this.objects--;
    return tile;
  }

  private announce(tile: Tile, signal: string, thing: Thing): void {
    if (this.announcesThings) this.events.emit(tile, signal, thing);
    else this.events.changed();
  }

  private checkRoom(tile: Tile): void {
    if (tile.things.length >= MAX_STACK) throw new LimitError(`a tile holds ${MAX_STACK} things`);
  }

  private countOne(): void {
    if (this.objects >= MAX_OBJECTS) {
      throw new LimitError(`the map holds ${MAX_OBJECTS} tiles and things`);
    }
    this.objects++;
  }
}
