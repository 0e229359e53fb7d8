/** Where a `UIMinimap` looks, and how near. Nothing is drawn of it. */
import { half, hasArea, type Point, type Rect } from "../../base/geometry.ts";
import type { Widget } from "../../widgets/widget.ts";
import { isOnMap, type Position, samePlace } from "../world/position.ts";

const SPRITE_SIZE = 32;

export class MinimapView {
  camera: Position | undefined;
  zoom = 0;
  minZoom = -5;
  maxZoom = 5;

  constructor(private readonly widget: Widget) {}

  /** Pixels to a tile. */
  get scale(): number {
    return 2 ** this.zoom;
  }

  setZoom(zoom: number): boolean {
    const old = this.zoom;
    if (zoom === old) return true;
    if (zoom < this.minZoom || zoom > this.maxZoom) return false;
    this.zoom = zoom;
    this.widget.emit("onZoomChange", zoom, old);
    return true;
  }

  setCamera(place: Position | undefined): void {
    const old = this.camera;
    this.camera = place;
    if (!samePlace(place, old)) this.widget.emit("onCameraPositionChange", place, old);
  }

  /** @param floors Up is below 0. */
  changeFloor(floors: number): boolean {
    const place = this.camera && { ...this.camera, z: this.camera.z + floors };
    if (!place || !isOnMap(place)) return false;
    this.setCamera(place);
    return true;
  }

  /** The middle of a tile of the camera's floor. */
  pointOf(place: Position | undefined): Point | undefined {
    const { frame, scale } = this;
    if (!frame || !place || place.z !== frame.first.z) return undefined;
    const middle = half(scale);
    return {
      x: frame.corner.x + Math.trunc((place.x - frame.first.x) * scale) + middle,
      y: frame.corner.y + Math.trunc((place.y - frame.first.y) * scale) + middle,
    };
  }

  /** The size is that of a tile's sprite at this scale, as in the engine. */
  rectOf(place: Position | undefined): Rect | undefined {
    const middle = this.pointOf(place);
    const size = Math.trunc(SPRITE_SIZE * this.scale);
    const reach = half(size - 1);
    return middle && { x: middle.x - reach, y: middle.y - reach, width: size, height: size };
  }

  placeAt(point: Point): Position | undefined {
    const { frame, scale } = this;
    return frame && {
      x: frame.first.x + Math.trunc((point.x - frame.corner.x) / scale),
      y: frame.first.y + Math.trunc((point.y - frame.corner.y) / scale),
      z: frame.first.z,
    };
  }

  /** The top left tile in view, and where its corner is on the screen. */
  private get frame(): { first: Position; corner: Point } | undefined {
    const { camera, scale } = this;
    const area = this.widget.paddingRect;
    if (!camera || !hasArea(area)) return undefined;
    const columns = Math.trunc(area.width / scale);
    const rows = Math.ceil(area.height / scale);
    return {
      first: { x: camera.x - half(columns - 1), y: camera.y - half(rows - 1), z: camera.z },
      corner: {
        x: area.x - half(Math.trunc(columns * scale) - area.width),
        y: area.y - half(Math.trunc(rows * scale) - area.height),
      },
    };
  }
}
