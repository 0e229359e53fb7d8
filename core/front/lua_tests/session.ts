/** One fresh host, with one test file read into it. It serves for one test. */
import { basename, dirname } from "node:path";
import { ProblemError } from "../../base/problems/errors.ts";
import { formatEntry } from "../../base/problems/log.ts";
import type { Place } from "../../base/problems/problem.ts";
import { shownPath } from "../../base/storage/disk_entry.ts";
import { DiskFolder } from "../../base/storage/disk_folder.ts";
import { decodeText } from "../../base/storage/text_file.ts";
import { bytesOf } from "../../base/text/bytes.ts";
import type { HostCore } from "../../host/host_core.ts";
import type { Watching } from "../../host/options.ts";
import type { Parts } from "../../host/parts.ts";
import type { Module } from "../../loader/module.ts";
import type { LuaClosure } from "../../lua/fengari/internals.ts";
import { LuaTable } from "../../lua/table.ts";
import { isTruthy, type LuaValue } from "../../lua/values.ts";
import { ModuleFailure } from "../testing/module_failure.ts";
import { openHost, type TestHost, type TestHostOptions } from "../testing/test_host.ts";
import { Block, type Test } from "./outline.ts";
import { offerProjectFiles } from "./project_files.ts";
import type { Failure } from "./results.ts";
import { errorFailure, finish, isOurFile, type Progress, Steps, thrownProblem } from "./steps.ts";
import { FileVariables } from "./variables.ts";

const RUNS_BEFORE_LOAD = /^\s*before_load\b/m;
const USES_BUSTED = /\b(?:describe|context|it)\s*\(?\s*["'[]/;
/** In a file with none of busted's blocks, any other name is left to a module that has it. */
const ALWAYS_OURS: LuaValue[] = ["test", "assertEqual", "host", "assert", "print", "dofile"];

/** A test file, and the host that it needs. */
export interface TestFile {
  /** On disk. */
  readonly path: string;
  readonly options: TestHostOptions & Watching;
  /** Where one that is in no module's folder finds the files that it requires. */
  readonly projectFolders?: readonly string[];
  /** Whether new pictures take the place of the stored ones. */
  readonly update?: boolean;
  /** Told of each host before any of its modules or the file runs. */
  readonly onHost?: (parts: Parts) => void;
}

export class Session {
  readonly steps: Steps;
  readonly tests: Test[];
  readonly variables: FileVariables;
  readonly #file: TestFile;
  readonly #host: TestHost;
  #core!: HostCore;

  /** Throws if the host does not start, or the file does not compile. */
  constructor(file: TestFile) {
    this.#file = file;
    const { options } = file;
    const content = new DiskFolder(dirname(file.path)).read(basename(file.path));
    const text = decodeText(content ?? new Uint8Array());
    let reading: Reading | undefined;
    const setup = (host: TestHost) => {
      options.setup?.(host);
      this.#core.discover();
      reading = this.#read(host, content!);
      const { value: failure } = reading.progress.next();
      if (failure) reading.root.failure = failure;
    };
    // `before_load` alone can wait for the client, which then need not boot again.
    const fresh = options.fresh ?? options.setup !== undefined;
    this.#host = this.#open(RUNS_BEFORE_LOAD.test(text) ? { ...options, setup, fresh } : options);
    try {
      const module = this.#module;
      if (module && !module.isLoaded) this.#host.run(`load ${module.name}`);
      const { steps, root, chunk, progress } = reading ?? this.#read(this.#host, content!);
      this.steps = steps;
      if (module) this.#showGlobalsOf(module, !USES_BUSTED.test(text));
      root.failure ??= finish(progress);
      this.#readInner(root);
      this.tests = root.tests;
      this.variables = new FileVariables(chunk, root.functions);
    } catch (error) {
      const located = this.#located(error);
      this.close();
      throw located;
    }
  }

  #open(options: TestFile["options"]): TestHost {
    try {
      return openHost(options, (core) => {
        this.#core = core;
        this.#file.onHost?.(core.parts);
      });
    } catch (error) {
      throw this.#located(error);
    }
  }

  /** Once the constructor has thrown, no one can tell where a module's files are. */
  #located(error: unknown): unknown {
    if (!(error instanceof ModuleFailure)) return error;
    const { cause, trace } = error.problem;
    return new ProblemError(cause, { trace: this.traceOnDisk(trace) });
  }

  /** What the host itself keeps alive. */
  get hostRoots(): LuaValue[] {
    const { vm, loader } = this.#parts;
    return [vm.globals, ...loader.loaded.flatMap(({ owner }) => [...owner.held.keys()])];
  }

  /** Whether a name holds the text, or matches it as a Lua pattern. */
  matches(name: string, filter: string): boolean {
    if (name.includes(filter)) return true;
    const { vm, bridge } = this.#parts;
    const args = [bridge.tableAt("string").get("find"), bytesOf(name), bytesOf(filter)];
    return vm.call(vm.globals.get("pcall"), args).slice(0, 2).every(isTruthy);
  }

  output(hasFailed: boolean): string[] {
    const { printed, log } = this.#host;
    if (!hasFailed) return printed.filter((_, index) => this.steps.echoed.has(index));
    return [...log.filter(({ level }) => level === "warning").map(formatEntry), ...printed];
  }

  onDisk(place: Place): Place {
    const isAbsolute = place.file.startsWith("/");
    const found = isAbsolute ? this.#parts.sources.locate(place.file) : undefined;
    return found ? { ...place, file: found.folder.describe(found.path) } : place;
  }

  /** Without othost's own lines. */
  traceOnDisk(trace: readonly Place[] = []): Place[] {
    return trace.filter(({ file }) => !isOurFile(file)).map((place) => this.onDisk(place));
  }

  /** Unloads the modules, which may fail or leave something behind. */
  close(): Failure | undefined {
    try {
      this.#host.dispose();
    } catch (error) {
      return errorFailure(thrownProblem(error));
    }
  }

  get #parts(): Parts {
    return this.#core.parts;
  }

  /** The file's path as modules know it. */
  get #mountedPath(): string | undefined {
    return this.#parts.mounts.pathsOf([this.#file.path])[0];
  }

  get #module(): Module | undefined {
    const path = this.#mountedPath;
    return this.#parts.loader.all.find(({ manifest }) =>
      path?.startsWith(`${manifest.directory}/`)
    );
  }

  #read(host: TestHost, content: Uint8Array): Reading {
    const { vm, encoding, callers } = this.#parts;
    const { path, projectFolders, update } = this.#file;
    const steps = new Steps({ host, parts: this.#parts, folder: dirname(path), update });
    if (projectFolders) offerProjectFiles(this.#parts, steps.environment, projectFolders);
    const file = this.#mountedPath ?? shownPath(path);
    const source = bytesOf(encoding.decode(content));
    const chunk = vm.compile(source, bytesOf(`@${file}`), callers.consoleOwner, steps.environment);
    const root = new Block("", { file, line: 1 }, chunk);
    steps.outline.current = root;
    return { steps, root, chunk, progress: steps.begin(chunk) };
  }

  /** @param comeFirst Whether they hide the names of busted's that they share. */
  #showGlobalsOf(module: Module, comeFirst: boolean): void {
    const { environment } = this.steps;
    environment.metatable = LuaTable.of({ __index: module.environment });
    if (!comeFirst) return;
    for (const [name] of environment.entries()) {
      const isTaken = this.#parts.vm.index(module.environment, name) !== undefined;
      if (isTaken && !ALWAYS_OURS.includes(name)) environment.set(name, undefined);
    }
  }

  /** As under busted, a block's code runs when that of the block around it has ended. */
  #readInner(block: Block): void {
    for (const child of block.failure ? [] : block.children) {
      if (!(child instanceof Block)) continue;
      this.steps.outline.current = child;
      child.failure = this.steps.run(child.body);
      this.#readInner(child);
    }
    this.steps.outline.current = undefined;
  }
}

/** The file's own code, which may have paused for the modules to load. */
interface Reading {
  readonly steps: Steps;
  readonly root: Block;
  readonly chunk: LuaClosure;
  readonly progress: Progress;
}
