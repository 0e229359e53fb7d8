import type { OtmlNode } from "../../base/otml/node.ts";
import type { KeybindSystem } from "../../keybinds/system.ts";
import type { Loader } from "../../loader/loader.ts";
import type { ModuleRunner } from "../../loader/module_runner.ts";
import { integerAt } from "../../lua/library/arguments.ts";
import type { LuaVm } from "../../lua/vm.ts";
import boxes from "../stock/boxes.lua" with { type: "text" };
import capturerStyle from "../stock/capturer.otui" with { type: "text" };
import controls from "../stock/controls.lua" with { type: "text" };
import effects from "../stock/effects.lua" with { type: "text" };
import inputs from "../stock/inputs.lua" with { type: "text" };
import miniWindows from "../stock/mini_windows.lua" with { type: "text" };
import mouse from "../stock/mouse.lua" with { type: "text" };
import popups from "../stock/popups.lua" with { type: "text" };
import scrollAreas from "../stock/scroll_areas.lua" with { type: "text" };
import scrolling from "../stock/scrolling.lua" with { type: "text" };
import stockStyles from "../stock/styles.otui" with { type: "text" };
import tables from "../stock/tables.lua" with { type: "text" };
import tabs from "../stock/tabs.lua" with { type: "text" };
import windows from "../stock/windows.lua" with { type: "text" };
import { isDeclaration, parseOtui } from "../styles.ts";
import type { Ui } from "../ui.ts";
import { CAPTURER, type CapturerServices } from "./capturer.ts";
import { WIDGET_CONSTANTS } from "./constants.ts";
import type { WidgetsContext } from "./context.ts";
import { FONTS } from "./fonts.ts";
import { LAYOUTS } from "./layouts.ts";
import { TEXT_EDIT } from "./text_edit.ts";
import { UI, withoutVariables } from "./ui.ts";
import { WIDGET } from "./widget.ts";
import { MOUSE, WINDOW } from "./window.ts";

/** The classes that a client's `corelib` would define, in the order in which they run. */
export const STOCK_WIDGETS: Readonly<Record<string, string>> = {
  mouse,
  controls,
  tabs,
  tables,
  windows,
  mini_windows: miniWindows,
  scrolling,
  scroll_areas: scrollAreas,
  popups,
  inputs,
  boxes,
  effects,
};

export interface WidgetServices extends WidgetsContext, CapturerServices {
  readonly runner: ModuleRunner;
  readonly loader: Loader;
  readonly keybinds: KeybindSystem;
}

/** Parsed styles never change, so hosts share them. */
const PARSED = new Map<string, OtmlNode>();

function declareOwnStyles({ styles }: Ui, name: string, text: string): void {
  if (!PARSED.has(name)) PARSED.set(name, parseOtui(text, `[othost]/${name}.otui`));
  for (const node of PARSED.get(name)!.children) styles.declare(node, undefined);
}

/** A file in a manifest's list may hold a main widget too, which `loadUI` builds later. */
function importListedStyles(context: WidgetsContext, path: string): void {
  const { files, callers, ui } = context;
  const document = withoutVariables(context, parseOtui(files.sources.readText(path), path));
  for (const node of document.children.filter(isDeclaration)) {
    ui.styles.declare(node, callers.owner());
  }
}

export function installWidgets(services: WidgetServices): void {
  const { bridge, signals, runner, loader, keys, ui, widgets } = services;
  for (const name of ["Alignment", "AutoFocus"]) {
    bridge.defineType(name, (args, index) => integerAt(args, index));
  }
  bridge.install<WidgetsContext>(services, UI, WIDGET, TEXT_EDIT, ...LAYOUTS);
  bridge.install<WidgetsContext>(services, WINDOW, MOUSE, FONTS, WIDGET_CONSTANTS);
  bridge.install({ ...services }, CAPTURER);
  bridge.observers.push(widgets);
  signals.kinds.push(widgets.owners);
  ui.mouse.keybinds = services.keybinds;
  widgets.isReady = true;
  widgets.destroyListeners.add((widget) => keys.forgetWidget(widget));
  runner.importStyles = (path) => importListedStyles(services, path);
  runner.formats.push({ pattern: /\.otui$/i, parse: parseOtui });
  loader.afterUnload.push((owner) => {
    ui.styles.forget(owner);
    ui.images.forget();
  });
  declareOwnStyles(ui, "capturer", capturerStyle);
}

/** For a host with no client. */
export function installStockWidgets(vm: LuaVm, ui: Ui): void {
  vm.runOwnFiles(STOCK_WIDGETS);
  vm.globals.set("defineWidgetClass", undefined);
  declareOwnStyles(ui, "styles", stockStyles);
}
