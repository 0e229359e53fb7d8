/** How paths on disk lie to each other. On Windows, letter case does not count, and drives do. */
import native from "node:path";

/** `node:path`, or its `win32` or `posix`. */
type Platform = Pick<typeof native, "relative" | "isAbsolute" | "sep">;

/** The way from a directory to a path, with `/`. It is absolute where the two are on different drives. */
export function wayFrom(directory: string, path: string, platform: Platform = native): string {
  return platform.relative(directory, path).replaceAll(platform.sep, "/");
}

/** The same, if the path is in the directory. It is "" for the directory itself. */
export function pathWithin(
  directory: string,
  path: string,
  platform: Platform = native,
): string | undefined {
  const way = wayFrom(directory, path, platform);
  const leadsOut = way === ".." || way.startsWith("../") || platform.isAbsolute(way);
  return leadsOut ? undefined : way;
}

/** Whether the path is the directory, or anything under it. */
export function isInside(directory: string, path: string): boolean {
  return pathWithin(directory, path) !== undefined;
}

export function isSamePath(one: string, other: string): boolean {
  return wayFrom(one, other) === "";
}
