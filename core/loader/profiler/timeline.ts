import type { CallNode } from "./call_tree.ts";

const SAMPLE_MILLISECONDS = 0.1;
const MAX_SAMPLES = 1_000_000;

/** What ran when. Each sample stands for a short span, and names what took most of it. */
export class Timeline {
  readonly nodeIds: number[] = [];
  readonly starts: number[] = [];
  /** Where the last sample ends. */
  end: number;
  private heaviest: CallNode | undefined;
  private heaviestTime = 0;

  constructor(readonly start: number) {
    this.end = start;
  }

  get isFull(): boolean {
    return this.nodeIds.length >= MAX_SAMPLES;
  }

  /** Says that a node has run for so long, until now. */
  add(node: CallNode, time: number, now: number): void {
    if (time >= this.heaviestTime) {
      this.heaviest = node;
      this.heaviestTime = time;
    }
    if (now - this.end >= SAMPLE_MILLISECONDS) this.endSample(now);
  }

  endSample(now: number): void {
    if (!this.heaviest || this.isFull) return;
    if (this.nodeIds.at(-1) !== this.heaviest.id || this.heaviest.callee.kind !== "state") {
      this.nodeIds.push(this.heaviest.id);
      this.starts.push(this.end);
    }
    this.end = now;
    this.heaviest = undefined;
    this.heaviestTime = 0;
  }
}
