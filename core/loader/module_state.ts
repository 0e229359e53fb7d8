/** How a module stands, in words for its author. */
import { ProblemError } from "../base/problems/errors.ts";
import { type Problem, summaryOf } from "../base/problems/problem.ts";
import { LAST_AUTOLOAD_PRIORITY, type Manifest } from "./manifest.ts";
import type { Module } from "./module.ts";

export function whyDisabled({ isForDesktop }: Manifest): string {
  return isForDesktop ? 'it says "enabled: false"' : 'its "devices" has no desktop';
}

/** Why nothing loads a module, or what would make it load. */
function whyIdle({ manifest, standsAside }: Module): { cause: string } | { advice: string } {
  if (!manifest.enabled) return { cause: whyDisabled(manifest) };
  if (standsAside) return { cause: 'it says "with-client: false"' };
  if (!manifest.autoload) {
    return { advice: 'add "autoload: true", or make another module depend on it' };
  }
  return { cause: `its autoload-priority is over ${LAST_AUTOLOAD_PRIORITY}` };
}

export function describeState(module: Module): string {
  if (module.isLoaded) return "loaded";
  if (module.failure) return `failed: ${summaryOf(module.failure).split("\n")[0]}`;
  if (module.everTried) return "unloaded";
  const idleness = whyIdle(module);
  return `not loaded: ${"advice" in idleness ? idleness.advice : idleness.cause}`;
}

/** For a module that nothing has tried to load. */
export function idleProblem(module: Module): Problem {
  const place = { file: module.manifest.file };
  const cause = `${module.name} is not loaded`;
  const idleness = whyIdle(module);
  if ("advice" in idleness) return { place, cause, advice: idleness.advice };
  return { place, cause: `${cause}: ${idleness.cause}` };
}

/** For code that asked for a module whose own failure is logged already. */
export function didNotLoad(name: string): ProblemError {
  return new ProblemError(`the module "${name}" did not load`, { fix: "mend that module first" });
}
