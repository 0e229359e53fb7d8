/** Loads a part of an npm package at its first use, and at once, as a Lua call cannot wait. */
import { createRequire } from "node:module";

/** @param file Its path within the package. */
export function requireFrom<Exports>(name: string, file: string): Exports {
  return createRequire(import.meta.resolve(`${name}/package.json`))(`./${file}`);
}
