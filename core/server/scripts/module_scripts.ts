/** Runs a manifest's `server-scripts`, which may name the servers' XML files too. */
import type { OtmlNode } from "../../base/otml/node.ts";
import { FileError } from "../../base/problems/errors.ts";
import type { Log } from "../../base/problems/log.ts";
import type { FileSystem } from "../../loader/file_system.ts";
import { itemName } from "../../loader/manifest.ts";
import type { Module } from "../../loader/module.ts";
import type { ModuleRunner } from "../../loader/module_runner.ts";
import { directoryOf, MISSING_FILE_FIX } from "../../loader/paths.ts";
import type { LuaVm } from "../../lua/vm.ts";
import { readEventXml } from "./event_xml.ts";
import type { Events } from "./events.ts";
import { tailsOf } from "./given_files.ts";
import { addNamed } from "./global_callbacks.ts";
import type { ScriptCalls } from "./script_calls.ts";
import { eventsRegisteredIn } from "./source_hints.ts";

export interface ModuleScriptServices {
  readonly vm: LuaVm;
  readonly log: Log;
  readonly runner: ModuleRunner;
  readonly sources: FileSystem;
}

export class ModuleScripts {
  constructor(
    private readonly services: ModuleScriptServices,
    private readonly events: Events,
    private readonly calls: ScriptCalls,
  ) {}

  /** Throws what the module's code throws. */
  run(module: Module): void {
    try {
      for (const item of module.manifest.serverScripts) this.runItem(module, item);
    } catch (error) {
      throw this.calls.explained(error);
    }
    this.events.catchUp();
  }

  private runItem(module: Module, item: OtmlNode): void {
    const extension = /\.xml$/i.test(itemName(item)) ? "xml" : "lua";
    for (const path of this.services.runner.filesOf(module, item, extension)) {
      if (extension === "xml") this.runXml(module, path);
      else this.runFile(module, path);
    }
  }

  private runFile(module: Module, path: string): void {
    const { vm, runner, sources } = this.services;
    for (const name of eventsRegisteredIn(sources.readText(path))) this.events.askedFor.add(name);
    vm.call(runner.compileFile(module, path));
  }

  private runXml(module: Module, xml: string): void {
    const { sources, log } = this.services;
    for (const event of readEventXml(sources.readText(xml), xml, (problem) => log.warn(problem))) {
      const path = tailsOf(`scripts/${event.script}`)
        .map((tail) => `${directoryOf(xml)}/${tail}`)
        .find((path) => sources.kind(path) === "file");
      if (path === undefined) {
        throw new FileError(event.place, `there is no script ${event.script}`, {
          fix: MISSING_FILE_FIX,
        });
      }
      this.runFile(module, path);
      addNamed(this.events, module.environment, event, module.owner);
    }
  }
}
