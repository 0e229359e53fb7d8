/** Where something stands in a file. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

export function at({ file, line, column }: Place, message: string): string {
  return `${[file, line, column].filter(Boolean).join(":")}: ${message}`;
}

/** A mistake in a file, as `file:line: cause`. */
export class FileError extends Error {
  override name = "FileError";

  constructor(readonly place: Place, readonly reason: string) {
    super(at(place, reason));
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A bare `Error`: a refusal that names no place yet, and no limit or failure of Lua code. */
export function isPlainError(error: unknown): boolean {
  return error instanceof Error && error.name === "Error";
}
