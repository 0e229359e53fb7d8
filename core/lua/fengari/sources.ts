/** fengari's files as functions. The command line's bundle has its own form of this file. */
import "fengari/package.json" with { type: "json" };

/** A CommonJS file, with all that it may ask of its surroundings. */
export type SourceFunction = (
  module: { exports: object },
  require: (name: string) => object,
  process: { env: object },
) => void;

export function textOfSource(name: string): string {
  const url = new URL(`src/${name}.js`, import.meta.resolve("fengari/package.json"));
  return `(function (module, require, process) {${Deno.readTextFileSync(url)}\n})`;
}

/** @param name As in `lvm`. */
export function sourceOf(name: string): SourceFunction {
  return globalThis.eval(`${textOfSource(name)}\n//# sourceURL=fengari/${name}.js`);
}
