/** Runs the Lua functions of a test file, one at a time, and tells how each went. */
import { problemOf } from "../../base/problems/errors.ts";
import { type Place, type Problem, summaryOf } from "../../base/problems/problem.ts";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import { nearest } from "../../base/text/suggest.ts";
import { LuaError } from "../../lua/errors.ts";
import { originOf } from "../../lua/fengari/origins.ts";
import { closureOf, placeOf } from "../../lua/frames.ts";
import { functionAt } from "../../lua/library/arguments.ts";
import { LuaTable } from "../../lua/table.ts";
import type { LuaValue } from "../../lua/values.ts";
import type { Native } from "../../lua/vm.ts";
import { ModuleFailure } from "../testing/module_failure.ts";
import { differenceOf } from "./difference.ts";
import { confinePictures, perform, type Stage } from "./host_actions.ts";
import { Outline } from "./outline.ts";
import type { Failure } from "./results.ts";
import { show } from "./show.ts";
import assertions from "./stock/assert.lua" with { type: "text" };
import checks from "./stock/checks.lua" with { type: "text" };
import compare from "./stock/compare.lua" with { type: "text" };
import hostTable from "./stock/host.lua" with { type: "text" };
import spies from "./stock/spies.lua" with { type: "text" };

/** In the order in which they run. Each gets the test's globals, and the table that they share. */
const STOCK = { compare, spies, checks, assert: assertions, host: hostTable };
const MAX_TRACED = 10;

export function isOurFile(file: string): boolean {
  return file.startsWith("[othost]");
}

export function errorFailure(problem: Problem): Failure {
  return { ...problem, isAssertion: false, difference: [] };
}

/** The problem behind what the harness threw. */
export function thrownProblem(error: unknown): Problem {
  const problem = error instanceof ModuleFailure ? error.problem : problemOf(error);
  return { ...problem, traceback: undefined };
}

/** A function that is under way. */
export type Progress = Generator<void, Failure | undefined>;

export function finish(progress: Progress): Failure | undefined {
  while (true) {
    const { done, value } = progress.next();
    if (done) return value;
  }
}

export class Steps {
  /** The globals of the test file. */
  readonly environment = new LuaTable();
  readonly outline: Outline;
  /** What `finally` was given. */
  readonly finalisers: LuaValue[] = [];
  /** The indexes in `host.printed` of the lines that the test itself printed. */
  readonly echoed = new Set<number>();
  /** Set once the running test has called `pending`. */
  pendingReason: string | undefined;
  readonly #stage: Stage;
  readonly #kit: LuaTable;
  /** The newest error that an assertion raised. */
  #raised: { value: LuaValue; difference: string[] } | undefined;
  /** Why the newest action of the host failed. */
  #actionProblem: Problem | undefined;
  #failure: Failure | undefined;
  #echoesFrom = 0;

  constructor(stage: Stage) {
    const { vm } = stage.parts;
    this.#stage = stage;
    confinePictures(stage);
    this.outline = new Outline(vm);
    this.#kit = vm.library(this.#kitNatives());
    vm.library({
      ...this.outline.natives,
      pending: ([text]) => this.#pending(text),
      finally: (args) => {
        this.finalisers.push(functionAt(args, 0));
      },
    }, this.environment);
    this.environment.metatable = LuaTable.of({ __index: vm.globals });
    for (const [name, source] of Object.entries(STOCK)) {
      const chunk = vm.compileShared(`=[othost]/tests/${name}.lua`, bytesOf(source));
      vm.call(chunk, [this.environment, this.#kit]);
    }
  }

  run(body: LuaValue): Failure | undefined {
    return finish(this.begin(body));
  }

  /** Runs a function to its end, but pauses where it has called `before_load`. */
  *begin(body: LuaValue): Progress {
    const { vm } = this.#stage.parts;
    this.#failure = undefined;
    try {
      const [thread] = vm.call(this.#kit.get("newStep"), [body]);
      let answer: LuaValue[] = [];
      while (true) {
        const [isDone, action, ...args] = vm.call(this.#kit.get("resume"), [thread, ...answer]);
        if (isDone) break;
        if (action === "before_load") {
          yield;
          answer = [true];
        } else answer = this.#answer(String(action), args);
      }
      this.#stage.host.wait(0);
    } catch (error) {
      this.#failure ??= errorFailure(thrownProblem(error));
    }
    return this.#failure;
  }

  #answer(action: string, args: LuaValue[]): LuaValue[] {
    try {
      this.#stage.host.wait(0);
      return [true, perform(this.#stage, action, args)];
    } catch (error) {
      const problem = thrownProblem(error);
      this.#actionProblem = problem;
      return [false, bytesOf(summaryOf(problem))];
    }
  }

  #kitNatives(): Record<string, Native> {
    return {
      show: ([value]) => bytesOf(show(value)),
      showList: (values) => bytesOf(`(${values.map(show).join(", ")})`),
      raise: ([cause]) => this.#raise({ cause: textOf(String(cause)) }),
      raiseForAction: ([cause]) =>
        this.#raise({ cause: textOf(String(cause)), trace: this.#actionProblem?.trace }),
      unknown: ([word, known]) => {
        const names = (known as LuaTable).entries().map(([name]) => String(name));
        const cause = `there is no "${textOf(String(word))}" here`;
        this.#raise({ cause, suggestion: nearest(String(word), names) });
      },
      fail: ([cause, pair]) => {
        const difference = pair instanceof LuaTable ? differenceOf(pair.get(1), pair.get(2)) : [];
        this.#failWith(this.#messageFor({ cause: textOf(String(cause)) }), difference);
      },
      failWith: ([value]) => this.#failWith(value, []),
      record: ([value]) => this.#record(value),
      echoing: ([starts]) => {
        const { length } = this.#stage.host.printed;
        if (starts) this.#echoesFrom = length;
        for (let index = this.#echoesFrom; index < length; index++) this.echoed.add(index);
      },
    };
  }

  /** The message of an error at the line of the test, and not at one of our own. */
  #messageFor(problem: Problem): LuaValue {
    const { vm } = this.#stage.parts;
    return vm.messageFor({ ...problem, place: vm.callerPlace() });
  }

  #raise(problem: Problem): never {
    throw LuaError.raising(this.#messageFor(problem));
  }

  #failWith(value: LuaValue, difference: string[]): never {
    this.#raised = { value, difference };
    throw LuaError.raising(value);
  }

  #pending(text: LuaValue): void {
    if (this.outline.current) return this.outline.addTest(text, undefined);
    this.pendingReason = typeof text === "string" ? textOf(text) : "";
    const message = this.#messageFor({ cause: "the test is pending" });
    const state = this.#stage.parts.vm.thread.l_G;
    state.origin = { ...state.origin!, isHarmless: true };
    throw LuaError.raising(message);
  }

  /** Runs where an error was raised, while its calls are still under way. */
  #record(value: LuaValue): void {
    if (this.pendingReason !== undefined) return;
    const { vm } = this.#stage.parts;
    const trace = vm.frames()
      .filter((frame) => closureOf(frame)?.p.account)
      .slice(0, MAX_TRACED)
      .map((frame): Place => placeOf(frame)!);
    const problem = originOf(vm.thread, value)?.problem ??
      { cause: typeof value === "string" ? textOf(value) : `the error ${show(value)}` };
    const isOurLine = problem.place !== undefined && isOurFile(problem.place.file);
    const raised = this.#raised?.value === value ? this.#raised : undefined;
    this.#failure = {
      cause: summaryOf({ ...problem, place: undefined }),
      place: isOurLine ? trace[0] : problem.place ?? trace[0],
      trace: [...problem.trace ?? [], ...trace],
      isAssertion: raised !== undefined,
      difference: raised?.difference ?? [],
    };
  }
}
