/** The paths by which modules name files. They start at a root of their own, not at the disk's. */
import { ProblemError } from "../base/problems/errors.ts";
import type { Place, Problem } from "../base/problems/problem.ts";
import { readable } from "../base/text/bytes.ts";

/** A huge one would stall the host outside the VM's watch. */
const MAX_PATH_LENGTH = 4096;

export const MISSING_FILE_FIX = "add the file, or correct its name";

/** A path that is not there, or not allowed. The message never shows where the files really are. */
export class PathError extends ProblemError {
  override name = "PathError";
}

/** The absolute form of `path`, which is relative to the directory `base` unless it starts with /. */
export function absolutePath(path: string, base = ""): string {
  if (path.length > MAX_PATH_LENGTH) throw new PathError("the path is too long");
  const forward = readable(path).replaceAll("\\", "/");
  const parts = (forward.startsWith("/") ? forward : `${base}/${forward}`).split("/")
    .filter((part) => part !== "" && part !== ".");
  if (parts.includes("..")) throw new PathError(`"${path}": ".." is not allowed in a path`);
  if (parts.some((part) => /[:\0]/.test(part))) throw new PathError(`"${path}" is not a path here`);
  return `/${parts.join("/")}`;
}

/** Undefined for a path that leads out of the modules' files, or that no file can have. */
export function possiblePath(path: string, base = ""): string | undefined {
  try {
    return absolutePath(path, base);
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
  }
}

export function directoryOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

export function withExtension(path: string, extension: string): string {
  return path.toLowerCase().endsWith(`.${extension.toLowerCase()}`) ? path : `${path}.${extension}`;
}

export function wrongCase(place: Place, spelling: string): Problem {
  return {
    place,
    cause: `the file is ${spelling}: letter case matters on Linux and Android`,
    fix: "write the name as the file has it",
  };
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
