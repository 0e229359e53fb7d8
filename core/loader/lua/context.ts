import type { Clock } from "../../base/clock/clock.ts";
import type { Task } from "../../base/clock/task.ts";
import type { Family } from "../../base/family.ts";
import type { Limits } from "../../base/limits.ts";
import type { Log } from "../../base/problems/log.ts";
import type { Bridge } from "../../lua/bridge/bridge.ts";
import { declarers } from "../../lua/bridge/declare.ts";
import type { LuaVm } from "../../lua/vm.ts";
import type { App } from "../app.ts";
import type { Callers } from "../callers.ts";
import type { Configs } from "../configs.ts";
import type { Loader } from "../loader.ts";
import type { ModuleFiles } from "../module_files.ts";
import type { ModuleRunner } from "../module_runner.ts";
import { directoryOf } from "../paths.ts";
import type { SearchPaths } from "../search_paths.ts";
import type { Signals } from "../signals.ts";

/** What the loader's Lua tables work on. */
export interface LoaderContext {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly clock: Clock;
  readonly log: Log;
  readonly limits: Limits;
  readonly family: Family;
  readonly app: App;
  readonly callers: Callers;
  readonly signals: Signals;
  readonly runner: ModuleRunner;
  readonly loader: Loader;
  readonly files: ModuleFiles;
  readonly searchPaths: SearchPaths;
  readonly configs: Configs;
}

export const { fn, membersOf } = declarers<LoaderContext, { Event: Task }>();

/** What a relative path starts from. */
export function callersDirectory({ vm }: LoaderContext): string {
  return directoryOf(vm.callerFile() ?? "");
}
