/** Runs the tests of one file, each in a fresh host. It prints nothing. */
import { CommandError, problemOf } from "../../base/problems/errors.ts";
import { shownPath } from "../../base/storage/disk_entry.ts";
import type { Block, Hook, Test } from "./outline.ts";
import type { Failure, TestResult } from "./results.ts";
import { Session, type TestFile } from "./session.ts";
import { errorFailure } from "./steps.ts";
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
      const entered = sharedDepth(test, runnable[turn - 1]);
      const staying = sharedDepth(test, runnable[turn + 1]);
      return { name: test.name, run: () => this.#run(test, all.indexOf(test), entered, staying) };
    });
  }

  /**
   * @param entered How many of its blocks the test before was in too.
   * @param staying How many the next one is in.
   */
  #run(planned: Test, index: number, entered: number, staying: number): TestResult {
    const startedAt = performance.now();
    let session: Session;
    try {
      session = this.#unused ?? new Session(this.#file);
      this.#unused = undefined;
    } catch (error) {
      return failedToStart(this.#file, planned.name, error);
    }
    const test = session.tests[index];
    const failures = test?.body
      ? this.#play(session, test, entered, staying)
      : [errorFailure({ cause: "the file declared other tests when it ran again" })];
    const closing = session.close();
    // A test that stopped half way has had no chance to clean up.
    if (closing && failures.length === 0) failures.push(closing);
    const milliseconds = performance.now() - startedAt;
    return { ...resultOf(session, test ?? planned, failures), milliseconds };
  }

  /** A fresh host needs every `setup` again, but the variables see each only once. */
  #play(session: Session, test: Test, entered: number, staying: number): Failure[] {
    const { steps, variables } = session;
    const { blocks } = test;
    const failures: Failure[] = [];
    const run = (body: Test["body"], during?: string) => {
      const failure = steps.run(body);
      if (failure) failures.push({ ...failure, during });
    };
    const runHooks = (hook: Hook, blocks: readonly Block[]) => {
      for (const body of blocks.flatMap(({ hooks }) => hooks[hook])) run(body, `In ${hook}`);
    };
    const goesOn = () => failures.length === 0 && steps.pendingReason === undefined;
    /** @returns The blocks whose hooks ran, innermost first. */
    const enter = (hook: Hook, blocks: readonly Block[]) => {
      const reached: Block[] = [];
      for (const block of blocks) {
        if (!goesOn()) break;
        reached.unshift(block);
        runHooks(hook, [block]);
      }
      return reached;
    };

    const outer = enter("setup", blocks.slice(0, entered));
    if (test.sharesVariables) variables.restore(this.#carried);
    const setUp = [...enter("setup", blocks.slice(entered)), ...outer];
    const prepared = enter("before_each", blocks);
    if (goesOn()) run(test.body);
    for (const finaliser of steps.finalisers.toReversed()) run(finaliser, "In finally");
    runHooks("after_each", prepared);
    const isLeft = (block: Block) => blocks.indexOf(block) >= staying;
    runHooks("teardown", setUp.filter(isLeft));
    if (test.sharesVariables) this.#carried = variables.save(session.hostRoots);
    const failureCount = failures.length;
    // These come early only because the host ends, so they may not find what they expect.
    runHooks("teardown", setUp.filter((block) => !isLeft(block)));
    return failures.slice(0, failureCount);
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
