import type { Bridge } from "../lua/bridge/bridge.ts";
import type { LuaVm } from "../lua/vm.ts";
import type { App } from "./app.ts";
import type { Callers } from "./callers.ts";
import type { FileSystem } from "./file_system.ts";
import type { Mounts } from "./mounts.ts";

/** A VM, with what a debugger or coverage must know of its surroundings. */
export interface VmSite {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly app: App;
  readonly callers: Callers;
  readonly mounts: Mounts;
  readonly sources: FileSystem;
}
