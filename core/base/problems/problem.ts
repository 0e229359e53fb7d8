/** A problem is a record from where it is found. It becomes text only where it is shown. */
import { nearest } from "../text/suggest.ts";

/** Where something stands in a file. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

export interface Problem {
  readonly cause: string;
  readonly place?: Place;
  /** What was under way, as in "Cannot load chat". */
  readonly during?: string;
  /** The name of the module that it is laid to. */
  readonly owner?: string;
  /** The known name that is nearest to a misspelt one. */
  readonly suggestion?: string;
  /** What to do about it, said wherever the problem is shown. */
  readonly advice?: string;
  /** What to do about it, where the cause all but says so. Only `check` spells it out. */
  readonly fix?: string;
  /** What is missing may be a part of a client that was not named. */
  readonly mayNeedClient?: boolean;
  /** The lines of Lua that were running, innermost first. */
  readonly trace?: readonly Place[];
  /** The same as Lua prints it. */
  readonly traceback?: string;
}

export type Details = Omit<Problem, "cause">;

export function printPlace({ file, line, column }: Place): string {
  return [file, line, column].filter(Boolean).join(":");
}

export function at(place: Place | undefined, message: string): string {
  return place ? `${printPlace(place)}: ${message}` : message;
}

/** Place, cause and advice, on one line unless the cause has several. */
export function summaryOf({ place, cause, suggestion, advice }: Problem): string {
  const hint = suggestion === undefined ? "" : ` (did you mean "${suggestion}"?)`;
  if (advice === undefined) return at(place, cause + hint);
  const isSentence = advice[0] !== advice[0].toLowerCase();
  return at(place, cause + hint + (isSentence ? ". " : ": ") + advice);
}

export function printProblem(problem: Problem): string {
  const { during, traceback } = problem;
  const text = during ? `${during}: ${summaryOf(problem)}` : summaryOf(problem);
  return traceback ? `${text}\n${traceback}` : text;
}

export function fixOf({ suggestion, advice, fix }: Problem): string | undefined {
  return suggestion === undefined ? advice ?? fix : `write "${suggestion}"`;
}

/** A problem as the cause of another, with that one's own words around it. */
export function reworded(problem: Problem, reword: (summary: string) => string): Problem {
  const { mayNeedClient } = problem;
  return { cause: reword(summaryOf(problem)), fix: fixOf(problem), mayNeedClient };
}

/** The problem as it is met at a place. One that has a place already keeps it in its cause. */
export function placed(problem: Problem, place: Place | undefined): Problem {
  if (!place) return problem;
  const inner = problem.place ? reworded(problem, (summary) => summary) : problem;
  return { ...inner, place };
}

/** A name in a file that means nothing there. */
export function unknownName(
  place: Place,
  kind: string,
  name: string,
  known: Iterable<string>,
): Problem {
  return {
    place,
    cause: `unknown ${kind} "${name}"`,
    suggestion: nearest(name, known),
    fix: "remove it, or check the spelling",
  };
}
