/** Boots an OTClient checkout's own Lua tree beneath the author's modules. */
import type { Family } from "../base/family.ts";
import { CommandError } from "../base/problems/errors.ts";
import type { Log } from "../base/problems/log.ts";
import { DiskFolder } from "../base/storage/disk_folder.ts";
import type { Folder } from "../base/storage/folder.ts";
import type { ResultCache } from "../base/storage/result_cache.ts";
import { SnapshotFolder } from "../base/storage/snapshot_folder.ts";
import type { Engine } from "../game/engine/declarations.ts";
import { engineOfCheckout } from "../game/engine/fork.ts";
import type { Game } from "../game/game.ts";
import type { App } from "../loader/app.ts";
import type { Callers } from "../loader/callers.ts";
import type { FileSystem } from "../loader/file_system.ts";
import type { Loader } from "../loader/loader.ts";
import type { Mounts } from "../loader/mounts.ts";
import type { SearchPaths } from "../loader/search_paths.ts";
import { Boot } from "./boot.ts";
import earlySettings from "./early_settings.lua" with { type: "text" };
import { type LoginServices, passLoginScreen } from "./login_screen.ts";
import { hasEarlySettings, hasModules, recogniseFamily, whereClientIs } from "./recognise.ts";

/** Searched in this order, before the checkout's root. */
const TREES = ["mods", "modules", "data"];

/** A client's `corelib` defines these too, but they must reach our manager and our output. */
const OURS = ["Keybind", "g_keyboard", "print"];
const KEYBIND_LIFECYCLE = ["init", "terminate", "online", "offline"];

export interface ClientServices extends LoginServices {
  readonly game: Game;
  readonly log: Log;
  readonly app: App;
  readonly callers: Callers;
  readonly mounts: Mounts;
  readonly sources: FileSystem;
  readonly searchPaths: SearchPaths;
  readonly loader: Loader;
}

export class Checkout {
  readonly family: Family;
  private readonly root: Folder;
  private services!: ClientServices;
  /** There once it is attached. */
  boot!: Boot;

  constructor(path: string) {
    this.root = new SnapshotFolder(new DiskFolder(path, true));
    if (!hasModules(this.root)) {
      throw new CommandError(`${path} is not an OTClient checkout: it has no modules folder`, {
        advice: whereClientIs(this.root),
      });
    }
    this.family = recogniseFamily(this.root);
  }

  /** Its family's engine, with what its own C++ and its own list add. */
  engine(cache: ResultCache | undefined): Engine {
    return engineOfCheckout(this.root, this.family.name, cache);
  }

  /** To be called once the engine API is installed. */
  attach(services: ClientServices): void {
    this.services = services;
    this.boot = new Boot(services, this.family);
    const { vm, mounts, log, app, callers, sources, searchPaths, game } = services;
    mounts.overlays.push(this.root);
    for (const tree of TREES.toReversed()) searchPaths.add(`/${tree}`, true);
    if (hasEarlySettings(this.root)) vm.runOwnFiles({ earlySettings });

    app.name = "OTClient";
    app.compactName = "otclient";
    // The real client gives none of our warnings, and a release build no debug lines.
    log.isIgnored = ({ severity, place }) => {
      const isClientCalling = callers.caller()?.isClients ?? false;
      if (severity === "debug") return isClientCalling;
      if (severity !== "warning" || !place?.file.startsWith("/")) return false;
      return sources.locate(place.file)?.isOverlay ?? isClientCalling;
    };
    game.beforeLogin = (character) => passLoginScreen(services, character);
  }

  /** Keeps what is ours through the loading of `corelib`. */
  pinOurTables(): void {
    const { vm, bridge } = this.services;
    const keybind = bridge.tableAt("Keybind");
    for (const name of KEYBIND_LIFECYCLE) keybind.set(name, vm.native(name, () => {}));
    vm.pin(vm.globals, OURS);
    for (const table of [keybind, bridge.tableAt("g_keyboard")]) {
      // What a hotkey does is the client's business.
      vm.pin(table, table.entries().map(([key]) => key).filter((key) => key !== "hotkeyCallback"));
    }
  }
}
