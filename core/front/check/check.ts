/** Loads and unloads modules in a scratch profile, and reads their files, to find what is wrong. */
import type { OtmlNode } from "../../base/otml/node.ts";
import { parseOtml } from "../../base/otml/parse.ts";
import { problemOf } from "../../base/problems/errors.ts";
import type { Report } from "../../base/problems/log.ts";
import type { Problem } from "../../base/problems/problem.ts";
import { HostCore } from "../../host/host_core.ts";
import type { HostOptions } from "../../host/options.ts";
import type { Parts } from "../../host/parts.ts";
import { checkSyntax } from "../../loader/live_reload.ts";
import type { Module } from "../../loader/module.ts";
import { parseOtui } from "../../widgets/styles.ts";
import { Anchors } from "./anchors.ts";
import { wrongCallForm } from "./call_forms.ts";
import { engineCallsOf } from "./engine_calls.ts";
import { FamilyForms } from "./family_forms.ts";
import { type Finding, toldOnce } from "./finding.ts";
import { Findings } from "./findings.ts";
import { LiveValues } from "./live_values.ts";
import { argumentMistakes, misspeltChild } from "./lua_arguments.ts";
import { unknownNames } from "./lua_names.ts";
import { ModuleNames } from "./module_names.ts";
import { withoutOthersNames } from "./others_names.ts";
import { unportableOtml } from "./otml_portability.ts";
import { otuiMistakes } from "./otui_source.ts";
import { unportableEncoding, unportableManifest, unportableNames } from "./portability.ts";
import { Resources } from "./resources.ts";
import { misspeltSignals } from "./signal_names.ts";
import { SourceFiles } from "./source_files.ts";
import { TrialRun } from "./trial_run.ts";
import { unloadedFiles } from "./unloaded_files.ts";

/** Long enough for what modules put off until just after they load. */
const SETTLE_MS = 1000;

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
  /** What stopped a load comes first, then the other errors. Their files are paths on disk. */
  readonly findings: Finding[];
}

class Checker {
  readonly #core: HostCore;
  readonly #parts: Parts;
  readonly #findings: Findings;
  readonly #forms: FamilyForms;
  readonly #files: SourceFiles;

  constructor(options: HostOptions) {
    this.#core = new HostCore({
      ...options,
      profiles: undefined,
      clock: "virtual",
      onPrint() {},
      onLog() {},
    });
    const { parts } = this.#core;
    this.#parts = parts;
    this.#findings = new Findings(parts);
    this.#files = new SourceFiles(parts);
    const trial = new TrialRun(parts, this.#findings);
    this.#forms = new FamilyForms(
      parts,
      (problem) => trial.hear({ ...problem, severity: "warning" }),
    );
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
    const reports = this.#read(modules);
    for (const problem of core.bot?.syntaxProblems() ?? []) {
      this.#findings.add("reading", { ...problem, severity: "error" });
    }
    core.stop();
    return { modules: reports, findings: this.#findings.inOrder };
  }

  #read(modules: Module[]): ModuleReport[] {
    const { vm, ui, family } = this.#parts;
    const files = this.#files;
    const documents = new Map(modules.map((module) => [module, this.#parseFiles(module)]));
    const resources = new Resources(this.#parts, files, modules);
    const anchors = new Anchors(ui.styles, resources, files, [...documents.values()].flat());
    const live = new LiveValues(this.#parts);
    return modules.map((module) => {
      const names = new ModuleNames(this.#parts, module, files, live);
      const { report, mistakes } = this.#readLua(module, names, resources);
      const inStyles = documents.get(module)!.flatMap((document) => [
        ...otuiMistakes(document, { vm, family, files, resources }),
        ...anchors.mistakesIn(document),
      ]);
      this.#add(withoutOthersNames(this.#parts, module, [...mistakes, ...inStyles]));
      this.#warn(unportableManifest(module.manifest));
      this.#warn(unportableNames(files.pathsOf(module)));
      return report;
    });
  }

  #add(reports: readonly Report[]): void {
    for (const report of reports) this.#findings.add("reading", report);
  }

  #warn(problems: readonly Problem[]): void {
    this.#add(problems.map((problem) => ({ ...problem, severity: "warning" })));
  }

  /** Returns its `.otui` documents. */
  #parseFiles(module: Module): OtmlNode[] {
    return this.#files.pathsOf(module).flatMap((path) => {
      try {
        return this.#parseFile(module, path) ?? [];
      } catch (error) {
        this.#add([{ ...problemOf(error), severity: "error" }]);
        return [];
      }
    });
  }

  /** Returns the document of an `.otui` file. Throws for a file that cannot be parsed. */
  #parseFile(module: Module, path: string): OtmlNode | undefined {
    const { sources, runner, family } = this.#parts;
    const review = runner.formats.find(({ pattern }) => pattern.test(path))?.review;
    if (review) this.#add(review(sources.readText(path), path));
    if (!/\.(?:lua|otui|otmod)$/i.test(path)) return undefined;
    checkSyntax(this.#parts, module, path);
    this.#warn(unportableEncoding(path, sources.read(path)));
    if (/\.lua$/i.test(path)) return undefined;
    const text = sources.readText(path);
    const isOtui = /\.otui$/i.test(path);
    const document = isOtui
      ? parseOtui(text, path)
      : parseOtml(text, path, { looseCommentsExcept: /^(?:@|description|author)/ });
    this.#warn(unportableOtml(path, text, document, family));
    return isOtui ? document : undefined;
  }

  #readLua(
    module: Module,
    names: ModuleNames,
    resources: Resources,
  ): { report: ModuleReport; mistakes: Report[] } {
    const { name, isLoaded } = module;
    const doubled = new Set(this.#parts.double.usedBy.get(name));
    const missing = new Set<string>();
    const files = this.#files.of(module).filter((file) => !file.isServerSide);
    const mistakes = unloadedFiles(module, files);
    for (const { reading } of files) {
      const unknown = unknownNames(reading, names);
      const calls = engineCallsOf(this.#parts, reading);
      for (const { engineFunction } of unknown) if (engineFunction) missing.add(engineFunction);
      for (const name of calls.doubled) doubled.add(name);
      mistakes.push(
        ...unknown,
        ...argumentMistakes(reading, resources),
        ...reading.uses.flatMap((use) => wrongCallForm(use, names) ?? []),
        ...toldOnce(reading.uses.flatMap((use) => misspeltChild(use, names, resources) ?? [])),
        ...misspeltSignals(reading, this.#files),
      );
      this.#warn([...calls.unportable, ...this.#forms.judgeCalls(name, calls)]);
    }
    const report = {
      name,
      loaded: isLoaded,
      doubled: [...doubled].sort(),
      missing: [...missing].sort(),
    };
    const notEverywhere = this.#forms.usedBy(name);
    return { report: notEverywhere.length > 0 ? { ...report, notEverywhere } : report, mistakes };
  }
}

export function checkModules(options: HostOptions): CheckReport {
  return new Checker(options).run();
}
