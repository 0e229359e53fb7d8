import type { Limits } from "../../base/limits.ts";
import type { Log } from "../../base/problems/log.ts";
import type { Callers } from "../../loader/callers.ts";
import type { Signals } from "../../loader/signals.ts";
import type { Bridge } from "../../lua/bridge/bridge.ts";
import { declarers } from "../../lua/bridge/declare.ts";
import type { LuaVm } from "../../lua/vm.ts";
import type { ChatMode } from "../action.ts";
import type { KeyDisplay } from "../associations.ts";
import type { Sequence } from "../keys/sequence.ts";
import type { Keybind } from "../public/keybind.ts";
import type { KeybindSystem } from "../system.ts";
import type { Endpoints } from "./endpoints.ts";
import type { LuaKeys } from "./lua_keys.ts";

/** What the keybinds' Lua tables work on. */
export interface KeybindsContext {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly log: Log;
  readonly limits: Limits;
  readonly callers: Callers;
  readonly signals: Signals;
  readonly keybinds: KeybindSystem;
  readonly keys: LuaKeys;
  readonly endpoints: Endpoints;
}

export interface KeyTypes {
  keys: Sequence;
  /** A key's name or code. */
  key: number;
  ChatMode: ChatMode;
  UIWidget: KeyDisplay;
  KeybindObject: Keybind<KeyDisplay>;
}

export const { fn, membersOf } = declarers<KeybindsContext, KeyTypes>();
