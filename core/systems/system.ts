import type { Encoding } from "../base/encoding/encoding.ts";
import type { Log } from "../base/problems/log.ts";
import type { Folder } from "../base/storage/folder.ts";
import type { Console } from "../commands/console.ts";
import type { Endpoints } from "../keybinds/lua/endpoints.ts";
import type { LuaKeys } from "../keybinds/lua/lua_keys.ts";
import type { KeybindSystem } from "../keybinds/system.ts";
import type { App } from "../loader/app.ts";
import type { Callers } from "../loader/callers.ts";
import type { FileSystem } from "../loader/file_system.ts";
import type { ModuleRunner } from "../loader/module_runner.ts";
import type { Bridge } from "../lua/bridge/bridge.ts";
import type { LuaVm } from "../lua/vm.ts";

/** What the other keybinding systems are built on. */
export interface SystemServices {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly log: Log;
  readonly app: App;
  readonly callers: Callers;
  readonly runner: ModuleRunner;
  readonly sources: FileSystem;
  readonly profiles: Folder;
  readonly encoding: Encoding;
  readonly keybinds: KeybindSystem;
  readonly keys: LuaKeys;
  readonly endpoints: Endpoints;
  readonly console: Console;
}
