/** What running a test file gives. The reports are made from this alone. */
import type { Place, Problem } from "../../base/problems/problem.ts";

/** Its places are paths on disk. */
export interface Failure extends Problem {
  /** Whether an assertion failed, as opposed to any other error. */
  readonly isAssertion: boolean;
  /** Of the two values that were compared: see `differenceOf`. */
  readonly difference: readonly string[];
}

export interface TestResult {
  /** With the names of the blocks around it. */
  readonly name: string;
  readonly place: Place;
  readonly status: "passed" | "failed" | "pending";
  readonly failures: readonly Failure[];
  /** Why it is pending, if it says. */
  readonly reason?: string;
  /** What the test itself printed. If it failed, also the modules' lines and warnings. */
  readonly output: readonly string[];
  readonly milliseconds: number;
}

export interface FileResult {
  readonly file: string;
  readonly tests: readonly TestResult[];
}

export function countOf(tests: readonly TestResult[], status: TestResult["status"]): number {
  return tests.filter((test) => test.status === status).length;
}
