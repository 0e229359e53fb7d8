/** The player's steps. As in the game, the place changes when a step begins. */
import type { Clock } from "../../base/clock/clock.ts";
import type { Task } from "../../base/clock/task.ts";
import type { Creature } from "./creature.ts";
import type { WorldEvents } from "./events.ts";
import { PLAIN_TYPE } from "./item_types.ts";
import type { LocalPlayer } from "./local_player.ts";
import type { WorldMap } from "./map.ts";
import { findPath, PATH_RESULT } from "./paths.ts";
import {
  DIAGONAL_FACTOR,
  directionBetween,
  facingAfter,
  isDiagonal,
  isDirection,
  isOneStep,
  NO_DIRECTION,
  type Position,
  stepFrom,
} from "./position.ts";

export const SERVER_BEAT = 50;
const MAX_AUTO_WALK_PLACES = 50_000;
/** A client that has stepped ahead waits this long for the server. */
const PRE_WALK_MS = 1000;

export class Walking {
  lastDirection = NO_DIRECTION;
  /** Where `LocalPlayer:autoWalk` is taking the player. */
  destination: Position | undefined;
  /** The server walks a whole path, and not one step. */
  isOnPath = false;
  lockEnd = 0;
  private ahead: { place: Position; until: number } | undefined;
  private queue: number[] = [];
  /** The start of the next step, or the end of this one. */
  private next: Task | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly events: WorldEvents,
    private readonly map: WorldMap,
    private readonly player: LocalPlayer,
  ) {}

  get isLocked(): boolean {
    return this.clock.now < this.lockEnd;
  }

  /** Where the client shows the player before the server has agreed. */
  get placeAhead(): Position | undefined {
    return this.ahead && this.clock.now < this.ahead.until ? this.ahead.place : undefined;
  }

  isWalking(creature: Creature): boolean {
    return this.clock.now < creature.step.end || (creature.isLocal && !!this.placeAhead);
  }

  canWalk(ignoresLock = false): boolean {
    const player = this.player;
    if ((this.isLocked && !ignoresLock) || player.values.speed <= 0 || player.isDead) return false;
    return this.isOnPath || !this.isWalking(player);
  }

  /** Of a straight step onto the place, or else onto the creature's own tile. */
  stepDuration(creature: Creature, place = creature.position): number {
    const { speed } = creature.values;
    const { groundSpeed } = (place && this.map.madeTile(place)) ?? PLAIN_TYPE;
    if (speed <= 0) return 0;
    return Math.max(Math.ceil(1000 * groundSpeed / speed / SERVER_BEAT), 1) * SERVER_BEAT;
  }

  /** Puts any creature on a place. One next to its own is a step, which takes time. */
  moveCreature(creature: Creature, to: Position): void {
    const from = creature.isOnMap ? creature.position : undefined;
    const isStep = from !== undefined && isOneStep(from, to);
    const duration = isStep ? this.timeToStep(creature, to, directionBetween(from, to)) : 0;
    creature.step = { start: this.clock.now, end: this.clock.now + duration };
    this.map.add(creature, to);
  }

  preWalk(direction: number): void {
    const place = stepFrom(this.map.centre, direction);
    this.ahead = { place, until: this.clock.now + PRE_WALK_MS };
  }

  /** As on a server, it takes the place of the steps that are still to come. */
  walk(directions: readonly number[], isPath = false): void {
    this.queue = directions.filter(isDirection);
    this.isOnPath = isPath;
    if (!isPath) this.destination = undefined;
    this.next ??= this.clock.soon(() => this.step());
  }

  walkPath(directions: readonly number[]): void {
    this.walk(directions, true);
    const player = this.events.family === "mehah" ? [this.player] : [];
    this.events.emit("g_game", "onAutoWalk", ...player, directions);
  }

  /** Whether there is a way. */
  walkTo(destination: Position): boolean {
    const map = this.map;
    const { directions, result } = findPath(map, map.centre, destination, MAX_AUTO_WALK_PLACES);
    if (result === PATH_RESULT.samePosition) return true;
    if (result !== PATH_RESULT.ok) {
      this.events.emit(this.player, "onAutoWalkFail", result);
      return false;
    }
    this.destination = destination;
    this.walkPath(directions);
    return true;
  }

  /** The step that has begun is finished. */
  stop(): void {
    this.queue = [];
    this.ahead = undefined;
    this.isOnPath = false;
    this.destination = undefined;
  }

  /** The server refuses a step. */
  cancel(): void {
    this.stop();
    this.events.emit(this.player, "onCancelWalk", this.player.values.direction);
  }

  reset(): void {
    this.stop();
    this.next?.cancel();
    this.next = undefined;
    this.player.step = { start: 0, end: 0 };
    this.lockEnd = 0;
  }

  private timeToStep(creature: Creature, to: Position, direction: number): number {
    return this.stepDuration(creature, to) * (isDiagonal(direction) ? DIAGONAL_FACTOR : 1);
  }

  private step(): void {
    const player = this.player;
    const direction = this.queue.shift();
    this.next = undefined;
    if (direction === undefined) return this.stop();
    const tile = this.map.tileAt(stepFrom(this.map.centre, direction));
    if (!tile?.isWalkable() || player.isDead || player.values.speed <= 0) return this.cancel();
    const duration = this.timeToStep(player, tile.position, direction);
    this.ahead = undefined;
    this.lastDirection = direction;
    this.next = this.clock.after(duration, () => this.finishStep());
    player.face(facingAfter(direction));
    this.moveCreature(player, tile.position);
    const { leadsTo } = tile;
    if (!leadsTo) return;
    this.stop();
    this.map.add(player, leadsTo);
  }

  private finishStep(): void {
    const hasMore = this.queue.length > 0;
    if (!hasMore) this.stop();
    this.next = hasMore ? this.clock.soon(() => this.step()) : undefined;
    if (this.events.family !== "edubart") this.events.emit(this.player, "onWalkFinish");
  }
}
