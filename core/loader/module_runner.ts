/** Runs one module's files and hooks, in its own environment. */
import type { OtmlNode } from "../base/otml/node.ts";
import { FileError, fileErrorAt } from "../base/problems/errors.ts";
import type { Log, Report } from "../base/problems/log.ts";
import type { Problem } from "../base/problems/problem.ts";
import { bytesOf } from "../base/text/bytes.ts";
import { nearest } from "../base/text/suggest.ts";
import { isFunction, type LuaFunction, type LuaValue } from "../lua/values.ts";
import type { LuaVm } from "../lua/vm.ts";
import { bareNameIn, hookChunkOf } from "./embedded_code.ts";
import type { FileSystem } from "./file_system.ts";
import { type Hook, itemName } from "./manifest.ts";
import type { Module } from "./module.ts";
import {
  absolutePath,
  baseName,
  directoryOf,
  MISSING_FILE_FIX,
  withExtension,
  wrongCase,
} from "./paths.ts";

export const LUA_TEST_FILE = /[._](?:test|spec)\.lua$/i;
const DECLARES_TEST = /^\s*(?:describe|context|insulate|it|test|pending)\s*[("']/m;

export interface RunnerServices {
  readonly vm: LuaVm;
  readonly log: Log;
  /** The module folders, without any data folder. */
  readonly sources: FileSystem;
}

/** A kind of file that another feature reads. */
export interface FileFormat {
  readonly pattern: RegExp;
  /** Throws for a mistake. It runs nothing. */
  parse(text: string, path: string): unknown;
  /** Every mistake in a file, also those that it loads with. It runs nothing. */
  review?(text: string, path: string): Report[];
}

/** Code from a manifest or a style, with blank lines before it so that errors give its line. */
function textAtLine(code: string, line: number): string {
  return "\n".repeat(Math.max(line - 1, 0)) + code;
}

/** The same, as the bytes that the compiler takes. */
export function sourceAtLine(code: string, line: number): string {
  return bytesOf(textAtLine(code, line));
}

export class ModuleRunner {
  /** The modules whose files or hooks are running, innermost last. */
  readonly running: Module[] = [];
  /** Each loads what a module's folder holds besides the files that its manifest lists. */
  readonly onPrepare: ((module: Module) => void)[] = [];
  readonly formats: FileFormat[] = [];
  /** Declares the styles of an `.otui` file that a manifest lists. */
  importStyles = (_path: string) => {};

  constructor(private readonly services: RunnerServices) {}

  /** Throws what the module's code throws. */
  start(module: Module): void {
    const { vm } = this.services;
    const { manifest } = module;
    const scope = manifest.sandboxed ? module.environment : vm.globals;
    const inherited = [scope.get("init"), scope.get("terminate")];
    const defined = (name: string) => {
      const value = scope.get(name);
      return isFunction(value) && !inherited.includes(value) ? value : undefined;
    };
    this.within(module, () => {
      this.runFiles(module);
      const callsByName = !manifest.hooks.onLoad && !manifest.hooks.onUnload &&
        !manifest.isClients;
      module.terminate = callsByName ? defined("terminate") : undefined;
      const init = callsByName ? defined("init") : undefined;
      if (init) this.callUndeclaredInit(module, init);
      else this.runHook(module, "onLoad");
    });
  }

  stop(module: Module): void {
    const { terminate } = module;
    module.terminate = undefined;
    if (terminate) this.within(module, () => this.services.vm.call(terminate));
    else this.runHook(module, "onUnload");
  }

  runHook(module: Module, hook: Hook): void {
    const node = module.manifest.hooks[hook];
    if (node) this.within(module, () => this.services.vm.call(this.compileHook(module, node)));
  }

  /** As in the client, code that is compiled meanwhile gets the module's environment. */
  within(module: Module, work: () => void): void {
    const { vm } = this.services;
    const outer = vm.environment;
    vm.environment = module.manifest.sandboxed ? module.environment : vm.globals;
    this.running.push(module);
    try {
      work();
    } finally {
      this.running.pop();
      vm.environment = outer;
    }
  }

  compileFile(module: Module, path: string): LuaFunction {
    const { vm, sources } = this.services;
    return vm.compileFile(path, sources.readText(path), module.owner);
  }

  compileHook(module: Module, node: OtmlNode): LuaValue {
    const name = bareNameIn(node);
    if (name) {
      this.unportable({
        place: node,
        cause: "the real client needs a call here",
        advice: `write ${name}()`,
      });
    }
    const text = textAtLine(hookChunkOf(node), node.valueLine);
    return this.services.vm.compileFile(node.file, text, module.owner);
  }

  /** The files that one item of a manifest's list names. */
  filesOf({ manifest }: Module, item: OtmlNode, extension: string): string[] {
    const { sources } = this.services;
    let path;
    try {
      path = absolutePath(itemName(item), manifest.directory);
    } catch (error) {
      throw fileErrorAt(item, error);
    }
    if (/\/\*(?:\.\w+)?$/.test(path)) {
      const directory = directoryOf(path);
      if (!sources.kind(directory)) {
        throw new FileError(item, `there is no folder ${directory}`, { fix: MISSING_FILE_FIX });
      }
      return sources.filesUnder(directory, true)
        .filter((file) => file.toLowerCase().endsWith(`.${extension}`) && !this.isTest(file));
    }
    if (!/\.otui$/i.test(path)) path = withExtension(path, extension);
    const spelling = sources.locate(path)?.spelling;
    if (spelling === undefined) {
      const suggestion = nearest(baseName(path), sources.list(directoryOf(path)));
      throw new FileError(item, `there is no file ${path}`, { suggestion, fix: MISSING_FILE_FIX });
    }
    if (spelling !== path) this.unportable(wrongCase(item, spelling));
    return [spelling];
  }

  private runFiles(module: Module): void {
    const { otuis, scripts } = module.manifest;
    for (const prepare of this.onPrepare) prepare(module);
    for (const item of otuis) this.filesOf(module, item, "otui").forEach(this.importStyles);
    for (const path of scripts.flatMap((item) => this.filesOf(module, item, "lua"))) {
      if (/\.otui$/i.test(path)) this.importStyles(path);
      else this.services.vm.call(this.compileFile(module, path));
    }
  }

  private callUndeclaredInit({ manifest }: Module, init: LuaFunction): void {
    if (!manifest.isServerSide) {
      const cause = 'the real client calls init() only if "@onLoad: init()" says so';
      this.unportable({ place: manifest, cause, fix: "add that line" });
    }
    this.services.vm.call(init);
  }

  /** A module may have a script such as `item_spec.lua` that is no test. */
  private isTest(path: string): boolean {
    if (!LUA_TEST_FILE.test(path)) return false;
    return !/spec\.lua$/i.test(path) || DECLARES_TEST.test(this.services.sources.readText(path));
  }

  private unportable(problem: Problem): void {
    this.services.log.onUnportable?.(problem);
  }
}
