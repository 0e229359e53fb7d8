import { type CallInfo, STATUS_YIELD } from "../../lua/fengari/internals.ts";
import { hasTailCalled } from "../../lua/frames.ts";
import type { Call } from "./stack.ts";

export type StepKind = "in" | "over" | "out";

/** A call in a suspended coroutine is still under way. */
function isUnderWay({ thread, frame }: Call): boolean {
  if (thread.status > STATUS_YIELD) return false;
  let other: CallInfo | null = thread.ci;
  while (other && other !== frame) other = other.previous;
  return other === frame;
}

/**
 * Where a step ends: in the call where it began, or else in the nearest of its callers that goes
 * on, or else in the next Lua that runs. A step over a yield waits until that coroutine is resumed.
 */
export class Step {
  /** Outermost first. */
  private readonly calls: Call[];
  private hasReturned = false;
  /** A frame whose end it only waits for, such as one that a tail call has given to another. */
  private passed: CallInfo | undefined;
  private lastFrame: CallInfo | undefined;

  /** @param calls Those with a source, innermost first. */
  constructor(private readonly kind: StepKind, calls: readonly Call[]) {
    this.calls = calls.toReversed();
    const frame = calls[0]?.frame;
    if (kind === "out" && calls.length > 1) this.leave();
    else if (kind === "out" || hasTailCalled(frame)) this.passed = frame;
  }

  /** To be asked before each instruction of code that has a source. */
  endsAt(frame: CallInfo, beginsLine: boolean): boolean {
    if (this.kind === "in" && beginsLine) return true;
    if (frame !== this.lastFrame) {
      while (this.calls.length > 0 && !isUnderWay(this.calls.at(-1)!)) this.leave();
    }
    this.lastFrame = frame;
    const awaited = this.calls.at(-1)?.frame;
    if (!awaited) return beginsLine;
    if (frame !== awaited || frame === this.passed) return false;
    if (hasTailCalled(frame)) this.passed = frame;
    return beginsLine || this.hasReturned;
  }

  private leave(): void {
    this.calls.pop();
    this.hasReturned = true;
  }
}
