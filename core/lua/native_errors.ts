/** What an error in a native function says, and where it is. */
import { ProblemError } from "../base/problems/errors.ts";
import {
  type Place,
  placed,
  printPlace,
  type Problem,
  reworded,
} from "../base/problems/problem.ts";
import { textOf } from "../base/text/bytes.ts";
import { ArgumentError, PlacelessError } from "./errors.ts";
import type { CallInfo, LuaThread } from "./fengari/internals.ts";
import { causeOf } from "./fengari/nesting.ts";
import { closureOf, frameAt, hasTailCalled, nameOf, placeOf } from "./frames.ts";

const MAX_LOOP_STEPS = 12;

interface NativeProblem {
  /** All that we know: the function's own name, and the line that called it. */
  readonly problem: Problem;
  /** As LuaJIT has it, which knows only what the caller called it, and nothing after a tail call. */
  asSeen(): Problem;
}

function badArgument({ problem }: ArgumentError, number: number, name: string): Problem {
  const head = number === 0
    ? `calling '${name}' on bad self`
    : `bad argument #${number} to '${name}'`;
  return reworded(problem, (why) => `${head} (${why})`);
}

export function nativeProblem(L: LuaThread, error: Error, name: string): NativeProblem {
  const frame = L.ci;
  const place = placeOf(closureOf(frame) ? frame : frame.previous!);
  const plain = error instanceof ProblemError ? error.problem : { cause: causeOf(error) };
  const isArgument = error instanceof ArgumentError;
  return {
    problem: placed(isArgument ? badArgument(error, error.index + 1, name) : plain, place),
    asSeen() {
      if (error instanceof PlacelessError) return plain;
      const seenPlace = placeOf(frameAt(L, 1));
      if (!isArgument) return placed(plain, seenPlace);
      const called = hasTailCalled(frame.previous) ? undefined : nameOf(L, frame);
      const number = called?.kind === "method" ? error.index : error.index + 1;
      return placed(badArgument(error, number, textOf(called?.name ?? "?")), seenPlace);
    },
  };
}

/** The problem of calls through the host that nest without end. `frames` is innermost first. */
export function endlessLoop(frames: readonly CallInfo[], thread: LuaThread): Problem {
  const start = frames.findIndex((frame) => closureOf(frame)?.p.account);
  if (start < 0) return { cause: "stack overflow" };
  const place = placeOf(frames[start])!;
  const isThere = (other?: Place) => other?.file === place.file && other.line === place.line;
  const end = frames.findIndex((frame, i) => i > start && isThere(placeOf(frame)));
  if (end < 0 || end - start > MAX_LOOP_STEPS) return { place, cause: "stack overflow" };
  const steps = frames.slice(start, end + 1).toReversed().flatMap((frame) => {
    const step = placeOf(frame);
    if (step) return printPlace(step);
    const { name } = nameOf(thread, frame);
    return name === undefined ? [] : textOf(name);
  });
  return {
    place,
    cause: `stack overflow in a loop of calls (${steps.join(" -> ")})`,
    advice: "Each sets off the next, so add a condition that ends it",
  };
}
