/** The part of the map that a `UIMap` shows, and where in the widget each tile is. */
import { contains, type Point, type Rect, type Size } from "../../base/geometry.ts";
import type { Creature } from "../world/creature.ts";
import { evenReach, type Position, type Reach } from "../world/position.ts";

/** In tiles. More would only be slow to draw. */
const MAX_SIDE = 101;

export class MapView {
  /** In tiles. Both are odd, so that there is a middle. */
  dimension: Size = { width: 15, height: 11 };
  zoom = 11;
  maxZoomIn = 3;
  maxZoomOut = 513;
  keepsAspectRatio = true;
  drawsNames = true;
  drawsHealthBars = true;
  followed: Creature | undefined;
  /** With neither this nor a creature to follow, it shows the player. */
  fixedCamera: Position | undefined;
  private aspectRatio = 15 / 11;

  get reach(): Reach {
    const left = Math.min(this.dimension.width, MAX_SIDE) >> 1;
    const top = Math.min(this.dimension.height, MAX_SIDE) >> 1;
    return evenReach(left, top);
  }

  camera(player: Position): Position {
    return this.fixedCamera ?? this.followed?.position ?? player;
  }

  setDimension({ width, height }: Size): void {
    this.dimension = { width: odd(width), height: odd(height) };
    this.aspectRatio = this.dimension.width / this.dimension.height;
  }

  setZoom(zoom: number): void {
    this.zoom = zoom;
    this.dimension = { width: odd(zoom * this.aspectRatio), height: odd(zoom) };
  }

  /** Within the limits. Says whether it changed. */
  zoomBy(tiles: number): boolean {
    const before = this.zoom;
    this.setZoom(Math.max(this.maxZoomIn, Math.min(before + tiles, this.maxZoomOut)));
    return this.zoom !== before;
  }

  /** The tiles' rectangle, in the middle of the room that the widget has. */
  rectIn(room: Rect): Rect {
    if (!this.keepsAspectRatio) return room;
    const scale = Math.min(room.width / this.dimension.width, room.height / this.dimension.height);
    const width = Math.floor(this.dimension.width * scale);
    const height = Math.floor(this.dimension.height * scale);
    return {
      x: room.x + (room.width - width >> 1),
      y: room.y + (room.height - height >> 1),
      width,
      height,
    };
  }

  /** @param offset From the camera, in tiles. */
  tileRect(room: Rect, offset: Point): Rect {
    const { x, y, width, height } = this.rectIn(room);
    const { left, top } = this.reach;
    const edgeX = (column: number) => x + Math.ceil(column * width / (left * 2 + 1));
    const edgeY = (row: number) => y + Math.ceil(row * height / (top * 2 + 1));
    const corner = { x: edgeX(offset.x + left), y: edgeY(offset.y + top) };
    return {
      ...corner,
      width: edgeX(offset.x + left + 1) - corner.x,
      height: edgeY(offset.y + top + 1) - corner.y,
    };
  }

  placeAt(room: Rect, point: Point, player: Position): Position | undefined {
    const rect = this.rectIn(room);
    if (!contains(rect, point)) return undefined;
    const { x, y, z } = this.camera(player);
    const { left, top } = this.reach;
    return {
      x: x - left + Math.floor((point.x - rect.x) * (left * 2 + 1) / rect.width),
      y: y - top + Math.floor((point.y - rect.y) * (top * 2 + 1) / rect.height),
      z,
    };
  }
}

function odd(length: number): number {
  return Math.max(Math.floor(length), 3) | 1;
}
