/** Runs the files of a bundle. */
import * as buffer from "node:buffer";
import * as paths from "node:path";
import process from "node:process";
import * as util from "node:util";
import { Script } from "node:vm";
// Deno fetches the project's packages when it meets an import of one.
import "fengari/package.json" with { type: "json" };
import { requirePackage } from "../../base/packages.ts";
import type { Bundle, BundledFile, FileTools } from "./bundle.ts";

/** Those that every start needs. To ask Deno for one by name takes it some milliseconds more. */
const BUILT_IN: Record<string, object> = {
  "node:buffer": buffer,
  "node:path": paths,
  "node:process": process,
  "node:util": util,
};

/** What a library exports. It is loaded when one of them is first used. */
function lazily(load: () => object): object {
  let exports: object | undefined;
  return new Proxy({}, { get: (_, key) => Reflect.get(exports ??= load(), key) });
}

function library(name: string): object {
  if (name.startsWith("node:")) {
    return BUILT_IN[name] ?? lazily(() => process.getBuiltinModule(name)!);
  }
  return lazily(() => requirePackage(name));
}

export class Program implements FileTools {
  /** Whether V8 could use the bundle's compiled code. */
  readonly hadCode: boolean;
  readonly #script: Script;
  readonly #files: readonly BundledFile[];
  readonly #exports = new Map<number, object>();
  /** The empty exports of the files that have yet to run, with their places. */
  readonly #waiting = new Map<object, number>();
  /** Their prototype. */
  readonly #trigger = new Proxy({}, {
    get: (_, key, exports) => Reflect.get(this.load(this.#waiting.get(exports)!), key),
  });

  constructor({ source, code }: Bundle) {
    this.#script = new Script(source, { filename: "othost-bundle.js", cachedData: code });
    this.hadCode = code !== undefined && !this.#script.cachedDataRejected;
    this.#files = this.#script.runInThisContext();
  }

  load(index: number): object {
    const exports = this.loadLater(index);
    if (!this.#waiting.delete(exports)) return exports;
    Object.setPrototypeOf(exports, Object.prototype);
    try {
      this.#files[index](exports, library, this);
    } catch (error) {
      // Its first use may come where the stack is all but full. The next one tries again.
      Object.setPrototypeOf(exports, this.#trigger);
      this.#waiting.set(exports, index);
      throw error;
    }
    return exports;
  }

  loadLater(index: number): object {
    let exports = this.#exports.get(index);
    if (!exports) {
      exports = Object.create(this.#trigger) as object;
      this.#exports.set(index, exports);
      this.#waiting.set(exports, index);
    }
    return exports;
  }

  metaOf(path: string): Partial<ImportMeta> {
    return {
      get url() {
        return process.getBuiltinModule("node:url").pathToFileURL(path).href;
      },
      dirname: paths.dirname(path),
      resolve: (name) => import.meta.resolve(name),
    };
  }

  /** What V8 has compiled by now. */
  code(): Uint8Array {
    return this.#script.createCachedData();
  }
}
