/** Unloads a module that keeps going past its limits. */
import type { Clock } from "../base/clock/clock.ts";
import { LIMIT_FIX, type Limits } from "../base/limits.ts";
import type { Log } from "../base/problems/log.ts";
import type { Callers } from "./callers.ts";
import type { Loader } from "./loader.ts";
import type { Owner } from "./owner.ts";

/** A limit that the module catches with `pcall` counts this much of a strike. */
const CAUGHT_STRIKE = 0.1;

export interface StrikeServices {
  readonly clock: Clock;
  readonly log: Log;
  readonly limits: Limits;
  readonly callers: Callers;
  readonly loader: Loader;
}

export function strike(
  { clock, log, limits, callers, loader }: StrikeServices,
  owner: Owner,
  caught: boolean,
): void {
  const before = owner.strikes;
  owner.strikes += caught ? CAUGHT_STRIKE : 1;
  if (owner.strikes < limits.strikes || before >= limits.strikes) return;
  // Its timers go at once: thousands may be due before the unload has its turn.
  const dropTimers = () => owner.dispose((error) => callers.report(error), ["timer"]);
  dropTimers();
  clock.soon(() => {
    const module = loader.all.find((module) => module.owner === owner);
    if (!module) owner.strikes = 0;
    if (!module?.isLoaded) {
      dropTimers();
      return;
    }
    log.error({
      cause: `${module.name} is unloaded: it keeps going past its limits`,
      owner: module.name,
      fix: LIMIT_FIX,
    });
    loader.unload(module);
    module.failure = { cause: "it kept going past its limits" };
  }, true);
}
