import { ORIGIN, type Point, type Rect, type Size } from "../base/geometry.ts";
import type { Widget } from "./widget.ts";

export const DISPLAY: Size = { width: 1920, height: 1080 };

/** The window round the root widget. No front end moves or hides a real one. */
export class WindowState {
  isVisible = true;
  position: Point = ORIGIN;
  private minimumSize: Size = { width: 0, height: 0 };
  /** What it had before it was maximized, while it is. */
  private restored: Rect | undefined;

  constructor(private readonly root: Widget) {}

  get isMaximized(): boolean {
    return this.restored !== undefined;
  }

  get unmaximized(): Rect {
    const { width, height } = this.root.rect;
    return this.restored ?? { ...this.position, width, height };
  }

  resize({ width, height }: Size): void {
    const least = this.minimumSize;
    this.restored = undefined;
    this.root.reshape({
      width: Math.max(width, least.width),
      height: Math.max(height, least.height),
    });
  }

  setMinimumSize(size: Size): void {
    this.minimumSize = size;
    if (!this.isMaximized) this.resize(this.root.rect);
  }

  maximize(): void {
    this.restored = this.unmaximized;
    this.position = ORIGIN;
    this.root.reshape(DISPLAY);
  }
}
