/** Boots an OTClient checkout's own Lua tree beneath the author's modules. */
import { CommandError } from "../base/problems/errors.ts";
import type { Log } from "../base/problems/log.ts";
import { DiskFolder } from "../base/storage/disk_folder.ts";
import type { Folder } from "../base/storage/folder.ts";
import { SnapshotFolder } from "../base/storage/snapshot_folder.ts";
import { bytesOf } from "../base/text/bytes.ts";
import type { GameContext } from "../game/lua/context.ts";
import { installDouble } from "../game/lua/double.ts";
import type { App } from "../loader/app.ts";
import type { Callers } from "../loader/callers.ts";
import { failureOf } from "../loader/failure.ts";
import { absolutePath, type FileSystem, type Mounts } from "../loader/file_system.ts";
import type { Loader } from "../loader/loader.ts";
import { LAST_AUTOLOAD_PRIORITY } from "../loader/manifest.ts";
import { declarers, type TableDeclaration } from "../lua/bridge/declare.ts";
import { LuaTable } from "../lua/table.ts";
import { learnEngineNames } from "./engine_names.ts";

/** Searched in this order, before the checkout's root. */
const TREES = ["mods", "modules", "data"];
const START_SCRIPT = "/init.lua";
/** A client's `corelib` defines these too, but they must reach our manager and our output. */
const OURS = ["Keybind", "g_keyboard", "print"];
const KEYBIND_LIFECYCLE = ["init", "terminate", "online", "offline"];
/** A protocol that every fork supports, for a login that names none. */
const USUAL_VERSION = 1098;
const LOGIN_DETAILS = { host: "localhost", port: 7171, account: "", password: "" };

export interface ClientServices extends GameContext {
  readonly log: Log;
  readonly app: App;
  readonly callers: Callers;
  readonly mounts: Mounts;
  readonly sources: FileSystem;
  readonly loader: Loader;
}

const { fn } = declarers<undefined>();

export class Checkout {
  readonly #root: Folder;
  #services!: ClientServices;
  #layout: { name: string; folder: Folder } | undefined;

  constructor(path: string) {
    this.#root = new SnapshotFolder(new DiskFolder(path, true));
    if (new DiskFolder(path).kind("modules") !== "directory") {
      throw new CommandError(`${path} is not an OTClient checkout: it has no modules folder`);
    }
  }

  /** To be called once the engine API is installed. */
  attach(services: ClientServices): void {
    this.#services = services;
    const { mounts, bridge, log, app, callers, sources, game } = services;
    mounts.overlays.push(this.#root);
    for (const tree of TREES.toReversed()) this.#mount(tree, true);
    bridge.install(undefined, this.#searchPaths());
    installDouble(services, learnEngineNames(this.#root));
    bridge.takesNil = true;
    app.name = "OTClient";
    app.compactName = "otclient";
    // The real client gives none of our warnings, and a release build no debug lines.
    log.isIgnored = ({ severity, place }) => {
      const isClientCalling = callers.caller()?.isClients ?? false;
      if (severity === "debug") return isClientCalling;
      if (severity !== "warning" || !place?.file.startsWith("/")) return false;
      return sources.locate(place.file)?.isOverlay ?? isClientCalling;
    };
    game.beforeLogin = () => this.#prepareLogin();
  }

  /** Keeps what is ours through the loading of `corelib`. */
  pinOurTables(): void {
    const { vm, bridge } = this.#services;
    const keybind = bridge.tableAt("Keybind");
    for (const name of KEYBIND_LIFECYCLE) keybind.set(name, vm.native(name, () => {}));
    vm.pin(vm.globals, OURS);
    for (const table of [keybind, bridge.tableAt("g_keyboard")]) {
      // What a hotkey does is the client's business.
      vm.pin(table, table.entries().map(([key]) => key).filter((key) => key !== "hotkeyCallback"));
    }
  }

  /** Runs the checkout's start script, then loads whatever that left out. */
  boot(): void {
    const { vm, loader, sources, log, mounts, callers: { clientOwner } } = this.#services;
    loader.discover();
    try {
      if (sources.kind(START_SCRIPT)) {
        const source = bytesOf(sources.readText(START_SCRIPT));
        vm.call(vm.compile(source, `@${START_SCRIPT}`, clientOwner, this.#startEnvironment()));
      } else this.#loadInUsualOrder();
    } catch (error) {
      log.error({ ...failureOf(error, mounts), during: "The client's start script failed" });
      this.#loadInUsualOrder();
    }
    loader.autoload(LAST_AUTOLOAD_PRIORITY, ({ everTried }) => !everTried);
    loader.explainIdle(loader.all.filter(({ manifest }) => !manifest.isClients));
  }

  #loadInUsualOrder(): void {
    const { loader } = this.#services;
    const passes = [[99, "corelib", "gamelib"], [499, "client"], [999, "game_interface"]] as const;
    for (const [priority, ...names] of passes) {
      loader.autoload(priority);
      for (const module of names.flatMap((name) => loader.find(name) ?? [])) loader.load(module);
    }
  }

  /** The globals, but for an `os.getenv` that finds nothing: start scripts ask for a debugger. */
  #startEnvironment(): LuaTable {
    const { vm } = this.#services;
    const os = vm.library({ getenv() {} });
    os.metatable = LuaTable.of({ __index: vm.globals.get("os") });
    const environment = LuaTable.of({ os });
    environment.metatable = LuaTable.of({ __index: vm.globals, __newindex: vm.globals });
    return environment;
  }

  #mount(path: string, front: boolean): Folder | undefined {
    const { overlays } = this.#services.mounts;
    if (this.#root.kind(path) !== "directory") return undefined;
    const folder = this.#root.confine(path);
    const known = overlays.findIndex((other) => other.describe("") === folder.describe(""));
    if (known >= 0) overlays.splice(known, 1);
    overlays.splice(front ? overlays.indexOf(this.#layout?.folder!) + 1 : Infinity, 0, folder);
    return folder;
  }

  #searchPaths(): TableDeclaration<undefined> {
    const { overlays } = this.#services.mounts;
    return {
      name: "g_resources",
      doc: "Which of the checkout's folders are searched.",
      members: [
        fn(
          "addSearchPath(path: string, front?: boolean): boolean",
          "Searches a folder of the checkout.",
          (_, path, front = false) => this.#mount(absolutePath(path).slice(1), front) !== undefined,
        ),
        fn("setLayout(name?: string)", "Searches `layouts/NAME` first.", (_, name = "") => {
          if (this.#layout) overlays.splice(overlays.indexOf(this.#layout.folder), 1);
          this.#layout = undefined;
          const folder = name && this.#mount(absolutePath(name, "/layouts").slice(1), true);
          if (folder) this.#layout = { name, folder };
        }),
        fn("getLayout(): string", "That name.", () => this.#layout?.name ?? ""),
      ],
    };
  }

  /** What the login screen would have done. */
  #prepareLogin(): void {
    const { vm, bridge, callers } = this.#services;
    const shared = bridge.tableAt("G");
    for (const [key, value] of Object.entries(LOGIN_DETAILS)) {
      shared.set(key, shared.get(key) ?? value);
    }
    const hideLoginScreen = vm.index(vm.globals.get("EnterGame"), "hide");
    if (hideLoginScreen) callers.invoke(hideLoginScreen, []);
    const call = (name: string, ...args: number[]) =>
      callers.invoke(bridge.tableAt("g_game").get(name), args)?.[0];
    if (call("getClientVersion") === 0) call("setClientVersion", USUAL_VERSION);
    if (call("getProtocolVersion") === 0) call("setProtocolVersion", USUAL_VERSION);
  }
}
