/** Hears what goes wrong while the modules run, and leaves out what only follows from a cause. */
import type { Report } from "../../base/problems/log.ts";
import type { Parts } from "../../host/parts.ts";
import { concernsAuthor } from "../../loader/blame.ts";
import { itemName } from "../../loader/manifest.ts";
import type { Module } from "../../loader/module.ts";
import type { Kind, Leftover } from "../../loader/owner.ts";
import { wrongCase } from "../../loader/paths.ts";
import type { Findings } from "./findings.ts";
import { unportableKeys } from "./portability.ts";

const CLEAN_UPS: Partial<Record<Kind, string>> = {
  widget: "destroy it in terminate",
  keybind: "call Keybind.delete in terminate",
  binding: "call g_keyboard.unbindKey… in terminate",
  timer: "call removeEvent in terminate",
  signal: "disconnect it in terminate",
};

export class TrialRun {
  readonly #parts: Parts;
  readonly #findings: Findings;
  /** The modules that had an error while they loaded or unloaded, and so are only half there. */
  readonly #troubled = new Set<Module>();
  /** The `.otui` files whose building stopped at an error, so that widgets are missing. */
  readonly #halfBuilt = new Set<string>();

  constructor(parts: Parts, findings: Findings) {
    this.#parts = parts;
    this.#findings = findings;
    const { log, loader, keys, vm } = parts;
    log.listeners.add((report) => this.hear(report));
    log.onUnportable = (problem) => this.hear({ ...problem, severity: "warning" });
    parts.mounts.onWrongCase = (spelling) => {
      const place = vm.callerPlace();
      if (place) this.hear({ ...wrongCase(place, spelling), severity: "warning" });
    };
    keys.onKeysRead = (text) => {
      const problem = unportableKeys(text, parts.family);
      if (problem) this.hear({ ...problem, severity: "warning" });
    };
    vm.onRefusal = (problem) => {
      const report: Report = { ...problem, severity: "error" };
      if (concernsAuthor(parts.mounts, loader, report)) findings.add("reading", report);
    };
    loader.onLeftovers = (module, leftovers) => this.#hearLeftovers(module, leftovers);
  }

  hear(report: Report): void {
    const { vm, mounts, runner, loader, callers } = this.#parts;
    const loading = runner.running.at(-1);
    const isError = report.severity === "error";
    const isClients = (loading?.owner ?? callers.caller())?.isClients;
    if ((isClients && !isError) || !concernsAuthor(mounts, loader, report)) return;
    const file = report.place?.file ?? "";
    if (!isError && this.#halfBuilt.has(file)) return;
    if (isError && /\.otui$/i.test(file)) this.#halfBuilt.add(file);
    const module = loader.find(report.owner ?? "") ?? loading;
    const follows = isError && module && this.#follows(report, module);
    const stopsLoad = isError && module && (module.state !== "loaded" || module === loading);
    if (stopsLoad) this.#troubled.add(module);
    if (follows) return;
    const running = vm.callerPlace();
    const trace = [...report.trace ?? [], ...running ? [running] : []];
    this.#findings.add(stopsLoad ? "load" : "run", { ...report, trace });
  }

  #follows({ place, traceback }: Report, module: Module): boolean {
    const { dependencies } = module.manifest;
    const isAtDependency = dependencies.some(({ file, line }) =>
      file === place?.file && line === place.line
    );
    if (isAtDependency) return dependencies.some((item) => this.#isToldOf(itemName(item)));
    // The mistakes of an `.otui` file that are its own are found by reading it.
    return this.#troubled.has(module) &&
      (traceback !== undefined || /\.otui$/i.test(place?.file ?? ""));
  }

  /** Whether there is a finding on why a module is absent. */
  #isToldOf(name: string): boolean {
    const { loader, mounts, sources } = this.#parts;
    const module = loader.find(name);
    if (module) return this.#troubled.has(module) && module.manifest.enabled && !module.isLoaded;
    const hasManifest = sources.list(`/${name}`).some((file) => /\.otmod$/i.test(file));
    return mounts.modules.has(name) && hasManifest &&
      !loader.all.some(({ manifest }) => manifest.directory === `/${name}`);
  }

  #hearLeftovers(module: Module, leftovers: Leftover[]): void {
    if (this.#troubled.has(module)) return;
    for (const { what, kind, place = { file: module.manifest.file } } of leftovers) {
      this.#findings.add("run", {
        severity: "warning",
        place,
        cause: `${what} is left behind when the module unloads`,
        fix: CLEAN_UPS[kind] ?? "unregister it in terminate",
      });
    }
  }
}
