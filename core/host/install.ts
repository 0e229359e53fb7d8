/** Builds the Lua API: the engine, and unless a client brings its own, the prelude on top. */
import type { Checkout } from "../client/checkout.ts";
import { GAME_DOUBLE, installDouble, KNOWN_ENGINE } from "../game/double/install.ts";
import { LuaTable } from "../lua/table.ts";
import type { OtmlNode } from "../base/otml/node.ts";
import { bytesOf } from "../base/text/bytes.ts";
import { parseOtui } from "../widgets/styles.ts";
import type { TableDeclaration } from "../lua/bridge/declare.ts";
import capturerStyle from "../widgets/stock/capturer.otui" with { type: "text" };
import controls from "../widgets/stock/controls.lua" with { type: "text" };
import effects from "../widgets/stock/effects.lua" with { type: "text" };
import globals from "../loader/stock/globals.lua" with { type: "text" };
import inputs from "../widgets/stock/inputs.lua" with { type: "text" };
import library from "../loader/stock/library.lua" with { type: "text" };
import popups from "../widgets/stock/popups.lua" with { type: "text" };
import scrolling from "../widgets/stock/scrolling.lua" with { type: "text" };
import stockStyles from "../widgets/stock/styles.otui" with { type: "text" };
import windows from "../widgets/stock/windows.lua" with { type: "text" };
import type { Runtime } from "./parts.ts";
import { APP, CLOCK, LOGGER, MOUSE, WINDOW } from "../loader/lua/app.ts";
import { COMMAND } from "../commands/lua/command.ts";
import { CONFIG, CONFIGS } from "../loader/lua/configs.ts";
import { CONSTANTS } from "../keybinds/lua/constants.ts";
import { DISPATCHER, EVENT, EVENT_GLOBALS } from "../loader/lua/timers.ts";
import { GAME } from "../game/lua/game.ts";
import { FONTS } from "../widgets/lua/fonts.ts";
import { FILE, IO } from "../loader/lua/io.ts";
import { JSON_TABLE } from "../loader/lua/json.ts";
import { KEYBIND } from "../keybinds/lua/keybind.ts";
import { KEYBIND_CREATE, KEYBIND_OBJECT } from "../keybinds/lua/keybind_objects.ts";
import { KEY_GLOBALS, KEYBOARD } from "../keybinds/lua/keyboard.ts";
import { LAYERS } from "../systems/eso/layers.ts";
import { LAYOUTS } from "../widgets/lua/layouts.ts";
import { LILIA } from "../systems/lilia/keybinds.ts";
import { GAME_LINK, PLAYER, PROTOCOL } from "../server/lua/opcodes.ts";
import { CATEGORY, MANAGER, PROFILE } from "../keybinds/lua/manager.ts";
import { FILE_GLOBALS, installPackage, MODULE, MODULES, PATH_GLOBALS } from "../loader/lua/modules.ts";
import { CONVERSIONS, CRYPT, PLATFORM } from "../loader/lua/platform.ts";
import { connectHotkeys, PRESETS } from "../keybinds/lua/presets.ts";
import { RESOURCES } from "../loader/lua/resources.ts";
import { HTML, UI } from "../widgets/lua/ui.ts";
import { TEXT_EDIT, WIDGET } from "../widgets/lua/widget.ts";

/** Base classes come before those that derive from them. */
// deno-fmt-ignore
export const API: readonly TableDeclaration[] = [
  KEYBIND, PRESETS, KEYBIND_CREATE, KEYBOARD, KEY_GLOBALS, MANAGER, KEYBIND_OBJECT, CATEGORY,
  PROFILE, LAYERS, ...LILIA, COMMAND, MODULES, MODULE, FILE_GLOBALS, PATH_GLOBALS, DISPATCHER,
  EVENT, EVENT_GLOBALS, CLOCK, LOGGER, APP, WINDOW, RESOURCES, IO, FILE, CONFIGS, CONFIG,
  JSON_TABLE, UI, WIDGET, TEXT_EDIT, ...LAYOUTS, GAME, GAME_LINK, PROTOCOL, PLAYER, MOUSE,
  FONTS, HTML, PLATFORM, CRYPT, CONVERSIONS, GAME_DOUBLE, CONSTANTS,
];

export const PRELUDE: Readonly<Record<string, string>> = {
  library,
  globals,
  controls,
  windows,
  scrolling,
  popups,
  inputs,
  effects,
};

/** Parsed styles never change, so hosts share them. */
const PARSED = new Map<string, OtmlNode>();

function declareStyles({ ui }: Runtime, name: string, text: string): void {
  if (!PARSED.has(name)) PARSED.set(name, parseOtui(text, `[othost]/${name}.otui`));
  for (const node of PARSED.get(name)!.children) ui.styles.declare(node, undefined);
}

export function installApi(
  runtime: Runtime,
  { checkout, isServer = false }: { checkout?: Checkout; isServer?: boolean } = {},
): void {
  const { vm, bridge } = runtime;
  const withPrelude = !checkout;
  const tables = API.filter((table) => withPrelude || !table.isPrelude);
  for (const table of tables) {
    // On a host, `Player` is the game's class of that name.
    if (table !== PROTOCOL && (table !== PLAYER || isServer)) bridge.install(table);
  }
  if (!isServer) installDouble(runtime, KNOWN_ENGINE);
  bridge.install(PROTOCOL);
  checkout?.attach(runtime);
  installPackage(runtime);
  connectHotkeys(runtime);
  vm.globals.set("SERVER", isServer);
  vm.globals.set("CLIENT", !isServer);
  runtime.isReady = true;
  declareStyles(runtime, "capturer", capturerStyle);
  if (withPrelude) {
    for (const [name, source] of Object.entries(PRELUDE)) {
      vm.call(vm.compileShared(`=[othost]/${name}.lua`, bytesOf(source)));
    }
    vm.globals.set("defineWidgetClass", undefined);
    declareStyles(runtime, "styles", stockStyles);
  }
  guardLibraries(runtime);
  checkout?.pinOurTables();
}

/** Keeps sandboxed modules from replacing, for others, the functions that exist now. */
function guardLibraries({ vm, bridge }: Runtime): void {
  const libraries = vm.globals.entries().map(([, value]) => value);
  for (const table of [...libraries, ...bridge.tables.values()]) {
    if (table instanceof LuaTable) vm.guard(table);
  }
}
