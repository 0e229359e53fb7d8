/** Loads and unloads modules in a scratch profile, and reads their files, to find what is wrong. */
import type { Runtime } from "../../host/parts.ts";
import { GameDouble } from "../../game/double/game_double.ts";
import { HostCore, type HostOptions } from "../../host/host_core.ts";
import { concernsAuthor } from "../../loader/blame.ts";
import { checkSyntax } from "../../loader/live_reload.ts";
import { itemName } from "../../loader/manifest.ts";
import type { Module } from "../../loader/module.ts";
import { LUA_TEST_FILE } from "../../loader/module_runner.ts";
import type { OtmlNode } from "../../base/otml/node.ts";
import { parseOtml } from "../../base/otml/parse.ts";
import { decodeText } from "../../base/storage/text_file.ts";
import { messageOf } from "../../base/problems/problem.ts";
import { parseOtui } from "../../widgets/styles.ts";
import { type Finding, findingOf } from "./finding.ts";
import { readCalls } from "./lua_source.ts";
import { declaredStyles, otuiMistakes } from "./otui_source.ts";
import {
  unportableEncoding,
  unportableKeys,
  unportableManifest,
  unportableOtml,
} from "./portability.ts";

/** Long enough for what modules put off until just after they load. */
const SETTLE_MS = 1000;

const CLEAN_UPS: readonly [RegExp, string][] = [
  [/^the widget/, "destroy it in terminate"],
  [/^the keybind/, "call Keybind.delete in terminate"],
  [/^the binding/, "call g_keyboard.unbindKey… in terminate"],
  [/^the timer/, "call removeEvent in terminate"],
  [/^the signal/, "disconnect it in terminate"],
];

export interface ModuleReport {
  readonly name: string;
  readonly loaded: boolean;
  /** The functions of the game's test double that it calls. */
  readonly doubled: string[];
  /** The engine's functions that it calls and that do not exist. */
  readonly missing: string[];
}

export interface CheckReport {
  readonly modules: ModuleReport[];
  /** Their files are paths on disk. */
  readonly findings: Finding[];
}

class Checker {
  readonly #core: HostCore;
  readonly #runtime: Runtime;
  readonly #findings = new Map<string, Finding>();

  constructor(options: HostOptions) {
    this.#core = new HostCore({
      ...options,
      profiles: undefined,
      clock: "virtual",
      onPrint() {},
      onLog() {},
    });
    const runtime = this.#runtime = this.#core.runtime;
    const { log, loader, bridge, vm } = runtime;
    const hear = (severity: Finding["severity"], message: string) => {
      const isClients = (runtime.runner.running.at(-1)?.owner ?? runtime.caller())?.isClients;
      if (isClients && severity === "warning") return;
      if (concernsAuthor(runtime, message)) {
        this.#add(findingOf(severity, message, vm.callerPlace()));
      }
    };
    log.listeners.add(({ level, message }) =>
      (level === "error" || level === "warning") && hear(level, message)
    );
    log.onUnportable = (message) => hear("warning", message);
    bridge.onKeys = (text) => {
      const problem = unportableKeys(text);
      if (problem) hear("warning", problem);
    };
    loader.onLeftovers = ({ manifest }, leftovers) => {
      for (const { what, place = manifest.file } of leftovers) {
        const fix = CLEAN_UPS.find(([pattern]) => pattern.test(what))?.[1] ??
          "unregister it in terminate";
        this.#add({
          ...findingOf("warning", `${place}: ${what} is left behind when the module unloads`),
          fix,
        });
      }
    };
  }

  run(): CheckReport {
    const [core, { loader, game }] = [this.#core, this.#runtime];
    core.start();
    const modules = loader.all.filter(({ manifest }) => !manifest.isClients && manifest.enabled);
    for (const module of modules) if (!module.everTried) loader.load(module);
    core.wait(SETTLE_MS);
    game.login("Tester");
    core.wait(SETTLE_MS);
    const documents = new Map(modules.map((module) => [module, this.#parseFiles(module)]));
    const styles = new Set([...documents.values()].flat().flatMap(declaredStyles));
    const reports = modules.map((module) => {
      for (const document of documents.get(module)!) {
        this.#addAll("error", otuiMistakes(this.#runtime, document, styles));
      }
      this.#addAll("warning", unportableManifest(module.manifest));
      return this.#readLua(module);
    });
    core.stop();
    const findings = [...this.#findings.values()].map((finding) => this.#onDisk(finding))
      .sort((a, b) => a.file.localeCompare(b.file) || (a.line ?? 0) - (b.line ?? 0));
    return { modules: reports, findings };
  }

  /** Running a line and reading it may find the same mistake. It is told once. */
  #add(finding: Finding): void {
    const key = [finding.file, finding.line, finding.cause].join(":");
    if (!this.#findings.has(key)) this.#findings.set(key, finding);
  }

  #addAll(severity: Finding["severity"], messages: string[]): void {
    for (const message of messages) this.#add(findingOf(severity, message));
  }

  #filesOf({ manifest }: Module, pattern: RegExp): string[] {
    return this.#runtime.sources.filesUnder(manifest.directory, true)
      .filter((path) =>
        pattern.test(path) && !LUA_TEST_FILE.test(path) && !/\/(?:\.|node_modules\/)/.test(path)
      );
  }

  /** Returns its `.otui` documents. */
  #parseFiles(module: Module): OtmlNode[] {
    const { sources } = this.#runtime;
    return this.#filesOf(module, /\.(?:lua|otui|otmod)$/i).flatMap((path) => {
      try {
        checkSyntax(this.#runtime, module, path);
        const content = sources.read(path);
        this.#addAll("warning", unportableEncoding(path, content));
        if (/\.lua$/i.test(path)) return [];
        const text = decodeText(content);
        const isOtui = /\.otui$/i.test(path);
        const document = isOtui
          ? parseOtui(text, path)
          : parseOtml(text, path, { looseCommentsExcept: /^(?:@|description|author)/ });
        this.#addAll("warning", unportableOtml(path, text, document));
        return isOtui ? [document] : [];
      } catch (error) {
        this.#addAll("error", [messageOf(error)]);
        return [];
      }
    });
  }

  #readLua(module: Module): ModuleReport {
    const runtime = this.#runtime;
    const { name, isLoaded, manifest } = module;
    const doubled = new Set(runtime.state(GameDouble).usedBy.get(name));
    const missing = new Set<string>();
    const serverFiles = manifest.serverScripts.map((item) =>
      `${manifest.directory}/${itemName(item).replace(/\*.*/, "")}`
    );
    for (const file of this.#filesOf(module, /\.lua$/i)) {
      if (serverFiles.some((start) => file.startsWith(start))) continue;
      const calls = readCalls(runtime, runtime.sources.readText(file));
      for (const name of calls.doubled) doubled.add(name);
      for (const { name, line, hint } of calls.missing) {
        missing.add(name);
        const advice = hint ||
          (runtime.mounts.overlays.length > 0
            ? ": use a function that this client has"
            : ": use --client DIR if your client defines it");
        this.#addAll("error", [`${file}:${line}: there is no function ${name}${advice}`]);
      }
      this.#addAll(
        "warning",
        calls.unportable.map(({ name, line, fix }) =>
          `${file}:${line}: the real client has no ${name}: ${fix}`
        ),
      );
    }
    return { name, loaded: isLoaded, doubled: [...doubled].sort(), missing: [...missing].sort() };
  }

  #onDisk(finding: Finding): Finding {
    const found = finding.file && this.#runtime.sources.locate(finding.file);
    return found ? { ...finding, file: found.folder.describe(found.path) } : finding;
  }
}

export function checkModules(options: HostOptions): CheckReport {
  return new Checker(options).run();
}
