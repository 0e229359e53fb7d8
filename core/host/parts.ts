/** The one place that makes the features of a host and gives each what it needs. */
import { RecodedFolder } from "../base/encoding/recoded_folder.ts";
import { ANY_FAMILY } from "../base/family.ts";
import { textOf } from "../base/text/bytes.ts";
import { shrugAsClientsDo } from "../client/casts.ts";
import type { Checkout } from "../client/checkout.ts";
import { installStandIns } from "../client/stand_ins/stand_ins.ts";
import { Console } from "../commands/console.ts";
import { installCommands } from "../commands/lua/command.ts";
import { GameDouble } from "../game/double/game_double.ts";
import { Game } from "../game/game.ts";
import type { GameContext } from "../game/lua/context.ts";
import { installDouble } from "../game/lua/double.ts";
import { GAME } from "../game/lua/game.ts";
import { GAME_DOUBLE } from "../game/lua/steering.ts";
import { Endpoints } from "../keybinds/lua/endpoints.ts";
import { installKeybinds } from "../keybinds/lua/install.ts";
import { LuaKeys } from "../keybinds/lua/lua_keys.ts";
import { KeybindSystem } from "../keybinds/system.ts";
import { App } from "../loader/app.ts";
import { Callers } from "../loader/callers.ts";
import { Configs } from "../loader/configs.ts";
import { FileSystem } from "../loader/file_system.ts";
import { Loader } from "../loader/loader.ts";
import { installLoader, STOCK_HELPERS } from "../loader/lua/install.ts";
import { ModuleFiles } from "../loader/module_files.ts";
import { ModuleRunner } from "../loader/module_runner.ts";
import { Mounts } from "../loader/mounts.ts";
import { Profiler } from "../loader/profiler/profiler.ts";
import { SearchPaths } from "../loader/search_paths.ts";
import { Signals } from "../loader/signals.ts";
import { Bridge } from "../lua/bridge/bridge.ts";
import { openLibraries } from "../lua/library/open.ts";
import { LuaVm } from "../lua/vm.ts";
import { SERVER_DOUBLE, type SteeringContext } from "../server/api/steering.ts";
import { ServerDouble } from "../server/double/server_double.ts";
import { GAME_LINK, KEYBIND_LINK, type LinkContext, PROTOCOL } from "../server/lua/opcodes.ts";
import { Remote } from "../server/remote.ts";
import { serverSideOf } from "../server/server.ts";
import * as systems from "../systems/mod.ts";
import { installHtml } from "../widgets/html/lua/install.ts";
import { installFamilyForms } from "../widgets/lua/family_forms.ts";
import { installStockWidgets, installWidgets } from "../widgets/lua/install.ts";
import { LuaWidgets } from "../widgets/lua/lua_widgets.ts";
import { installWindowState } from "../widgets/lua/window_state.ts";
import type { HostServices } from "./options.ts";

export interface Role {
  readonly checkout?: Checkout;
  readonly isServer?: boolean;
}

/** Only the host and the front ends see them all. */
export type Parts = ReturnType<typeof makeParts>;

function makeParts(services: HostServices, { checkout, isServer }: Role) {
  const { clock, log, encoding, limits, profiles, cache, reservedKeys, wallTime } = services;
  const vm = new LuaVm(limits, cache);
  vm.onRefusal = (problem) => log.once("warning", problem);
  const bridge = new Bridge(vm, !checkout);

  const family = checkout?.family ?? ANY_FAMILY;
  const app = new App();
  const mounts = new Mounts(encoding);
  const sources = new FileSystem(mounts);
  const searchPaths = new SearchPaths(mounts, sources);
  const runner = new ModuleRunner({ vm, log, sources });
  const adaptManifest = isServer ? serverSideOf : undefined;
  const loader = new Loader(services.sources, { vm, log, limits, mounts, runner, adaptManifest });
  const callers = new Callers({ vm, log, limits, mounts, runner });
  const signals = new Signals({ vm, bridge, callers, mounts });
  const files = new ModuleFiles(mounts, sources, callers, profiles, limits);
  const configs = new Configs({ clock, log, limits, profiles, files });
  const profiler = new Profiler({ vm, callers, runner, sources });

  const widgets = new LuaWidgets({ vm, bridge, clock, log, callers, signals, loader, files });
  const { ui } = widgets;
  const folder = new RecodedFolder(profiles, encoding);
  const keybinds = new KeybindSystem({ clock, log, folder, focus: ui, reservedKeys });
  const keys = new LuaKeys({ vm, bridge, callers, keybinds });
  const endpoints = new Endpoints();
  const console = new Console(clock, log);

  const double = new GameDouble({ vm, bridge, clock, callers, signals, widgets });
  const game = new Game({ bridge, signals, keybinds, double });
  const remote = new Remote({ bridge, log, callers, signals, endpoints, game });
  const serverDouble = new ServerDouble(game, limits);
  // deno-fmt-ignore
  return {
    clock, log, encoding, limits, profiles, cache, wallTime, vm, bridge,
    family, app, mounts, sources, searchPaths, runner, loader, callers, signals, files, configs,
    widgets, ui, keybinds, keys, endpoints, console, double, game, remote, serverDouble, profiler,
  };
}

function openStandardLibrary({ vm, clock, log, callers }: Parts, services: HostServices): void {
  openLibraries(vm, {
    wallTime: services.wallTime,
    print(line) {
      if (!callers.owner().mayPrint(line.length, { clock, log })) return;
      const text = services.encoding.recode(textOf(line));
      if (callers.caller()?.isClients) log.info(text);
      else services.print(text);
    },
  });
}

/** Each `install` function's type says which of the parts it may touch. */
function installLuaApi(parts: Parts, { checkout, isServer = false }: Role): void {
  const { vm, bridge, loader, ui } = parts;
  installLoader(parts);
  installKeybinds(parts, loader);
  installWidgets(parts);
  installWindowState(parts);
  installFamilyForms(parts);
  installHtml(parts);
  installCommands(parts);
  for (const install of Object.values(systems)) install(parts);
  bridge.install<GameContext>(parts, GAME, GAME_DOUBLE);
  bridge.install<LinkContext>(parts, GAME_LINK);
  // The double stands in only for what has no real function by now.
  if (!isServer) installDouble(parts, checkout?.engine(parts.cache));
  bridge.install<LinkContext>(parts, PROTOCOL, KEYBIND_LINK);
  shrugAsClientsDo(parts);
  if (!isServer) bridge.install<SteeringContext>(parts, SERVER_DOUBLE);
  checkout?.attach(parts);
  vm.globals.set("SERVER", isServer);
  vm.globals.set("CLIENT", !isServer);
  if (!checkout) {
    vm.runOwnFiles(STOCK_HELPERS);
    installStockWidgets(vm, ui);
    if (!isServer) installStandIns(parts);
  }
  bridge.guardLibraries();
  checkout?.pinOurTables();
}

export function assemble(services: HostServices, role: Role): Parts {
  const parts = makeParts(services, role);
  openStandardLibrary(parts, services);
  installLuaApi(parts, role);
  services.onVm?.(parts);
  return parts;
}

/** A VM of its own for a `Server`, which adds the API of its scripts. */
export function assembleServer(services: HostServices): Parts {
  const profiles = services.profiles.confine("server");
  return assemble({ ...services, profiles }, { isServer: true });
}
