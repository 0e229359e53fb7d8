import { shortText } from "../../lua/bridge/arguments.ts";
import type { Owner } from "../owner.ts";
import { absolutePath } from "../paths.ts";
import globals from "../stock/globals.lua" with { type: "text" };
import library from "../stock/library.lua" with { type: "text" };
import { strike } from "../strikes.ts";
import { APP, countFrames } from "./app.ts";
import { CONFIG, CONFIGS } from "./configs.ts";
import { callersDirectory, type LoaderContext } from "./context.ts";
import { CONVERSIONS } from "./conversions.ts";
import { CRYPT } from "./crypt.ts";
import { installIo } from "./io.ts";
import { JSON_TABLE } from "./json.ts";
import { LOG_LEVELS, LOGGER } from "./logger.ts";
import { FILE_GLOBALS, PATH_GLOBALS } from "./lua_files.ts";
import { MODULE, MODULES } from "./modules.ts";
import { OBJECTS } from "./objects.ts";
import { PACKED_FILES } from "./packed_files.ts";
import { PLATFORM } from "./platform.ts";
import { REGEX } from "./regex.ts";
import { installPackage } from "./require.ts";
import { RESOURCES } from "./resources.ts";
import { SEARCH_PATHS } from "./search_paths.ts";
import { SIGNAL_GLOBALS } from "./signals.ts";
import { CLOCK, DISPATCHER, EVENT, SCHEDULED_EVENT, TIMER_GLOBALS } from "./timers.ts";

/** The helpers that a client's `corelib` would define, in the order in which they run. */
export const STOCK_HELPERS: Readonly<Record<string, string>> = { library, globals };

export function installLoader(context: LoaderContext): void {
  const { vm, bridge, clock, log, callers, signals, loader } = context;
  bridge.defineType(
    "path",
    (args, index) => absolutePath(shortText(args, index), callersDirectory(context)),
  );
  bridge.install(context, OBJECTS, MODULES, MODULE, FILE_GLOBALS, PATH_GLOBALS);
  bridge.install(context, DISPATCHER, EVENT, SCHEDULED_EVENT, TIMER_GLOBALS);
  bridge.install(context, SIGNAL_GLOBALS, CLOCK, APP);
  bridge.install(context, RESOURCES, SEARCH_PATHS, PACKED_FILES, CONFIGS, CONFIG);
  bridge.install(context, JSON_TABLE, PLATFORM, CONVERSIONS, REGEX);
  bridge.install({ vm, clock, log, callers }, LOGGER, LOG_LEVELS);
  bridge.install({ id: crypto.randomUUID() as string }, CRYPT);
  installIo(context);
  installPackage(context);
  countFrames(context);
  loader.afterUnload.push((owner) => signals.sweep(owner));
  vm.onLimit = (account, caught) => strike(context, account as Owner, caught);
}
