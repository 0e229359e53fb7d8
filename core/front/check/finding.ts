import { at, fixOf, type Place, type Problem } from "../../base/problems/problem.ts";
import type { FileSystem } from "../../loader/file_system.ts";
import type { Mounts } from "../../loader/mounts.ts";

/** A file of `--server` is named by its path on disk. */
const SERVER_FILE = /^[^/[].*\.(?:lua|xml|txt)$/i;

/** One thing that `check` has to say. */
export interface Finding {
  readonly severity: "error" | "warning";
  /** A path on disk, or "". */
  readonly file: string;
  readonly line?: number;
  readonly cause: string;
  readonly fix: string;
}

export interface FindingServices {
  readonly mounts: Mounts;
  readonly sources: FileSystem;
}

/** Shows a problem at the first of its places that is the author's, or else a file at all. */
export function findingOf(
  { mounts, sources }: FindingServices,
  severity: Finding["severity"],
  problem: Problem,
): Finding {
  const { place, trace = [], during, mayNeedClient } = problem;
  const locate = ({ file }: Place) => file.startsWith("/") ? sources.locate(file) : undefined;
  const named = [...place ? [place] : [], ...trace];
  const places = named.filter(locate);
  const shown = places.find(({ file }) => mounts.isAuthors(file)) ?? places[0] ??
    named.find(({ file }) => SERVER_FILE.test(file));
  const found = shown && locate(shown);
  const cause = shown && shown === place ? problem.cause : at(place, problem.cause);
  const fix = fixOf(problem) ?? "correct this line";
  const namesClient = mayNeedClient && !mounts.hasClient && problem.suggestion === undefined;
  return {
    severity,
    file: found ? found.folder.describe(found.path) : shown?.file ?? "",
    line: shown?.line,
    cause: (shown || !during ? cause : `${during}: ${cause}`).split("\n")[0],
    fix: namesClient ? `${fix}, or name its client with --client DIR` : fix,
  };
}

/** Of one file's problems with the same cause, the one at the first line. */
export function toldOnce<Kind extends Problem>(problems: readonly Kind[]): Kind[] {
  const inOrder = problems.toSorted((a, b) => (a.place?.line ?? 0) - (b.place?.line ?? 0));
  return [...Map.groupBy(inOrder, ({ cause }) => cause).values()].map(([first]) => first);
}
