/** Real time, less the time for which a debugger has held the process. */

let heldMilliseconds = 0;
let heldAt: number | undefined;

/** As `performance.now`. */
export function runningTime(): number {
  return heldAt ?? performance.now() - heldMilliseconds;
}

/** Runs `work` with the time standing still. */
export function holdingTime<T>(work: () => T): T {
  if (heldAt !== undefined) return work();
  heldAt = runningTime();
  try {
    return work();
  } finally {
    heldMilliseconds = performance.now() - heldAt;
    heldAt = undefined;
  }
}
