/** What usual modules take from their client, for a host that has none. */
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import type { Loader } from "../../loader/loader.ts";
import { type Manifest, readManifest } from "../../loader/manifest.ts";
import type { Module } from "../../loader/module.ts";
import type { ModuleRunner } from "../../loader/module_runner.ts";
import type { Bridge } from "../../lua/bridge/bridge.ts";
import { setEnvironment } from "../../lua/compile.ts";
import type { LuaValue } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";
import { GAME_CONSTANTS } from "./constants.ts";
import topMenu from "./stock/client_topmenu.lua" with { type: "text" };
import gameInterface from "./stock/game_interface.lua" with { type: "text" };
import textMessage from "./stock/game_textmessage.lua" with { type: "text" };
import gamelib from "./stock/gamelib.lua" with { type: "text" };
import http from "./stock/http.lua" with { type: "text" };

/** The helpers that a client's libraries would define. */
export const STOCK_GAME_HELPERS: Readonly<Record<string, string>> = { gamelib, http };

/** Their Lua, by name. What the two libraries would define is there from the start. */
const STAND_INS = new Map([
  ["game_interface", gameInterface],
  ["client_topmenu", topMenu],
  ["game_textmessage", textMessage],
  ["corelib", ""],
  ["gamelib", ""],
]);
const DIRECTORY = "[othost]/stand_ins";

export interface StandInServices {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly loader: Loader;
  readonly runner: ModuleRunner;
}

function manifestOf(name: string): Manifest | undefined {
  if (!STAND_INS.has(name)) return undefined;
  const text = `Module
  name: ${name}
  description: A stand-in for the client's module
  sandboxed: true
  reloadable: false`;
  return { ...readManifest(text, `${DIRECTORY}/${name}.otmod`, () => {}), isClients: true };
}

function isStandIn({ manifest }: Module): boolean {
  return manifest.directory === DIRECTORY;
}

function run(vm: LuaVm, { name, environment }: Module): void {
  const chunk = vm.compileShared(`=${DIRECTORY}/${name}.lua`, bytesOf(STAND_INS.get(name)!));
  setEnvironment(chunk, environment);
  vm.call(chunk);
}

/** What `modules.NAME` is while no module of that name is loaded. */
function summon(loader: Loader, key: LuaValue): LuaValue {
  const module = typeof key === "string" ? loader.summon(textOf(key)) : undefined;
  return module && isStandIn(module) && loader.load(module) ? module.environment : undefined;
}

export function installStandIns({ vm, bridge, loader, runner }: StandInServices): void {
  bridge.install(undefined, GAME_CONSTANTS);
  vm.runOwnFiles(STOCK_GAME_HELPERS);
  loader.standInFor = manifestOf;
  runner.onPrepare.push((module) => {
    if (isStandIn(module)) run(vm, module);
  });
  loader.table.metatable = vm.library({ __index: ([, key]) => summon(loader, key) });
  vm.guard(loader.table.metatable);
}
