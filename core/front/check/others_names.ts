import type { Report } from "../../base/problems/log.ts";
import type { Loader } from "../../loader/loader.ts";
import { itemName } from "../../loader/manifest.ts";
import type { Module } from "../../loader/module.ts";
import type { Mounts } from "../../loader/mounts.ts";

/** More unknown names than this, with nothing near them, are no slips. */
const MAX_STRANGERS = 12;

/** What a module lacks while its client or a dependency is absent may well be theirs. */
export function withoutOthersNames(
  { loader, mounts }: { loader: Loader; mounts: Mounts },
  { name, manifest, failure }: Module,
  reports: readonly Report[],
): readonly Report[] {
  const isCutOff = manifest.dependencies.some((item) => !loader.find(itemName(item))) ||
    (failure?.mayNeedClient && !mounts.hasClient);
  if (isCutOff) return reports.filter(({ mayNeedClient }) => !mayNeedClient);
  const isStranger = ({ mayNeedClient, suggestion }: Report) => mayNeedClient && !suggestion;
  const strangers = reports.filter(isStranger);
  const count = new Set(strangers.map(({ cause }) => cause)).size;
  if (mounts.hasClient || count <= MAX_STRANGERS) return reports;
  const summary: Report = {
    severity: "error",
    place: strangers[0].place,
    cause: `${strangers[0].cause}, and ${count - 1} more of the names in ${name} are unknown`,
    fix: "it seems to be written for a client: name that with --client DIR",
  };
  return [summary, ...reports.filter((report) => !isStranger(report))];
}
