/** Runs the tests of one file, each in a fresh host. It prints nothing. */
import { CommandError, problemOf } from "../../base/problems/errors.ts";
import { shownPath } from "../../base/storage/disk_entry.ts";
import type { Test } from "./outline.ts";
import type { Failure, TestResult } from "./results.ts";
import { Session, type TestFile } from "./session.ts";
import { errorFailure } from "./steps.ts";
import { type Neighbours, TestRun } from "./test_run.ts";
import type { CarriedValues } from "./variables.ts";

export interface PlannedTest {
  readonly name: string;
  /** To be called once, in the order of the plan. */
  run(): TestResult;
}

/** How many blocks around one test are also around another. */
function sharedDepth(test: Test, other: Test | undefined): number {
  return test.blocks.filter((block, depth) => other?.blocks[depth] === block).length;
}

class FileRun {
  readonly #file: TestFile;
  /** The session that listed the tests serves the first of them too. */
  #unused: Session | undefined;
  #carried: CarriedValues = new Map();

  constructor(file: TestFile) {
    this.#file = file;
  }

  plan(filters: readonly string[]): PlannedTest[] {
    const session = new Session(this.#file);
    const all = session.tests;
    if (all.length === 0) {
      session.close();
      throw new Error("it has no test(name, body) or it(name, body)");
    }
    const wanted = all.filter(({ name, failure }) =>
      failure || filters.length === 0 || filters.some((filter) => session.matches(name, filter))
    );
    const runnable = wanted.filter(({ body }) => body);
    if (runnable.length > 0) this.#unused = session;
    else session.close();
    return wanted.map((test) => {
      const turn = runnable.indexOf(test);
      if (turn < 0) return { name: test.name, run: () => resultOf(session, test, []) };
      const neighbours = {
        entered: sharedDepth(test, runnable[turn - 1]),
        staying: sharedDepth(test, runnable[turn + 1]),
      };
      return { name: test.name, run: () => this.#run(test, all.indexOf(test), neighbours) };
    });
  }

  #run(planned: Test, index: number, neighbours: Neighbours): TestResult {
    const startedAt = performance.now();
    let session: Session;
    try {
      session = this.#unused ?? new Session(this.#file);
      this.#unused = undefined;
    } catch (error) {
      return failedToStart(this.#file, planned.name, error);
    }
    const test = session.tests[index];
    const run = new TestRun(session, this.#carried);
    const failures = test?.body
      ? run.play(test, neighbours)
      : [errorFailure({ cause: "the file declared other tests when it ran again" })];
    this.#carried = run.carried;
    const closing = session.close();
    // A test that stopped half way has had no chance to clean up.
    if (closing && failures.length === 0) failures.push(closing);
    const milliseconds = performance.now() - startedAt;
    return { ...resultOf(session, test ?? planned, failures), milliseconds };
  }
}

function resultOf(session: Session, test: Test, own: Failure[]): TestResult {
  const failures = (test.failure ? [test.failure] : own).map((failure) => ({
    ...failure,
    place: session.onDisk(failure.place ?? test.place),
    trace: session.traceOnDisk(failure.trace),
  }));
  const reason = test.body ? session.steps.pendingReason : undefined;
  const isPending = !test.body || reason !== undefined;
  const statusIfSound = isPending ? "pending" : "passed";
  return {
    name: test.name,
    place: session.onDisk(test.place),
    status: failures.length > 0 ? "failed" : statusIfSound,
    failures,
    reason,
    output: test.body ? session.output(failures.length > 0) : [],
    milliseconds: 0,
  };
}

function failedToStart({ path }: TestFile, name: string, error: unknown): TestResult {
  const place = { file: shownPath(path) };
  const problem = problemOf(error);
  // Only a mistake in the file itself comes with a place.
  const failure = errorFailure({ ...problem, place: { ...problem.place, ...place } });
  return { name, place, status: "failed", failures: [failure], output: [], milliseconds: 0 };
}

/**
 * Reads a file, and gives the tests whose names match any of the filters. A file that cannot be
 * read, or whose modules do not load, gives one test that fails.
 */
export function planTests(file: TestFile, filters: readonly string[] = []): PlannedTest[] {
  try {
    return new FileRun(file).plan(filters);
  } catch (error) {
    if (error instanceof CommandError) throw error;
    const name = "(the file)";
    return [{ name, run: () => failedToStart(file, name, error) }];
  }
}
