/**
 * Whether a problem is the author's business. With a client beneath, one that involves only the
 * client's own files is not.
 */
import type { Problem } from "../base/problems/problem.ts";
import type { Loader } from "./loader.ts";
import type { Mounts } from "./mounts.ts";

export function concernsAuthor(
  mounts: Mounts,
  loader: Loader,
  { place, trace = [], owner }: Problem,
): boolean {
  if (!mounts.hasClient) return true;
  const culprit = owner === undefined ? undefined : loader.find(owner);
  if (culprit && !culprit.manifest.isClients) return true;
  const places = place ? [place, ...trace] : trace;
  const files = places.map(({ file }) => file).filter((file) => file.startsWith("/"));
  return files.length === 0 || files.some((file) => mounts.isAuthors(file));
}
