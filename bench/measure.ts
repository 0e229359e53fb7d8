/** Timing, and the rows that the suites report. */

const ROUNDS = 15;
const ROUND_MS = 30;
const WARM_UP_MS = 300;

export interface Row {
  readonly work: string;
  readonly ours: number;
  readonly baseline: number;
  readonly baselineName: string;
  readonly unit: string;
  /** The most that ours may be, as a multiple of the baseline. */
  readonly target: number;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Does some work, and returns how many operations that was. */
export type Batch = () => number;

/** Microseconds for one operation of each. They take turns, so that noise falls on all alike. */
export function race<Name extends string>(batches: Record<Name, Batch>): Record<Name, number> {
  const time = (batch: Batch, milliseconds: number) => {
    const start = performance.now();
    let operations = 0;
    while (performance.now() - start < milliseconds) operations += batch();
    return (performance.now() - start) * 1000 / operations;
  };
  const entries = Object.entries<Batch>(batches);
  for (const [, batch] of entries) time(batch, WARM_UP_MS);
  const rounds = Array.from(
    { length: ROUNDS },
    () => entries.map(([, batch]) => time(batch, ROUND_MS)),
  );
  const medians = entries.map(([name], i) => [name, median(rounds.map((round) => round[i]))]);
  return Object.fromEntries(medians);
}

/** A figure counts only if the work was really done. */
export function verify(isTrue: boolean, what: string): void {
  if (!isTrue) throw new Error(`The benchmark is wrong: ${what}`);
}
