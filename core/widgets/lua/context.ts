import type { Encoding } from "../../base/encoding/encoding.ts";
import type { Log } from "../../base/problems/log.ts";
import type { ResultCache } from "../../base/storage/result_cache.ts";
import type { Callers } from "../../loader/callers.ts";
import type { ModuleFiles } from "../../loader/module_files.ts";
import type { Bridge } from "../../lua/bridge/bridge.ts";
import { declarers } from "../../lua/bridge/declare.ts";
import type { LuaVm } from "../../lua/vm.ts";
import type { Layout } from "../layout/layout.ts";
import type { Ui } from "../ui.ts";
import type { Widget } from "../widget.ts";
import type { LuaWidgets } from "./lua_widgets.ts";

/** What the widgets' Lua tables work on. */
export interface WidgetsContext {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly log: Log;
  readonly encoding: Encoding;
  readonly callers: Callers;
  readonly files: ModuleFiles;
  readonly ui: Ui;
  readonly widgets: LuaWidgets;
  readonly cache: ResultCache | undefined;
}

export const { fn, membersOf } = declarers<
  WidgetsContext,
  { UIWidget: Widget; UILayout: Layout }
>();
