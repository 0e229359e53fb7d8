/** Loads and unloads modules in a scratch profile, and reads their files, to find what is wrong. */
import type { OtmlNode } from "../../base/otml/node.ts";
import { parseOtml } from "../../base/otml/parse.ts";
import { problemOf } from "../../base/problems/errors.ts";
import type { FamilyForm } from "../../base/problems/log.ts";
import type { Problem } from "../../base/problems/problem.ts";
import { HostCore } from "../../host/host_core.ts";
import type { HostOptions } from "../../host/options.ts";
import type { Parts } from "../../host/parts.ts";
import { concernsAuthor } from "../../loader/blame.ts";
import { checkSyntax } from "../../loader/live_reload.ts";
import { itemName } from "../../loader/manifest.ts";
import type { Module } from "../../loader/module.ts";
import { LUA_TEST_FILE } from "../../loader/module_runner.ts";
import type { Kind } from "../../loader/owner.ts";
import { closureOf } from "../../lua/frames.ts";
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

const CLEAN_UPS: Partial<Record<Kind, string>> = {
  widget: "destroy it in terminate",
  keybind: "call Keybind.delete in terminate",
  binding: "call g_keyboard.unbindKey… in terminate",
  timer: "call removeEvent in terminate",
  signal: "disconnect it in terminate",
};

export interface ModuleReport {
  readonly name: string;
  readonly loaded: boolean;
  /** The functions of the game's test double that it calls. */
  readonly doubled: string[];
  /** The engine's functions that it calls and that do not exist. */
  readonly missing: string[];
  /** With no client: what it uses that only some families of client have, if there is any. */
  readonly notEverywhere?: { readonly what: string; readonly families: readonly string[] }[];
}

export interface CheckReport {
  readonly modules: ModuleReport[];
  /** Their files are paths on disk. */
  readonly findings: Finding[];
}

class Checker {
  readonly #core: HostCore;
  readonly #parts: Parts;
  readonly #findings = new Map<string, Finding>();
  /** By module, the families that take each form that it uses. */
  readonly #forms = new Map<string, Map<string, readonly string[]>>();

  constructor(options: HostOptions) {
    this.#core = new HostCore({
      ...options,
      profiles: undefined,
      clock: "virtual",
      onPrint() {},
      onLog() {},
    });
    this.#parts = this.#core.parts;
    const { log, loader, keys } = this.#parts;
    log.listeners.add((report) => {
      if (report.severity === "error" || report.severity === "warning") {
        this.#hear(report.severity, report);
      }
    });
    log.onUnportable = (problem) => this.#hear("warning", problem);
    log.onFamilyForm = (form) => this.#hearForm(form);
    keys.onKeysRead = (text) => {
      const problem = unportableKeys(text);
      if (problem) this.#hear("warning", problem);
    };
    loader.onLeftovers = ({ manifest }, leftovers) => {
      for (const { what, kind, place = { file: manifest.file } } of leftovers) {
        const cause = `${what} is left behind when the module unloads`;
        this.#add("warning", {
          place,
          cause,
          fix: CLEAN_UPS[kind] ?? "unregister it in terminate",
        });
      }
    };
  }

  run(): CheckReport {
    const core = this.#core;
    const { loader, game } = this.#parts;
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
        this.#add("error", ...otuiMistakes(this.#parts, document, styles));
      }
      this.#add("warning", ...unportableManifest(module.manifest));
      return this.#readLua(module);
    });
    core.stop();
    const findings = [...this.#findings.values()]
      .sort((a, b) => a.file.localeCompare(b.file) || (a.line ?? 0) - (b.line ?? 0));
    return { modules: reports, findings };
  }

  /** Takes a problem that comes up while the modules run. */
  #hear(severity: Finding["severity"], problem: Problem): void {
    const { vm, mounts, runner, loader, callers } = this.#parts;
    const isClients = (runner.running.at(-1)?.owner ?? callers.caller())?.isClients;
    if ((isClients && severity === "warning") || !concernsAuthor(mounts, loader, problem)) return;
    const running = vm.callerPlace();
    this.#add(severity, {
      ...problem,
      trace: [...problem.trace ?? [], ...running ? [running] : []],
    });
  }

  #hearForm({ what, fix, families, place }: FamilyForm): void {
    const { family, callers, vm } = this.#parts;
    // The stock widgets, and a client's libraries, answer for their own ways.
    const account = vm.frames().map(closureOf).find(Boolean)?.p.account;
    if (!place && (!account || account.isClients)) return;
    if (family.name === undefined) this.#formsOf(callers.owner().name).set(what, families);
    else {this.#hear("warning", {
        place,
        cause: `a client of the ${family.name} family does not take ${what}`,
        fix,
      });}
  }

  /** Whether a function works here, though neither the client's engine nor its Lua has it. */
  #isOnlyOurs(table: string, member: string): boolean {
    const { vm, double } = this.#parts;
    const isNative = typeof vm.index(vm.globals.get(table), member) === "function";
    return isNative && double.engine.lineOf(table, member) === undefined;
  }

  #formsOf(module: string): Map<string, readonly string[]> {
    if (!this.#forms.has(module)) this.#forms.set(module, new Map());
    return this.#forms.get(module)!;
  }

  /** Running a line and reading it may find the same mistake. It is told once. */
  #add(severity: Finding["severity"], ...problems: Problem[]): void {
    for (const problem of problems) {
      const finding = findingOf(this.#parts, severity, problem);
      const key = [finding.file, finding.line, finding.cause].join(":");
      if (!this.#findings.has(key)) this.#findings.set(key, finding);
    }
  }

  #filesOf({ manifest }: Module, pattern: RegExp): string[] {
    return this.#parts.sources.filesUnder(manifest.directory, true)
      .filter((path) =>
        pattern.test(path) && !LUA_TEST_FILE.test(path) && !/\/(?:\.|node_modules\/)/.test(path)
      );
  }

  /** Returns its `.otui` documents. */
  #parseFiles(module: Module): OtmlNode[] {
    const { sources } = this.#parts;
    return this.#filesOf(module, /\.(?:lua|otui|otmod)$/i).flatMap((path) => {
      try {
        checkSyntax(this.#parts, module, path);
        const content = sources.read(path);
        this.#add("warning", ...unportableEncoding(path, content));
        if (/\.lua$/i.test(path)) return [];
        const text = sources.readText(path);
        const isOtui = /\.otui$/i.test(path);
        const document = isOtui
          ? parseOtui(text, path)
          : parseOtml(text, path, { looseCommentsExcept: /^(?:@|description|author)/ });
        this.#add("warning", ...unportableOtml(path, text, document));
        return isOtui ? [document] : [];
      } catch (error) {
        this.#add("error", problemOf(error));
        return [];
      }
    });
  }

  #readLua(module: Module): ModuleReport {
    const parts = this.#parts;
    const { name, isLoaded, manifest } = module;
    const doubled = new Set(parts.double.usedBy.get(name));
    const missing = new Set<string>();
    const serverFiles = manifest.serverScripts.map((item) =>
      `${manifest.directory}/${itemName(item).replace(/\*.*/, "")}`
    );
    for (const file of this.#filesOf(module, /\.lua$/i)) {
      if (serverFiles.some((start) => file.startsWith(start))) continue;
      const calls = readCalls(parts, parts.sources.readText(file));
      for (const name of calls.doubled) doubled.add(name);
      for (const { name, line, suggestion } of calls.missing) {
        missing.add(name);
        const fix = parts.mounts.hasClient
          ? "use a function that this client has"
          : "use --client DIR if your client defines it";
        this.#add("error", {
          place: { file, line },
          cause: `there is no function ${name}`,
          suggestion,
          fix,
        });
      }
      for (const { name: what, line, families } of calls.notEverywhere) {
        const [table, member] = what.split(".");
        if (parts.family.name === undefined) this.#formsOf(name).set(what, families);
        else if (this.#isOnlyOurs(table, member)) {
          const cause = `a client of the ${parts.family.name} family has no ${what}`;
          this.#add("warning", {
            place: { file, line },
            cause,
            fix: "ask whether it exists before you call it",
          });
        }
      }
      for (const { name, line, fix } of calls.unportable) {
        this.#add("warning", {
          place: { file, line },
          cause: `the real client has no ${name}`,
          fix,
        });
      }
    }
    const report = {
      name,
      loaded: isLoaded,
      doubled: [...doubled].sort(),
      missing: [...missing].sort(),
    };
    const notEverywhere = [...this.#formsOf(name)].map(([what, families]) => ({ what, families }));
    return notEverywhere.length > 0 ? { ...report, notEverywhere } : report;
  }
}

export function checkModules(options: HostOptions): CheckReport {
  return new Checker(options).run();
}
