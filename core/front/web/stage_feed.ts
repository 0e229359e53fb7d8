import type { Clock } from "../../base/clock/clock.ts";
import { readable } from "../../base/text/bytes.ts";
import { Watcher } from "../../widgets/paint/watcher.ts";
import type { Ui } from "../../widgets/ui.ts";
import { MAX_CLIPBOARD_LENGTH, type StageUpdate } from "./page/protocol.ts";

/** The stage as every page sees it, and what has changed since they last heard. */
export class StageFeed {
  readonly #ui: Ui;
  readonly #clock: Clock;
  #watcher: Watcher | undefined;
  #artVersion = 0;
  #outlinesSent = 0;
  #copied: string | undefined;

  constructor(ui: Ui, clock: Clock) {
    this.#ui = ui;
    this.#clock = clock;
    ui.copyListeners.add((text) => this.#copied = this.#watcher && text);
  }

  /** All that `changes` has given so far. */
  get everything(): StageUpdate {
    const outlines = Object.fromEntries(this.#ui.painter.outlines);
    return { isWhole: true, drawings: this.#watcher?.everything ?? {}, outlines };
  }

  /** Milliseconds until an animation moves on. */
  get nextFrameIn(): number {
    return (this.#watcher?.nextFrame ?? Infinity) - this.#clock.now;
  }

  changes(): StageUpdate | undefined {
    const ui = this.#ui;
    const { painter } = ui;
    const version = painter.prepare();
    const isWhole = !this.#watcher || version !== this.#artVersion;
    if (isWhole) {
      ui.changed = new Set();
      this.#watcher = new Watcher(painter, ui.root, ui.changed);
      this.#artVersion = version;
      this.#outlinesSent = 0;
    }
    const drawings = this.#watcher!.changes(this.#clock.now);
    const copied = this.#copied && readable(this.#copied.slice(0, MAX_CLIPBOARD_LENGTH));
    this.#copied = undefined;
    if (Object.keys(drawings).length === 0 && copied === undefined) return undefined;
    const outlines = Object.fromEntries(painter.outlines.entries().drop(this.#outlinesSent));
    this.#outlinesSent = painter.outlines.size;
    return { isWhole, drawings, outlines, copied };
  }

  /** No page is open, so the widgets need not keep track of their changes. */
  rest(): void {
    this.#ui.changed = undefined;
    this.#watcher = undefined;
  }

  /** An image for the page: its width and height as two 32-bit numbers, then each frame's pixels. */
  pixelsOf(path: string): Blob | undefined {
    const frames = this.#ui.images.frames(path);
    if (frames.length === 0) return undefined;
    const size = Uint32Array.of(frames[0].width, frames[0].height);
    return new Blob([size, ...frames.map(({ data }) => data as Uint8Array<ArrayBuffer>)]);
  }
}
