/** Builds the Lua API: the engine, and unless a client brings its own, the prelude on top. */
import type { Checkout } from "../client/checkout.ts";
import { GAME_DOUBLE, installDouble, KNOWN_ENGINE } from "../double/install.ts";
import { LuaTable } from "../lua/table.ts";
import type { OtmlNode } from "../otml/node.ts";
import { bytesOf } from "../text/bytes.ts";
import { parseOtui } from "../widgets/styles.ts";
import type { TableDeclaration } from "./bridge/declare.ts";
import capturerStyle from "./prelude/capturer.otui" with { type: "text" };
import controls from "./prelude/controls.lua" with { type: "text" };
import effects from "./prelude/effects.lua" with { type: "text" };
import globals from "./prelude/globals.lua" with { type: "text" };
import inputs from "./prelude/inputs.lua" with { type: "text" };
import library from "./prelude/library.lua" with { type: "text" };
import popups from "./prelude/popups.lua" with { type: "text" };
import scrolling from "./prelude/scrolling.lua" with { type: "text" };
import stockStyles from "./prelude/styles.otui" with { type: "text" };
import windows from "./prelude/windows.lua" with { type: "text" };
import type { Runtime } from "./runtime.ts";
import { APP, CLOCK, LOGGER, MOUSE, WINDOW } from "./tables/app.ts";
import { COMMAND } from "./tables/commands.ts";
import { CONFIG, CONFIGS } from "./tables/configs.ts";
import { CONSTANTS } from "./tables/constants.ts";
import { DISPATCHER, EVENT, EVENT_GLOBALS } from "./tables/events.ts";
import { GAME } from "./tables/game.ts";
import { FONTS } from "./tables/fonts.ts";
import { FILE, IO } from "./tables/io.ts";
import { JSON_TABLE } from "./tables/json.ts";
import { KEYBIND } from "./tables/keybind.ts";
import { KEYBIND_CREATE, KEYBIND_OBJECT } from "./tables/keybind_objects.ts";
import { KEY_GLOBALS, KEYBOARD } from "./tables/keyboard.ts";
import { LAYERS } from "./tables/layers.ts";
import { LAYOUTS } from "./tables/layouts.ts";
import { LILIA } from "./tables/lilia.ts";
import { GAME_LINK, PLAYER, PROTOCOL } from "./tables/link.ts";
import { CATEGORY, MANAGER, PROFILE } from "./tables/manager.ts";
import { FILE_GLOBALS, installPackage, MODULE, MODULES, PATH_GLOBALS } from "./tables/modules.ts";
import { CONVERSIONS, CRYPT, PLATFORM } from "./tables/platform.ts";
import { connectHotkeys, PRESETS } from "./tables/presets.ts";
import { RESOURCES } from "./tables/resources.ts";
import { HTML, UI } from "./tables/ui.ts";
import { TEXT_EDIT, WIDGET } from "./tables/widget.ts";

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
