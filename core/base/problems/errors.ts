/** The errors that carry a problem. */
import { type Details, type Place, placed, type Problem, summaryOf } from "./problem.ts";

export class ProblemError extends Error {
  readonly problem: Problem;

  constructor(cause: string, details: Details = {}) {
    const problem = { ...details, cause };
    super(summaryOf(problem));
    this.problem = problem;
  }
}

/** A mistake in a file. */
export class FileError extends ProblemError {
  override name = "FileError";

  constructor({ file, line, column }: Place, cause: string, details: Details = {}) {
    super(cause, { ...details, place: { file, line, column } });
  }
}

/** A command was called wrongly. The cause is for the person who typed it. */
export class CommandError extends ProblemError {
  override name = "CommandError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function problemOf(error: unknown): Problem {
  return error instanceof ProblemError ? error.problem : { cause: messageOf(error) };
}

/** What was thrown while a part of a file was in use, as a mistake at that place. */
export function fileErrorAt(place: Place, error: unknown): FileError {
  const { cause, ...details } = placed(problemOf(error), place);
  return new FileError(place, cause, details);
}

/** A bare refusal, which names no place yet and is no limit or failure of Lua code. */
export function isPlainError(error: unknown): boolean {
  return error instanceof Error && error.name === "Error";
}

/** The system's own words for a failure, without Windows' full stop, and what Deno adds. */
export function systemCauseOf(error: unknown): string {
  return messageOf(error).replace(/\.? \(os error \d+\).*/s, "");
}
