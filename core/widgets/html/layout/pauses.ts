import { Layout } from "../../layout/layout.ts";
import type { Widget } from "../../widget.ts";

/**
 * Holds layouts back while many children change. Each would otherwise run for every one, and the
 * client's Lua goes through all that is in a scrolled element whenever its layout runs.
 */
export class Pauses {
  private readonly paused = new Set<Layout>();

  add({ layout }: Widget): void {
    if (!(layout instanceof Layout) || this.paused.has(layout)) return;
    this.paused.add(layout);
    layout.pauses++;
  }

  /** @param when `later` is with the next events. */
  end(when: "now" | "later"): void {
    const paused = [...this.paused];
    this.paused.clear();
    for (const layout of paused) {
      layout.pauses--;
      if (when === "now") layout.update();
      else layout.updateLater();
    }
  }
}
