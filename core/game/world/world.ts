/** A small game to test against. It has no sprites, no combat and no protocol. */
import type { Clock } from "../../base/clock/clock.ts";
import { Bags } from "./bags.ts";
import { Creature } from "./creature.ts";
import { WorldEvents, type WorldListener } from "./events.ts";
import { Fighting } from "./fighting.ts";
import { ItemTypes } from "./item_types.ts";
import { LocalPlayer } from "./local_player.ts";
import { START, WorldMap } from "./map.ts";
import { Moves } from "./moves.ts";
import type { Position } from "./position.ts";
import { MESSAGE_MODES, type Speech } from "./speech.ts";
import { Item, type Thing } from "./things.ts";
import { Walking } from "./walking.ts";

/** Where a server starts the ids of each kind. Bots tell the kinds by them. */
const FIRST_IDS: Readonly<Record<string, number>> = { Monster: 0x40000000, Npc: 0x80000000 };
const FIRST_PLAYER_ID = 0x10000000;

export class World {
  readonly types = new ItemTypes();
  readonly events: WorldEvents;
  readonly map: WorldMap;
  readonly player: LocalPlayer;
  readonly bags: Bags;
  readonly moves: Moves;
  readonly walking: Walking;
  readonly fighting: Fighting;
  /** Whether what the player says comes back as `onTalk`. Unless it is set: over a client. */
  echoes: boolean | undefined;
  private serial = 0;
  private session = 0;

  constructor(private readonly clock: Clock, listener: WorldListener) {
    const events = new WorldEvents(listener);
    this.events = events;
    this.map = new WorldMap(events, this.types);
    this.player = new LocalPlayer(events);
    this.player.id = FIRST_PLAYER_ID;
    this.player.position = START;
    this.bags = new Bags(events, this.map, this.player);
    this.moves = new Moves(this.bags, this.map);
    this.walking = new Walking(clock, events, this.map, this.player);
    this.fighting = new Fighting(events);
  }

  /** Whether the player's requests are carried out. */
  get canAct(): boolean {
    return this.player.isOnMap && !this.player.isDead;
  }

  newCreature(engineClass: string): Creature {
    const creature = new Creature(this.events, engineClass);
    this.serial++;
    creature.id = (FIRST_IDS[engineClass] ?? FIRST_PLAYER_ID) + this.serial;
    return creature;
  }

  newItem(id: number, count = 1): Item {
    return new Item(this.types, id, count);
  }

  creatureById(id: number): Creature | undefined {
    return [this.player, ...this.map.creatures].find((creature) => creature.id === id);
  }

  /** Puts a thing on the map, from wherever it is. */
  put(thing: Thing, place: Position, stackPos = -1): void {
    if (thing === this.player && !this.player.isOnMap) {
      this.player.position = place;
      this.map.centre = place;
      return;
    }
    if (thing instanceof Item) this.bags.lift(thing);
    this.map.add(thing, place, stackPos);
  }

  /** Takes a thing out of the world, and says whether it was there. The player stays. */
  remove(thing: Thing): boolean {
    if (thing instanceof Item) {
      const exists = this.bags.exists(thing);
      this.bags.closeWithin(thing);
      this.bags.lift(thing);
      return exists;
    }
    if (thing === this.player) return false;
    if (thing instanceof Creature) this.fighting.forget(thing);
    return this.map.remove(thing);
  }

  /** Takes all but the player from a tile, and the tile too if that leaves it empty. */
  cleanTile(place: Position): void {
    const tile = this.map.madeTile(place);
    if (!tile) return;
    for (const thing of [...tile.things]) this.remove(thing);
    this.map.dropIfEmpty(tile);
  }

  /** The server's answer to a request comes after the work at hand. A text is its refusal. */
  answer(outcome: () => string | void): void {
    if (!this.canAct) return;
    const session = this.session;
    this.clock.soon(() => {
      const refusal = session === this.session ? outcome() : undefined;
      if (refusal) this.message(MESSAGE_MODES.failure, refusal);
    });
  }

  talk({ name, level, mode, text, channel, position }: Speech): void {
    this.events.emit("g_game", "onTalk", name, level, mode, text, channel, position);
  }

  message(mode: number, text: string): void {
    this.events.emit("g_game", "onTextMessage", mode, text);
  }

  /** Puts the player on the map, with no signal yet. One who has died is whole again. */
  enter(): void {
    const { player } = this;
    if (player.isDead) player.change({ healthPercent: 100 });
    this.map.add(player, this.map.centre);
    this.events.isLive = true;
  }

  /** What a server sends after a login. */
  announce(): void {
    for (const creature of [...this.map.creatures]) {
      this.events.emit(creature, "onPositionChange", creature.position, undefined);
      this.events.emit(creature, "onAppear");
    }
    this.player.announceLogin();
    this.bags.announceLogin();
    // After the events that `onGameStart` has queued: a client's windows would crowd the bags out.
    this.answer(() => this.bags.openWaiting());
  }

  /** The world stays as it is for the next login. */
  leave(): void {
    this.session++;
    for (const container of this.bags.open) this.bags.close(container);
    this.events.isLive = false;
    this.walking.reset();
    this.fighting.attack(undefined);
    this.fighting.follow(undefined);
    this.map.remove(this.player);
  }
}
