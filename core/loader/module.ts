import type { Limits } from "../base/limits.ts";
import type { Problem } from "../base/problems/problem.ts";
import { LuaTable } from "../lua/table.ts";
import type { LuaValue } from "../lua/values.ts";
import type { LuaVm } from "../lua/vm.ts";
import type { Manifest } from "./manifest.ts";
import { Owner } from "./owner.ts";

export class Module {
  state: "unloaded" | "running" | "loaded" | "unloading" = "unloaded";
  /** Why its last load failed. */
  failure: Problem | undefined;
  /** Errors were logged while it loaded, so it may be only half there. */
  loadedWithErrors = false;
  /** The saves that it did not reload for. They are tried again with the next change. */
  refusedFiles: readonly string[] = [];
  /** The `terminate` of a module that has no hooks. */
  terminate: LuaValue;
  everTried = false;
  /** It says `with-client: false`, there is a client, and no one named its folder. */
  standsAside = false;
  /** Its globals, if it is sandboxed. The same table serves across reloads, as `modules.NAME`. */
  readonly environment = new LuaTable();
  readonly owner: Owner;

  constructor(public manifest: Manifest, vm: LuaVm, limits: Limits) {
    this.owner = new Owner(manifest.name, limits, () => vm.callerPlace());
    this.owner.hold(this.environment);
    this.environment.metatable = LuaTable.of({ __index: vm.globals });
  }

  get name(): string {
    return this.manifest.name;
  }

  /** Whether a reload of everything gives it a try: it is new, or it has failed. */
  get awaitsTry(): boolean {
    return !this.everTried || this.failure !== undefined;
  }

  get isLoaded(): boolean {
    return this.state === "loaded" || this.state === "unloading";
  }
}
