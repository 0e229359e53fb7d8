import { AssertionError } from "node:assert";
import { printProblem, type Problem } from "../../base/problems/problem.ts";

/** What modules have logged during an action of a test, or have left behind at its end. */
export class ModuleFailure extends AssertionError {
  readonly #problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super({ message: problems.map(printProblem).join("\n") });
    this.#problems = problems;
  }

  /** All as one, with the first one's lines as data in place of the tracebacks. */
  get problem(): Problem {
    const [{ place, trace = [] }] = this.#problems;
    const lines = this.#problems.map((problem) =>
      printProblem({ ...problem, traceback: undefined })
    );
    return { cause: lines.join("\n"), trace: place ? [place, ...trace] : trace };
  }
}
